package org.heliofmu.plants.coal;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.coal.CoalData.BYPASS;
import static org.heliofmu.plants.coal.CoalData.CONDENSATE_FLOW;
import static org.heliofmu.plants.coal.CoalData.CONDENSATE_PUMP;
import static org.heliofmu.plants.coal.CoalData.DESUPERHEATER;
import static org.heliofmu.plants.coal.CoalData.FEED_PUMP;
import static org.heliofmu.plants.coal.CoalData.FEED_TANK;
import static org.heliofmu.plants.coal.CoalData.GLAND_LEAK;
import static org.heliofmu.plants.coal.CoalData.HOT_WELL;
import static org.heliofmu.plants.coal.CoalData.HP1;
import static org.heliofmu.plants.coal.CoalData.HP2;
import static org.heliofmu.plants.coal.CoalData.HP_HEATER_1;
import static org.heliofmu.plants.coal.CoalData.HP_HEATER_2;
import static org.heliofmu.plants.coal.CoalData.HP_HEATER_3;
import static org.heliofmu.plants.coal.CoalData.IP1;
import static org.heliofmu.plants.coal.CoalData.IP2;
import static org.heliofmu.plants.coal.CoalData.IP3;
import static org.heliofmu.plants.coal.CoalData.IP_HEATER;
import static org.heliofmu.plants.coal.CoalData.LP1;
import static org.heliofmu.plants.coal.CoalData.LP2;
import static org.heliofmu.plants.coal.CoalData.LP3;
import static org.heliofmu.plants.coal.CoalData.LP4;
import static org.heliofmu.plants.coal.CoalData.LP_HEATER_1;
import static org.heliofmu.plants.coal.CoalData.LP_HEATER_2;
import static org.heliofmu.plants.coal.CoalData.LP_HEATER_3;
import static org.heliofmu.plants.coal.CoalData.REHEAT_LINE;
import static org.heliofmu.plants.coal.CoalData.STEAM_FLOW;
import static org.heliofmu.plants.coal.CoalData.TANK_BLEED;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.block.Bypass;
import org.heliofmu.components.condenser.Condenser;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.NtuHeater;
import org.heliofmu.components.exchanger.Side;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.pump.ThrottledPump;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Actuator;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;

/** The turbine of nine groups of stages, and the way of its condensate back to the boiler through seven heaters and a tank. */
@Internal
public final class SteamCycle extends Subsystem {
    /** The intercept valve is wide open from this opening of the governor's. */
    private static final double INTERCEPT_OPEN = 0.2;

    /** The seconds of flow that a bleed's chamber holds, and the same for the halves of the reheater. */
    private static final double CHAMBER_TIME = 0.5;

    private static final double REHEATER_TIME = 6;

    /** The kilograms of water that store as much heat as a square metre of a heater. */
    private static final double HOLDUP = 5;

    private static final LoopData CONDENSATE_LOOP =
            new LoopData("condensateOpening", "Opening of the condensate valve").start(ThrottledPump.NOMINAL_OPENING);

    final Actuator feedPumpSpeed;
    final Bypass bypass;

    private final Water water;
    private final List<SteamVolume> chambers = new ArrayList<>();
    private final List<Side> feedSides = new ArrayList<>();
    private final EquilibriumVessel tank;
    private final LevelControl tankControl;
    private final Exchanger desuperheater;

