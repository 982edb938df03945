package org.heliofmu.media;

import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.numerics.Elementary;

/** The water in air. Temperatures are in K. */
public final class HumidAir {
    /** Of the Magnus formula (WMO No. 8, annex 4.B): Pa, a pure number and degC. */
    private static final double AT_ZERO = 611.2;

    private static final double RISE = 17.62;
    private static final double OFFSET = 243.12;
    /** The psychrometer's constant of the same annex, times the pressure at sea level, Pa/K. */
    private static final double PSYCHROMETER = 6.53e-4 * 101_325;
    /** Of Newton's method, from the dry bulb. */
    private static final int STEPS = 6;

    private HumidAir() {}

    /** Of vapour over liquid water, Pa. Weather records refer to water in frost too. */
    public static double saturationPressure(double temperature) {
        double celsius = temperature - ZERO_CELSIUS;
        return AT_ZERO * Elementary.exp(RISE * celsius / (OFFSET + celsius));
    }

    /** The inverse of {@link #saturationPressure}. Vapour of less than 1 Pa counts as that much, which gives 208 K. */
    public static double dewPoint(double vapourPressure) {
        double rise = Elementary.log(Math.max(1, vapourPressure) / AT_ZERO);
        return ZERO_CELSIUS + OFFSET * rise / (RISE - rise);
    }

    /** The temperature of a wet surface in a stream of air at sea level, whose relative humidity is from 0 to 1. */
    public static double wetBulb(double dryBulb, double humidity) {
        double vapour = humidity * saturationPressure(dryBulb);
        double wet = dryBulb;
        for (int i = 0; i < STEPS; i++) {
            double saturated = saturationPressure(wet);
            double shifted = OFFSET + wet - ZERO_CELSIUS;
            double slope = saturated * RISE * OFFSET / (shifted * shifted);
            wet -= (saturated - PSYCHROMETER * (dryBulb - wet) - vapour) / (slope + PSYCHROMETER);
        }
        return wet;
    }
}
