package org.heliofmu.components.pipe;

import org.heliofmu.InBounds;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.heliofmu.numerics.LastArguments;
import org.jspecify.annotations.Nullable;

/** Cells whose density follows from their own pressure and enthalpy, so that the solver conserves what they hold. */
@InBounds("All its arrays have one element for each cell")
final class PointCells extends Cells {
    private final @Nullable RoundedSaturation rounded;
    private final LastArguments last;
    private final WaterState cell = new WaterState();
    private final Balance mass = balance(pressure, enthalpy);
    private final Balance energy = balance(pressure, enthalpy);
    private final double[] mByP = mass.slopes(pressure);
    private final double[] mByH = mass.slopes(enthalpy);
    private final double[] uByP = energy.slopes(pressure);
    private final double[] uByH = energy.slopes(enthalpy);

    PointCells(int count, Water water, PhaseChange phaseChange) {
        super(count, water);
        last = new LastArguments(count);
        rounded = phaseChange == PhaseChange.ROUNDED ? new RoundedSaturation(water) : null;
        for (int i = 0; phaseChange == PhaseChange.HEURISTIC && i < count; i++) {
            add("detector[" + (i + 1) + "]", new ChatteringDetector(this, i));
        }
    }

    @Override
    protected void prepare() {
        last.forget();
    }

    @Override
    protected void properties() {
        double[] p = pressure.values();
        double[] h = enthalpy.values();
        double[] t = temperature.values();
        double[] rho = density.values();
        double[] x = quality.values();
        double[] m = mass.stored();
        double[] u = energy.stored();
        RoundedSaturation rounding = rounded;
        WaterState state = cell;
        double volume = cellVolume;
        for (int i = 0; i < p.length; i++) {
            if (!last.differ(i, p[i], h[i])) {
                continue;
            }
            if (rounding == null) {
                water.state(p[i], h[i], state);
            } else {
                rounding.state(p[i], h[i], state);
            }
            double held = volume * state.density;
            double byPressure = volume * state.densityByPressure;
            double byEnthalpy = volume * state.densityByEnthalpy;
            double cellPressure = p[i];
            double cellEnthalpy = h[i];
            t[i] = state.temperature;
            rho[i] = state.density;
            x[i] = PhaseShares.finite(state.quality);
            m[i] = held;
            mByP[i] = byPressure;
            mByH[i] = byEnthalpy;
            u[i] = held * cellEnthalpy - volume * cellPressure;
            uByP[i] = byPressure * cellEnthalpy - volume;
            uByH[i] = byEnthalpy * cellEnthalpy + held;
            last.note(i, cellPressure, cellEnthalpy);
            haveMoved = true;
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
