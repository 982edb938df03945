package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.table.MatFiles;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's binary format of level 5. */
final class MatFormat implements Format<Array> {
    @Override
    public Array number(double number) {
        return Mat5.newScalar(number);
    }

    @Override
    public Array column(double[] numbers) {
        return matrix(Matrices.of(numbers.length, 1, (i, j) -> numbers[i]));
    }

    @Override
    public Array matrix(SimpleMatrix numbers) {
        Matrix matrix = Mat5.newMatrix(numbers.getNumRows(), numbers.getNumCols());
        for (int i = 0; i < numbers.getNumRows(); i++) {
            for (int j = 0; j < numbers.getNumCols(); j++) {
                matrix.setDouble(i, j, numbers.get(i, j));
            }
        }
        return matrix;
    }

    @Override
    public Array roots(List<Complex> roots) {
        if (roots.stream().allMatch(root -> root.getImaginary() == 0)) {
            return column(roots.stream().mapToDouble(Complex::getReal).toArray());
        }
        Matrix matrix = Mat5.newComplex(roots.size(), 1);
        for (int i = 0; i < roots.size(); i++) {
            matrix.setDouble(i, roots.get(i).getReal());
            matrix.setImaginaryDouble(i, roots.get(i).getImaginary());
        }
        return matrix;
    }

    @Override
    public Array text(String text) {
        return MatFiles.text(text);
    }

    @Override
    public Array list(List<Array> elements) {
        return table(elements.size(), 1, elements);
    }

    @Override
    public Array table(int rows, int columns, List<Array> cells) {
        return MatFiles.cells(rows, columns, cells);
    }

    @Override
    public Array group(Map<String, Array> entries) {
        Struct group = Mat5.newStruct();
        entries.forEach(group::set);
        return group;
    }

    @Override
    public byte[] file(Map<String, Array> entries) {
        return MatFiles.bytes(entries);
    }
}
