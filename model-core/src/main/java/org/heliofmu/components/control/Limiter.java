package org.heliofmu.components.control;

import org.heliofmu.numerics.Smooth;

/** Keeps a number within limits, with a continuous slope. */
public final class Limiter {
    /** The corners are rounded within this share of the span. */
    public static final double CORNER = 1e-3;

    /**
     * The share of the result that goes on rising beyond the limits, without ever reaching them. A model's sparsity is
     * found by probing it, and this shows the probe what a saturated signal depends on.
     */
    private static final double TRACE = 1e-7;

    private Limiter() {}

    /** The value itself, to a ten-millionth of the span, unless it is near or beyond a limit. It may be infinite. */
    public static double limit(double value, double lowest, double highest) {
        double span = highest - lowest;
        double half = span / 2;
        double offset = value - (lowest + half);
        double distance = Math.abs(offset);
        if (distance == Double.POSITIVE_INFINITY) {
            return value > 0 ? highest : lowest;
        }
        double trace = TRACE * half * distance / (span + distance);
        // From the nearer limit inwards, so that a shut valve is shut to the last bit of its trace.
        double inwards = (1 - TRACE) * Smooth.positivePart(half - distance, CORNER * span) + (TRACE * half - trace);
        return offset > 0 ? highest - inwards : lowest + inwards;
    }
}
