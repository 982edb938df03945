package org.heliofmu.media.water;

import static org.heliofmu.media.water.TableLayout.BOILING;
import static org.heliofmu.media.water.TableLayout.BOILING_STEP;

/**
 * The density of boiling liquid against its enthalpy, as {@link TableLayout} holds it, and its tangent beyond an end.
 * Liquid below 16 MPa departs from it, so the fluid above must do the same to meet it exactly.
 */
final class BoilingDensity {
    /** The derivative by enthalpy at the last point asked. */
    double slope;

    private final double[] table;
    private final double end;

    BoilingDensity(double[] table, double end) {
        this.table = table;
        this.end = end;
    }

    double at(double h) {
        double within = h < end ? h : end;
        int step = (int) (within * (1 / BOILING_STEP));
        double dh = within - step * BOILING_STEP;
        slope = TableLayout.slope(table, BOILING + 4 * step, dh);
        return TableLayout.cubic(table, BOILING + 4 * step, dh) + slope * (h - within);
    }
}
