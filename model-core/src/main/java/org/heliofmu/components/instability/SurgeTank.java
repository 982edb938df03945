package org.heliofmu.components.instability;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * Incompressible liquid under a cushion of isothermal gas (Eborn 2001, paper III, eq. 16), between supply and pipe. A
 * relief valve lets out what the pipe cannot pass.
 */
public final class SurgeTank extends Component implements Signal {
    /** The relief valve passes this flow, kg/s, when the pressure is this share above its setting. */
    private static final double RATED_RELIEF = 1;

    private static final double ACCUMULATION = 0.1;

    private final Parameter reliefPressure = afterFormat1(
            parameter("reliefPressure", PASCAL, 45e6, "Pressure at which the tank's relief valve starts to lift")
                    .range(1e4, 45e6));
    private final Output reliefFlow =
            output("reliefFlow", KILOGRAM_PER_SECOND, "Liquid that the tank's relief valve lets out");
    private final Protection relief;
    private final State pressure;
    private final Balance liquid;
    private final Parameter gasVolume;
    private final Parameter gasPressure;
    private final Signal density;
    private final Signal netInflow;

    /** Takes the start values of the cushion, m3 at Pa; the liquid's density; and inflow less outflow, kg/s. */
    public SurgeTank(double volume, double atPressure, Signal density, Signal netInflow) {
        this.density = density;
        this.netInflow = netInflow;
        gasVolume = parameter("gasVolume", CUBIC_METRE, volume, "Volume of the tank's gas at gasPressure")
                .range(1e-6, 1e3);
        gasPressure = parameter("gasPressure", PASCAL, atPressure, "Pressure at which the gas has gasVolume")
                .range(1e3, 1e8);
        pressure = state("tankPressure", PASCAL, atPressure, "Pressure in the surge tank")
                .nominal(1e5)
                .output();
        liquid = balance(pressure);
        relief = afterFormat1(include(new Protection(
                "relieved",
                "The tank's relief valve has lifted: the pipe cannot pass the supply",
                () -> (pressure.value() / reliefPressure.value() - 1) / ACCUMULATION)));
    }

    /** Only in {@code guess()}. */
    public void startAt(double startPressure) {
        pressure.set(startPressure);
    }

    /** Through the relief valve at the present pressure, kg/s. */
    public double reliefFlow() {
        return RATED_RELIEF * relief.opening();
    }

    @Override
    protected void equations() {
        if (!(pressure.value() > 0)) {
            throw new OutOfRangeException("the tank's pressure has fallen to zero");
        }
        reliefFlow.set(reliefFlow());
        double gas = gasVolume.value() * gasPressure.value() / pressure.value();
        liquid.set(density.value() * (gasVolume.value() - gas), netInflow.value() - reliefFlow.value());
        liquid.slope(pressure, density.value() * gas / pressure.value());
    }

    /** The pressure, Pa. */
    @Override
    public double value() {
        return pressure.value();
    }
}
