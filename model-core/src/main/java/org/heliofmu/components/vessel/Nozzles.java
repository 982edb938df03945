package org.heliofmu.components.vessel;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.numerics.Smooth;

/** The top and bottom connections of a vessel with a level, and what each gives when the level reaches it. */
final class Nozzles {

    /** Within this share of the volume from either end, the nozzle there passes gradually to the other phase. */
    static final double BAND = 0.02;

    /**
     * J/kg by which both enthalpies fall over the whole range of the level. The sparsity of a model is found by probing
     * it near its start, and this shows the probe that the level matters.
     */
    private static final double TRACE = 0.01;

    final FluidPort top = new FluidPort();
    final FluidPort bottom = new FluidPort();

    /** The head is the liquid's weight on the bottom, Pa, and the level its share of the volume. */
    void publish(double pressure, double head, double level, double liquidEnthalpy, double steamEnthalpy) {
        double rise = steamEnthalpy - liquidEnthalpy;
        double trace = TRACE * level;
        top.publish(pressure, steamEnthalpy - rise * reached(1 - level) - trace, 0);
        bottom.publish(pressure + head, liquidEnthalpy + rise * reached(level) - trace, 0);
    }

    /** 1 where no distance is left between the level and a nozzle, and 0 beyond the band. */
    private static double reached(double distance) {
        return Smooth.step(BAND / 2 - distance, BAND);
    }

    double massInflow() {
        return top.massInflow() + bottom.massInflow();
    }

    double energyInflow() {
        return top.energyInflow() + bottom.energyInflow();
    }
}
