package org.heliofmu.plants.rankine;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.rankine.RankineData.BOILER;
import static org.heliofmu.plants.rankine.RankineData.BYPASS;
import static org.heliofmu.plants.rankine.RankineData.BYPASS_LOOP;
import static org.heliofmu.plants.rankine.RankineData.BYPASS_OPENS;
import static org.heliofmu.plants.rankine.RankineData.COLDEST_COOLANT;
import static org.heliofmu.plants.rankine.RankineData.CONDENSATE_LOOP;
import static org.heliofmu.plants.rankine.RankineData.CONDENSATE_PUMP;
import static org.heliofmu.plants.rankine.RankineData.CONDENSER_CELLS;
import static org.heliofmu.plants.rankine.RankineData.COOLANT;
import static org.heliofmu.plants.rankine.RankineData.CROSSOVER;
import static org.heliofmu.plants.rankine.RankineData.CROSSOVER_DRAIN;
import static org.heliofmu.plants.rankine.RankineData.DEAERATOR;
import static org.heliofmu.plants.rankine.RankineData.DRAIN;
import static org.heliofmu.plants.rankine.RankineData.HIGH_PRESSURE;
import static org.heliofmu.plants.rankine.RankineData.HOT_WELL;
import static org.heliofmu.plants.rankine.RankineData.HOT_WELL_LEVEL;
import static org.heliofmu.plants.rankine.RankineData.HOT_WELL_SPILL;
import static org.heliofmu.plants.rankine.RankineData.LOW_PRESSURE;
import static org.heliofmu.plants.rankine.RankineData.PEGGING;
import static org.heliofmu.plants.rankine.RankineData.PEGGING_VALVE;
import static org.heliofmu.plants.rankine.RankineData.PREHEATER;
import static org.heliofmu.plants.rankine.RankineData.PREHEATER_CELLS;
import static org.heliofmu.plants.rankine.RankineData.SAFETY_VALVE;
import static org.heliofmu.plants.rankine.RankineData.TUBES;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.boiler.OilBoiler;
import org.heliofmu.components.condenser.CoolantSupply;
import org.heliofmu.components.condenser.CrossFlowCondenser;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ShellAndTubeExchanger;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.network.Subsystem;
import org.jspecify.annotations.Nullable;

/**
 * The steam cycle of Altés Buch (2014, table 3): hot oil in, shaft power out. Its data are in {@link RankineData}.
 *
 * <p>Unlike the source's, the live steam's header has metal and a trap; without them, compression heats its steam far
 * above the oil. The feed and condensate pumps are larger, and the two recirculation valves are left out. Heating steam
 * to the preheater and the deaerator is shut off while the feed pump rests, and the latter above 5 bar.
 */
@Internal
public final class RankineCycle extends Subsystem {
    /** Describes the structural option {@code bleed}. */
    public static final String BLEED = "Where the preheater takes its steam";

    private static final String SPILLS =
            "The condenser's pressure has passed the deaerator's, and the hot well spills into it";

    private final GeneratorSet generator;
    private final OilBoiler boiler;
    private final EquilibriumVessel deaerator;
    private final SteamVolume crossover;
    private final EquilibriumVessel hotWell;
    private final Exchanger preheater;
    private final LevelControl hotWellControl;

    private final Parameter standbyPressure = parameter(
                    "standbyPressure",
                    PASCAL,
                    5e5,
                    "Drum pressure at a start without steam to the turbine; the oil is as warm as the drum")
            .range(3e3, 40e5);
    private final Parameter bypassPressure = parameter(
                    "bypassPressure",
                    PASCAL,
                    BYPASS_OPENS.from(),
                    "Live-steam pressure above which steam goes round the turbine")
            .range(1e5, 1e7)
            .tunable();
    private final Parameter coolantFlow = parameter(
                    "coolantFlow", KILOGRAM_PER_SECOND, TUBES.nominalFlow(), "Flow of glycol through the condenser")
            .range(10, 1000)
            .tunable();
    private final Input coolantTemperature = input(
                    "coolantTemperature", KELVIN, 283.15, "Temperature of the coolant supplied to the condenser")
            .range(248.15, 343.15);
    private final Input preheaterOpening = input(
                    "preheaterOpening", ONE, 5, "Factor on the flow through the preheater's drain valve")
            .range(0, 20)
            .optional();

    /** Where the preheater takes its steam. */
    public enum Bleed {
        /** Ahead of the turbine. */
        LIVE_STEAM,
        /** Between the turbines, by a valve ten times as large. */
        CROSSOVER
    }

