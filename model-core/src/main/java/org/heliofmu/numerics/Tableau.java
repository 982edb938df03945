package org.heliofmu.numerics;

/**
 * ESDIRK3(2)4L[2]SA: order 3 with an embedded order 2, L-stable, stiffly accurate, stage order 2, three implicit stages
 * that share one matrix. It is the implicit half of ARK3(2)4L[2]SA in C. A. Kennedy and M. H. Carpenter, Additive
 * Runge-Kutta schemes for convection-diffusion-reaction equations, Appl. Numer. Math. 44 (2003) 139-181.
 */
final class Tableau {
    /** The error estimate is of this order in the step. */
    static final int ERROR_ORDER = 3;

    static final double GAMMA = 1767732205903.0 / 4055673282236.0;
    static final double C2 = 2 * GAMMA;
    static final double C3 = 3.0 / 5;
    static final double A31 = 2746238789719.0 / 10658868560708.0;
    static final double A32 = -640167445237.0 / 6845629431997.0;
    static final double B1 = 1471266399579.0 / 7840856788654.0;
    static final double B2 = -4482444167858.0 / 7529755066697.0;
    static final double B3 = 11266239266428.0 / 11593286722821.0;

    // The weights less those of the embedded method.
    static final double E1 = B1 - 2756255671327.0 / 12835298489170.0;
    static final double E2 = B2 + 10771552573575.0 / 22201958757719.0;
    static final double E3 = B3 - 9247589265047.0 / 10645013368117.0;
    static final double E4 = GAMMA - 2193209047091.0 / 5459859503100.0;

    /** The weights of the second and third stage in the parabola from the start through them to the end. */
    static final double SECOND_TO_END = (1 - C3) / (C2 * (C2 - C3));

    static final double THIRD_TO_END = (1 - C2) / (C3 * (C3 - C2));

    private Tableau() {}
}
