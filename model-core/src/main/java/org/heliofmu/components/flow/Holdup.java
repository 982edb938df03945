package org.heliofmu.components.flow;

import org.heliofmu.media.FluidState;

/** Mass and internal energy of a cubic metre of fluid, and their partial derivatives by pressure and by a second state. */
public class Holdup {
    public double mass;
    public double massByPressure;
    public double massByOther;
    public double energy;
    public double energyByPressure;
    public double energyByOther;

    /** Of one state, whose enthalpy h follows the pressure and the second state with the slopes given. */
    public void set(FluidState state, double pressure, double h, double hByPressure, double hByOther) {
        mass = state.density;
        massByPressure = state.densityByPressure + state.densityByEnthalpy * hByPressure;
        massByOther = state.densityByEnthalpy * hByOther;
        energy = mass * h - pressure;
        energyByPressure = massByPressure * h + mass * hByPressure - 1;
        energyByOther = massByOther * h + mass * hByOther;
    }
}
