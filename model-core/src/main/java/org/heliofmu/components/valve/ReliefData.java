package org.heliofmu.components.valve;

/**
 * A safety valve.
 *
 * @param size what it passes at full lift
 * @param opensAt the inlet's pressure at which it starts to lift, Pa
 * @param fullyOpenAt Pa
 */
public record ReliefData(ValveData size, double opensAt, double fullyOpenAt) {
    /** Data to be named one by one. */
    public ReliefData(ValveData size) {
        this(size, Double.NaN, Double.NaN);
    }

    public ReliefData opensAt(double value) {
        return new ReliefData(size, value, fullyOpenAt);
    }

    public ReliefData fullyOpenAt(double value) {
        return new ReliefData(size, opensAt, value);
    }
}
