package org.heliofmu.numerics;

import java.util.Arrays;
import org.heliofmu.InBounds;

/**
 * The LU factors of dq/dy - c df/dy, by the plan of an {@link Elimination}.
 *
 * <p>There is no pivoting by size. That is safe for a Newton matrix: a poor pivot only slows the iteration, the solver
 * answers with a shorter step, and the matrix then tends to that of the balances' slopes.
 */
@InBounds("The plan's indices come from the patterns, which also give the arrays their sizes")
final class SparseLu {
    private final Elimination plan;
    private final int unrolled;
    private final int[] stateOfColumn;

    /** The entry that each multiplication of the factorisation updates, in the order of the work. */
    private final int[] targets;

    private final double[] values;

    SparseLu(Elimination plan) {
        this.plan = plan;
        unrolled = Unrolled.find(plan.key());
        values = new double[plan.filled.entries()];
        stateOfColumn = new int[values.length];
        for (int e = 0; e < values.length; e++) {
            stateOfColumn[e] = plan.order[plan.filled.columns[e]];
        }
        targets = listTargets(plan);
    }

    private static int[] listTargets(Elimination plan) {
        Sparsity filled = plan.filled;
        int[] list = new int[filled.entries()];
        int count = 0;
        for (int i = 0; i < filled.size(); i++) {
            for (int e = filled.rowStart[i]; e < plan.diagonal[i]; e++) {
                int k = filled.columns[e];
                for (int u = plan.diagonal[k] + 1; u < filled.rowStart[k + 1]; u++) {
                    if (count == list.length) {
                        list = Arrays.copyOf(list, 2 * count);
                    }
                    list[count++] = filled.find(i, filled.columns[u]);
                }
            }
        }
        return Arrays.copyOf(list, count);
    }

    /** The held states get the rows of the identity. A zero pivot shows later, as a solution that is not finite. */
    void factor(double c, double[] jacobian, double[] slopes, int[] held) {
        if (unrolled >= 0 && held.length == 0) {
            Unrolled.factor(unrolled, c, jacobian, slopes, values);
            return;
        }
        for (int e = 0; e < values.length; e++) {
            double slope = plan.fromSlopes[e] == Elimination.NONE ? 0 : slopes[plan.fromSlopes[e]];
            values[e] = plan.fromJacobian[e] == Elimination.NONE ? slope : slope - c * jacobian[plan.fromJacobian[e]];
        }
        for (int state : held) {
            int row = plan.rank[state];
            Arrays.fill(values, plan.filled.rowStart[row], plan.filled.rowStart[row + 1], 0);
            values[plan.diagonal[row]] = 1;
        }
        eliminate();
    }

    private void eliminate() {
        double[] a = values;
        int[] start = plan.filled.rowStart;
        int[] column = plan.filled.columns;
        int[] pivot = plan.diagonal;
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
        long signs = 0;
        boolean finite = true;
        for (int place : plan.diagonal) {
            long bits = Double.doubleToRawLongBits(values[place]);
            signs ^= bits;
            finite &= (bits >> 52 & 0x7ff) != 0x7ff;
        }
        return !finite ? 0 : signs < 0 ? -1 : 1;
    }

    /** Replaces x by the solution of A z = x. */
    void solve(double[] x) {
        if (unrolled >= 0) {
            Unrolled.solve(unrolled, values, x);
            return;
        }
        double[] a = values;
        int[] start = plan.filled.rowStart;
        int[] column = stateOfColumn;
        int[] pivot = plan.diagonal;
        int[] row = plan.order;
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

    /** result = dq/dy x, for these slopes. */
    void multiply(double[] slopes, double[] x, double[] result) {
        if (unrolled >= 0) {
            Unrolled.multiply(unrolled, slopes, x, result);
        } else {
            plan.slopes().multiply(slopes, x, result);
        }
    }
}
