package org.heliofmu.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The plan by which a system's Newton matrix, dq/dy - c df/dy, is factored: pivots from the diagonal, in an order that is
 * fixed once from the patterns (Markowitz, 1957). A pipe then costs as little as with a band solver, and a plant with
 * loops little more. The exporter writes the plan out as straight code.
 *
 * <p>Rows and columns of the factors are numbered in the order of their pivots, and their entries row by row.
 */
public final class Elimination {
    /** In place of the number of an entry that a pattern lacks. */
    public static final int NONE = -1;

    private final int n;
    private final Sparsity slopes;

    /** The state of each pivot, and the reverse. */
    final int[] order;

    final int[] rank;
    final Sparsity filled;
    final int[] diagonal;

    /** For each entry of the factors, that of df/dy and that of dq/dy from which it starts. */
    final int[] fromJacobian;

    final int[] fromSlopes;

    /** The slopes must hold the whole diagonal. */
    Elimination(Sparsity slopes, Sparsity jacobian) {
        this.slopes = slopes;
        n = slopes.size();
        if (jacobian.size() != n) {
            throw new IllegalArgumentException("The patterns have " + n + " and " + jacobian.size() + " rows");
        }
        order = new int[n];
        rank = new int[n];
        filled = eliminate(slopes.union(jacobian));
        diagonal = new int[n];
        for (int i = 0; i < n; i++) {
            diagonal[i] = filled.find(i, i);
            if (slopes.find(i, i) < 0) {
                throw new IllegalArgumentException("The pattern of the slopes lacks its diagonal in row " + i);
            }
        }
        fromJacobian = entriesOf(jacobian);
        fromSlopes = entriesOf(slopes);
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

    private int[] entriesOf(Sparsity part) {
        int[] entries = new int[filled.entries()];
        Arrays.fill(entries, NONE);
        int[] rowOf = part.rowOfEntries();
        for (int e = 0; e < rowOf.length; e++) {
            entries[filled.find(rank[rowOf[e]], rank[part.columns[e]])] = e;
        }
        return entries;
    }

    /** Where the factors may be non-zero: L below the diagonal, U above it, and the reciprocal of each pivot on it. */
    public Sparsity factors() {
        return filled;
    }

    /** Where dq/dy may be non-zero, by states. */
    public Sparsity slopes() {
        return slopes;
    }

    /** The state that a row or column of the factors stands for. */
    public int state(int pivot) {
        return order[pivot];
    }

    /** The entry of df/dy from which one of the factors starts, or {@link #NONE}. */
    public int jacobianEntry(int entry) {
        return fromJacobian[entry];
    }

    /** The same of dq/dy. */
    public int slopeEntry(int entry) {
        return fromSlopes[entry];
    }

    /** How many multiplications a factorisation takes. */
    public long multiplications() {
        long count = 0;
        for (int i = 0; i < n; i++) {
            for (int e = filled.rowStart[i]; e < diagonal[i]; e++) {
                count += filled.rowStart[filled.columns[e] + 1] - diagonal[filled.columns[e]];
            }
        }
        return count;
    }

    /** A number that tells this plan from any other. */
    public long key() {
        return Unrolled.key(order, filled.rowStart, filled.columns, fromJacobian, fromSlopes);
    }
}
