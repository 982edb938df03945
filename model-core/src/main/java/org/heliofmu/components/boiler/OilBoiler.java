package org.heliofmu.components.boiler;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.Side;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.SteamTrap;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.HeaderMetal;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Loop;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Smooth;

/**
 * An oil-heated drum boiler with a spray between two superheaters, after Altés Buch (2014, table 2). Its water passes
 * straight through the exchangers, so only the drum and the header store mass. It has the loops {@code feedPumpSpeed} and
 * {@code sprayOpening}, and the input {@code circulationPumpSpeed}, so a plant can have only one.
 */
public final class OilBoiler extends Subsystem {
    private static final LoopData FEED =
            new LoopData("feedPumpSpeed", "Speed of the feed pump, as a share of the full one").start(0.5);
    private static final LoopData SPRAY = new LoopData(
            "sprayOpening", "Spray into the steam, at 1 about a tenth of its flow, and up to a fifth at low load");

    /** The spray pump runs at half speed at the design flow of steam, and stops over this share of its full speed. */
    private static final double SPRAY_FADES = 0.01;

    /** Of the design flow of steam, through the header's trap. */
    private static final double TRAP_SHARE = 0.05;
    /** The feed pump counts as working from this share of its full speed. */
    private static final double IN_SERVICE = 0.15;

    private final Water water;
    private final Liquid oil;
    private final EquilibriumVessel drum;
    private final SteamVolume header;
    private final Exchanger economiser;
    private final Exchanger evaporator;
    private final Exchanger firstSuperheater;
    private final Exchanger secondSuperheater;
    private final VolumetricPump feedPump;
    private final LevelControl drumControl;
    private final Saturation boiling = new Saturation();

    /** The exchangers, each with a liquid on its hot side and water that passes straight through its cold side. */
    public record Surfaces(
            ExchangerData economiser,
            ExchangerData evaporator,
            ExchangerData firstSuperheater,
            ExchangerData secondSuperheater) {}

    /** The three pumps. */
    public record Pumps(PumpData feed, PumpData circulation, PumpData spray) {}

    /**
     * The tunings of the two loops. The drum is held at the level of its data.
     *
     * @param hottestSteam which the spray allows, K
     */
    public record Controls(Tuning level, Tuning spray, double hottestSteam) {}

    /**
     * All its data.
     *
     * @param steamLine the resistance of the superheaters
     * @param steamFlow at the design point, kg/s
     */
    public record Data(
            Liquid oil,
            VesselData drum,
            VolumeData header,
            ValveData steamLine,
            double steamFlow,
            Surfaces surfaces,
            Pumps pumps,
            Controls controls) {}

    /** Its pumps draw from the feed tank. The feed passes any high-pressure heaters on its way to the economiser. */
    public OilBoiler(Water water, Data data, Volume feedTank, Volume... feedHeaters) {
        this.water = water;
        oil = data.oil;
        drum = add("drum", new EquilibriumVessel(water, data.drum));
        header = add("header", new SteamVolume(water, data.header));

        var headerTrap = add("headerTrap", new SteamTrap(water, TRAP_SHARE * data.steamFlow));
        var steamLine = add("steamLine", new LinearValve(data.steamLine));
        economiser = add("economiser", new LogMeanExchanger(water, data.surfaces.economiser));
        evaporator = add("evaporator", new LogMeanExchanger(water, data.surfaces.evaporator));
        firstSuperheater = add("superheater[1]", new LogMeanExchanger(water, data.surfaces.firstSuperheater));
        secondSuperheater = add("superheater[2]", new LogMeanExchanger(water, data.surfaces.secondSuperheater));
        Side last = secondSuperheater.cold();
        var headerMetal = add(
                "headerMetal",
                new HeaderMetal(data.header.volume(), data.drum.pressure(), last.outlet(), last::outletTemperature));
        feedPump = add("feedPump", new VolumetricPump(data.pumps.feed));
        var circulationPump = add("circulationPump", new VolumetricPump(data.pumps.circulation));
        var sprayPump = add("sprayPump", new VolumetricPump(data.pumps.spray));

        line(oil)
                .from(secondSuperheater.hot())
                .via(firstSuperheater.hot(), evaporator.hot())
                .to(economiser.hot());
        line(water)
                .from(feedTank)
                .via(feedPump)
                .via(feedHeaters)
                .via(economiser.cold())
                .to(drum.liquid());
        line(water).from(drum.liquid()).via(circulationPump, evaporator.cold()).to(drum.liquid());
        line(water)
                .from(drum.steam())
                .via(steamLine, firstSuperheater.cold(), secondSuperheater.cold())
                .to(header);
        line(water).from(feedTank).via(sprayPump).to(secondSuperheater.cold());
        line(water).from(header).via(headerTrap).to(feedTank);
        heat(headerMetal).into(header);

        drumControl = add("drumControl", new LevelControl(drum::level, data.drum.level(), data.controls.level));
        loop(FEED, drumControl).moves(feedPump.speed());
        Loop spray = loop(SPRAY, add("spray", sprayControl(data.controls)));
        sprayPump.speed().follow(() -> spray.value() * sprayDemand(steamLine.massFlow() / data.steamFlow));
        circulationPump.speed().follow(circulationSpeed());
    }

