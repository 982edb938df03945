package org.heliofmu.media.water;

import org.heliofmu.numerics.Elementary;

/**
 * IF97 region 5: steam from 1073.15 K to 2273.15 K, up to 50 MPa.
 *
 * <p>It misses region 2 by up to 0.1 kJ/kg and 0.012 % in density, and a cell could not store an amount within that gap.
 * So the gap is added here, and fades out over the first {@link #SEAM} kelvin.
 */
final class Region5 extends GibbsRegion {
    /** K. Closing the gap over this width changes the heat capacity by less than 0.2 %. */
    private static final double SEAM = 50;

    // Equation 33, table 37: the ideal gas.
    private static final int[] IDEAL_J = {0, 1, -3, -2, -1, 2};
    // spotless:off
    private static final double[] IDEAL_N = {
        -0.13179983674201e2, 0.68540841634434e1, -0.24805148933466e-1, 0.36901534980333,
        -0.31161318213925e1, -0.32961626538917
    };
    // spotless:on

    // Equation 34, table 38: the residual part.
    private static final int[] I = {1, 1, 1, 2, 2, 3};
    private static final int[] J = {1, 2, 3, 3, 9, 7};
    // spotless:off
    private static final double[] N = {
        0.15736404855259e-2, 0.90153761673944e-3, -0.50270077677648e-2, 0.22440037409485e-5,
        -0.41163275453471e-5, 0.37919454822955e-7
    };
    // spotless:on

    private final PowerSeries ideal = new PowerSeries(new int[IDEAL_J.length], IDEAL_J, IDEAL_N);
    private final PowerSeries residual = new PowerSeries(I, J, N);
    private final Region2 below = new Region2();

    // Region 2 less this one where they meet, at the pressure of `below`.
    private double enthalpyGap;
    private double enthalpyGapSlope;
    private double densityGap;
    private double densityGapSlope;
    private double entropyGap;

    /** How much of the gaps is added at the present point. */
    private double share;

    @Override
    void evaluate(double p, double t) {
        double rest = 1 - (t - WaterRange.REGION_2_END) / SEAM;
        if (rest > 0 && p != below.pressure) {
            measureGaps(p);
        }
        evaluateAsPublished(p, t);
        if (rest > 0) {
            closeGaps(rest * rest, -2 * rest / SEAM);
        }
    }

    private void evaluateAsPublished(double p, double t) {
        double tau = 1000 / t;
        ideal.evaluate(1, tau);
        residual.evaluate(p / 1e6, tau);
        double gtt = ideal.byYy + residual.byYy;
        setProperties(p, t, 1 + residual.byX, ideal.byY + residual.byY, residual.byXx - 1, residual.byXy, gtt);
        share = 0;
    }

    private void measureGaps(double p) {
        below.evaluate(p, WaterRange.REGION_2_END);
        evaluateAsPublished(p, WaterRange.REGION_2_END);
        enthalpyGap = below.enthalpy - enthalpy;
        enthalpyGapSlope = below.isothermalEnthalpySlope() - isothermalEnthalpySlope();
        densityGap = below.density - density;
        densityGapSlope = below.isothermalDensitySlope - isothermalDensitySlope;
        entropyGap = below.entropy() - entropy();
    }

    private void closeGaps(double weight, double weightByTemperature) {
        double enthalpyByPressure = isothermalEnthalpySlope() + weight * enthalpyGapSlope;
        share = weight;
        enthalpy += weight * enthalpyGap;
        density += weight * densityGap;
        isobaricHeatCapacity += weightByTemperature * enthalpyGap;
        isobaricDensitySlope += weightByTemperature * densityGap;
        isothermalDensitySlope += weight * densityGapSlope;
        densityByEnthalpy = isobaricDensitySlope / isobaricHeatCapacity;
        densityByPressure = isothermalDensitySlope - densityByEnthalpy * enthalpyByPressure;
    }

    @Override
    double entropy() {
        double gibbs = Elementary.log(pressure / 1e6) + ideal.value + residual.value;
        return GAS_CONSTANT * (ideal.byY + residual.byY - gibbs) + share * entropyGap;
    }

    /** IF97 has none for this region, so this is a rough parabola of ours. */
    @Override
    double backwardTemperature(double p, double h) {
        double excess = h - 4160e3 + 4.6e-3 * p;
        return WaterRange.REGION_2_END + excess * (4.2e-4 - 1.45e-11 * excess) * (1 - 1.6e-9 * p);
    }
}
