package org.heliofmu.media.gas;

import org.heliofmu.numerics.Elementary;

/** NASA's fit of an ideal gas over two ranges of temperature: for each, seven terms of heat capacity and two constants. */
final class NineTerms {
    private static final int TERMS = 9;
    static final int SIZE = 2 * TERMS;

    /** K. */
    private static final double SECOND_RANGE = 1000;

    private NineTerms() {}

    /** Shifts the constants, so that enthalpy and entropy are nil at a temperature in K. */
    static void countFrom(double[] fit, double datum) {
        double enthalpy = enthalpy(fit, datum);
        double entropy = entropy(fit, datum);
        for (int at = 0; at < SIZE; at += TERMS) {
            fit[at + 7] -= enthalpy;
            fit[at + 8] -= entropy;
        }
    }

    static double heatCapacity(double[] a, double t) {
        int i = t < SECOND_RANGE ? 0 : TERMS;
        return (a[i] / t + a[i + 1]) / t + a[i + 2] + t * (a[i + 3] + t * (a[i + 4] + t * (a[i + 5] + t * a[i + 6])));
    }

    static double enthalpy(double[] a, double t) {
        int i = t < SECOND_RANGE ? 0 : TERMS;
        double powers =
                a[i + 2] + t * (a[i + 3] / 2 + t * (a[i + 4] * (1.0 / 3) + t * (a[i + 5] / 4 + t * a[i + 6] * 0.2)));
        return -a[i] / t + a[i + 1] * Elementary.log(t) + t * powers + a[i + 7];
    }

    /** At 1 bar. */
    static double entropy(double[] a, double t) {
        int i = t < SECOND_RANGE ? 0 : TERMS;
        double powers = a[i + 3] + t * (a[i + 4] / 2 + t * (a[i + 5] * (1.0 / 3) + t * a[i + 6] / 4));
        return -(a[i] / (2 * t) + a[i + 1]) / t + a[i + 2] * Elementary.log(t) + t * powers + a[i + 8];
    }
}
