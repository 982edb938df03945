package org.heliofmu.media.water;

import org.heliofmu.numerics.Smooth;

/**
 * What the one array of {@link HighPressureWater} holds, and where.
 *
 * <p>The saturation lines are cubics in even steps of the root of the distance from the critical pressure, in which
 * they are smooth to their end. One grid of nodes in pressure and enthalpy serves both phases and the fluid above them.
 * Its columns include those that {@link TableLayout} has at 16 MPa, so that both tables are the same cubics there.
 */
final class HighPressureLayout {
    static final double LOWEST_PRESSURE = TableLayout.HIGHEST_PRESSURE;
    static final double HIGHEST_PRESSURE = 35e6;

    // A step of the lines: four cubics.
    static final int LIQUID_ENTHALPY = 0;
    static final int VAPOUR_ENTHALPY = 4;
    static final int BOILING_POINT = 8;
    static final int SURFACE_TENSION = 12;
    static final int STEP_SIZE = 16;

    static final int STEPS = 64;
    static final double STEP = Math.sqrt(Water.CRITICAL_PRESSURE - LOWEST_PRESSURE) / STEPS;

    /** The columns from the boiling liquid of 16 MPa to the critical enthalpy, and again from there to its steam. */
    static final int HALF_DOME = 12;

    static final int CRITICAL_COLUMN = TableLayout.LIQUID_COLUMNS + HALF_DOME;
    static final int COLUMNS = CRITICAL_COLUMN + HALF_DOME + TableLayout.STEAM_COLUMNS;

    /** The enthalpies at the edges of the columns. */
    static final int ENTHALPIES = STEPS * STEP_SIZE;

    // A node: six functions, each as its value and its derivatives by enthalpy, by pressure and by both.
    static final int TEMPERATURE = 0;

    /** Less {@link BoilingDensity}. */
    static final int DENSITY = 4;

    static final int FLUIDITY = 8;

    /** Less {@link #criticalConductivity}. */
    static final int CONDUCTIVITY = 12;

    static final int PER_HEAT_CAPACITY = 16;
    static final int ENTROPY = 20;
    static final int NODE_SIZE = 24;

    static final int NODES = ENTHALPIES + COLUMNS + 1;
    static final int ROW_SIZE = (COLUMNS + 1) * NODE_SIZE;

    /** J/(kg K). The heat capacity is infinite at the critical point; the tables' is exact to half of this. */
    static final double MOST_HEAT_CAPACITY = 2e6;

    /** W/(m K) for each root of J/(kg K). Fitted to R15-11 with IF97 around the critical point. */
    private static final double ENHANCEMENT = 5e-4;

    private HighPressureLayout() {}

    /** The pressures at the edges of the rows. */
    static double[] pressures() {
        // spotless:off
        return new double[] {
            LOWEST_PRESSURE, 16.5e6, 17.1e6, 17.8e6, 18.5e6, 19.2e6, 19.9e6, 20.5e6, 21e6, 21.4e6, 21.75e6,
            Water.CRITICAL_PRESSURE, 22.5e6, 23.2e6, 24.2e6, 25.5e6, 27.2e6, 29.4e6, 32e6, HIGHEST_PRESSURE
        };
        // spotless:on
    }

    static double[] enthalpies(double[] table) {
        double[] knots = new double[COLUMNS + 1];
        System.arraycopy(table, ENTHALPIES, knots, 0, knots.length);
        return knots;
    }

    static double heatCapacity(double reciprocal) {
        double least = 1 / MOST_HEAT_CAPACITY;
        return 1 / (least + Smooth.positivePart(reciprocal - least, least));
    }

    /**
     * Towards the critical point the conductivity grows nearly as the root of the heat capacity, which no cubic can
     * follow. This part is therefore left out of the table. It is nil at 16 MPa.
     */
    static double criticalConductivity(double p, double heatCapacity) {
        double share = (p - LOWEST_PRESSURE) * (1 / (Water.CRITICAL_PRESSURE - LOWEST_PRESSURE));
        return ENHANCEMENT * (share < 1 ? share * (2 - share) : 1) * Math.sqrt(heatCapacity);
    }
}
