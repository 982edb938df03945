package org.heliofmu.media.water;

/**
 * Closes the step that IAPWS-IF97 has in its saturated phases at 623.15 K, where region 3 takes over. It is below 0.01 %,
 * but a vessel whose mass and energy fall into it has no pressure. The step is spread over the next bar.
 *
 * <p>This is for a model that reads nothing but the saturation line. {@link Water} itself keeps the step, because its
 * single phases must meet its line.
 */
public final class SaturationSeam {
    /** Pa. */
    private static final double WIDTH = 1e5;

    private final Saturation below = new Saturation();
    private final Saturation above = new Saturation();

    /** Measures the step in this water. */
    public SaturationSeam(Water water) {
        water.saturation(Isobar.DENSE_PRESSURE, below);
        water.saturation(Isobar.DENSE_PRESSURE + 1e-6, above);
    }

    /** Mends the saturation that was found at this pressure, Pa. */
    public void close(double pressure, Saturation line) {
        double share = 1 - (pressure - Isobar.DENSE_PRESSURE) / WIDTH;
        if (pressure <= Isobar.DENSE_PRESSURE || share <= 0) {
            return;
        }
        double liquidEnthalpy = below.liquidEnthalpy - above.liquidEnthalpy;
        double liquidDensity = below.liquidDensity - above.liquidDensity;
        double vapourEnthalpy = below.vapourEnthalpy - above.vapourEnthalpy;
        double vapourDensity = below.vapourDensity - above.vapourDensity;
        line.liquidEnthalpy += share * liquidEnthalpy;
        line.liquidEnthalpySlope -= liquidEnthalpy / WIDTH;
        line.liquidDensity += share * liquidDensity;
        line.liquidDensitySlope -= liquidDensity / WIDTH;
        line.vapourEnthalpy += share * vapourEnthalpy;
        line.vapourEnthalpySlope -= vapourEnthalpy / WIDTH;
        line.vapourDensity += share * vapourDensity;
        line.vapourDensitySlope -= vapourDensity / WIDTH;
    }
}
