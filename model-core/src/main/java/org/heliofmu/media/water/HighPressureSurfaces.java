package org.heliofmu.media.water;

import static org.heliofmu.media.water.HighPressureLayout.NODES;
import static org.heliofmu.media.water.HighPressureLayout.NODE_SIZE;
import static org.heliofmu.media.water.HighPressureLayout.ROW_SIZE;

/** Bicubic interpolation between the nodes of {@link HighPressureLayout}, and its inverse along an isobar. */
final class HighPressureSurfaces {
    /** Enough for bisection alone, to which an isobar through the critical point may come down. */
    private static final int MOST_ITERATIONS = 100;

    /** J/kg. Newton's method squares its error, so a step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-4;

    /** The derivative of the function last asked. */
    double byEnthalpy;

    private final double[] table;
    private final HermiteAxis rows = new HermiteAxis(HighPressureLayout.pressures());
    private final HermiteAxis columns;
    private int node;

    HighPressureSurfaces(double[] table) {
        this.table = table;
        columns = new HermiteAxis(HighPressureLayout.enthalpies(table));
    }

    void moveToPressure(double p) {
        rows.moveTo(p);
    }

    /** Along the present isobar. */
    void moveToEnthalpy(double h) {
        columns.moveTo(h);
        node = NODES + rows.knot * ROW_SIZE + columns.knot * NODE_SIZE;
    }

    double value(int function) {
        int at = node + function;
        return columns.value(across(at), across(at + 1), across(at + NODE_SIZE), across(at + NODE_SIZE + 1));
    }

    /** Also sets {@link #byEnthalpy}. */
    double valueAndSlope(int function) {
        int at = node + function;
        double from = across(at);
        double fromSlope = across(at + 1);
        double to = across(at + NODE_SIZE);
        double toSlope = across(at + NODE_SIZE + 1);
        byEnthalpy = columns.slope(from, fromSlope, to, toSlope);
        return columns.value(from, fromSlope, to, toSlope);
    }

    double byPressure(int function) {
        int at = node + function;
        return columns.value(rise(at), rise(at + 1), rise(at + NODE_SIZE), rise(at + NODE_SIZE + 1));
    }

    /** Moves along the present isobar, and gives a function there. */
    double at(int function, double h) {
        moveToEnthalpy(h);
        return value(function);
    }

    /** The enthalpy at which a rising function has a value on the present isobar, or else the nearer limit. */
    double invert(int function, double goal, double lowest, double highest) {
        double low = lowest;
        double high = highest;
        double atLow = at(function, low);
        double atHigh = at(function, high);
        if (goal <= atLow || goal >= atHigh) {
            return goal <= atLow ? low : high;
        }
        double h = low + (high - low) * ((goal - atLow) / (atHigh - atLow));
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            moveToEnthalpy(h);
            double gap = goal - valueAndSlope(function);
            if (gap == 0) {
                return h;
            }
            low = gap > 0 ? h : low;
            high = gap > 0 ? high : h;
            double next = h + gap / byEnthalpy;
            boolean inside = next >= low && next <= high;
            if (inside && Math.abs(next - h) < LAST_STEP) {
                return next;
            }
            h = inside ? next : (low + high) / 2;
        }
        return h;
    }

    private double across(int at) {
        return rows.value(table[at], table[at + 2], table[at + ROW_SIZE], table[at + ROW_SIZE + 2]);
    }

    private double rise(int at) {
        return rows.slope(table[at], table[at + 2], table[at + ROW_SIZE], table[at + ROW_SIZE + 2]);
    }
}
