package org.heliofmu.media;

/** What a balance in pressure and enthalpy needs to know of a fluid. Plain fields: it is filled once per cell. */
public class FluidState {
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
     * only steam, it is plus infinity. For a liquid that never boils it is minus infinity.
     */
    public double quality;
}
