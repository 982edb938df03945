package org.heliofmu.components.gasturbine;

import org.heliofmu.numerics.Smooth;

/**
 * The factor on a machine's nominal efficiency, as a polynomial of its pressure ratio over the nominal one. Such fits turn
 * negative far from that ratio, so the factor is kept above a half.
 */
public final class EfficiencyMap {
    /** El Hefni and Bouskela 2019, section 11.3.2. */
    public static final EfficiencyMap COMPRESSOR = new EfficiencyMap(-0.634857, 1.46222, 0.1725914);

    /** Likewise, section 11.4.3. Its ratio is that of outlet to inlet. */
    public static final EfficiencyMap TURBINE = new EfficiencyMap(-0.04778, 0.09555, 0.95223);

    private static final double FLOOR = 0.5;
    private static final double CORNER = 0.02;

    private final double[] coefficients;

    /** Takes the coefficients, that of the highest power first. */
    public EfficiencyMap(double... coefficients) {
        this.coefficients = coefficients.clone();
    }

    double at(double relativeRatio) {
        double factor = 0;
        for (double coefficient : coefficients) {
            factor = factor * relativeRatio + coefficient;
        }
        return FLOOR + Smooth.positivePart(factor - FLOOR, CORNER);
    }
}
