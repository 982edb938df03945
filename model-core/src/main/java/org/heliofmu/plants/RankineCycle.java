package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.condenser.CrossFlowCondenser;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.ConstantFilm;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ShellAndTubeExchanger;
import org.heliofmu.components.exchanger.ThroughStream;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.LinearFlow;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * The steam cycle of Altés Buch (2014, table 3): hot oil in, shaft power out.
 *
 * <pre>
 * boiler - header - highPressure - crossover - lowPressure - condenser - condensatePump - preheater - deaerator - boiler
 *            |- bypass, safetyValve -----------------------------|                                       |
 *            '- preheater - drain -------------------------------'                  drum - peggingValve -'
 * </pre>
 */
final class RankineCycle extends Component {
    /** The source gives no generator. Its efficiency is chosen, as are the pressures. */
    static final Rating RATING = new Rating(2.2e6, 0.97, 10e5, 41e5);

    /** The heating steam is fully let in from this speed of the feed pump, and shut off while it rests. */
    private static final double IN_SERVICE = 0.15;

    /** The deaerator's steam is throttled over this band below this pressure, Pa. The source's cases stay under it. */
    private static final double PEGGING_BAND = 1e5;

    private static final double PEGGING_SHUT = 5e5;

    /** The bypass opens over this rise of pressure, Pa. */
    private static final double BYPASS_BAND = 4e5;

    private static final int PREHEATER_CELLS = 4;

    static final String BLEED = "Where the preheater takes its steam";

    final OilBoiler boiler;

    private final PlantModel plant;
    private final Water water;
    private final EquilibriumVessel deaerator;
    private final SteamVolume crossover;
    private final CrossFlowCondenser condenser;
    private final LiquidEnds coolant;
    private final StodolaStage highPressure;
    private final StodolaStage lowPressure;
    private final Exchanger preheater;
    private final LevelControl hotWellControl;
    private final VolumetricPump condensatePump;
    private final Parameter standbyPressure = parameter(
                    "standbyPressure",
                    PASCAL,
                    5e5,
                    "Of the drum, at a start without steam to the turbine; the oil is as warm")
            .range(3e3, 40e5);
    private final Output drumLevel = output("drumLevel", ONE, "The water's share of the drum");
    private final Output hotWellLevel = output("hotWellLevel", ONE, "The water's share of the hot well");
    private final Output deaeratorLevel = output("deaeratorLevel", ONE, "The water's share of the deaerator");
    private final Output condenserPressure =
            output("condenserPressure", PASCAL, "At the turbine's exhaust").nominal(1e4);
    private final Output steamFlow = output("steamFlow", KILOGRAM_PER_SECOND, "Into the turbine");

    /** Where the preheater takes its steam. */
    enum Bleed {
        /** Ahead of the turbine. */
        LIVE_STEAM,
        /** Between the turbines, by a valve ten times as large. */
        CROSSOVER
    }

