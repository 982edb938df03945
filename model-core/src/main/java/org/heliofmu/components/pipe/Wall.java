package org.heliofmu.components.pipe;

import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Bisection;

/**
 * A tube seen from outside, however its inside is modelled.
 *
 * @param length m
 * @param heating W, spread evenly along it
 */
public record Wall(Tube tube, Signal length, Metal metal, Signal heating, HeatLoss loss) {
    private static final int BISECTIONS = 31;

    /** The heating less the loss at a temperature of the wall, W/m. */
    public double netHeating(double temperature) {
        return heating.value() / length.value() - loss.perLength(temperature);
    }

    /** The temperature at which it passes its net heating to fluid through a conductance in W/(m K). */
    public double steadyTemperature(double fluidTemperature, double conductance) {
        return Bisection.root(
                t -> conductance * (t - fluidTemperature) - netHeating(t),
                HeatedTube.COLDEST_WALL,
                HeatedTube.HOTTEST_WALL,
                BISECTIONS);
    }
}
