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
        if (Double.isInfinite(value)) {
            return value > 0 ? highest : lowest;
        }
        double span = highest - lowest;
        double x = (value - lowest) / span - 0.5;
        double inside = x > 0 ? 0.5 - Smooth.positivePart(0.5 - x, CORNER) : Smooth.positivePart(0.5 + x, CORNER) - 0.5;
        return lowest + span * (0.5 + (1 - TRACE) * inside + TRACE * 0.5 * x / (1 + Math.abs(x)));
    }
}
