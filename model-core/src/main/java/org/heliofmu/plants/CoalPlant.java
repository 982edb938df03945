package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.coal.CoalData.CONDENSER;
import static org.heliofmu.plants.coal.CoalData.HOT_WELL;
import static org.heliofmu.plants.coal.CoalData.LIMITS;
import static org.heliofmu.plants.coal.CoalData.RATING;

import java.util.List;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Sizing;
import org.heliofmu.network.Plant;
import org.heliofmu.plants.coal.BoilerControl;
import org.heliofmu.plants.coal.CoalBoiler;
import org.heliofmu.plants.coal.SteamCycle;
import org.heliofmu.plants.common.Families;
import org.heliofmu.plants.common.Sources;

/** A supercritical coal plant of 804 MW, whose pressure slides down through the critical point with its load. */
public final class CoalPlant extends Plant {
    private static final double LARGEST_LOAD = 1.03;

    /** Reads the structure from the settings. */
    public CoalPlant(Settings settings) {
        super(settings, RATING, LIMITS);
        Water steam = continuedWater();
        Signal river = parameter(
                        "coolingWaterTemperature",
                        KELVIN,
                        CONDENSER.temperature(),
                        "Temperature of the water that cools the condenser")
                .range(275, 315)
                .tunable();
        var hotWell = new EquilibriumVessel(steam, HOT_WELL).holdLevel();
        var condenser =
                add("condenser", new HeiCondenser(steam, hotWell, CONDENSER, CoolingWater.at(CONDENSER::flow, river)));
        var boiler = include(new CoalBoiler(steam, condenser));
        var cycle = include(new SteamCycle(steam, generator, boiler, condenser));
        include(new BoilerControl(generator, boiler, cycle));
        // Not among the limits, where it would raise the start value of the set point.
        Sizing.preset(generator.machine(), "largestLoad", LARGEST_LOAD);
        generator.couldGive(generator.machine()::ratedPower);
        add("hotWellWatch", new LevelWatch("hot well", hotWell::level));
        output("condenserPressure", PASCAL, "Pressure at the turbine's exhaust", hotWell::pressure)
                .nominal(1e4);
    }

    @Override
    protected boolean startsSteady() {
        return generator.machine().mode() == GeneratorMode.ON_LINE;
    }

    @Override
    public String family() {
        return Families.FIRED;
    }

    @Override
    public Experiment experiment() {
        return new Experiment(7200, 1, 1e-5);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Supercritical coal plant of 804 MW with reheat and seven feed heaters, in sliding pressure",
                List.of(
                        "powerSetpoint moves the load at 5 % a minute, and below a quarter of the rating it stops the plant. Coal, air and feed follow by the boiler's controls.",
                        "The furnace's gas has one temperature, and its wall has seven cells that may boil. The film within the tubes is constant, so there is no dry-out.",
                        "The banks' conductances are fitted to the state at full load that is stored with the source's model. Nothing was measured, and the source gives no figure at part load.",
                        "The reheat temperature is not controlled. auxiliaryPower counts the water's pumps, but no fans, mills or cleaning of the gas.",
                        "The run starts from the steady state, or from a warm standby at 30 bar if the set point stops the plant."),
                List.of(Sources.EL_HEFNI, Sources.NASA_GASES));
    }
}
