package org.heliofmu.components.exchanger;

import org.heliofmu.media.water.Water;

/**
 * A side of water or steam with pressures of its own, as a {@link WaterStream}. This is the usual kind. Without
 * a pressure or enthalpies, the network derives a first guess.
 *
 * @param volume m3
 * @param flow kg/s
 * @param drop lost at that flow, from port to port, Pa
 * @param pressure at the outlet, Pa
 * @param inletEnthalpy J/kg
 * @param outletEnthalpy J/kg; a rough value will do
 */
public record WaterSideData(
        double volume, double flow, double drop, double pressure, double inletEnthalpy, double outletEnthalpy)
        implements SideData {
    /** Data to be named one by one. */
    public WaterSideData() {
        this(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public WaterSideData volume(double value) {
        return new WaterSideData(value, flow, drop, pressure, inletEnthalpy, outletEnthalpy);
    }

    public WaterSideData flow(double value) {
        return new WaterSideData(volume, value, drop, pressure, inletEnthalpy, outletEnthalpy);
    }

    public WaterSideData drop(double value) {
        return new WaterSideData(volume, flow, value, pressure, inletEnthalpy, outletEnthalpy);
    }

    public WaterSideData pressure(double value) {
        return new WaterSideData(volume, flow, drop, value, inletEnthalpy, outletEnthalpy);
    }

    public WaterSideData inletEnthalpy(double value) {
        return new WaterSideData(volume, flow, drop, pressure, value, outletEnthalpy);
    }

    public WaterSideData outletEnthalpy(double value) {
        return new WaterSideData(volume, flow, drop, pressure, inletEnthalpy, value);
    }

    @Override
    public WaterStream stream(Water water) {
        return new WaterStream(water, volume, flow, drop, pressure, inletEnthalpy, outletEnthalpy);
    }
}
