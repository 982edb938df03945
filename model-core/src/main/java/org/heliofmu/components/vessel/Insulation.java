package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import org.heliofmu.model.Accounts;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** The loss of heat from a vessel to the air, in proportion to the difference of their temperatures. */
public final class Insulation extends VesselHeat {
    private final Signal ambientTemperature;
    private final Parameter lossCoefficient;

    /** The conductance is in W/K, and the air's temperature in K. */
    public Insulation(double conductance, Signal ambientTemperature) {
        this.ambientTemperature = ambientTemperature;
        lossCoefficient = parameter(
                        "lossCoefficient", WATT_PER_KELVIN, conductance, "Conductance from the vessel to the air")
                .range(0, 1e4);
    }

    @Override
    double heatFlow() {
        return lossCoefficient.value() * (ambientTemperature.value() - temperature());
    }

    /** To the air, W. */
    public double heatLoss() {
        return -heatFlow();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(heatLoss());
    }
}