    /** Drives the generator, which governs it. */
    public SteamCycle(Water water, GeneratorSet generator, CoalBoiler boiler, Condenser condenser) {
        this.water = water;
        StodolaStage hp1 = stage("hpTurbine[1]", HP1);
        SteamVolume hpBleed = chamber("hpBleed", HP2, CHAMBER_TIME);
        StodolaStage hp2 = stage("hpTurbine[2]", HP2);
        SteamVolume coldReheat = chamber("coldReheat", IP1.inletPressure(64e5).inletEnthalpy(3071.5e3), REHEATER_TIME);
        var reheatLine = add("reheatLine", new ControlValve(REHEAT_LINE).nonReturn());
        SteamVolume hotReheat = chamber("hotReheat", IP1, REHEATER_TIME);
        StodolaStage ip1 = stage("ipTurbine[1]", IP1).throttled();
        SteamVolume ipBleed1 = chamber("ipBleed[1]", IP2, CHAMBER_TIME);
        StodolaStage ip2 = stage("ipTurbine[2]", IP2);
        SteamVolume ipBleed2 = chamber("ipBleed[2]", IP3, CHAMBER_TIME);
        StodolaStage ip3 = stage("ipTurbine[3]", IP3);
        SteamVolume crossover = chamber("crossover", LP1, CHAMBER_TIME);
        StodolaStage lp1 = stage("lpTurbine[1]", LP1);
        SteamVolume lpBleed1 = chamber("lpBleed[1]", LP2, CHAMBER_TIME);
        StodolaStage lp2 = stage("lpTurbine[2]", LP2);
        SteamVolume lpBleed2 = chamber("lpBleed[2]", LP3, CHAMBER_TIME);
        StodolaStage lp3 = stage("lpTurbine[3]", LP3);
        SteamVolume lpBleed3 = chamber("lpBleed[3]", LP4, CHAMBER_TIME);
        StodolaStage lp4 = stage("lpTurbine[4]", LP4);
        line(water)
                .from(boiler.liveSteam)
                .via(hp1, hpBleed, hp2, coldReheat, reheatLine, boiler.reheater, hotReheat)
                .via(ip1, ipBleed1, ip2, ipBleed2, ip3, crossover)
                .via(lp1, lpBleed1, lp2, lpBleed2, lp3, lpBleed3, lp4)
                .to(condenser);
        line(water)
                .from(coldReheat)
                .via(add("glandLeak", new LinearValve(GLAND_LEAK)))
                .to(crossover);
        shaft(hp1, hp2, ip1, ip2, ip3, lp1, lp2, lp3, lp4).drives(generator);
        generator.governs(hp1.admission(), boiler.liveSteam);
        ip1.admission().follow(() -> Limiter.limit(generator.governor().value() / INTERCEPT_OPEN, 0, 1));
        reheatLine.opening().follow(() -> 1);
        bypass = add("bypass", new Bypass(water, BYPASS, boiler.liveSteam, condenser));

        tank = add("feedTank", new EquilibriumVessel(water, FEED_TANK));
        tankControl = add(
                "tankControl",
                new LevelControl(
                        tank::level, FEED_TANK.level(), new Tuning().gain(1.5).integralTime(400)));
        heatCondensate(condenser, lpBleed3, lpBleed2, lpBleed1, crossover);
        var tankBleed = add("tankBleed", new ControlValve(TANK_BLEED).nonReturn());
        line(water).from(ipBleed2).via(tankBleed).to(tank.steam());
        tankBleed.opening().follow(() -> 1);
        var feedPump = add("feedPump", new VolumetricPump(FEED_PUMP));
        feedPumpSpeed = feedPump.speed();
        desuperheater = add("desuperheater", new LogMeanExchanger(water, desuperheaterData()));
        heatFeed(feedPump, boiler.feed, ipBleed1, coldReheat, hpBleed);

        relieve("reheatSafetyValve", hotReheat, 85e5, condenser);
        relieve("tankSafetyValve", tank.steam(), 25e5, condenser);
        output("reheatPressure", PASCAL, "Steam pressure behind the reheater", hotReheat::pressure)
                .nominal(1e6);
        output("reheatTemperature", KELVIN, "Steam temperature behind the reheater", hotReheat::temperature)
                .nominal(500);
        output("steamFlow", KILOGRAM_PER_SECOND, "Flow of steam into the turbine", hp1::massFlow)
                .nominal(STEAM_FLOW);
        output(
                        "feedTemperature",
                        KELVIN,
                        "Temperature of the water that enters the boiler",
                        desuperheater.cold()::outletTemperature)
                .nominal(500);
        output("feedTankLevel", ONE, "The water's share of the feed tank's volume", tank::level);
        add("tankWatch", new LevelWatch("feed tank", tank::level));
    }

