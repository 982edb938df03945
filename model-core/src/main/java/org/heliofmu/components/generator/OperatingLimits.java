package org.heliofmu.components.generator;

/**
 * The start values of the limits within which a {@link Generator} and its {@link Governor} keep the turbine. 0 stands for
 * no limit. The plant then warns where it does what no real turbine would.
 *
 * @param rampRate share of the rating by which the load may change in a second
 * @param minimumLoad share of the rating; a lower set point stops the turbine
 * @param largestLoad share of the rating
 * @param underFrequency share by which the frequency must fall for the generator to trip
 * @param overFrequency the same for a rise
 * @param hotStartTime from the first steam to synchronising, after a rest of less than 8 h, s
 * @param warmStartTime the same after less than 48 h
 * @param coldStartTime the same after a longer rest
 */
public record OperatingLimits(
        double rampRate,
        double minimumLoad,
        double largestLoad,
        double underFrequency,
        double overFrequency,
        double hotStartTime,
        double warmStartTime,
        double coldStartTime) {
    /** No limit at all, from which some may be named one by one. */
    public static final OperatingLimits NONE = new OperatingLimits(0, 0, 0, 0, 0, 0, 0, 0);

    public OperatingLimits rampRate(double value) {
        return new OperatingLimits(
                value,
                minimumLoad,
                largestLoad,
                underFrequency,
                overFrequency,
                hotStartTime,
                warmStartTime,
                coldStartTime);
    }

    public OperatingLimits minimumLoad(double value) {
        return new OperatingLimits(
                rampRate,
                value,
                largestLoad,
                underFrequency,
                overFrequency,
                hotStartTime,
                warmStartTime,
                coldStartTime);
    }

    public OperatingLimits largestLoad(double value) {
        return new OperatingLimits(
                rampRate,
                minimumLoad,
                value,
                underFrequency,
                overFrequency,
                hotStartTime,
                warmStartTime,
                coldStartTime);
    }

    public OperatingLimits underFrequency(double value) {
        return new OperatingLimits(
                rampRate, minimumLoad, largestLoad, value, overFrequency, hotStartTime, warmStartTime, coldStartTime);
    }

    public OperatingLimits overFrequency(double value) {
        return new OperatingLimits(
                rampRate, minimumLoad, largestLoad, underFrequency, value, hotStartTime, warmStartTime, coldStartTime);
    }

    public OperatingLimits hotStartTime(double value) {
        return new OperatingLimits(
                rampRate, minimumLoad, largestLoad, underFrequency, overFrequency, value, warmStartTime, coldStartTime);
    }

    public OperatingLimits warmStartTime(double value) {
        return new OperatingLimits(
                rampRate, minimumLoad, largestLoad, underFrequency, overFrequency, hotStartTime, value, coldStartTime);
    }

    public OperatingLimits coldStartTime(double value) {
        return new OperatingLimits(
                rampRate, minimumLoad, largestLoad, underFrequency, overFrequency, hotStartTime, warmStartTime, value);
    }
}
