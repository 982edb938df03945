package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.components.gas.GasPart;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * Flue gas in counter-flow to the {@link #air()} of its own fire. Its steady heat is the conductance times the logarithmic
 * mean difference. Each stream leaves at the temperature of the metal at its end, which breaks the circle through the fire.
 */
public final class AirHeater extends GasSurface {
    private final Air air = add("air", new Air());
    private final Parameter heatCapacity;
    private final State hotEnd =
            state("hotEndTemperature", KELVIN, 550, "Temperature of the metal where the air leaves");
    private final State coldEnd =
            state("coldEndTemperature", KELVIN, 400, "Temperature of the metal where the gas leaves");

    /** The line of the flue gas passes the heater itself. */
    public AirHeater(BankData data) {
        super(data);
        heatCapacity = parameter(
                        "heatCapacity", JOULE_PER_KELVIN, data.metalHeatCapacity(), "Heat capacity of all the metal")
                .range(1, 1e10);
    }

    /** The air's way. */
    public GasPart air() {
        return air;
    }

    /** Lets the owner's {@code guess()} start from one temperature in K. */
    public void startFrom(double kelvins) {
        hotEnd.set(kelvins);
        coldEnd.set(kelvins);
    }

    @Override
    protected void flows() {
        coolTo(coldEnd.value());
    }

    @Override
    protected void equations() {
        GasStream hot = entering();
        GasStream cold = air.cold();
        double perKelvin =
                Effectiveness.counterFlow(conductance(), warming(hot, coldEnd.value()), warming(cold, hotEnd.value()));
        double passed = perKelvin * (hot.temperature() - cold.temperature());
        double half = heatCapacity.value() / 2;
        hotEnd.rate((passed + cold.energyFlow() - air.leaving().energyFlow()) / half);
        coldEnd.rate((heatFlow.value() - passed) / half);
    }

    @Override
    public double storedEnergy() {
        return heatCapacity.value() * ((hotEnd.value() + coldEnd.value()) / 2 - ZERO_CELSIUS);
    }

    private final class Air extends GasPart {
        GasStream cold() {
            return entering();
        }

        @Override
        protected void flows() {
            leaving.setAt(cold().gas(), cold().massFlow(), hotEnd.value());
        }
    }
}