    RankineCycle(PlantModel plant, Signal oilFlow, Bleed bleed) {
        this.plant = plant;
        water = plant.water;
        deaerator = add("deaerator", vessel(10, 2.9e5, 0.212).holdLevel());
        boiler = include(new OilBoiler(plant, oilFlow, deaerator.liquid()));
        FluidPort live = boiler.header.port();
        crossover = add("crossover", new SteamVolume(water, 1, 3.5e5, 2.73e6));

        Signal coolantFlow = parameter("coolantFlow", KILOGRAM_PER_SECOND, 162.55, "Of glycol through the condenser")
                .range(10, 1000)
                .tunable();
        Signal coolantTemperature = plant.command("coolantTemperature", KELVIN, 283.15, "Of the condenser's supply")
                .range(248.15, 343.15);
        var tubes = new CrossFlowCondenser.Bundle(876, 0.0229, 0.0254, 4, 162.55);
        condenser = add(
                "condenser",
                new CrossFlowCondenser(water, vessel(1, 2.2e4, 0.6), tubes, 5, Liquid.GLYCOL, coolantFlow));
        coolant = include(new LiquidEnds(
                Liquid.GLYCOL, coolantFlow, coolantTemperature, condenser.coolantInlet(), condenser.coolantOutlet()));
        EquilibriumVessel shell = condenser.shell();

        StageDesign first = stage(33.4e5, 3.1086e6, 2.95e5, 0.6942);
        StageDesign second = stage(2.95e5, 2.756e6, 0.145e5, 0.7);
        highPressure = add("highPressure", new StodolaStage(water, live, crossover.port(), first, plant.governor));
        lowPressure = add("lowPressure", new StodolaStage(water, crossover.port(), shell.steam(), second));
        add("bypass", new LinearValve(water, live, shell.steam(), bypassOpening(), 8, 60e5));
        add("safetyValve", new ReliefValve(water, live, shell.steam(), Trim.forSteam(10, 72e5, 77e5, 28), 72e5, 77e5));

        Signal inService = () -> Limiter.limit(boiler.drumControl.value() / IN_SERVICE - 0.02, 0, 1);
        Signal drainOpening = plant.command("preheaterOpening", ONE, 5, "Multiplies the flow of the preheater's drain")
                .range(0, 20)
                .optional();
        SteamVolume source = bleed == Bleed.LIVE_STEAM ? boiler.header : crossover;
        Signal drain = add(
                "drain",
                new LinearFlow(
                        () -> source.pressure() - shell.pressure(),
                        () -> inService.value() * drainOpening.value(),
                        bleed == Bleed.LIVE_STEAM ? 8.7e-4 : 8.7e-3,
                        1e5));
        preheater = add("preheater", preheater(drain, source));
        include(new ImposedFlow(drain, source.port(), preheater.hot().inlet()));
        include(new ImposedFlow(drain, preheater.hot().outlet(), shell.steam()));

        hotWellControl = add(
                "hotWellControl",
                new LevelControl(
                        shell::level,
                        0.6,
                        new Tuning(-3, 200, 0, 1),
                        plant.handover("condensatePumpSpeed", ONE, 0.5, 1, "Share of that pump's full speed")));
        condensatePump = add(
                "condensatePump",
                new VolumetricPump(water, shell.liquid(), preheater.cold().inlet(), hotWellControl, 8.5e-3, 0.7, 0.98));
        include(new ImposedFlow(this::condensate, preheater.cold().outlet(), deaerator.liquid()));
        Signal pegging =
                () -> inService.value() * Limiter.limit((PEGGING_SHUT - deaerator.pressure()) / PEGGING_BAND, 0, 1);
        add(
                "peggingValve",
                new LinearValve(water, boiler.drum.steam(), deaerator.steam(), pegging, 0.206, 27.6e5).nonReturn());
        afterFormat1(add(
                "hotWellSpill",
                new SpillValve(
                        "The condenser's pressure has passed the deaerator's, and the hot well spills into it",
                        shell.liquid(),
                        deaerator.liquid(),
                        2e5,
                        10)));
        add("drumWatch", new LevelWatch("drum", boiler.drum::level));
        add("hotWellWatch", new LevelWatch("hot well", shell::level));
        add("deaeratorWatch", new LevelWatch("deaerator", deaerator::level));
    }

    private EquilibriumVessel vessel(double volume, double pressure, double level) {
        return new EquilibriumVessel(water, new EquilibriumVessel.Size(volume, 0, 0), pressure, level);
    }

    private static StageDesign stage(double inlet, double enthalpy, double outlet, double efficiency) {
        return new StageDesign(3.01, inlet, enthalpy, outlet, efficiency, 0, 0.98, EllipseLaw.TEMPERATURE);
    }

    private Signal bypassOpening() {
        Signal opensAt = parameter("bypassPressure", PASCAL, 62e5, "Live steam above this goes round the turbine")
                .range(1e5, 1e7)
                .tunable();
        return plant.handover("bypassOpening", ONE, 0, 1, "Opening of the turbine's bypass")
                .or(() -> Limiter.limit((boiler.header.pressure() - opensAt.value()) / BYPASS_BAND, 0, 1));
    }

