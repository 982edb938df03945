package org.heliofmu.harness.linear;

import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;

/** Builds and inverts matrices, which may have no rows or no columns. */
final class Matrices {
    private Matrices() {}

    @FunctionalInterface
    interface Entry {
        double at(int row, int column);
    }

    static SimpleMatrix of(int rows, int columns, Entry entry) {
        var matrix = new SimpleMatrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, entry.at(i, j));
            }
        }
        return matrix;
    }

    static SimpleMatrix select(SimpleMatrix matrix, int[] rows, int[] columns) {
        return of(rows.length, columns.length, (i, j) -> matrix.get(rows[i], columns[j]));
    }

    /** The matrix plus a multiple of the identity. */
    static SimpleMatrix shifted(SimpleMatrix matrix, double shift) {
        return of(matrix.getNumRows(), matrix.getNumCols(), (i, j) -> matrix.get(i, j) + (i == j ? shift : 0));
    }

    /** Not a number throughout if the matrix is singular. */
    static SimpleMatrix inverseOrNaN(SimpleMatrix matrix) {
        try {
            return inverse(matrix);
        } catch (SingularMatrixException e) {
            return matrix.scale(Double.NaN);
        }
    }

    /** By elimination at every size: EJML's own takes minors for a small matrix, which a stiff one does not bear. */
    static SimpleMatrix inverse(SimpleMatrix matrix) {
        return matrix.getNumRows() == 0 ? matrix : matrix.solve(SimpleMatrix.identity(matrix.getNumRows()));
    }
}
