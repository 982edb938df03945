package org.heliofmu.media.water;

import static org.heliofmu.media.water.HighPressureLayout.BOILING_POINT;
import static org.heliofmu.media.water.HighPressureLayout.CONDUCTIVITY;
import static org.heliofmu.media.water.HighPressureLayout.DENSITY;
import static org.heliofmu.media.water.HighPressureLayout.ENTROPY;
import static org.heliofmu.media.water.HighPressureLayout.FLUIDITY;
import static org.heliofmu.media.water.HighPressureLayout.LIQUID_ENTHALPY;
import static org.heliofmu.media.water.HighPressureLayout.LOWEST_PRESSURE;
import static org.heliofmu.media.water.HighPressureLayout.PER_HEAT_CAPACITY;
import static org.heliofmu.media.water.HighPressureLayout.STEP;
import static org.heliofmu.media.water.HighPressureLayout.STEPS;
import static org.heliofmu.media.water.HighPressureLayout.STEP_SIZE;
import static org.heliofmu.media.water.HighPressureLayout.SURFACE_TENSION;
import static org.heliofmu.media.water.HighPressureLayout.TEMPERATURE;
import static org.heliofmu.media.water.HighPressureLayout.VAPOUR_ENTHALPY;
import static org.heliofmu.media.water.TableLayout.cubic;
import static org.heliofmu.media.water.TableLayout.slope;

/**
 * The part of {@link TabulatedWater} above 16 MPa and up to 35 MPa; it must be asked for no other pressure.
 *
 * <p>In pressure and enthalpy the single phase is smooth through the critical point, and only the saturation lines are
 * singular. So here the surfaces are not aligned with the lines: they run on beneath them, and the saturated phases are
 * read from the surfaces. That leaves no step at the lines or at the critical pressure.
 */
final class HighPressureWater implements Water {
    /** J/(kg Pa). A line of this slope stays just inside the isotherm of 1073.15 K. */
    private static final double HOTTEST_SLOPE = -4.76e-3;

    private final double[] table;
    private final HighPressureSurfaces surfaces;
    private final BoilingDensity boiling;
    private final If97Water exact;
    private final Saturation line = new Saturation();
    private final WaterState saturated = new WaterState();

    // The present isobar. Without two phases, both its lines are at the critical enthalpy.
    private boolean boils;
    private double liquidEnthalpy;
    private double vapourEnthalpy;
    private double root;
    private int step;
    private double intoStep;

    HighPressureWater(double[] table, double[] lowerTable, If97Water exact) {
        this.table = table;
        this.exact = exact;
        surfaces = new HighPressureSurfaces(table);
        boiling = new BoilingDensity(lowerTable, table[HighPressureLayout.ENTHALPIES + TableLayout.LIQUID_COLUMNS]);
    }

    private void moveTo(double p) {
        surfaces.moveToPressure(p);
        boils = p < CRITICAL_PRESSURE;
        if (!boils) {
            liquidEnthalpy = Caloric.ENTHALPY.critical;
            vapourEnthalpy = liquidEnthalpy;
            return;
        }
        root = Math.sqrt(CRITICAL_PRESSURE - p);
        int steps = Math.min((int) (root * (1 / STEP)), STEPS - 1);
        step = steps * STEP_SIZE;
        intoStep = root - steps * STEP;
        liquidEnthalpy = cubic(table, step + LIQUID_ENTHALPY, intoStep);
        vapourEnthalpy = cubic(table, step + VAPOUR_ENTHALPY, intoStep);
    }

    @Override
    public void state(double p, double h, WaterState result) {
        moveTo(p);
        boolean liquid = h < vapourEnthalpy;
        double quality = boils
                ? (h - liquidEnthalpy) / (vapourEnthalpy - liquidEnthalpy)
                : liquid ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        if (!holds(p, h)) {
            exact.state(p, h, result);
        } else if (h > liquidEnthalpy && h < vapourEnthalpy) {
            lines(line);
            line.mix(quality, result);
        } else {
            density(h, result);
            double temperature = surfaces.value(TEMPERATURE);
            result.temperature = temperature - excessTemperature(liquid);
        }
        result.quality = quality;
    }

    private void density(double h, WaterState result) {
        surfaces.moveToEnthalpy(h);
        result.density = surfaces.valueAndSlope(DENSITY) + boiling.at(h);
        result.densityByEnthalpy = surfaces.byEnthalpy + boiling.slope;
        result.densityByPressure = surfaces.byPressure(DENSITY);
    }

    /** The surface misses the boiling point by its error. Taken off the whole phase, that keeps its temperature rising. */
    private double excessTemperature(boolean liquid) {
        return boils ? surfaces.at(TEMPERATURE, liquid ? liquidEnthalpy : vapourEnthalpy) - boilingPoint() : 0;
    }

    private double boilingPoint() {
        return cubic(table, step + BOILING_POINT, intoStep);
    }

