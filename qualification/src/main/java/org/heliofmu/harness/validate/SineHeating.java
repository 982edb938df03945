package org.heliofmu.harness.validate;

import java.util.Map;

/**
 * Case M1 of Bonilla et al. (2013), chapter 7: the test evaporator under a slow sine of heat, which takes it from water
 * alone to superheated steam and back. The sine is read from the figures of Bonilla et al. (2012),
 * doi:10.3384/ecp1207671.
 */
public final class SineHeating {
    /** s. */
    public static final double DURATION = 150_000;

    /** No loss of heat, and next to no friction. */
    public static final Map<String, Double> PARAMETERS = Map.of("emissivity", 0.0, "frictionFactor", 1e-6);

    private static final double MEAN = 0.925e6;
    private static final double AMPLITUDE = 0.79e6;
    private static final double FREQUENCY = 2 * Math.PI / 33_300;

    private SineHeating() {}

    /** The heat input in W, or its derivative of this order by time. */
    public static double heat(double time, int order) {
        double wave = AMPLITUDE * Math.pow(FREQUENCY, order) * Math.sin(FREQUENCY * time + order * Math.PI / 2);
        return order == 0 ? MEAN + wave : wave;
    }
}