    private Exchanger preheater(Signal drain, SteamVolume source) {
        return new ShellAndTubeExchanger(
                PREHEATER_CELLS,
                new ThroughStream(water, drain, source::pressure, 4, 0.17, 2.2e6, 7e5),
                new ConstantFilm(3.3, 2395),
                new ThroughStream(water, this::condensate, () -> deaerator.pressure() + 7.57e5, 38, 3.8, 2.8e5, 3.6e5),
                new ConstantFilm(3.3, 1071),
                69 * 500);
    }

    private double condensate() {
        return condensatePump.delivery();
    }

    /** A model's documentation, with the assumptions of the cycle after its own. */
    static Documentation documentation(String summary, List<String> sources, String... ownAssumptions) {
        List<String> assumptions = new ArrayList<>(List.of(ownAssumptions));
        assumptions.addAll(
                List.of(
                        "Sizes and laws are those of Altés Buch's hypothetical plant, which was never compared with measurements. Generator, controls, bypass, safety valve and the capacity of the feed and condensate pumps are ours.",
                        "Only the three vessels and the two steam volumes store mass. The drum has no shrink and swell, and the steam cycle loses no heat to the air.",
                        "The turbines follow Stodola's ellipse with constant efficiency, and the governor moves the first one's admission. They need no warming, and wet steam does them no harm.",
                        "electricalPower is that at the terminals. The plant's own pumps count in auxiliaryPower; the coolant's pump and fans do not.",
                        "Each loop gives its actuator to an input while the switch of the same name, ending in Manual, is true. The start is always found with both level loops closed."));
        return new Documentation(summary, assumptions, sources);
    }

    /** The flow diagram, with what stands before and after the oil's way through the boiler. */
    static Diagram diagram(String source, String sink) {
        return Diagram.of(
                        source + " superheater[2] header highPressure lowPressure",
                        ". superheater[1] bypass . condenser",
                        ". evaporator drum . condensatePump",
                        sink + " economiser feedPump deaerator preheater")
                .liquid(source + " superheater[2] superheater[1] evaporator economiser " + sink)
                .water("condenser condensatePump preheater deaerator feedPump economiser drum evaporator")
                .steam("evaporator drum superheater[1] superheater[2] header highPressure lowPressure condenser")
                .steam("header bypass condenser")
                .steam("drum deaerator");
    }

    /** In {@code guess()}: the turbine rests, and the boiler is as warm as it was left. Gives that temperature, K. */
    double standBy() {
        plant.governor.startFrom(0);
        hotWellControl.startFrom(0);
        deaerator.startFrom(1.2e5, deaerator.level());
        condenser.shell().startFrom(5e3, condenser.shell().level());
        crossover.startFrom(5e3, 2.56e6);
        preheater.startFrom(0, 2e5, 2e5);
        return boiler.standBy(standbyPressure.value());
    }

    /** W. */
    double shaftPower() {
        return highPressure.shaftPower() + lowPressure.shaftPower();
    }

    /** Drawn by the pumps, W. */
    double pumpPower() {
        return boiler.pumpPower() + condensatePump.power();
    }

    /** To the coolant, and from bearings and motors, W. */
    double heatLoss() {
        double bearings = highPressure.work() + lowPressure.work() - shaftPower();
        double motors = pumpPower() - boiler.pumpWork() - condensatePump.work();
        return coolant.heatCarriedOff() + bearings + motors;
    }

    /** J. */
    double storedEnergy() {
        return boiler.storedEnergy()
                + crossover.storedEnergy()
                + condenser.storedEnergy()
                + preheater.storedEnergy()
                + deaerator.storedEnergy();
    }

    @Override
    protected void outputs() {
        drumLevel.set(boiler.drum.level());
        hotWellLevel.set(condenser.shell().level());
        deaeratorLevel.set(deaerator.level());
        condenserPressure.set(condenser.shell().pressure());
        steamFlow.set(highPressure.massFlow());
    }
}