    /** The lowest heater also takes the drains of the others, where the book has a cooler for them. */
    private void heatCondensate(Condenser condenser, Volume lowest, Volume second, Volume third, Volume highest) {
        var pump = add("condensatePump", new ThrottledPump(CONDENSATE_PUMP));
        NtuHeater lp3 = heater("lpHeater[3]", LP_HEATER_3, CONDENSATE_FLOW);
        NtuHeater lp2 = heater("lpHeater[2]", LP_HEATER_2, CONDENSATE_FLOW);
        NtuHeater lp1 = heater("lpHeater[1]", LP_HEATER_1, CONDENSATE_FLOW);
        NtuHeater ip = heater("ipHeater", IP_HEATER, CONDENSATE_FLOW);
        line(water)
                .from(condenser)
                .via(pump, lp3.feed(), lp2.feed(), lp1.feed(), ip.feed())
                .to(tank.liquid());
        line(water).from(highest).via(ip).to(lp1.cascade());
        line(water).from(third).via(lp1).to(lp2.cascade());
        line(water).from(second).via(lp2).to(lp3.cascade());
        line(water).from(lowest).via(lp3).to(condenser);
        loop(CONDENSATE_LOOP, tankControl).moves(pump.opening());
    }

    private void heatFeed(Element pump, Volume boiler, Volume lowest, Volume second, Volume highest) {
        NtuHeater hp3 = heater("hpHeater[3]", HP_HEATER_3, STEAM_FLOW);
        NtuHeater hp2 = heater("hpHeater[2]", HP_HEATER_2, STEAM_FLOW);
        NtuHeater hp1 = heater("hpHeater[1]", HP_HEATER_1, STEAM_FLOW);
        line(water)
                .from(tank.liquid())
                .via(pump, hp3.feed(), hp2.feed(), hp1.feed(), desuperheater.cold())
                .to(boiler);
        line(water).from(highest).via(hp1).to(hp2.cascade());
        line(water).from(second).via(hp2).to(hp3.cascade());
        line(water).from(lowest).via(desuperheater.hot(), hp3).to(tank.steam());
    }

    private StodolaStage stage(String name, StageDesign design) {
        return add(name, new StodolaStage(water, design));
    }

    /** The volume before a group of stages, which holds so many seconds of its flow. */
    private SteamVolume chamber(String name, StageDesign behind, double seconds) {
        var steam = new WaterState();
        water.state(behind.inletPressure(), behind.inletEnthalpy(), steam);
        double volume = Math.rint(seconds * behind.flow() / steam.density);
        SteamVolume chamber = add(name, new SteamVolume(water, volume, behind.inletPressure(), behind.inletEnthalpy()));
        chambers.add(chamber);
        return chamber;
    }

    private NtuHeater heater(String name, CoalData.Heater data, double flow) {
        var feed = new ThroughSideData()
                .holdup(HOLDUP * (data.surfaces().area() + data.surfaces().coolerArea()))
                .flow(flow)
                .outletEnthalpy(1e3 * data.outlet());
        NtuHeater heater = add(name, new NtuHeater(water, feed, data.surfaces()).behindLoss(data.pressureShare()));
        feedSides.add(heater.feed());
        return heater;
    }

    private static ExchangerData desuperheaterData() {
        FilmData film = new FilmData().area(DESUPERHEATER / 250).coefficient(500);
        var steam = new ThroughSideData()
                .holdup(100)
                .flow(25)
                .inletEnthalpy(IP2.inletEnthalpy())
                .outletEnthalpy(2.98e6);
        var feed = new ThroughSideData().holdup(2000).flow(STEAM_FLOW).outletEnthalpy(1364.5e3);
        return ExchangerData.hot(steam, film).cold(feed, film).metalHeatCapacity(5e6);
    }

    private void relieve(String name, Volume volume, double pressure, Condenser condenser) {
        var size = new ValveData().flow(10 * STEAM_FLOW).drop(pressure);
        line(water)
                .from(volume)
                .via(add(
                        name,
                        new SpillValve("A safety valve has lifted; the model leads its steam to the condenser", size)))
                .to(condenser);
    }

    @Override
    protected void guess() {
        tankControl.startFrom(ThrottledPump.NOMINAL_OPENING);
    }

    /** In {@code guess()}: the turbine rests under the condenser's vacuum, and the feed at the tank's 105 degC. */
    void standBy() {
        chambers.forEach(chamber -> chamber.startFrom(HOT_WELL.pressure(), 2.9e6));
        feedSides.forEach(side -> side.startFrom(0, 4.4e5, 4.4e5));
        desuperheater.startFrom(0, 2.7e6, 4.4e5);
        tank.startFrom(1.2e5, FEED_TANK.level());
        tankControl.startFrom(0);
    }
}