    private PiController sprayControl(Controls data) {
        Signal hottest = parameter(
                        "sprayTemperature",
                        KELVIN,
                        data.hottestSteam,
                        "Temperature to which the spray keeps the live steam down")
                .range(400, 900)
                .tunable();
        return new PiController(hottest, secondSuperheater.cold()::outletTemperature, data.spray, 0);
    }

    /** At low load the second superheater brings the steam nearly to the oil's temperature, and needs a larger share. */
    private static double sprayDemand(double steamShare) {
        double lowLoad = 1 + Smooth.positivePart(1 - steamShare - 0.1, 0.1);
        return Smooth.positivePart(lowLoad * steamShare / 2 - SPRAY_FADES, SPRAY_FADES);
    }

    private Signal circulationSpeed() {
        return input(
                        "circulationPumpSpeed",
                        ONE,
                        1,
                        "Speed of the evaporator's circulation pump, as a share of the full one")
                .range(0, 1)
                .optional();
    }

    /** In {@code guess()}: oil, water and metal rest at the boiling point of a pressure in Pa. Gives that in K. */
    public double standBy(double pressure) {
        water.saturation(pressure, boiling);
        drum.startFrom(pressure, drum.level());
        header.startFrom(pressure, boiling.vapourEnthalpy);
        double warm = oil.enthalpy(boiling.temperature);
        economiser.startFrom(pressure, warm, boiling.liquidEnthalpy);
        evaporator.startFrom(pressure, warm, boiling.liquidEnthalpy);
        firstSuperheater.startFrom(pressure, warm, boiling.vapourEnthalpy);
        secondSuperheater.startFrom(pressure, warm, boiling.vapourEnthalpy);
        drumControl.startFrom(0);
        return boiling.temperature;
    }

    /** The oil's way, from the second superheater to the economiser. */
    public Volume oil() {
        return Volume.between(secondSuperheater.hot().inlet(), economiser.hot().outlet());
    }

    /** K. */
    public double oilOutletTemperature() {
        return economiser.hot().outletTemperature();
    }

    /** With its level and its saturated steam. */
    public EquilibriumVessel drum() {
        return drum;
    }

    /** The live steam. */
    public SteamVolume header() {
        return header;
    }

    /** What its drive takes, W, from {@code flows()} on. */
    public double feedPumpPower() {
        return feedPump.power();
    }

    /** From 0 while the feed pump rests to 1 once it works: the share of a cycle's heating steam that is let in. */
    public double inService() {
        return Limiter.limit(feedPumpSpeed() / IN_SERVICE - 0.02, 0, 1);
    }

    /** As a share of the full one. */
    public double feedPumpSpeed() {
        return drumControl.value();
    }
}
