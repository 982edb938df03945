package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.KELVIN_DIFFERENCE;

import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** The temperature of a condenser's coolant, K: a given one, or that from a dry cooler which follows the air. */
public final class CoolantSupply extends Component implements Signal {
    private final Signal given;
    private final Signal ambientTemperature;
    private final double coldest;
    private final Flag followsAir = parameter(
            "followsAir", false, "Takes the coolant from a cooler in the air, and ignores coolantTemperature");
    private final Parameter approach = parameter(
                    "approach", KELVIN_DIFFERENCE, 5, "Coolant from the cooler above the air")
            .range(0, 20)
            .tunable();

    /** The cooler's fans stop before its coolant is colder than a temperature. All three are in K. */
    public CoolantSupply(Signal given, Signal ambientTemperature, double coldest) {
        this.given = given;
        this.ambientTemperature = ambientTemperature;
        this.coldest = coldest;
    }

    @Override
    public double value() {
        // The kink is in an input, not in a state, and needs no smoothing.
        return followsAir.value() ? Math.max(coldest, ambientTemperature.value() + approach.value()) : given.value();
    }
}
