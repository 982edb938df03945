package org.heliofmu.media.water;

import org.heliofmu.InBounds;

/** Entropy of a single phase less that at saturation, between the nodes of {@link TableLayout}, and its inverse. */
@InBounds("Only states within the tables are looked up, and NaN is not within them")
final class EntropyTable {
    private static final int IN_NODE = 12;
    private static final int MOST_ITERATIONS = 10;

    /** Newton's method squares its error, so a step in z this small leaves only rounding. */
    private static final double LAST_STEP = 1e-6;

    private final double[] table;
    private double slope;

    EntropyTable(double[] table) {
        this.table = table;
    }

    /** J/(kg K). Leaves its derivative by z in {@link #slope}. */
    double departure(int strip, double p, boolean liquid, double z) {
        double[] t = table;
        int bits = liquid ? TableLayout.LIQUID_BITS : TableLayout.STEAM_BITS;
        int column = TableLayout.interval(z, bits);
        int at = TransportTable.node(t, strip, liquid, column) + IN_NODE;
        double dp = p - t[strip + TableLayout.ROW_START];
        double u = dp * t[strip + TableLayout.PER_ROW_WIDTH];
        double from = TransportTable.alongPressure(t, at, dp, u);
        double fromSlope = TransportTable.alongPressure(t, at + 1, dp, u);
        double to = TransportTable.alongPressure(t, at + TableLayout.NODE_SIZE, dp, u);
        double toSlope = TransportTable.alongPressure(t, at + TableLayout.NODE_SIZE + 1, dp, u);
        double dz = z - TableLayout.start(column, bits);
        double perWidth = TableLayout.perWidth(column, bits);
        double w = dz * perWidth;
        double chord = (to - from) * perWidth;
        double second = 3 * chord - 2 * fromSlope - toSlope;
        double third = fromSlope + toSlope - 2 * chord;
        slope = fromSlope + w * (2 * second + 3 * w * third);
        return from + dz * (fromSlope + w * (second + w * third));
    }

    /** The z of a departure, from a guess; NaN if it lies beyond the last z. */
    double invert(int strip, double p, boolean liquid, double goal, double guess, double last) {
        double z = guess;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            z = z > last ? last : z > 1 ? z : 1;
            double step = (goal - departure(strip, p, liquid, z)) / slope;
            z += step;
            if (Math.abs(step) < LAST_STEP) {
                return z <= last ? z : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
