package org.heliofmu.numerics;

import java.util.Arrays;

/** Where a square matrix may be non-zero. Its entries are numbered row by row, in ascending columns. */
public final class Sparsity {
    final int[] rowStart;
    final int[] columns;

    /** From the columns of each row, in any order and with repeats. */
    public Sparsity(int[][] rows) {
        int most = 0;
        for (int[] row : rows) {
            most += row.length;
        }
        rowStart = new int[rows.length + 1];
        int[] all = new int[most];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            int[] sorted = rows[i].clone();
            Arrays.sort(sorted);
            for (int k = 0; k < sorted.length; k++) {
                if (k == 0 || sorted[k] != sorted[k - 1]) {
                    all[count++] = sorted[k];
                }
            }
            rowStart[i + 1] = count;
        }
        columns = Arrays.copyOf(all, count);
    }

    /** The number of rows. */
    public int size() {
        return rowStart.length - 1;
    }

    /** The number of entries. */
    public int entries() {
        return columns.length;
    }

    /** The columns of a row. */
    public int[] row(int i) {
        return Arrays.copyOfRange(columns, rowStart[i], rowStart[i + 1]);
    }

    /** The number of the entry at this place, or a negative number if there is none. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    /** The entries of this pattern and of another. */
    Sparsity union(Sparsity other) {
        int[][] rows = new int[size()][];
        for (int i = 0; i < rows.length; i++) {
            int[] mine = row(i);
            int[] theirs = other.row(i);
            rows[i] = Arrays.copyOf(mine, mine.length + theirs.length);
            System.arraycopy(theirs, 0, rows[i], mine.length, theirs.length);
        }
        return new Sparsity(rows);
    }

    /** The row of each entry. */
    int[] rowOfEntries() {
        int[] rows = new int[columns.length];
        for (int i = 0; i < size(); i++) {
            Arrays.fill(rows, rowStart[i], rowStart[i + 1], i);
        }
        return rows;
    }

    /** The pattern of the transposed matrix. */
    Sparsity transposed() {
        int[] counts = new int[size()];
        for (int column : columns) {
            counts[column]++;
        }
        int[][] rows = new int[size()][];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = new int[counts[j]];
        }
        int[] rowOf = rowOfEntries();
        for (int e = 0; e < columns.length; e++) {
            rows[columns[e]][--counts[columns[e]]] = rowOf[e];
        }
        return new Sparsity(rows);
    }

    /** result = A x, for the matrix with these values. No row may be empty. */
    void multiply(double[] values, double[] x, double[] result) {
        int[] start = rowStart;
        int[] column = columns;
        int e = 0;
        for (int i = 0; i < result.length; i++) {
            double sum = values[e] * x[column[e]];
            for (int end = start[i + 1]; ++e < end; ) {
                sum += values[e] * x[column[e]];
            }
            result[i] = sum;
        }
    }
}
