package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.network.NetworkModel;
import org.heliofmu.plants.common.Sources;

/** The store of the {@link StoragePlant} alone: oil in, oil out. */
public final class TwoTankStorage extends NetworkModel {
    private static final double TYPICAL_POWER = 3e8;

    private final Input inletFlow = input(
                    "inletFlow",
                    KILOGRAM_PER_SECOND,
                    900,
                    "Flow of oil; a positive one charges the store, and a negative one discharges it")
            .range(-5000, 5000);
    private final Input inletTemperature = input(
                    "inletTemperature",
                    KELVIN,
                    SaltStorage.HOT_OIL,
                    "Temperature of the oil supplied, at whichever end it enters")
            .range(SaltStorage.OIL.ratedMinimum(), SaltStorage.OIL.ratedMaximum() + 50);
    private final Input ambientTemperature = ((SolarInputs) this::input).ambientTemperature();
    private final Parameter designHeat = parameter(
                    "designHeat", WATT, 311.8e6, "Heat that the exchanger passes with 5 K between oil and salt")
            .range(1e7, 2e9);
    private final Parameter storageTime = parameter(
                    "storageTime", SECOND, 6 * 3600, "Time for which a full store gives designHeat")
            .range(1800, 86_400);
    private final State absorbedEnergy;
    private final State auxiliaryEnergy;
    private final State lostEnergy;

    /** It has no structure. */
    public TwoTankStorage(Settings settings) {
        super(settings);
        var store = include(
                new SaltStorage(() -> storageTime.value() * designHeat.value(), designHeat, ambientTemperature));
        LiquidEnds oil = circuit(SaltStorage.OIL, inletFlow)
                .via(store.oil())
                .heatSource(inletTemperature)
                .reversible();

        output(
                        "outletTemperature",
                        KELVIN,
                        "Temperature of the oil returned, at whichever end it leaves",
                        store::outletTemperature)
                .nominal(500);
        output(
                        "usefulPower",
                        WATT,
                        "Enthalpy flow that leaves with the oil, less that which enters; negative in a charge",
                        oil::heatCarriedOff)
                .nominal(TYPICAL_POWER);
        output("storageLevel", ONE, "Share of the usable salt that is in the hot tank", store::shownLevel);
        output("hotTankTemperature", KELVIN, "Temperature of the salt in the hot tank", store::hotTankTemperature)
                .nominal(500);
        output("coldTankTemperature", KELVIN, "Temperature of the salt in the cold tank", store::coldTankTemperature)
                .nominal(500);
        output(
                        "auxiliaryPower",
                        WATT,
                        "Electrical power drawn by pumps and heaters",
                        () -> accounts().drawnPower())
                .nominal(1e6);
        output("heatLoss", WATT, "Heat that the tanks give to the air", store::heatLoss)
                .nominal(1e6);
        output(
                        "storedEnergy",
                        JOULE,
                        "Energy stored in salt, oil and metal, from 0 degC",
                        () -> accounts().storedEnergy())
                .nominal(3600 * TYPICAL_POWER);
        absorbedEnergy =
                runningTotal("absorbedEnergy", JOULE, 3600 * TYPICAL_POWER, "Net heat that the oil has left behind");
        auxiliaryEnergy = runningTotal("auxiliaryEnergy", JOULE, 3600 * TYPICAL_POWER, "Integral of auxiliaryPower");
        lostEnergy = runningTotal("lostEnergy", JOULE, 3600 * TYPICAL_POWER, "Integral of heatLoss");
    }

    @Override
    protected void equations() {
        Accounts accounts = accounts();
        accounts.sum();
        absorbedEnergy.rate(accounts.absorbedPower());
        auxiliaryEnergy.rate(accounts.drawnPower());
        lostEnergy.rate(accounts.heatLoss());
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Two tanks of molten salt behind an exchanger with oil, sized from its heat and its hours",
                List.of(
                        "The oil is Therminol VP-1, and the store is sized for 293 to 391 degC. Each tank is well mixed.",
                        "The salt's flow follows the oil's. Oil that the store cannot serve goes round the exchanger, and leaves as it came.",
                        "The run starts with the tanks at initialStorageLevel, and the exchanger steady."),
                List.of(Sources.WAGNER_GILMAN));
    }
}
