package org.heliofmu.components.pump;

/**
 * A displacement pump.
 *
 * @param capacity the flow at full speed, m3/s
 * @param efficiency isentropic
 * @param driveEfficiency of motor and bearings
 */
public record PumpData(double capacity, double efficiency, double driveEfficiency) {
    /** Data to be named one by one. All but efficiency and driveEfficiency must be given. */
    public PumpData() {
        this(Double.NaN, 0.7, 0.95);
    }

    public PumpData capacity(double value) {
        return new PumpData(value, efficiency, driveEfficiency);
    }

    public PumpData efficiency(double value) {
        return new PumpData(capacity, value, driveEfficiency);
    }

    public PumpData driveEfficiency(double value) {
        return new PumpData(capacity, efficiency, value);
    }
}
