package org.heliofmu.media.water;

import static org.heliofmu.media.water.HighPressureLayout.BOILING_POINT;
import static org.heliofmu.media.water.HighPressureLayout.COLUMNS;
import static org.heliofmu.media.water.HighPressureLayout.CRITICAL_COLUMN;
import static org.heliofmu.media.water.HighPressureLayout.DENSITY;
import static org.heliofmu.media.water.HighPressureLayout.HALF_DOME;
import static org.heliofmu.media.water.HighPressureLayout.LIQUID_ENTHALPY;
import static org.heliofmu.media.water.HighPressureLayout.LOWEST_PRESSURE;
import static org.heliofmu.media.water.HighPressureLayout.NODES;
import static org.heliofmu.media.water.HighPressureLayout.NODE_SIZE;
import static org.heliofmu.media.water.HighPressureLayout.ROW_SIZE;
import static org.heliofmu.media.water.HighPressureLayout.STEP;
import static org.heliofmu.media.water.HighPressureLayout.STEPS;
import static org.heliofmu.media.water.HighPressureLayout.STEP_SIZE;
import static org.heliofmu.media.water.HighPressureLayout.TEMPERATURE;
import static org.heliofmu.media.water.HighPressureLayout.VAPOUR_ENTHALPY;
import static org.heliofmu.media.water.TableLayout.LIQUID_COLUMNS;
import static org.heliofmu.media.water.TableLayout.STEAM_COLUMNS;

import java.util.Arrays;

/** Fits the tables above 16 MPa: through IF97 at the knots, but along that isobar through the tables below. */
final class HighPressureFit {
    private final double[] pressures = HighPressureLayout.pressures();
    private final double[] enthalpies = new double[COLUMNS + 1];
    private final double[] table = new double[NODES + pressures.length * ROW_SIZE];
    private final HighPressureSource source = new HighPressureSource();

    /** Tables up to 16 MPa, and IF97 above. */
    private final Water water;

    private final BoilingDensity boiling;

    private HighPressureFit(Water water, double[] lowerTable) {
        this.water = water;
        boiling = new BoilingDensity(lowerTable, saturation(LOWEST_PRESSURE).liquidEnthalpy);
    }

    static double[] fit(Water water, double[] lowerTable) {
        HighPressureFit fit = new HighPressureFit(water, lowerTable);
        fit.columns();
        for (int row = 0; row < fit.pressures.length; row++) {
            fit.row(row);
        }
        for (int column = 0; column < LIQUID_COLUMNS; column++) {
            fit.join(column);
        }
        for (int column = COLUMNS - STEAM_COLUMNS; column < COLUMNS; column++) {
            fit.join(column);
        }
        fit.lines(fit.levelCriticalPoint());
        return fit.table;
    }

    private void columns() {
        Saturation line = saturation(LOWEST_PRESSURE);
        double critical = Caloric.ENTHALPY.critical;
        for (int i = 0; i <= HALF_DOME; i++) {
            enthalpies[CRITICAL_COLUMN - i] = critical + (line.liquidEnthalpy - critical) * i / HALF_DOME;
            enthalpies[CRITICAL_COLUMN + i] = critical + (line.vapourEnthalpy - critical) * i / HALF_DOME;
        }
        for (int i = 0; i <= LIQUID_COLUMNS; i++) {
            double depth = TableLayout.start(i, TableLayout.LIQUID_BITS) - 1;
            enthalpies[LIQUID_COLUMNS - i] = line.liquidEnthalpy * (1 - depth / TableLayout.LIQUID_SPAN);
        }
        for (int i = 0; i <= STEAM_COLUMNS; i++) {
            double depth = TableLayout.start(i, TableLayout.STEAM_BITS) - 1;
            enthalpies[COLUMNS - STEAM_COLUMNS + i] = line.vapourEnthalpy + depth * TableLayout.STEAM_SCALE;
        }
        System.arraycopy(enthalpies, 0, table, HighPressureLayout.ENTHALPIES, enthalpies.length);
    }

    /** Leaves out the nodes deep in the dome, which no single phase reads and where IF97 has none. */
    private void row(int row) {
        double p = pressures[row];
        double next = pressures[Math.min(row + 1, pressures.length - 1)];
        Saturation dome = next < Water.CRITICAL_PRESSURE ? saturation(next) : new Saturation();
        for (int column = 0; column <= COLUMNS; column++) {
            double h = enthalpies[column];
            double before = enthalpies[Math.max(column - 1, 0)];
            double after = enthalpies[Math.min(column + 1, COLUMNS)];
            if (before > dome.liquidEnthalpy && after < dome.vapourEnthalpy) {
                continue;
            }
            double height = (next - pressures[Math.max(row - 1, 0)]) / 2;
            double[] node = TableFit.node(source.around(p, h), p, height, h, (after - before) / 2);
            node[DENSITY] -= boiling.at(h);
            node[DENSITY + 1] -= boiling.slope;
            System.arraycopy(
                    TableFit.shortened(node), 0, table, NODES + row * ROW_SIZE + column * NODE_SIZE, NODE_SIZE);
        }
    }

