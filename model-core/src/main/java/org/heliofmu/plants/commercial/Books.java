package org.heliofmu.plants.commercial;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.plants.commercial.CommercialData.FIXED_LOAD;
import static org.heliofmu.plants.commercial.CommercialData.GENERATOR;

import org.heliofmu.Internal;
import org.heliofmu.components.block.ReheatBlock;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/** The plant's small consumers, and the totals that tell where its heat went. It comes after the parts that it reads. */
@Internal
public final class Books extends Component implements Accounted {
    private static final double TYPICAL_ENERGY = 3600 * GENERATOR.power();

    private final CommercialField field;
    private final SaltStorage store;
    private final ReheatBlock block;
    private final GasHeater heater;
    private final Signal fieldHeat;
    private final Signal ratedPower;
    private final Parameter fixedLoad = parameter(
                    "fixedLoadShare", ONE, FIXED_LOAD, "Share of the rating that the plant draws at all times")
            .range(0, 0.1)
            .tunable();
    private final State delivered = total("fieldEnergy", "Integral of fieldHeat");
    private final State dumped = total("dumpedEnergy", "Sunlight given up by defocus");
    private final State discharged = total("dischargedEnergy", "Heat that the store has given back");
    private final State fieldLost = total("fieldLostEnergy", "Heat lost by receivers and headers");
    private final State storageLost = total("storageLostEnergy", "Heat lost by the tanks");
    private final State rejected = total("rejectedEnergy", "Heat given off by the condenser");
    private final State fired = total("firedEnergy", "Heating value of the gas that the oil heater has burnt");

    /** The field's heat and the rated power are in W. */
    public Books(
            CommercialField field,
            SaltStorage store,
            ReheatBlock block,
            GasHeater heater,
            Signal fieldHeat,
            Signal ratedPower) {
        this.field = field;
        this.store = store;
        this.block = block;
        this.heater = heater;
        output("firedFuelFlow", KILOGRAM_PER_SECOND, "Flow of gas into the oil heater", heater::fuelFlow);
        this.fieldHeat = fieldHeat;
        this.ratedPower = ratedPower;
    }

    private State total(String name, String description) {
        return runningTotal(name, JOULE, TYPICAL_ENERGY, description);
    }

    @Override
    protected void equations() {
        delivered.rate(fieldHeat.value());
        dumped.rate(field.dumpedPower());
        discharged.rate(Smooth.positivePart(-store.heatFlow(), 1e-5 * ratedPower.value()));
        fieldLost.rate(field.heatLoss());
        storageLost.rate(store.heatLoss());
        rejected.rate(block.rejectedHeat());
        fired.rate(heater.firedPower());
    }

    @Override
    public void account(Accounts accounts) {
        double power = fixedLoad.value() * ratedPower.value() + field.drivePower();
        accounts.draw(power);
        accounts.lose(power);
    }
}
