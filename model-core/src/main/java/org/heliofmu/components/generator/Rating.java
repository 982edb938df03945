package org.heliofmu.components.generator;

/**
 * The start values of the parameters of a {@link Generator} and its {@link Governor}.
 *
 * @param power at the terminals, W
 * @param efficiency from shaft to terminals
 * @param minimumPressure of the live steam, at which the load has fallen to nothing, Pa
 * @param fullLoadPressure from which the rated power is allowed, Pa: far above the minimum for sliding pressure, and
 *     close to it for a fixed one
 * @param stopShare of the minimum pressure, at which the generator stops
 */
public record Rating(
        double power, double efficiency, double minimumPressure, double fullLoadPressure, double stopShare) {
    private static final double USUAL_STOP_SHARE = 0.75;

    /** Data to be named one by one. All but stopShare must be given. */
    public Rating() {
        this(Double.NaN, Double.NaN, Double.NaN, Double.NaN, USUAL_STOP_SHARE);
    }

    public Rating power(double value) {
        return new Rating(value, efficiency, minimumPressure, fullLoadPressure, stopShare);
    }

    public Rating efficiency(double value) {
        return new Rating(power, value, minimumPressure, fullLoadPressure, stopShare);
    }

    public Rating minimumPressure(double value) {
        return new Rating(power, efficiency, value, fullLoadPressure, stopShare);
    }

    public Rating fullLoadPressure(double value) {
        return new Rating(power, efficiency, minimumPressure, value, stopShare);
    }

    public Rating stopShare(double value) {
        return new Rating(power, efficiency, minimumPressure, fullLoadPressure, value);
    }

    /** Stops at a pressure at which the governor has already shut the valve. */
    public Rating(double power, double efficiency, double minimumPressure, double fullLoadPressure) {
        this(power, efficiency, minimumPressure, fullLoadPressure, USUAL_STOP_SHARE);
    }
}
