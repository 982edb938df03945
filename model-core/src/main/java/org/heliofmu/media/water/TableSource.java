package org.heliofmu.media.water;

import org.heliofmu.numerics.Elementary;

/**
 * The functions that the tables are fitted to. Regions 1 and 2 are continued a little past saturation and past the
 * limits of temperature, so that slopes can be taken by central differences at the tables' edges.
 */
final class TableSource {
    /** The values of {@link #sample}: the two of a cell, then the four of a node. */
    static final int FUNCTIONS = 6;

    private static final int MOST_ITERATIONS = 50;

    private final Region1 liquid = new Region1();
    private final Region2 steam = new Region2();
    private final Transport transport = new Transport();

    Saturation saturation(double p) {
        Saturation line = new Saturation();
        Region4.temperature(p, line);
        liquid.evaluate(p, line.temperature);
        steam.evaluate(p, line.temperature);
        line.setPhases(liquid, steam);
        return line;
    }

    /** The entropy of a saturated phase, and its slope along the line from T ds = dh - v dp. */
    double[] saturatedEntropy(boolean isLiquid, double p) {
        Saturation line = saturation(p);
        Region phase = isLiquid ? liquid : steam;
        double enthalpySlope = isLiquid ? line.liquidEnthalpySlope : line.vapourEnthalpySlope;
        return new double[] {phase.entropy(), (enthalpySlope - 1 / phase.density) / line.temperature};
    }

    /** The saturation at which the liquid has this enthalpy. */
    Saturation boilingAt(double h) {
        // The enthalpy is convex in ln p, so Newton's method does not overshoot from above.
        double p = TableLayout.HIGHEST_PRESSURE;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Saturation line = saturation(p);
            double step = (h - line.liquidEnthalpy) / (p * line.liquidEnthalpySlope);
            if (Math.abs(step) < 1e-11) {
                line.liquidDensity += step * p * line.liquidDensitySlope;
                return line;
            }
            p *= Elementary.exp(step);
        }
        throw new IllegalStateException("no saturated liquid has the enthalpy " + h);
    }

    double[] sample(boolean isLiquid, double p, double z) {
        Saturation line = saturation(p);
        double h = isLiquid
                ? line.liquidEnthalpy * (1 - (z - 1) / TableLayout.LIQUID_SPAN)
                : line.vapourEnthalpy + (z - 1) * TableLayout.STEAM_SCALE;
        double saturatedEntropy = (isLiquid ? liquid : steam).entropy();
        double boilingDensity = isLiquid ? boilingAt(h).liquidDensity : 0;
        Region point = solve(isLiquid ? liquid : steam, p, h, line.temperature);
        TransportEquations.evaluate(point, transport);
        return new double[] {
            point.temperature - line.temperature,
            isLiquid ? point.density - boilingDensity : point.density / line.vapourDensity - 1,
            1 / transport.viscosity,
            transport.conductivity,
            1 / transport.heatCapacity,
            point.entropy() - saturatedEntropy
        };
    }

    static Region solve(GibbsRegion region, double p, double h, double guess) {
        double t = guess;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            region.evaluate(p, t);
            double step = (h - region.enthalpy) / region.isobaricHeatCapacity;
            t += step;
            if (Math.abs(step) < 1e-7) {
                region.evaluate(p, t);
                return region;
            }
        }
        throw new IllegalStateException("no state has the pressure " + p + " and the enthalpy " + h);
    }
}
