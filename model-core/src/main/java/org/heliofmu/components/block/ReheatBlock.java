package org.heliofmu.components.block;

import static org.heliofmu.components.block.ReheatData.BOILER;
import static org.heliofmu.components.block.ReheatData.BOILER_HEATER;
import static org.heliofmu.components.block.ReheatData.BOILER_LOSS;
import static org.heliofmu.components.block.ReheatData.BYPASS;
import static org.heliofmu.components.block.ReheatData.BYPASS_LOOP;
import static org.heliofmu.components.block.ReheatData.BYPASS_OPENS;
import static org.heliofmu.components.block.ReheatData.COLD_REHEAT;
import static org.heliofmu.components.block.ReheatData.CONDENSATE_LOOP;
import static org.heliofmu.components.block.ReheatData.CONDENSATE_PUMP;
import static org.heliofmu.components.block.ReheatData.CROSSOVER;
import static org.heliofmu.components.block.ReheatData.DEAERATOR;
import static org.heliofmu.components.block.ReheatData.DEAERATOR_BLEED;
import static org.heliofmu.components.block.ReheatData.HEAT;
import static org.heliofmu.components.block.ReheatData.HEATER_HOLDUP;
import static org.heliofmu.components.block.ReheatData.HIGH_PRESSURE;
import static org.heliofmu.components.block.ReheatData.HOT_WELL;
import static org.heliofmu.components.block.ReheatData.HOT_WELL_LEVEL;
import static org.heliofmu.components.block.ReheatData.HOT_WELL_SPILL;
import static org.heliofmu.components.block.ReheatData.INTERCEPT_OPEN;
import static org.heliofmu.components.block.ReheatData.INTERMEDIATE;
import static org.heliofmu.components.block.ReheatData.KEEP_WARM;
import static org.heliofmu.components.block.ReheatData.LAST_STAGES;
import static org.heliofmu.components.block.ReheatData.LOW_BLEED;
import static org.heliofmu.components.block.ReheatData.LOW_PRESSURE;
import static org.heliofmu.components.block.ReheatData.OIL;
import static org.heliofmu.components.block.ReheatData.OIL_FLOW;
import static org.heliofmu.components.block.ReheatData.OIL_LOOP;
import static org.heliofmu.components.block.ReheatData.PEGGING;
import static org.heliofmu.components.block.ReheatData.PEGGING_VALVE;
import static org.heliofmu.components.block.ReheatData.PUMP_WORK;
import static org.heliofmu.components.block.ReheatData.REHEATER;
import static org.heliofmu.components.block.ReheatData.REHEAT_SHARE;
import static org.heliofmu.components.block.ReheatData.REJECTED_HEAT;
import static org.heliofmu.components.block.ReheatData.SAFETY_VALVE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.boiler.OilBoiler;
import org.heliofmu.components.condenser.AirCooling;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.exchanger.BleedHeater;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.generator.Generator;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.liquid.LiquidVolume;
import org.heliofmu.components.pump.TransferPump;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.ImmersionHeater;
import org.heliofmu.components.vessel.Insulation;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Sizing;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.network.Subsystem;

/**
 * The power block of a commercial trough plant, sized from its design heat: an oil-heated boiler for 100 bar, a turbine
 * with reheat and three bleeds, and a condenser that the weather cools. It draws from the plant's hot oil as much as its
 * generator's governor needs. Its generator has the {@link #rating}.
 */
public final class ReheatBlock extends Subsystem {
    /** In a start the bypass passes the steam that warms pipes and casing: it opens half over this pressure, Pa. */
    private static final double START_BAND = 4e5;
    /** The efficiency's fall for each kelvin of the condenser, as a share, and that condenser's design temperature in K. */
    private static final double FALL_PER_KELVIN = 0.0036;

    private static final double DESIGN_CONDENSER = 331.15;
    private static final String SPILLS =
            "The condenser's pressure has passed the deaerator's, and the hot well spills into it";

    private final Sizing sizing = include(new Sizing());
    private final GeneratorSet generator;
    private final Signal designHeat;
    private final LiquidVolume supply;
    private final BoilerMaster master;
    private final EquilibriumVessel deaerator;
    private final OilBoiler boiler;
    private final SteamVolume coldReheat;
    private final Exchanger reheater;
    private final SteamVolume crossover;
    private final SteamVolume lowBleed;
    private final EquilibriumVessel condenser;
    private final AirCooling cooling;
    private final LevelControl hotWellControl;
    private final Parameter standbyPressure = parameter(
                    "standbyPressure", PASCAL, 45e5, "Drum pressure at a start without steam to the turbine")
            .range(5e5, 70e5);

    /**
     * The weather of its condenser.
     *
     * @param temperature K
     * @param relativeHumidity from 0 to 1
     */
    public record Ambient(Signal temperature, Signal relativeHumidity) {}

