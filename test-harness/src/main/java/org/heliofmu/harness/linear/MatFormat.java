package org.heliofmu.harness.linear;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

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

    /** In UTF-16, which is how MATLAB counts characters. */
    @Override
    public Array text(String text) {
        return Mat5.newString(text, CharEncoding.Utf16);
    }

    @Override
    public Array list(List<Array> elements) {
        return table(elements.size(), 1, elements);
    }

    @Override
    public Array table(int rows, int columns, List<Array> cells) {
        Cell table = Mat5.newCell(rows, columns);
        for (int k = 0; k < cells.size(); k++) {
            table.set(k / columns, k % columns, cells.get(k));
        }
        return table;
    }

    @Override
    public byte[] file(Map<String, Array> entries) {
        var bytes = new ByteArrayOutputStream();
        try (MatFile file = Mat5.newMatFile();
                Sink sink = Sinks.wrapNonSeeking(bytes)) {
            entries.forEach(file::addArray);
            Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
