package org.heliofmu.media.water;

import org.heliofmu.InBounds;

/**
 * Where each spline lies in the one array of {@link TabulatedWater}.
 *
 * <p>Axes are cut into octaves and each octave into equal intervals, so the leading bits of a double name its interval.
 * The saturation lines are cubics in narrow <em>strips</em> of pressure. Each phase is a surface of bicubic
 * <em>cells</em>, in <em>rows</em> of several strips and <em>columns</em> of a coordinate z that is 1 at saturation.
 * Polynomials take the distance from the start of their interval, lowest power first.
 */
@InBounds("Only states within the tables are looked up, and NaN is not within them")
final class TableLayout {
    static final double LOWEST_PRESSURE = 1e3;
    static final double HIGHEST_PRESSURE = 16e6;

    /** An octave has two to this power of intervals. */
    static final int STRIP_BITS = 5;

    static final int LIQUID_BITS = 3;
    static final int STEAM_BITS = 3;

    /** From 992 Pa. */
    static final int FIRST_STRIP = (10 << STRIP_BITS) - 2;

    static final int STRIPS = 448;
    static final int ROWS = 72;

    /** In liquid, z = 1 + LIQUID_SPAN (h' - h) / h'. */
    static final double LIQUID_SPAN = 3;

    /** In steam, z = 1 + (h - h'') / STEAM_SCALE. */
    static final double STEAM_SCALE = 331e3;

    static final int LIQUID_COLUMNS = 16;
    static final int STEAM_COLUMNS = 20;

    // A strip: seven cubics, then its row's number, first pressure and reciprocal width.
    static final int LIQUID_ENTHALPY = 0;
    static final int VAPOUR_ENTHALPY = 4;
    static final int TEMPERATURE = 8;
    static final int VAPOUR_DENSITY = 12;
    static final int SURFACE_TENSION = 16;
    static final int LIQUID_ENTROPY = 20;
    static final int VAPOUR_ENTROPY = 24;
    static final int ROW = 28;
    static final int ROW_START = 29;
    static final int PER_ROW_WIDTH = 30;
    static final int STRIP_SIZE = 31;

    /** The density of boiling liquid against its enthalpy: cubics at even steps from zero. */
    static final int BOILING = STRIPS * STRIP_SIZE;

    static final double BOILING_STEP = 0x1p13;
    static final int BOILING_STEPS = 202;

    /** A cell: temperature, then density; each as four cubics in pressure, one for each power of z. */
    static final int CELLS = BOILING + 4 * BOILING_STEPS;

    static final int CELL_SIZE = 32;
    static final int CELLS_IN_ROW = LIQUID_COLUMNS + STEAM_COLUMNS;

    /**
     * The corners of the cells: fluidity, conductivity, the reciprocal heat capacity and entropy, each as its value and
     * its derivatives by z, by pressure and by both. This takes a quarter of the room of polynomials.
     */
    static final int NODES = CELLS + ROWS * CELLS_IN_ROW * CELL_SIZE;

    static final int NODE_SIZE = 16;
    static final int NODES_IN_ROW = CELLS_IN_ROW + 2;
    static final int SIZE = NODES + (ROWS + 1) * NODES_IN_ROW * NODE_SIZE;

    private static final int FRACTION_BITS = 52;
    private static final int EXPONENT_BIAS = 1023;

    private TableLayout() {}

    /** Four rows an octave, and more in the last two, where the critical point makes itself felt. */
    static double[] rowStarts() {
        double[] starts = new double[ROWS + 1];
        starts[0] = start(interval(LOWEST_PRESSURE, 2), 2);
        for (int row = 0; row < ROWS; row++) {
            int bits = starts[row] < 0x1p22 ? 2 : starts[row] < 0x1p23 ? 3 : 4;
            starts[row + 1] = start(interval(starts[row], bits) + 1, bits);
        }
        return starts;
    }

    /** The interval that holds x, counted from the one that begins at 1. */
    static int interval(double x, int bits) {
        return (int) (Double.doubleToRawLongBits(x) >> (FRACTION_BITS - bits)) - (EXPONENT_BIAS << bits);
    }

    /** Where an interval begins. */
    static double start(int interval, int bits) {
        return Double.longBitsToDouble((long) (interval + (EXPONENT_BIAS << bits)) << (FRACTION_BITS - bits));
    }

    /** The reciprocal of an interval's width, which is a power of two. */
    static double perWidth(int interval, int bits) {
        return Double.longBitsToDouble((long) (EXPONENT_BIAS + bits - (interval >> bits)) << FRACTION_BITS);
    }

    // Value and slope are grouped so that they share their inner terms, which a compiler then computes once.
    static double cubic(double[] t, int at, double x) {
        return (t[at] + x * t[at + 1]) + x * x * (t[at + 2] + x * t[at + 3]);
    }

    static double slope(double[] t, int at, double x) {
        double third = x * t[at + 3];
        double upper = t[at + 2] + third;
        return t[at + 1] + x * (upper + upper + third);
    }
}
