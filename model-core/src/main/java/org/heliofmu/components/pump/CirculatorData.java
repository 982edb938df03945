package org.heliofmu.components.pump;

/**
 * The design point of a pump in a closed circuit.
 *
 * @param flow kg/s
 * @param power drawn at that flow, W
 */
public record CirculatorData(double flow, double power) {
    /** Data to be named one by one. */
    public CirculatorData() {
        this(Double.NaN, Double.NaN);
    }

    public CirculatorData flow(double value) {
        return new CirculatorData(value, power);
    }

    public CirculatorData power(double value) {
        return new CirculatorData(flow, value);
    }

    /** The power at another flow, W. Friction goes as the square of the flow, and so the power as its cube. */
    public static double powerAt(double massFlow, double nominalFlow, double nominalPower) {
        double share = Math.abs(massFlow) / nominalFlow;
        return nominalPower * share * share * share;
    }
}
