package org.heliofmu.components.combined;

import static org.heliofmu.components.combined.PhuMy.COLD_REHEAT;
import static org.heliofmu.components.combined.PhuMy.CONDENSER;
import static org.heliofmu.components.combined.PhuMy.CROSSOVER;
import static org.heliofmu.components.combined.PhuMy.GLAND_LEAK;
import static org.heliofmu.components.combined.PhuMy.HIGH;
import static org.heliofmu.components.combined.PhuMy.HOT_REHEAT;
import static org.heliofmu.components.combined.PhuMy.HOT_WELL;
import static org.heliofmu.components.combined.PhuMy.HP_BYPASS;
import static org.heliofmu.components.combined.PhuMy.HP_CURVE;
import static org.heliofmu.components.combined.PhuMy.HP_TURBINE;
import static org.heliofmu.components.combined.PhuMy.INTERMEDIATE;
import static org.heliofmu.components.combined.PhuMy.IP_BYPASS;
import static org.heliofmu.components.combined.PhuMy.IP_CURVE;
import static org.heliofmu.components.combined.PhuMy.IP_TURBINE;
import static org.heliofmu.components.combined.PhuMy.LIVE_STEAM;
import static org.heliofmu.components.combined.PhuMy.LOW;
import static org.heliofmu.components.combined.PhuMy.LP_BYPASS;
import static org.heliofmu.components.combined.PhuMy.LP_CURVE;
import static org.heliofmu.components.combined.PhuMy.LP_TURBINE;
import static org.heliofmu.components.combined.PhuMy.REHEAT_LINE;
import static org.heliofmu.components.combined.PhuMy.TRAINS;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.block.Bypass;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.gasturbine.GasTurbineSet;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.SteamTrap;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Signal;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;

/**
 * The combined cycle of Phu My: two gas turbines, each with a boiler of three pressures, and one steam turbine with reheat.
 * It has the inputs of a {@link GasTurbineSet}, and drives a plant's generator that has the {@link #RATING} and the {@link
 * #LIMITS}. The steam slides with its valves wide open, and the gas turbines follow the set point and the frequency.
 */
public final class CombinedCycle extends Subsystem {
    /** Of the steam turbine's generator. Its governor throttles only to keep the live steam above some 40 bar. */
    public static final Rating RATING =
            new Rating().power(275e6).efficiency(0.988).minimumPressure(30e5).fullLoadPressure(70e5);

    /** The same generator's. */
    public static final OperatingLimits LIMITS = OperatingLimits.NONE
            .rampRate(0.1 / 60)
            .largestLoad(1.3)
            .underFrequency(0.05)
            .overFrequency(0.05)
            .hotStartTime(600)
            .warmStartTime(1800)
            .coldStartTime(5400);

    private static final LoopData FIRING =
            new LoopData("firing", "Share of fuelFlow that the gas turbines fire").start(1);

    /** The intercept valves are wide open from this opening of the governor's. */
    private static final double INTERCEPT_OPEN = 0.2;

    /** With less heat in the fuel, W, there is too little steam for the turbine, and a run starts from standby. */
    private static final double LEAST_HEAT = 400e6;

    /** At which the bypass holds the live steam for a start, Pa. */
    private static final double START_PRESSURE = 70e5;

    /** Of the drums' pressures at full load. */
    private static final double STANDBY = 0.2;

    private final GeneratorSet generator;
    private final GasTurbineSet gasTurbines;
    private final RecoveryBoiler boiler;
    private final UnitControl control;
    private final SteamVolume liveSteam;
    private final SteamVolume coldReheat;
    private final SteamVolume hotReheat;
    private final SteamVolume crossover;