    /** The rating of a generator of this power in W. The steam slides from 70 bar at no load to 100 bar at that power. */
    public static Rating rating(double power) {
        return new Rating().power(power).efficiency(0.985).minimumPressure(70e5).fullLoadPressure(100e5);
    }

    /** Takes oil from one volume and returns it to another. The design heat, W, follows from parameters. */
    public ReheatBlock(
            Water water,
            GeneratorSet generator,
            Signal designHeat,
            Ambient air,
            LiquidVolume supply,
            Volume oilReturn) {
        this.generator = generator;
        this.designHeat = designHeat;
        this.supply = supply;
        master = add("boilerMaster", new BoilerMaster(generator, this::fallShare));
        var boilerPump = add("boilerPump", new TransferPump(() -> oilFlow() * (1 - reheatShare()), PUMP_WORK));
        var reheaterPump = add("reheaterPump", new TransferPump(() -> oilFlow() * reheatShare(), PUMP_WORK));
        deaerator = add("deaerator", new EquilibriumVessel(water, DEAERATOR).holdLevel());
        var highHeater = add("highHeater", new BleedHeater(water, HEATER_HOLDUP, 9e5));
        boiler = include(new OilBoiler(water, BOILER, deaerator.liquid(), highHeater.tubes()));
        var highPressure = add("highPressure", new StodolaStage(water, HIGH_PRESSURE).throttled());
        coldReheat = add("coldReheat", new SteamVolume(water, COLD_REHEAT));
        reheater = add("reheater", new LogMeanExchanger(water, REHEATER));
        var intermediate = add("intermediate", new StodolaStage(water, INTERMEDIATE).throttled());
        crossover = add("crossover", new SteamVolume(water, CROSSOVER));
        var lowPressure = add("lowPressure", new StodolaStage(water, LOW_PRESSURE));
        lowBleed = add("lowBleed", new SteamVolume(water, LOW_BLEED));
        var lastStages = add("lastStages", new StodolaStage(water, LAST_STAGES));
        condenser = add("condenser", new EquilibriumVessel(water, HOT_WELL));
        cooling = add("cooling", new AirCooling(REJECTED_HEAT, air.temperature, air.relativeHumidity));
        var condensatePump = add("condensatePump", new VolumetricPump(CONDENSATE_PUMP));
        var lowHeater = add("lowHeater", new BleedHeater(water, HEATER_HOLDUP, 3.8e5));
        var deaeratorBleed = add("deaeratorBleed", new LinearValve(DEAERATOR_BLEED).nonReturn());
        var peggingValve = add("peggingValve", new LinearValve(PEGGING_VALVE).nonReturn());
        var bypass = add("bypass", new LinearValve(BYPASS).nonReturn());
        var safetyValve = add("safetyValve", new ReliefValve(SAFETY_VALVE));
        var hotWellSpill = add("hotWellSpill", new SpillValve(SPILLS, HOT_WELL_SPILL));
        // The turbine drives the feed pump as soon as it carries load, and a motor does until then.
        var pumpDrive = add("feedPumpDrive", new PumpDrive(() -> interceptOpening() * boiler.feedPumpPower()));
        SteamVolume header = boiler.header();

        line(OIL).from(supply).via(boilerPump, boiler.oil()).to(oilReturn);
        line(OIL).from(supply).via(reheaterPump, reheater.hot()).to(oilReturn);
        line(water)
                .from(header)
                .via(highPressure, coldReheat, reheater.cold(), intermediate)
                .to(crossover);
        line(water).from(crossover).via(lowPressure, lowBleed, lastStages).to(condenser.steam());
        line(water)
                .from(condenser.liquid())
                .via(condensatePump, lowHeater.tubes())
                .to(deaerator.liquid());
        line(water).from(coldReheat).via(highHeater).to(deaerator.steam());
        line(water).from(crossover).via(deaeratorBleed).to(deaerator.steam());
        line(water).from(lowBleed).via(lowHeater).to(condenser.steam());
        line(water).from(boiler.drum().steam()).via(peggingValve).to(deaerator.steam());
        line(water).from(header).via(bypass).to(condenser.steam());
        line(water).from(header).via(safetyValve).to(condenser.steam());
        line(water).from(condenser.liquid()).via(hotWellSpill).to(deaerator.liquid());
        heat(cooling).from(condenser);
        shaft(highPressure, intermediate, lowPressure, lastStages, pumpDrive).drives(generator);

        generator.governs(highPressure.admission(), header);
        intermediate.admission().follow(this::interceptOpening);
        generator.machine().heatForStart().follow(master::heatForStart);
        loop(OIL_LOOP, master);
        hotWellControl = add("hotWellControl", new LevelControl(condenser::level, HOT_WELL.level(), HOT_WELL_LEVEL));
        loop(CONDENSATE_LOOP, hotWellControl).moves(condensatePump.speed());
        loop(BYPASS_LOOP, this::bypassOpening).moves(bypass.opening());
        peggingValve.opening().follow(() -> boiler.inService() * PEGGING.share(deaerator.pressure()));
        keepWarm(air.temperature);
        report(highPressure);

        sizing.scale(this, this::size);
        sizing.scale(safetyValve, "flowCoefficient", this::size);
    }