    @Override
    public void saturation(double p, Saturation result) {
        moveTo(p);
        if (boils) {
            lines(result);
        } else {
            exact.saturation(p, result);
        }
    }

    private void lines(Saturation result) {
        double rootSlope = -0.5 / root;
        result.temperature = boilingPoint();
        result.temperatureSlope = rootSlope * slope(table, step + BOILING_POINT, intoStep);
        result.liquidEnthalpy = liquidEnthalpy;
        result.liquidEnthalpySlope = rootSlope * slope(table, step + LIQUID_ENTHALPY, intoStep);
        density(liquidEnthalpy, saturated);
        result.liquidDensity = saturated.density;
        result.liquidDensitySlope =
                saturated.densityByPressure + saturated.densityByEnthalpy * result.liquidEnthalpySlope;
        result.vapourEnthalpy = vapourEnthalpy;
        result.vapourEnthalpySlope = rootSlope * slope(table, step + VAPOUR_ENTHALPY, intoStep);
        density(vapourEnthalpy, saturated);
        result.vapourDensity = saturated.density;
        result.vapourDensitySlope =
                saturated.densityByPressure + saturated.densityByEnthalpy * result.vapourEnthalpySlope;
    }

    @Override
    public double enthalpy(double p, double temperature) {
        moveTo(p);
        boolean liquid = temperature <= (boils ? boilingPoint() : surfaces.at(TEMPERATURE, liquidEnthalpy));
        double h = inPhase(p, liquid, TEMPERATURE, temperature + excessTemperature(liquid));
        return Double.isNaN(h) ? exact.enthalpy(p, temperature) : h;
    }

    @Override
    public double entropy(double p, double h) {
        if (!holds(p, h)) {
            return exact.entropy(p, h);
        }
        moveTo(p);
        if (h <= liquidEnthalpy || h >= vapourEnthalpy) {
            return surfaces.at(ENTROPY, h);
        }
        double liquid = surfaces.at(ENTROPY, liquidEnthalpy);
        double vapour = surfaces.at(ENTROPY, vapourEnthalpy);
        return liquid + (vapour - liquid) * (h - liquidEnthalpy) / (vapourEnthalpy - liquidEnthalpy);
    }

    @Override
    public double enthalpyAtEntropy(double p, double entropy) {
        moveTo(p);
        double liquid = surfaces.at(ENTROPY, liquidEnthalpy);
        double vapour = surfaces.at(ENTROPY, vapourEnthalpy);
        if (entropy > liquid && entropy < vapour) {
            return liquidEnthalpy + (vapourEnthalpy - liquidEnthalpy) * (entropy - liquid) / (vapour - liquid);
        }
        double h = inPhase(p, entropy <= liquid, ENTROPY, entropy);
        return Double.isNaN(h) ? exact.enthalpyAtEntropy(p, entropy) : h;
    }

    /** The enthalpy at which a function has a value; NaN beyond the tables. */
    private double inPhase(double p, boolean liquid, int function, double goal) {
        if (Double.isNaN(goal)) {
            return goal;
        }
        double end = liquid ? TabulatedWater.coldestEnthalpy(p) : hottestEnthalpy(p);
        double h = surfaces.invert(function, goal, liquid ? end : vapourEnthalpy, liquid ? liquidEnthalpy : end);
        return h == end ? Double.NaN : h;
    }

    @Override
    public void transport(double p, double h, Transport result) {
        if (!holds(p, h)) {
            exact.transport(p, h, result);
            return;
        }
        moveTo(p);
        boolean liquid = h - liquidEnthalpy < vapourEnthalpy - h;
        onePhase(p, liquid ? Math.min(h, liquidEnthalpy) : Math.max(h, vapourEnthalpy), result);
    }

    @Override
    public void saturatedTransport(double p, SaturatedTransport result) {
        moveTo(p);
        if (!boils) {
            exact.saturatedTransport(p, result);
            return;
        }
        onePhase(p, liquidEnthalpy, result.liquid);
        onePhase(p, vapourEnthalpy, result.vapour);
        result.surfaceTension = cubic(table, step + SURFACE_TENSION, intoStep);
    }

    private void onePhase(double p, double h, Transport result) {
        surfaces.moveToEnthalpy(h);
        result.viscosity = 1 / surfaces.value(FLUIDITY);
        result.heatCapacity = HighPressureLayout.heatCapacity(surfaces.value(PER_HEAT_CAPACITY));
        result.conductivity =
                surfaces.value(CONDUCTIVITY) + HighPressureLayout.criticalConductivity(p, result.heatCapacity);
    }

    private static boolean holds(double p, double h) {
        return h >= TabulatedWater.coldestEnthalpy(p) && h <= hottestEnthalpy(p);
    }

    private static double hottestEnthalpy(double p) {
        return TabulatedWater.hottestEnthalpy(LOWEST_PRESSURE) + HOTTEST_SLOPE * (p - LOWEST_PRESSURE);
    }
}
