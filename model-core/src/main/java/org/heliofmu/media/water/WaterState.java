package org.heliofmu.media.water;

/** What a balance in pressure and enthalpy needs to know of water. Plain fields: it is filled once per cell. */
public final class WaterState {
    /** K. */
    public double temperature;

    /** kg/m3; of the homogeneous mixture between the saturation lines. */
    public double density;

    /** Derivative of density by pressure at constant enthalpy, kg/(m3 Pa). */
    public double densityByPressure;

    /** Derivative of density by enthalpy at constant pressure, kg2/(m3 J). */
    public double densityByEnthalpy;

    /**
     * (h - h') / (h'' - h'): below 0 in subcooled water and above 1 in superheated steam. From the critical pressure
     * on it is minus or plus infinity, by the side of the critical enthalpy; below 611.213 Pa, where IF97 has
     * only steam, it is plus infinity.
     */
    public double quality;
}