    /** Takes water that may freeze, and the air's temperature in K. */
    public CombinedCycle(Water water, GeneratorSet generator, Signal ambientTemperature) {
        this.generator = generator;
        gasTurbines = include(new GasTurbineSet(TRAINS, ambientTemperature));
        Signal river = parameter(
                        "coolingWaterTemperature",
                        KELVIN,
                        CONDENSER.temperature(),
                        "Temperature of the river that cools the condenser")
                .range(275, 315)
                .tunable();
        var hotWell = new EquilibriumVessel(water, HOT_WELL).holdLevel();
        var condenser =
                add("condenser", new HeiCondenser(water, hotWell, CONDENSER, CoolingWater.at(CONDENSER::flow, river)));
        boiler = include(new RecoveryBoiler(water, condenser));
        liveSteam = add("liveSteam", new SteamVolume(water, LIVE_STEAM));
        var high = add(
                "hpTurbine",
                new StodolaStage(water, HP_TURBINE).atPartLoad(HP_CURVE).throttled());
        coldReheat = add("coldReheat", new SteamVolume(water, COLD_REHEAT));
        var reheatLine = add("reheatLine", new ControlValve(REHEAT_LINE).nonReturn());
        hotReheat = add("hotReheat", new SteamVolume(water, HOT_REHEAT));
        var middle = add(
                "ipTurbine",
                new StodolaStage(water, IP_TURBINE).atPartLoad(IP_CURVE).throttled());
        crossover = add("crossover", new SteamVolume(water, CROSSOVER));
        var low = add("lpTurbine", new StodolaStage(water, LP_TURBINE).atPartLoad(LP_CURVE));
        var glandLeak = add("glandLeak", new LinearValve(GLAND_LEAK));

        line(new FlueGas()).from(gasTurbines.exhaust()).via(boiler.gas).to(gasTurbines.stack());
        line(water)
                .from(boiler.liveSteam)
                .via(liveSteam, high, coldReheat, reheatLine, boiler.reheater, hotReheat, middle, crossover, low)
                .to(condenser);
        line(water).from(boiler.intermediateSteam).to(coldReheat);
        line(water).from(boiler.lowSteam).to(crossover);
        line(water).from(coldReheat).via(glandLeak).to(crossover);
        line(water)
                .from(liveSteam)
                .via(add("liveSteamTrap", new SteamTrap(water, 10)))
                .to(condenser);
        line(water)
                .from(hotReheat)
                .via(add("reheatTrap", new SteamTrap(water, 10)))
                .to(condenser);
        var bypass = add("hpBypass", new Bypass(water, HP_BYPASS, liveSteam, condenser));
        add("ipBypass", new Bypass(water, IP_BYPASS, hotReheat, condenser));
        add("lpBypass", new Bypass(water, LP_BYPASS, boiler.low.drum.steam(), condenser));
        shaft(high, middle, low).drives(generator);

        generator.governs(high.admission(), liveSteam);
        middle.admission().follow(this::interceptOpening);
        boiler.low.steamLine.opening().follow(this::interceptOpening);
        reheatLine.opening().follow(() -> 1);
        control = add("unitControl", new UnitControl(generator, gasTurbines));
        loop(FIRING, control).moves(gasTurbines.firing());
        bypass.holdsWhile(control::awaitsSteamTurbine, START_PRESSURE);
        generator.alongside(control);
        generator.couldGive(control::steamPotential);
        add("hotWellWatch", new LevelWatch("hot well", hotWell::level));
        report(hotWell);
    }

    private double interceptOpening() {
        return Limiter.limit(generator.governor().value() / INTERCEPT_OPEN, 0, 1);
    }

    private void report(Vessel condenser) {
        output("gasTurbinePower", WATT, "Shaft power of one gas turbine", () -> gasTurbines.shaftPower() / TRAINS)
                .nominal(2e8);
        output("steamTurbinePower", WATT, "Shaft power of the steam turbine", generator::shaftPower)
                .nominal(2e8);
        output(
                        "stackTemperature",
                        KELVIN,
                        "Temperature of the gas that leaves the boilers",
                        gasTurbines.stack()::temperature)
                .nominal(400);
        output("reheatPressure", PASCAL, "Steam pressure behind the reheater", hotReheat::pressure)
                .nominal(1e6);
        output("reheatTemperature", KELVIN, "Steam temperature behind the reheater", hotReheat::temperature)
                .nominal(500);
        output("condenserPressure", PASCAL, "Pressure at the turbine's exhaust", condenser::pressure)
                .nominal(1e4);
        report(HIGH, boiler.high, "high");
        report(INTERMEDIATE, boiler.intermediate, "intermediate");
        report(LOW, boiler.low, "low");
    }

    private void report(PhuMy.Stage data, DrumStage stage, String pressure) {
        String drum = " the " + pressure + "-pressure drum";
        output(data.name() + "DrumPressure", PASCAL, "Pressure in" + drum, stage.drum::pressure)
                .nominal(data.pressure());
        output(data.name() + "DrumLevel", ONE, "The share that water and its bubbles fill of" + drum, stage::level);
        output(
                        data.name() + "SteamFlow",
                        KILOGRAM_PER_SECOND,
                        "Flow of steam from" + drum + " of one boiler",
                        () -> stage.steamLine.massFlow() / TRAINS)
                .nominal(data.steamFlow());
    }

    /** The drums at high pressure of both boilers, as one. Further heat, such as the sun's, may boil its water. */
    public EquilibriumVessel highPressureDrum() {
        return boiler.high.drum;
    }

    /** Whether the steam turbine carries load. If the first inputs let it, the plant's start is a steady one. */
    public boolean isOnLine() {
        return generator.machine().mode() == GeneratorMode.ON_LINE;
    }

    @Override
    protected void guess() {
        if (generator.mayCarryLoad() && gasTurbines.offeredHeat() > LEAST_HEAT) {
            generator.governor().startFrom(1);
            return;
        }
        generator.governor().startFrom(0);
        control.startFrom(0);
        gasTurbines.startAt(0);
        liveSteam.startFrom(STANDBY * HIGH.pressure(), 2.81e6);
        coldReheat.startFrom(STANDBY * INTERMEDIATE.pressure(), 2.76e6);
        hotReheat.startFrom(STANDBY * INTERMEDIATE.pressure(), 2.76e6);
        crossover.startFrom(HOT_WELL.pressure(), 2.68e6);
        boiler.standBy(STANDBY);
    }
}
