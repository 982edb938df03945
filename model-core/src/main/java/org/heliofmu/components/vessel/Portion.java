package org.heliofmu.components.vessel;

import org.heliofmu.components.flow.Holdup;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterState;

/** The holdup of water or steam, in one phase or in both. */
public final class Portion extends Holdup {
    /** Of one state, whose enthalpy h follows the pressure and the second state with the partial derivatives given. */
    public void set(WaterState state, double pressure, double h, double hByPressure, double hByOther) {
        super.set(state, pressure, h, hByPressure, hByOther);
    }

    /** Of both saturated phases. The second state is the liquid's share of the volume. */
    void setSaturated(Saturation s, double pressure, double share) {
        double rest = 1 - share;
        mass = share * s.liquidDensity + rest * s.vapourDensity;
        massByPressure = share * s.liquidDensitySlope + rest * s.vapourDensitySlope;
        massByOther = s.liquidDensity - s.vapourDensity;
        double inLiquid = s.liquidDensity * s.liquidEnthalpy;
        double inVapour = s.vapourDensity * s.vapourEnthalpy;
        energy = share * inLiquid + rest * inVapour - pressure;
        energyByPressure = share * (s.liquidDensitySlope * s.liquidEnthalpy + s.liquidDensity * s.liquidEnthalpySlope)
                + rest * (s.vapourDensitySlope * s.vapourEnthalpy + s.vapourDensity * s.vapourEnthalpySlope)
                - 1;
        energyByOther = inLiquid - inVapour;
    }
}