    /** Its turbines drive the generator. With the air's temperature in K, its coolant can follow that. */
    public RankineCycle(Water water, GeneratorSet generator, Bleed bleed, @Nullable Signal ambientTemperature) {
        this.generator = generator;
        deaerator = add("deaerator", new EquilibriumVessel(water, DEAERATOR).holdLevel());
        boiler = include(new OilBoiler(water, BOILER, deaerator.liquid()));
        var highPressure = add("highPressure", new StodolaStage(water, HIGH_PRESSURE));
        crossover = add("crossover", new SteamVolume(water, CROSSOVER));
        var lowPressure = add("lowPressure", new StodolaStage(water, LOW_PRESSURE));
        var condenser = add("condenser", new CrossFlowCondenser(water, HOT_WELL, TUBES, CONDENSER_CELLS, COOLANT));
        var condensatePump = add("condensatePump", new VolumetricPump(CONDENSATE_PUMP));
        preheater = add("preheater", new ShellAndTubeExchanger(water, PREHEATER_CELLS, PREHEATER));
        var drain = add("drain", new LinearValve(bleed == Bleed.LIVE_STEAM ? DRAIN : CROSSOVER_DRAIN));
        var peggingValve = add("peggingValve", new LinearValve(PEGGING_VALVE).nonReturn());
        var bypass = add("bypass", new LinearValve(BYPASS));
        var safetyValve = add("safetyValve", new ReliefValve(SAFETY_VALVE));
        var hotWellSpill = afterFormat1(add("hotWellSpill", new SpillValve(SPILLS, HOT_WELL_SPILL)));
        SteamVolume header = boiler.header();
        hotWell = condenser.shell();

        line(water).from(header).via(highPressure, crossover, lowPressure).to(condenser);
        line(water).from(condenser).via(condensatePump, preheater.cold()).to(deaerator.liquid());
        line(water)
                .from(bleed == Bleed.LIVE_STEAM ? header : crossover)
                .via(preheater.hot(), drain)
                .to(condenser);
        line(water).from(boiler.drum().steam()).via(peggingValve).to(deaerator.steam());
        line(water).from(header).via(bypass).to(condenser);
        line(water).from(header).via(safetyValve).to(condenser);
        line(water).from(condenser).via(hotWellSpill).to(deaerator.liquid());
        Signal coolant = ambientTemperature == null
                ? coolantTemperature
                : add("cooler", new CoolantSupply(coolantTemperature, ambientTemperature, COLDEST_COOLANT));
        circuit(COOLANT, coolantFlow).via(condenser.tubes()).heatSink(coolant);
        shaft(highPressure, lowPressure).drives(generator);

        generator.governs(highPressure.admission(), header);
        hotWellControl = add("hotWellControl", new LevelControl(hotWell::level, HOT_WELL.level(), HOT_WELL_LEVEL));
        loop(CONDENSATE_LOOP, hotWellControl).moves(condensatePump.speed());
        loop(BYPASS_LOOP, this::bypassOpening).moves(bypass.opening());
        drain.opening().follow(() -> boiler.inService() * preheaterOpening.value());
        peggingValve.opening().follow(() -> boiler.inService() * PEGGING.share(deaerator.pressure()));
        report(highPressure);
    }

    private void report(StodolaStage turbine) {
        add("drumWatch", new LevelWatch("drum", boiler.drum()::level));
        add("hotWellWatch", new LevelWatch("hot well", hotWell::level));
        add("deaeratorWatch", new LevelWatch("deaerator", deaerator::level));
        output("drumLevel", ONE, "The water's share of the drum's volume", boiler.drum()::level);
        output("hotWellLevel", ONE, "The water's share of the hot well's volume", hotWell::level);
        output("deaeratorLevel", ONE, "The water's share of the deaerator's volume", deaerator::level);
        output("condenserPressure", PASCAL, "Pressure at the turbine's exhaust", hotWell::pressure)
                .nominal(1e4);
        output("steamFlow", KILOGRAM_PER_SECOND, "Flow of steam into the turbine", turbine::massFlow);
    }

    private double bypassOpening() {
        return BYPASS_OPENS.share(boiler.header().pressure() - bypassPressure.value() + BYPASS_OPENS.from());
    }

    /** The oil's way through the boiler. */
    public Volume oil() {
        return boiler.oil();
    }

    /** K. */
    public double oilOutletTemperature() {
        return boiler.oilOutletTemperature();
    }

    /** In {@code guess()}: the turbine rests, and the boiler is as warm as it was left. Gives that temperature, K. */
    public double standBy() {
        generator.governor().startFrom(0);
        hotWellControl.startFrom(0);
        deaerator.startFrom(1.2e5, deaerator.level());
        hotWell.startFrom(5e3, hotWell.level());
        crossover.startFrom(5e3, 2.56e6);
        preheater.startFrom(0, 2e5, 2e5);
        return boiler.standBy(standbyPressure.value());
    }

    /** A model's documentation, with the assumptions of the cycle after its own. */
    public static Documentation documentation(String summary, List<String> sources, String... ownAssumptions) {
        List<String> assumptions = new ArrayList<>(List.of(ownAssumptions));
        assumptions.addAll(
                List.of(
                        "Sizes and laws are those of Altés Buch's hypothetical plant, which was never compared with measurements. Generator, controls, bypass, safety valve and the capacity of the feed and condensate pumps are ours.",
                        "Only the three vessels and the two steam volumes store mass. The drum has no shrink and swell, and the steam cycle loses no heat to the air.",
                        "The turbines follow Stodola's ellipse with constant efficiency, and the governor moves the first one's admission. They need no warming, and wet steam does them no harm.",
                        "electricalPower is that at the terminals. The plant's own pumps count in auxiliaryPower; the coolant's pump and fans do not.",
                        "Each loop gives its actuator to an input while the switch of the same name, ending in Manual, is true. The steady start is found with both level loops closed, and their switches act from that start on."));
        return new Documentation(summary, assumptions, sources);
    }
}
