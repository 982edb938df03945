package org.heliofmu.components.vessel;

/**
 * A vessel of water under its steam.
 *
 * @param volume m3
 * @param height of the liquid over its port when full, m; 0 for no static head
 * @param metalHeatCapacity J/K
 * @param pressure at the start, or a guess at it, Pa
 * @param level the liquid's share of the volume at the start, or a guess at it
 */
public record VesselData(double volume, double height, double metalHeatCapacity, double pressure, double level) {
    /** Data to be named one by one. All but height, metalHeatCapacity and level must be given. */
    public VesselData() {
        this(Double.NaN, 0, 0, Double.NaN, 0.5);
    }

    public VesselData volume(double value) {
        return new VesselData(value, height, metalHeatCapacity, pressure, level);
    }

    public VesselData height(double value) {
        return new VesselData(volume, value, metalHeatCapacity, pressure, level);
    }

    public VesselData metalHeatCapacity(double value) {
        return new VesselData(volume, height, value, pressure, level);
    }

    public VesselData pressure(double value) {
        return new VesselData(volume, height, metalHeatCapacity, value, level);
    }

    public VesselData level(double value) {
        return new VesselData(volume, height, metalHeatCapacity, pressure, value);
    }
}
