package org.heliofmu.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * LU factors of a sparse matrix, with the pivots taken from the diagonal in an order fixed once from the pattern
 * (Markowitz, 1957). A pipe then costs as little as with a band solver, and a plant with loops little more.
 *
 * <p>There is no pivoting by size. That is safe for a Newton matrix: a poor pivot only slows the iteration, the solver
 * answers with a shorter step, and the matrix then tends to that of the balances' slopes.
 */
final class SparseLu {
    private final int n;

    /** The original index of each pivot, and the reverse. */
    private final int[] order;

    private final int[] rank;

    /** The factors' pattern, in the pivots' order. */
    private final Sparsity filled;

    private final int[] diagonal;
    private final int[] originalColumn;

    /** The entry that each multiplication of the factorisation updates, in the order of the work. */
    private final int[] targets;

    /** L below the diagonal, U above, and the reciprocal of each pivot on it. */
    private final double[] values;

    /** The pattern must hold the whole diagonal. */
    SparseLu(Sparsity pattern) {
        n = pattern.size();
        order = new int[n];
        rank = new int[n];
        filled = eliminate(pattern);
        values = new double[filled.entries()];
        diagonal = new int[n];
        for (int i = 0; i < n; i++) {
            diagonal[i] = filled.find(i, i);
        }
        originalColumn = new int[filled.entries()];
        for (int e = 0; e < originalColumn.length; e++) {
            originalColumn[e] = order[filled.columns[e]];
        }
        targets = listTargets();
    }

    private Sparsity eliminate(Sparsity pattern) {
        BitSet[] rows = bits(pattern);
        BitSet[] columns = bits(pattern.transposed());
        BitSet left = new BitSet();
        left.set(0, n);
        int[] cost = new int[n];
        for (int i = 0; i < n; i++) {
            cost[i] = markowitzCount(rows[i], columns[i], left);
        }
        for (int k = 0; k < n; k++) {
            int pivot = 0;
            for (int i = 1; i < n; i++) {
                pivot = cost[i] < cost[pivot] ? i : pivot;
            }
            order[k] = pivot;
            rank[pivot] = k;
            cost[pivot] = Integer.MAX_VALUE;
            left.clear(pivot);
            BitSet across = within(rows[pivot], left);
            BitSet down = within(columns[pivot], left);
            for (int i = down.nextSetBit(0); i >= 0; i = down.nextSetBit(i + 1)) {
                rows[i].or(across);
            }
            for (int j = across.nextSetBit(0); j >= 0; j = across.nextSetBit(j + 1)) {
                columns[j].or(down);
            }
            down.or(across);
            for (int i = down.nextSetBit(0); i >= 0; i = down.nextSetBit(i + 1)) {
                cost[i] = markowitzCount(rows[i], columns[i], left);
            }
        }
        int[][] ranked = new int[n][];
        for (int i = 0; i < n; i++) {
            int[] row = new int[rows[i].cardinality()];
            int count = 0;
            for (int j = rows[i].nextSetBit(0); j >= 0; j = rows[i].nextSetBit(j + 1)) {
                row[count++] = rank[j];
            }
            ranked[rank[i]] = row;
        }
        return new Sparsity(ranked);
    }

    private static int markowitzCount(BitSet row, BitSet column, BitSet left) {
        return (countWithin(row, left) - 1) * (countWithin(column, left) - 1);
    }

    /** Without a copy, whose bytes would grow with the square of the states. */
    private static int countWithin(BitSet set, BitSet left) {
        int count = 0;
        for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            count += left.get(i) ? 1 : 0;
        }
        return count;
    }

    private static BitSet within(BitSet set, BitSet left) {
        BitSet result = new BitSet();
        result.or(set);
        result.and(left);
        return result;
    }

    private static BitSet[] bits(Sparsity pattern) {
        BitSet[] rows = new BitSet[pattern.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new BitSet();
            for (int j : pattern.row(i)) {
                rows[i].set(j);
            }
        }
        return rows;
    }

    private int[] listTargets() {
        int[] list = new int[filled.entries()];
        int count = 0;
        for (int i = 0; i < n; i++) {
            for (int e = filled.rowStart[i]; e < diagonal[i]; e++) {
                int k = filled.columns[e];
                for (int u = diagonal[k] + 1; u < filled.rowStart[k + 1]; u++) {
                    if (count == list.length) {
                        list = Arrays.copyOf(list, 2 * count);
                    }
                    list[count++] = filled.find(i, filled.columns[u]);
                }
            }
        }
        return Arrays.copyOf(list, count);
    }

    /** Where the entries of a part of the pattern stand in {@link #values()}. */
    int[] places(Sparsity part) {
        int[] rowOf = part.rowOfEntries();
        int[] places = new int[rowOf.length];
        for (int e = 0; e < places.length; e++) {
            places[e] = filled.find(rank[rowOf[e]], rank[part.columns[e]]);
        }
        return places;
    }

    /** The matrix before {@link #factor()}, zeros included, and its factors after. */
    double[] values() {
        return values;
    }

    /** Replaces a row of the matrix by that of the identity. */
    void makeUnitRow(int row) {
        Arrays.fill(values, filled.rowStart[rank[row]], filled.rowStart[rank[row] + 1], 0);
        values[diagonal[rank[row]]] = 1;
    }

    /** Factors in place. A zero pivot shows later, as a solution that is not finite. */
    void factor() {
        double[] a = values;
        int[] start = filled.rowStart;
        int[] column = filled.columns;
        int[] pivot = diagonal;
        int[] target = targets;
        int t = 0;
        for (int i = 0; i < pivot.length; i++) {
            int d = pivot[i];
            for (int e = start[i]; e < d; e++) {
                int k = column[e];
                double multiplier = a[e] * a[pivot[k]];
                a[e] = multiplier;
                for (int u = pivot[k] + 1, end = start[k + 1]; u < end; u++) {
                    a[target[t++]] -= multiplier * a[u];
                }
            }
            a[d] = 1 / a[d];
        }
    }

    /** The sign of the determinant, from the factors; 0 if they are not finite. */
    int sign() {
        double sign = 1;
        for (int place : diagonal) {
            double pivot = values[place];
            sign = pivot - pivot != 0 ? 0 : pivot < 0 ? -sign : sign;
        }
        return (int) sign;
    }

    /** Replaces x by the solution of A z = x. */
    void solve(double[] x) {
        double[] a = values;
        int[] start = filled.rowStart;
        int[] column = originalColumn;
        int[] pivot = diagonal;
        int[] row = order;
        for (int i = 0; i < pivot.length; i++) {
            double sum = x[row[i]];
            for (int e = start[i], end = pivot[i]; e < end; e++) {
                sum -= a[e] * x[column[e]];
            }
            x[row[i]] = sum;
        }
        for (int i = pivot.length - 1; i >= 0; i--) {
            double sum = x[row[i]];
            int d = pivot[i];
            for (int e = start[i + 1] - 1; e > d; e--) {
                sum -= a[e] * x[column[e]];
            }
            x[row[i]] = sum * a[d];
        }
    }
}