    private void keepWarm(Signal ambientTemperature) {
        heat(add("boilerWall", new Insulation(BOILER_LOSS, ambientTemperature))).from(boiler.drum());
        var heater = add("boilerHeater", new ImmersionHeater(BOILER_HEATER));
        heater.load().follow(() -> KEEP_WARM.share(boiler.drum().temperature()));
        heat(heater).into(boiler.drum());
    }

    private void report(StodolaStage turbine) {
        add("drumWatch", new LevelWatch("drum", boiler.drum()::level));
        add("hotWellWatch", new LevelWatch("hot well", condenser::level));
        add("deaeratorWatch", new LevelWatch("deaerator", deaerator::level));
        output("blockHeat", WATT, "Heat that the oil gives to the power block", this::oilHeat)
                .nominal(HEAT);
        output("steamFlow", KILOGRAM_PER_SECOND, "Flow of steam into the turbine", turbine::massFlow)
                .nominal(100);
        output("reheatPressure", PASCAL, "Steam pressure in the reheater", coldReheat::pressure)
                .nominal(1e6);
        output("condenserPressure", PASCAL, "Pressure at the turbine's exhaust", condenser::pressure)
                .nominal(1e4);
        output("drumLevel", ONE, "The water's share of the drum's volume", boiler.drum()::level);
    }

    private double size() {
        return designHeat.value() / HEAT;
    }

    private double interceptOpening() {
        return Limiter.limit(generator.governor().value() / INTERCEPT_OPEN, 0, 1);
    }

    /** The reheater gets oil as far as it passes steam. */
    private double reheatShare() {
        return REHEAT_SHARE * interceptOpening();
    }

    /** Of the oil's enthalpy, as a share of that at the design point. */
    private double fallShare() {
        double share = reheatShare();
        double returned = (1 - share) * OIL.enthalpy(boiler.oilOutletTemperature())
                + share * OIL.enthalpy(reheater.hot().outletTemperature());
        return (supply.enthalpy() - returned) * OIL_FLOW / HEAT;
    }

    private double oilHeat() {
        return master.value() * fallShare() * designHeat.value();
    }

    private double bypassOpening() {
        double p = boiler.header().pressure();
        Generator machine = generator.machine();
        double starting = machine.mode() == GeneratorMode.STARTING
                ? Limiter.limit((p - machine.minimumPressure() - 1.5 * START_BAND) / START_BAND, 0, 1) / 2
                : 0;
        return starting + (1 - starting) * BYPASS_OPENS.share(p);
    }

    /** The most heat that it may take, as a share of the design heat. Unconnected it is 1. */
    public Actuator allowedHeat() {
        return master.allowedHeat();
    }

    /** The most oil that the plant can give it, as a share of {@link #designFlow()}. Unconnected there is enough. */
    public Actuator offeredFlow() {
        return master.offeredFlow();
    }

    /** Of oil, kg/s. */
    public double designFlow() {
        return OIL_FLOW * size();
    }

    /** The most oil that it takes, as a share of the design flow. */
    public double largestFlow() {
        return master.largestFlow();
    }

    /** kg/s. It follows from states, and may be read in any phase. */
    public double oilFlow() {
        return master.value() * designFlow();
    }

    /** To the condenser's air or water, W. */
    public double rejectedHeat() {
        return cooling.heatFlow();
    }

    /** About the electrical power, W, that a share of the design heat would give in this weather. Fitted to steady runs. */
    public double powerFrom(double heatShare) {
        double gain = FALL_PER_KELVIN * (DESIGN_CONDENSER - cooling.settledTemperature(heatShare));
        return (1 + gain) * (1.06 * heatShare - 0.06) * size() * (HEAT - REJECTED_HEAT);
    }

    /** In {@code guess()}: starts from about a share of the design heat. */
    public void startFrom(double heatShare) {
        master.startFrom(heatShare);
        generator.governor().startFrom(0.85 * heatShare);
    }

    /** In {@code guess()}: the turbine rests, and the boiler is at {@code standbyPressure}. */
    public void standBy() {
        generator.governor().startFrom(0);
        master.startFrom(0);
        hotWellControl.startFrom(0);
        deaerator.startFrom(1.2e5, deaerator.level());
        condenser.startFrom(4e3, condenser.level());
        coldReheat.startFrom(4e3, 2.7e6);
        crossover.startFrom(4e3, 2.6e6);
        lowBleed.startFrom(4e3, 2.6e6);
        reheater.startFrom(4e3, OIL.enthalpy(boiler.standBy(standbyPressure.value())), 2.98e6);
    }
}
