package org.heliofmu.harness.linear;

import org.apache.commons.math3.complex.Complex;

/** What the mode of a pole does when it is left alone. */
public enum PoleKind {
    STABLE,
    INTEGRATING,
    UNDAMPED,
    UNSTABLE;

    /**
     * Rates below this, in 1/s, count as zero: a time constant of 116 days. An integrator's pole is rarely exact, because
     * derivatives have errors and no operating point is perfectly at rest.
     */
    public static final double NEGLIGIBLE_RATE = 1e-7;

    public static PoleKind of(Complex pole) {
        if (pole.abs() < NEGLIGIBLE_RATE) {
            return INTEGRATING;
        }
        return Math.abs(pole.getReal()) < NEGLIGIBLE_RATE ? UNDAMPED : pole.getReal() < 0 ? STABLE : UNSTABLE;
    }
}
