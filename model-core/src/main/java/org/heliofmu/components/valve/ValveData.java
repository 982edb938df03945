package org.heliofmu.components.valve;

/**
 * A point that a valve passes when it is fully open.
 *
 * @param flow kg/s
 * @param drop Pa
 * @param density before the valve, kg/m3; a {@link LinearValve} needs none
 * @param steamPressure before the valve, Pa, for steam that expands and chokes; 0 for a liquid
 */
public record ValveData(double flow, double drop, double density, double steamPressure) {
    /** Data to be named one by one. All but steamPressure must be given. */
    public ValveData() {
        this(Double.NaN, Double.NaN, Double.NaN, 0);
    }

    public ValveData flow(double value) {
        return new ValveData(value, drop, density, steamPressure);
    }

    public ValveData drop(double value) {
        return new ValveData(flow, value, density, steamPressure);
    }

    public ValveData density(double value) {
        return new ValveData(flow, drop, value, steamPressure);
    }

    public ValveData steamPressure(double value) {
        return new ValveData(flow, drop, density, value);
    }

    /** A linear characteristic through this point. */
    public Trim trim() {
        return steamPressure > 0
                ? Trim.forSteam(flow, drop, steamPressure, density)
                : Trim.forLiquid(flow, drop, density);
    }
}
