package org.heliofmu.media.water;

import static org.heliofmu.media.water.TableLayout.LIQUID_BITS;
import static org.heliofmu.media.water.TableLayout.LIQUID_COLUMNS;
import static org.heliofmu.media.water.TableLayout.NODES;
import static org.heliofmu.media.water.TableLayout.NODES_IN_ROW;
import static org.heliofmu.media.water.TableLayout.NODE_SIZE;
import static org.heliofmu.media.water.TableLayout.PER_ROW_WIDTH;
import static org.heliofmu.media.water.TableLayout.ROW;
import static org.heliofmu.media.water.TableLayout.ROW_START;
import static org.heliofmu.media.water.TableLayout.STEAM_BITS;
import static org.heliofmu.media.water.TableLayout.interval;
import static org.heliofmu.media.water.TableLayout.start;

import org.heliofmu.InBounds;

/** Hermite interpolation of the transport properties between the nodes of {@link TableLayout}. */
@InBounds("Only states within the tables are looked up, and NaN is not within them")
final class TransportTable {
    private static final int NEXT_ROW = NODES_IN_ROW * NODE_SIZE;
    private static final int FIRST_STEAM_NODE = (LIQUID_COLUMNS + 1) * NODE_SIZE;

    // Within a node. Reciprocals, because those are nearly straight where viscosity and heat capacity soar.
    private static final int FLUIDITY = 0;
    private static final int CONDUCTIVITY = 4;
    private static final int PER_HEAT_CAPACITY = 8;

    private TransportTable() {}

    static void interpolate(double[] t, int strip, double p, boolean liquid, double z, boolean all, Transport result) {
        int bits = liquid ? LIQUID_BITS : STEAM_BITS;
        int column = interval(z, bits);
        int at = node(t, strip, liquid, column);
        double dp = p - t[strip + ROW_START];
        double u = dp * t[strip + PER_ROW_WIDTH];
        double dz = z - start(column, bits);
        double w = dz * TableLayout.perWidth(column, bits);
        result.heatCapacity = 1 / surface(t, at + PER_HEAT_CAPACITY, dp, u, dz, w);
        if (all) {
            result.viscosity = 1 / surface(t, at + FLUIDITY, dp, u, dz, w);
            result.conductivity = surface(t, at + CONDUCTIVITY, dp, u, dz, w);
        }
    }

    /** Where the node at the start of a column, and of the strip's row, lies. */
    static int node(double[] t, int strip, boolean liquid, int column) {
        return NODES + (int) t[strip + ROW] * NEXT_ROW + (liquid ? 0 : FIRST_STEAM_NODE) + column * NODE_SIZE;
    }

    static void saturated(double[] t, int strip, double p, SaturatedTransport result) {
        int at = NODES + (int) t[strip + ROW] * NEXT_ROW;
        double dp = p - t[strip + ROW_START];
        double u = dp * t[strip + PER_ROW_WIDTH];
        edge(t, at, dp, u, result.liquid);
        edge(t, at + FIRST_STEAM_NODE, dp, u, result.vapour);
    }

    private static void edge(double[] t, int at, double dp, double u, Transport result) {
        result.viscosity = 1 / alongPressure(t, at + FLUIDITY, dp, u);
        result.conductivity = alongPressure(t, at + CONDUCTIVITY, dp, u);
        result.heatCapacity = 1 / alongPressure(t, at + PER_HEAT_CAPACITY, dp, u);
    }

    private static double surface(double[] t, int at, double dp, double u, double dz, double w) {
        double from = alongPressure(t, at, dp, u);
        double fromSlope = alongPressure(t, at + 1, dp, u);
        double to = alongPressure(t, at + NODE_SIZE, dp, u);
        return hermite(from, fromSlope, to, alongPressure(t, at + NODE_SIZE + 1, dp, u), dz, w);
    }

    static double alongPressure(double[] t, int at, double dp, double u) {
        return hermite(t[at], t[at + 2], t[at + NEXT_ROW], t[at + NEXT_ROW + 2], dp, u);
    }

    /** At a distance into an interval, which is this share of its width. */
    private static double hermite(
            double from, double fromSlope, double to, double toSlope, double distance, double share) {
        double rest = 1 - share;
        return from
                + (to - from) * (share * share * (3 - 2 * share))
                + (fromSlope * (distance * rest * rest) - toSlope * (distance * rest * share));
    }
}
