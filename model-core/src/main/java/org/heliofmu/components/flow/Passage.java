package org.heliofmu.components.flow;

import org.heliofmu.numerics.Smooth;

/** What passes between two volumes, in either direction and through zero. */
public final class Passage {
    /**
     * Below about this drop, Pa, flow is linear in it, because a square root is infinitely steep at zero. It adds less
     * than itself to any drop, and 0.1 % to that of liquid in a cell of the DISS loop.
     */
    public static final double LINEAR_DROP = 20;

    /** Within this flow, kg/s, the upwind side changes gradually. At rest a quarter of it mixes both ways. */
    public static final double REVERSAL_FLOW = 1e-4;

    /** The linear range across a front, Pa: about what stops 5 m of water at 1 m/s within 0.1 s. */
    private static final double FRONT_DROP = 5e4;

    /** J/kg. From the first jump in enthalpy between two cells to the second, their face turns into a front. */
    private static final double FRONT_BEGINS = 1e6;

    private static final double FRONT_COMPLETE = 1.8e6;

    private Passage() {}

    /** The mass flow m, kg/s, for which drop = resistance m |m|. */
    public static double massFlow(double drop, double resistance) {
        return drop / Math.sqrt(resistance * Math.sqrt(drop * drop + LINEAR_DROP * LINEAR_DROP));
    }

    /**
     * What is left of a flow in kg/s, driven by a drop in Pa, where water in one cell may meet steam in the next. Having
     * no inertia, the water would rush in as the steam condenses and be thrown back, many times a second and without end.
     * A wider linear range stands in for the inertia.
     */
    public static double acrossFront(double massFlow, double drop, double enthalpyJump) {
        double beyond = Math.abs(enthalpyJump) - FRONT_BEGINS;
        if (beyond <= 0) {
            return massFlow;
        }
        double width = FRONT_COMPLETE - FRONT_BEGINS;
        double linear = FRONT_DROP * Smooth.step(beyond - width / 2, width);
        double square = drop * drop + LINEAR_DROP * LINEAR_DROP;
        return massFlow * Math.sqrt(Math.sqrt(square / (square + linear * linear)));
    }

    /** The flow of enthalpy, W, when the fluid has the enthalpy of the side from which it comes. */
    public static double energyFlow(double massFlow, double enthalpyBefore, double enthalpyAfter) {
        return massFlow * enthalpyAfter
                + Smooth.positivePart(massFlow, REVERSAL_FLOW) * (enthalpyBefore - enthalpyAfter);
    }
}
