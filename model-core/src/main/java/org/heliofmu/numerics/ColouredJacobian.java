package org.heliofmu.numerics;

import java.util.Arrays;
import org.heliofmu.InBounds;

/**
 * df/dy by forward differences, moving at once all the states that share no row (Curtis, Powell and Reid, 1974). A pipe
 * of any length takes seven evaluations.
 *
 * <p>Pressures are perturbed by only 1e-11 of their value. A larger perturbation reverses a flow at rest, and the wrong
 * Jacobian lets a shut-in superheater drift by tens of kelvin in a night.
 */
@InBounds("Its indices come from the pattern, which also gives the arrays their sizes")
final class ColouredJacobian {
    /** The square root of the machine's precision balances truncation against rounding. */
    private static final double RELATIVE_STEP = 1.5e-8;

    /**
     * For a pressure, which acts through its small differences from those beside it. The step must not carry a
     * flow at rest across its change of upwind side: one neighbour's column would then hold the forward flow and the
     * other's the backward, and a rise of both pressures would seem to move heat.
     */
    private static final double FINE_STEP = 1e-11;

    final Sparsity pattern;
    final double[] values;
    final LongTotals totals;

    private final BalanceSystem system;
    private final Work work;
    private final Sparsity byColumn;
    private final int[] entryByColumn;
    private final int[][] colours;
    private final double[] nominal;
    private final double[] relativeStep;
    private final double[] moved;
    private final double[] movedInflow;

    ColouredJacobian(BalanceSystem system, Work work) {
        this.system = system;
        this.work = work;
        totals = new LongTotals(system.inflowPattern(), system.slopePattern());
        pattern = totals.others;
        int n = pattern.size();
        values = new double[pattern.entries()];
        byColumn = pattern.transposed();
        int[] columnOf = byColumn.rowOfEntries();
        entryByColumn = new int[columnOf.length];
        for (int e = 0; e < columnOf.length; e++) {
            entryByColumn[e] = pattern.find(byColumn.columns[e], columnOf[e]);
        }
        colours = colour(pattern, byColumn);
        nominal = new double[n];
        relativeStep = new double[n];
        for (int j = 0; j < n; j++) {
            nominal[j] = system.nominal(j);
            relativeStep[j] = system.drivesFlow(j) ? FINE_STEP : RELATIVE_STEP;
        }
        int[] colourOf = new int[n];
        Arrays.fill(colourOf, -1);
        for (int colour = 0; colour < colours.length; colour++) {
            for (int j : colours[colour]) {
                colourOf[j] = colour;
            }
        }
        totals.colour(colourOf, nominal);
        moved = new double[n];
        movedInflow = new double[n];
    }

    private static int[][] colour(Sparsity pattern, Sparsity byColumn) {
        int n = pattern.size();
        int[] colourOf = new int[n];
        int[] barredFor = new int[n + 1];
        int[] members = new int[n + 1];
        Arrays.fill(colourOf, -1);
        Arrays.fill(barredFor, -1);
        int used = 0;
        for (int j = 0; j < n; j++) {
            int[] rows = byColumn.row(j);
            if (rows.length == 0) {
                continue;
            }
            for (int row : rows) {
                for (int e = pattern.rowStart[row]; e < pattern.rowStart[row + 1]; e++) {
                    if (colourOf[pattern.columns[e]] >= 0) {
                        barredFor[colourOf[pattern.columns[e]]] = j;
                    }
                }
            }
            int colour = 0;
            while (barredFor[colour] == j) {
                colour++;
            }
            colourOf[j] = colour;
            members[colour]++;
            used = Math.max(used, colour + 1);
        }
        int[][] groups = new int[used][];
        for (int colour = 0; colour < used; colour++) {
            groups[colour] = new int[members[colour]];
        }
        for (int j = n - 1; j >= 0; j--) {
            if (colourOf[j] >= 0) {
                groups[colourOf[j]][--members[colourOf[j]]] = j;
            }
        }
        return groups;
    }

    /** Forms the Jacobian at y, where the inflows are known. */
    void update(double time, double[] y, double[] inflow) {
        work.jacobians++;
        System.arraycopy(y, 0, moved, 0, y.length);
        totals.clear();
        for (int colour = 0; colour < colours.length; colour++) {
            if (isIdle(colours[colour])) {
                clear(colours[colour]);
                continue;
            }
            try {
                difference(time, y, inflow, colour, 1);
            } catch (OutOfRangeException atTheEdge) {
                difference(time, y, inflow, colour, -1);
            }
        }
    }

    private boolean isIdle(int[] group) {
        for (int j : group) {
            if (!system.isIdle(j)) {
                return false;
            }
        }
        return true;
    }

    private void clear(int[] group) {
        for (int j : group) {
            for (int e = byColumn.rowStart[j]; e < byColumn.rowStart[j + 1]; e++) {
                values[entryByColumn[e]] = 0;
            }
        }
    }

    private void difference(double time, double[] y, double[] inflow, int colour, double direction) {
        int[] group = colours[colour];
        double[] point = moved;
        for (int j : group) {
            double size = Math.abs(y[j]);
            point[j] = y[j] + direction * relativeStep[j] * (size > nominal[j] ? size : nominal[j]);
        }
        work.evaluations++;
        system.evaluate(time, point);
        double[] changed = movedInflow;
        system.inflows(changed);
        totals.differentiate(colour, y, point, inflow, changed);
        int[] start = byColumn.rowStart;
        int[] row = byColumn.columns;
        int[] entry = entryByColumn;
        double[] result = values;
        for (int j : group) {
            double perStep = 1 / (point[j] - y[j]);
            for (int e = start[j], end = start[j + 1]; e < end; e++) {
                result[entry[e]] = (changed[row[e]] - inflow[row[e]]) * perStep;
            }
            point[j] = y[j];
        }
    }
}
