package org.heliofmu.components.vessel;

/**
 * A well-mixed volume.
 *
 * @param volume m3
 * @param pressure at the start, or a guess at it, Pa
 * @param enthalpy likewise, J/kg
 */
public record VolumeData(double volume, double pressure, double enthalpy) {
    /** Data to be named one by one. Without a pressure or an enthalpy, the network derives a guess. */
    public VolumeData() {
        this(Double.NaN, Double.NaN, Double.NaN);
    }

    public VolumeData volume(double value) {
        return new VolumeData(value, pressure, enthalpy);
    }

    public VolumeData pressure(double value) {
        return new VolumeData(volume, value, enthalpy);
    }

    public VolumeData enthalpy(double value) {
        return new VolumeData(volume, pressure, value);
    }
}
