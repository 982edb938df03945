package org.heliofmu.components.turbine;

import org.heliofmu.numerics.Smooth;

/**
 * A turbine's efficiency below its nominal flow, as a parabola in the share of that flow. The turbine's own efficiency is
 * the most that it gives, and above the nominal flow it stays as it is there.
 *
 * @param square the coefficient of the share's square
 * @param flow at which the share is 1, kg/s
 * @param least efficiency
 */
public record PartLoadCurve(double square, double linear, double constant, double flow, double least) {
    /** Rounds the efficiency's limits, and the share at 1. */
    private static final double CORNER = 1e-3;

    double at(double massFlow, double best) {
        double share = 1 - Smooth.positivePart(1 - massFlow / flow, CORNER);
        double floored = least + Smooth.positivePart((square * share + linear) * share + constant - least, CORNER);
        return best - Smooth.positivePart(best - floored, CORNER);
    }
}
