package org.heliofmu.components.pipe;

import org.heliofmu.numerics.Smooth;

/**
 * How the laws of two phases give way to those of one fluid. At the critical pressure the whole range of quality shrinks
 * to one enthalpy, so any law of quality becomes a step there. The ranges are our choice, and fitted to nothing.
 */
final class NearCritical {
    // Pa.
    private static final double BEGINS = 21e6;
    private static final double COMPLETE = 22e6;

    // J/kg: the critical enthalpy, and about the width of the dome at 21 MPa.
    private static final double MIDDLE = 2087.547e3;
    private static final double WIDTH = 450e3;

    private NearCritical() {}

    /** How far water counts as one fluid at this pressure, from 0 to 1. */
    static double share(double pressure) {
        return Smooth.step(pressure - (BEGINS + COMPLETE) / 2, COMPLETE - BEGINS);
    }

    /** How far that fluid counts as steam at this enthalpy, from 0 to 1. */
    static double steamShare(double enthalpy) {
        return Smooth.step(enthalpy - MIDDLE, WIDTH);
    }
}