    /** At 16 MPa each function of the tables below is one cubic in a column, which four of its values give. */
    private void join(int column) {
        double from = Math.max(enthalpies[column], TabulatedWater.coldestEnthalpy(LOWEST_PRESSURE));
        double to = Math.min(enthalpies[column + 1], TabulatedWater.hottestEnthalpy(LOWEST_PRESSURE));
        double spacing = (to - from) / 4;
        double first = from + spacing / 2;
        double[][] y = new double[4][];
        for (int i = 0; i < y.length; i++) {
            y[i] = below(first + i * spacing);
        }
        for (int f = 0; f < TableSource.FUNCTIONS; f++) {
            // Newton's forward differences.
            double linear = y[1][f] - y[0][f];
            double second = (y[2][f] - 2 * y[1][f] + y[0][f]) / 2;
            double third = (y[3][f] - 3 * y[2][f] + 3 * y[1][f] - y[0][f]) / 6;
            double[] cubic = {y[0][f], linear - second + 2 * third, second - 3 * third, third};
            // The last column is mostly out of range, and the one before it knows their common edge better.
            for (int edge = column == COLUMNS - 1 ? COLUMNS : column; edge <= column + 1; edge++) {
                double x = (enthalpies[edge] - first) / spacing;
                table[NODES + edge * NODE_SIZE + 4 * f] = TableLayout.cubic(cubic, 0, x);
                table[NODES + edge * NODE_SIZE + 4 * f + 1] = TableLayout.slope(cubic, 0, x) / spacing;
            }
        }
    }

    private double[] below(double h) {
        WaterState state = new WaterState();
        Transport transport = new Transport();
        water.state(LOWEST_PRESSURE, h, state);
        water.transport(LOWEST_PRESSURE, h, transport);
        return new double[] {
            state.temperature,
            state.density - boiling.at(h),
            1 / transport.viscosity,
            transport.conductivity,
            1 / transport.heatCapacity,
            water.entropy(LOWEST_PRESSURE, h)
        };
    }

    /**
     * Makes the critical isobar level at the critical point, and gives the temperature there. A cubic that begins level
     * dips if it ends steeper than three times its chord (Fritsch and Carlson).
     */
    private double levelCriticalPoint() {
        int row = Arrays.binarySearch(pressures, Water.CRITICAL_PRESSURE);
        int at = NODES + row * ROW_SIZE + CRITICAL_COLUMN * NODE_SIZE + TEMPERATURE;
        table[at + 1] = 0;
        for (int side = -1; side <= 1; side += 2) {
            int next = at + side * NODE_SIZE;
            double chord = (table[next] - table[at]) / (enthalpies[CRITICAL_COLUMN + side] - Caloric.ENTHALPY.critical);
            table[next + 1] = Math.min(table[next + 1], 3 * chord);
        }
        return table[at];
    }

    private void lines(double criticalTemperature) {
        double[] to = line(1);
        double[] from = new double[to.length];
        // IF97's own lines miss each other in the last pascals. These close as a parabola.
        double opening = (to[VAPOUR_ENTHALPY / 2] - to[LIQUID_ENTHALPY / 2]) / (2 * STEP);
        from[LIQUID_ENTHALPY / 2] = Caloric.ENTHALPY.critical;
        from[LIQUID_ENTHALPY / 2 + 1] = -opening;
        from[VAPOUR_ENTHALPY / 2] = Caloric.ENTHALPY.critical;
        from[VAPOUR_ENTHALPY / 2 + 1] = opening;
        from[BOILING_POINT / 2] = criticalTemperature;
        for (int step = 0; step < STEPS; step++) {
            to = line(step + 1);
            for (int k = 0; k < to.length; k += 2) {
                double[] cubic = TableFit.cubic(from[k], from[k + 1], to[k], to[k + 1], STEP);
                System.arraycopy(cubic, 0, table, step * STEP_SIZE + 2 * k, cubic.length);
            }
            from = to;
        }
    }

    /** Value and slope of each cubic of a step, in their order, so many steps from the critical point. */
    private double[] line(int steps) {
        double root = steps * STEP;
        double p = steps == STEPS ? LOWEST_PRESSURE : Water.CRITICAL_PRESSURE - root * root;
        Saturation line = saturation(p);
        SaturatedTransport phases = new SaturatedTransport();
        water.saturatedTransport(p, phases);
        double t = line.temperature;
        double tensionByT =
                (TransportEquations.surfaceTension(t + 1e-4) - TransportEquations.surfaceTension(t - 1e-4)) / 2e-4;
        double pByRoot = -2 * root;
        // spotless:off
        return new double[] {
            line.liquidEnthalpy, pByRoot * line.liquidEnthalpySlope,
            line.vapourEnthalpy, pByRoot * line.vapourEnthalpySlope,
            t, pByRoot * line.temperatureSlope,
            phases.surfaceTension, pByRoot * tensionByT * line.temperatureSlope
        };
        // spotless:on
    }

    private Saturation saturation(double p) {
        Saturation line = new Saturation();
        water.saturation(p, line);
        return line;
    }
}
