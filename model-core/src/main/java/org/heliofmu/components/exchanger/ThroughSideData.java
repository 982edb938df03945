package org.heliofmu.components.exchanger;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.media.water.Water;

/**
 * A side that water passes straight through, as a {@link ThroughStream}. It has the pressure of the nearest
 * volume in its line that no element parts it from. Without enthalpies, the network derives a first guess.
 *
 * @param holdup the mass whose enthalpy is stored, kg
 * @param flow kg/s
 * @param excessPressure over that of the volume, Pa
 * @param inletEnthalpy J/kg
 * @param outletEnthalpy J/kg; a rough value will do
 */
public record ThroughSideData(
        double holdup, double flow, double excessPressure, double inletEnthalpy, double outletEnthalpy)
        implements SideData {
    /** Data to be named one by one. */
    public ThroughSideData() {
        this(Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN);
    }

    public ThroughSideData holdup(double value) {
        return new ThroughSideData(value, flow, excessPressure, inletEnthalpy, outletEnthalpy);
    }

    public ThroughSideData flow(double value) {
        return new ThroughSideData(holdup, value, excessPressure, inletEnthalpy, outletEnthalpy);
    }

    public ThroughSideData excessPressure(double value) {
        return new ThroughSideData(holdup, flow, value, inletEnthalpy, outletEnthalpy);
    }

    public ThroughSideData inletEnthalpy(double value) {
        return new ThroughSideData(holdup, flow, excessPressure, value, outletEnthalpy);
    }

    public ThroughSideData outletEnthalpy(double value) {
        return new ThroughSideData(holdup, flow, excessPressure, inletEnthalpy, value);
    }

    @Override
    public Stream stream(Water water) {
        Conduit line = new Conduit();
        return new ThroughStream(
                water, line, () -> line.pressure() + excessPressure, holdup, flow, inletEnthalpy, outletEnthalpy);
    }
}
