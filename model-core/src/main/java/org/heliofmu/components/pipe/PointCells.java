package org.heliofmu.components.pipe;

import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.jspecify.annotations.Nullable;

/** Cells whose density follows from their own pressure and enthalpy, so that the solver conserves what they hold. */
final class PointCells extends Cells {
    private final @Nullable RoundedSaturation rounded;
    private final WaterState cell = new WaterState();
    private final Balance mass = balance(pressure, enthalpy);
    private final Balance energy = balance(pressure, enthalpy);

    PointCells(int count, Water water, PhaseChange phaseChange) {
        super(count, water);
        rounded = phaseChange == PhaseChange.ROUNDED ? new RoundedSaturation(water) : null;
        for (int i = 0; phaseChange == PhaseChange.HEURISTIC && i < count; i++) {
            add("detector[" + (i + 1) + "]", new ChatteringDetector(this, i));
        }
    }

    @Override
    protected void properties() {
        double[] p = pressure.values();
        double[] h = enthalpy.values();
        double[] t = temperature.values();
        double[] rho = density.values();
        double[] x = quality.values();
        double[] m = mass.stored();
        double[] mByP = mass.slopes(pressure);
        double[] mByH = mass.slopes(enthalpy);
        double[] u = energy.stored();
        double[] uByP = energy.slopes(pressure);
        double[] uByH = energy.slopes(enthalpy);
        RoundedSaturation rounding = rounded;
        WaterState state = cell;
        double volume = cellVolume;
        for (int i = 0; i < p.length; i++) {
            if (rounding == null) {
                water.state(p[i], h[i], state);
            } else {
                rounding.state(p[i], h[i], state);
            }
            t[i] = state.temperature;
            rho[i] = state.density;
            x[i] = PhaseShares.finite(state.quality);
            m[i] = volume * state.density;
            mByP[i] = volume * state.densityByPressure;
            mByH[i] = volume * state.densityByEnthalpy;
            u[i] = m[i] * h[i] - volume * p[i];
            uByP[i] = mByP[i] * h[i] - volume;
            uByH[i] = mByH[i] * h[i] + m[i];
        }
    }

    @Override
    double[] massGain() {
        return mass.inflow();
    }

    @Override
    double[] energyGain() {
        return energy.inflow();
    }
}
