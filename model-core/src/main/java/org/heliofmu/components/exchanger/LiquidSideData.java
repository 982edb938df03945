package org.heliofmu.components.exchanger;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;

/**
 * A side that a liquid fills. Without temperatures, the network derives a first guess.
 *
 * @param volume m3
 * @param flow kg/s
 * @param inletTemperature K
 * @param outletTemperature K; a rough value will do
 */
public record LiquidSideData(
        Liquid liquid, double volume, double flow, double inletTemperature, double outletTemperature)
        implements SideData {
    /** Data to be named one by one. */
    public LiquidSideData(Liquid liquid) {
        this(liquid, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public LiquidSideData volume(double value) {
        return new LiquidSideData(liquid, value, flow, inletTemperature, outletTemperature);
    }

    public LiquidSideData flow(double value) {
        return new LiquidSideData(liquid, volume, value, inletTemperature, outletTemperature);
    }

    public LiquidSideData inletTemperature(double value) {
        return new LiquidSideData(liquid, volume, flow, value, outletTemperature);
    }

    public LiquidSideData outletTemperature(double value) {
        return new LiquidSideData(liquid, volume, flow, inletTemperature, value);
    }

    @Override
    public Stream stream(Water water) {
        return new LiquidStream(liquid, new Conduit(), volume, flow, inletTemperature, outletTemperature);
    }
}
