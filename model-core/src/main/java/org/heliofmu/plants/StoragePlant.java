package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.plants.commercial.CommercialData.CELLS;
import static org.heliofmu.plants.commercial.CommercialData.EFFICIENCY;
import static org.heliofmu.plants.commercial.CommercialData.EXPANSION_VOLUME;
import static org.heliofmu.plants.commercial.CommercialData.GENERATOR;
import static org.heliofmu.plants.commercial.CommercialData.LIMITS;
import static org.heliofmu.plants.commercial.CommercialData.OIL;
import static org.heliofmu.plants.commercial.CommercialData.SOLAR_MULTIPLE;
import static org.heliofmu.plants.commercial.CommercialData.STORAGE_TIME;
import static org.heliofmu.plants.commercial.CommercialData.SUN;
import static org.heliofmu.plants.commercial.CommercialData.SUPPLY_VOLUME;
import static org.heliofmu.plants.commercial.CommercialData.WIND_SPEED;

import java.util.List;
import org.heliofmu.components.block.ReheatBlock;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.liquid.LiquidVolume;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Sizing;
import org.heliofmu.network.SolarPlant;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.plants.commercial.Books;
import org.heliofmu.plants.commercial.CommercialField;
import org.heliofmu.plants.commercial.Dispatch;
import org.heliofmu.plants.commercial.GasHeater;
import org.heliofmu.plants.common.Sources;

/**
 * A commercial trough plant with two tanks of salt, sized from its rating, its solar multiple and its hours of storage. It
 * starts as the 111 MW plant of NREL's System Advisor Model.
 */
public final class StoragePlant extends SolarPlant {
    /** The ratings for which the sizing has been tried, W. */
    private static final double LEAST_RATING = 10e6;

    private static final double LARGEST_RATING = 300e6;

    private final Sizing sizing = include(new Sizing());
    private final Parameter solarMultiple = parameter(
                    "solarMultiple",
                    ONE,
                    SOLAR_MULTIPLE,
                    "Heat of the field at the design point over that of the power block")
            .range(1, 4);
    private final Parameter storageTime = parameter(
                    "storageTime", SECOND, STORAGE_TIME, "Time for which a full store gives the block its design heat")
            .range(1800, 86_400);
    private final Parameter designEfficiency = parameter(
                    "designEfficiency",
                    ONE,
                    EFFICIENCY,
                    "Rating over design heat. It sizes the plant, and does not change the cycle")
            .range(0.3, 0.42);
    private final CommercialField field;
    private final ReheatBlock block;
    private final Dispatch dispatch;

    /** Reads the structure from the settings. */
    public StoragePlant(Settings settings) {
        super(settings, GENERATOR, LIMITS, SUN);
        int cells = structure("cells", CELLS, 2, 1000, "Number of finite volumes along a loop of the field");
        Weather weather = weatherOnRows(WIND_SPEED);
        var air = new ReheatBlock.Ambient(
                ambientTemperature,
                input("relativeHumidity", ONE, 0.3, "Relative humidity of the air, which only a wet tower feels")
                        .range(0, 1));
        field = include(new CommercialField(cells, () -> solarMultiple.value() * designHeat(), weather, focus));
        var delivery = add("delivery", new ImposedFlow(field::deliveredFlow));
        var supply = add("supply", new LiquidVolume(OIL, SUPPLY_VOLUME, SaltStorage.HOT_OIL));
        var store = include(new SaltStorage(
                () -> storageTime.value() * designHeat(),
                () -> Math.max(1, solarMultiple.value() - 1) * designHeat(),
                ambientTemperature));
        var expansionVessel = add("expansionVessel", new LiquidVolume(OIL, EXPANSION_VOLUME, SaltStorage.COLD_OIL));
        block = include(new ReheatBlock(water, generator, this::designHeat, air, supply, expansionVessel));

        line(OIL)
                .from(field.hotHeader())
                .via(delivery, supply, store.oil(), expansionVessel)
                .to(field.coldHeader());

        var heater = add("gasHeater", new GasHeater(this::designHeat));
        line(OIL).from(expansionVessel).via(heater).to(supply);
        dispatch = add("dispatch", new Dispatch(field, store, block, heater, generator, this::designHeat, storageTime));
        Signal size = () -> designHeat() * EFFICIENCY / GENERATOR.power();
        sizing.scale(supply, size);
        sizing.scale(expansionVessel, size);

        Signal fieldHeat = () -> delivery.energyFlow() - delivery.massFlow() * expansionVessel.enthalpy();
        include(new Books(field, store, block, heater, fieldHeat, generator.machine()::ratedPower));
        showFieldOutlet(field.hotHeader()::temperature);
        output("storageLevel", ONE, "Share of the usable salt that is in the hot tank", store::shownLevel);
        output("fieldHeat", WATT, "Heat that the field delivers to block and store", fieldHeat)
                .nominal(3e8);
        output("storageHeat", WATT, "Heat that goes into the store; negative in a discharge", store::heatFlow)
                .nominal(3e8);
        output("fieldFlow", KILOGRAM_PER_SECOND, "Flow of oil through the field", field::flow)
                .nominal(1000);
        output(
                        "fieldInletTemperature",
                        KELVIN,
                        "Oil temperature in the field's cold header",
                        field.coldHeader()::temperature)
                .nominal(500);
        output("hottestTemperature", KELVIN, "Highest oil temperature in the field", field::hottestTemperature)
                .nominal(500);
        output("hotTankTemperature", KELVIN, "Temperature of the salt in the hot tank", store::hotTankTemperature)
                .nominal(500);
        output("coldTankTemperature", KELVIN, "Temperature of the salt in the cold tank", store::coldTankTemperature)
                .nominal(500);
    }

    /** W. */
    private double designHeat() {
        return generator.machine().ratedPower() / designEfficiency.value();
    }

    @Override
    protected void prepare() {
        double rating = generator.machine().ratedPower();
        if (rating < LEAST_RATING || rating > LARGEST_RATING) {
            throw new ModelException("generator.ratedPower = " + Decimal.of(rating, "W")
                    + " is outside the range that this plant is sized for, "
                    + Decimal.range(LEAST_RATING, LARGEST_RATING, "W"));
        }
    }

    @Override
    protected boolean startsSteady() {
        return generator.machine().mode() == GeneratorMode.ON_LINE;
    }

    @Override
    protected void guess() {
        field.start();
        double heat = dispatch.startingHeat();
        if (heat > 0) {
            block.startFrom(heat);
        } else {
            block.standBy();
        }
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Commercial trough plant of 111 MW with salt storage and reheat, sized from its rating",
                List.of(
                        "generator.ratedPower, solarMultiple and storageTime size the field, the store and the block. The defaults are those of NREL's System Advisor Model.",
                        "The sun serves the block first, the surplus charges the store, and the store fills any shortfall. powerSetpoint starts at its highest value, where the block takes its design heat.",
                        "With gasHeater.share above 0, gas makes up what sun and store cannot give. Its heating value counts in absorbedPower, and in firedEnergy.",
                        "One loop stands for all, and each header and each tank is well mixed. The oil does not expand.",
                        "The steam cycle is ours, and is fitted to the design efficiency alone. The turbine is governed by throttling, and has no exhaust loss.",
                        "electricalPower is that at the terminals. Under load the turbine drives the feed pump; all other pumps, fans and heaters count in auxiliaryPower.",
                        "The run starts from the steady state, with the store at initialStorageLevel. A field without sun starts at darkStartTemperature. If the block cannot run, it starts at standbyPressure instead."),
                List.of(Sources.WAGNER_GILMAN, Sources.FORRISTALL));
    }
}
