package org.heliofmu.components.boiler;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.ShellAndTubeExchanger;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.Insulation;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Subsystem;

/**
 * A steam generator after El Hefni and Bouskela (2019, section 6.7). A pump drives the drum's water, mixed with the feed,
 * through economiser and evaporator, and the drum dries the steam for the superheater. The oil passes the three the other
 * way. It has no controls of its own.
 */
public final class ForcedCirculationBoiler extends Subsystem {
    /** A pump stands still at this level in the vessel before it, and is free at twice that. */
    private static final double TRIP_LEVEL = 0.03;

    private final Water water;
    private final Liquid oil;
    private final EquilibriumVessel drum;
    private final Exchanger economiser;
    private final Exchanger evaporator;
    private final Exchanger superheater;
    private final Saturation boiling = new Saturation();

    /** The exchangers, each with a liquid on its hot side and water with pressures of its own on its cold side. */
    public record Surfaces(ExchangerData economiser, ExchangerData evaporator, ExchangerData superheater) {}

    /**
     * All its data.
     *
     * @param drumLoss to the air, W/K
     */
    public record Data(Liquid oil, VesselData drum, double drumLoss, Surfaces surfaces, PumpData pump) {}

    /** The evaporator has so many cells, and the air's temperature is in K. A run starts at the drum's level. */
    public ForcedCirculationBoiler(Water water, Data data, int cells, Signal ambientTemperature) {
        this.water = water;
        oil = data.oil;
        var insulation = include(new Insulation(data.drumLoss, ambientTemperature));
        drum = add("drum", new EquilibriumVessel(water, data.drum).holdLevel());
        economiser = add("economiser", new LogMeanExchanger(water, data.surfaces.economiser));
        evaporator = add("evaporator", new ShellAndTubeExchanger(water, cells, data.surfaces.evaporator));
        superheater = add("superheater", new LogMeanExchanger(water, data.surfaces.superheater));
        var pump = add("pump", new VolumetricPump(data.pump));

        line(oil).from(superheater.hot()).via(evaporator.hot()).to(economiser.hot());
        line(water)
                .from(drum.liquid())
                .via(pump, economiser.cold(), evaporator.cold())
                .to(drum.steam());
        line(water).from(drum.steam()).to(superheater.cold());
        heat(insulation).from(drum);

        pump.speed().follow(() -> whileWet(drum));
    }

    /** A pump's protection against running dry: 1, and falling to 0 as the vessel before it empties. */
    public static double whileWet(EquilibriumVessel vessel) {
        return Limiter.limit(vessel.level() / TRIP_LEVEL - 1, 0, 1);
    }

    /** Starts from a pressure in Pa and a level, with oil that enters at a temperature in K and an evaporator's quality. */
    public void startFrom(double pressure, double level, double oilTemperature, double quality) {
        water.saturation(pressure, boiling);
        double liquid = boiling.liquidEnthalpy;
        double wet = liquid + quality * (boiling.vapourEnthalpy - liquid);
        double dry = water.enthalpy(pressure, Math.max(oilTemperature, boiling.temperature + 1));
        double hot = oil.enthalpy(oilTemperature);
        double cold = oil.enthalpy(boiling.temperature);
        drum.startFrom(pressure, level);
        economiser.startFrom(pressure, cold, liquid);
        evaporator.hot().startFrom(0, quality > 0 ? hot : cold, cold);
        evaporator.cold().startFrom(pressure, liquid, wet);
        evaporator.startMetal();
        superheater.startFrom(pressure, hot, dry);
    }

    /** The oil's way, from the superheater to the economiser. */
    public Volume oil() {
        return Volume.between(superheater.hot().inlet(), economiser.hot().outlet());
    }

    /** The water's way, from the feed to the superheated steam. */
    public Volume water() {
        return Volume.between(economiser.cold().inlet(), superheater.cold().outlet());
    }

    /** K. */
    public double oilOutletTemperature() {
        return economiser.hot().outletTemperature();
    }

    /** At the superheater's outlet, K. */
    public double steamTemperature() {
        return superheater.cold().outletTemperature();
    }

    /** With its level and its saturated steam. */
    public EquilibriumVessel drum() {
        return drum;
    }
}
