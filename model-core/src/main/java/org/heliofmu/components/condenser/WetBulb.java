package org.heliofmu.components.condenser;

import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.numerics.Elementary;

/** The temperature of a wet surface in a stream of air. */
final class WetBulb {
    /** The psychrometer's constant times the pressure at sea level, Pa/K (WMO No. 8, annex 4.B). */
    private static final double PSYCHROMETER = 6.53e-4 * 101_325;
    /** From the dry bulb, so many of Newton's steps come within 0.01 K in any weather. */
    private static final int STEPS = 6;

    private WetBulb() {}

    /** K, from the air's temperature in K and its relative humidity from 0 to 1. */
    static double of(double dryBulb, double humidity) {
        double dry = dryBulb - ZERO_CELSIUS;
        double vapour = humidity * saturation(dry);
        double wet = dry;
        for (int i = 0; i < STEPS; i++) {
            double saturated = saturation(wet);
            double slope = saturated * 17.62 * 243.12 / ((243.12 + wet) * (243.12 + wet));
            wet -= (saturated - PSYCHROMETER * (dry - wet) - vapour) / (slope + PSYCHROMETER);
        }
        return wet + ZERO_CELSIUS;
    }

    /** Pa at a temperature in degC, by the Magnus formula of the same annex. */
    private static double saturation(double celsius) {
        return 611.2 * Elementary.exp(17.62 * celsius / (243.12 + celsius));
    }
}
