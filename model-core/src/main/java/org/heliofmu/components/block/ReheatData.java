package org.heliofmu.components.block;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.boiler.OilBoiler;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ReliefData;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.network.LoopData;

/**
 * The reheat cycle at the size of the default trough plant of NREL's System Advisor Model: 111 MW from 311.8 MW of oil that
 * falls from 391 to 293 degC, with 100 bar and an air-cooled condenser at 58 degC. That program knows its cycle only by
 * tables, which are net of the feed pump, so the layout and the sizes are ours. The stages' efficiency and the boiler's surfaces are fitted to that one
 * design point.
 */
final class ReheatData {
    static final Liquid OIL = Liquid.THERMINOL_VP1;
    /** W. */
    static final double HEAT = 311.8e6;

    static final double REJECTED_HEAT = HEAT - 111e6;
    /** kg/s. */
    static final double OIL_FLOW = HEAT / (OIL.enthalpy(664.15) - OIL.enthalpy(566.15));

    private static final double STEAM_FLOW = 124;
    private static final double REHEAT_FLOW = 107;
    /** Of the oil, through the reheater. */
    static final double REHEAT_SHARE = 0.16;
    /** J/kg. */
    static final double PUMP_WORK = 550;

    // The boiler and the reheater
    private static final LiquidSideData OIL_SIDE =
            new LiquidSideData(OIL).volume(10).flow((1 - REHEAT_SHARE) * OIL_FLOW);
    private static final ThroughSideData STEAM_SIDE =
            new ThroughSideData().holdup(300).flow(STEAM_FLOW);

    private static final ExchangerData ECONOMISER = exchanger(
            OIL_SIDE.inletTemperature(591).outletTemperature(566),
            STEAM_SIDE.holdup(4000).excessPressure(2e5).inletEnthalpy(9e5).outletEnthalpy(1.39e6),
            1.8e6);
    private static final ExchangerData EVAPORATOR = exchanger(
            OIL_SIDE.volume(20).inletTemperature(652).outletTemperature(591),
            STEAM_SIDE
                    .holdup(4000)
                    .flow(4 * STEAM_FLOW)
                    .excessPressure(3e4)
                    .inletEnthalpy(1.42e6)
                    .outletEnthalpy(1.75e6),
            7.2e6);
    private static final ExchangerData FIRST_SUPERHEATER = exchanger(
            OIL_SIDE.volume(5).inletTemperature(661).outletTemperature(652),
            STEAM_SIDE.inletEnthalpy(2.72e6).outletEnthalpy(2.92e6),
            0.47e6);
    private static final ExchangerData SECOND_SUPERHEATER = exchanger(
            OIL_SIDE.volume(5).inletTemperature(664).outletTemperature(661),
            STEAM_SIDE.inletEnthalpy(2.92e6).outletEnthalpy(3e6),
            0.47e6);
    static final ExchangerData REHEATER = exchanger(
            OIL_SIDE.volume(5)
                    .flow(REHEAT_SHARE * OIL_FLOW)
                    .inletTemperature(664)
                    .outletTemperature(566),
            STEAM_SIDE.flow(REHEAT_FLOW).inletEnthalpy(2.72e6).outletEnthalpy(3.19e6),
            1.2e6);

    private static final PumpData PUMP = new PumpData().efficiency(0.8).driveEfficiency(0.96);

    static final OilBoiler.Data BOILER = new OilBoiler.Data(
            OIL,
            new VesselData().volume(120).metalHeatCapacity(1e8).pressure(103e5).level(0.5),
            new VolumeData().volume(30).pressure(100e5).enthalpy(3e6),
            new ValveData().flow(STEAM_FLOW).drop(3e5),
            STEAM_FLOW,
            new OilBoiler.Surfaces(ECONOMISER, EVAPORATOR, FIRST_SUPERHEATER, SECOND_SUPERHEATER),
            new OilBoiler.Pumps(PUMP.capacity(0.19), PUMP.capacity(0.72), PUMP.capacity(2e-3 * 0.1 * STEAM_FLOW)),
            new OilBoiler.Controls(
                    new Tuning().gain(4).integralTime(400),
                    new Tuning().gain(-0.01).integralTime(60),
                    673.15));
    /** W/K. The boiler loses 0.15 % of its heat. */
    static final double BOILER_LOSS = 1600;
    /** W. It keeps the resting boiler as warm as the field's freeze protection keeps the oil. */
    static final double BOILER_HEATER = 1e6;

    static final Band KEEP_WARM = new Band(KELVIN).from(428.15).to(423.15);

    // The turbine. The first stages pass an eighth more than the design flow when their valve is wide open.
    private static final StageDesign STAGE = new StageDesign().efficiency(0.904).mechanicalEfficiency(0.995);
    static final StageDesign HIGH_PRESSURE = STAGE.flow(1.125 * STEAM_FLOW)
            .inletPressure(100e5)
            .inletEnthalpy(3e6)
            .outletPressure(20e5);
    static final StageDesign INTERMEDIATE =
            STAGE.flow(REHEAT_FLOW).inletPressure(20e5).inletEnthalpy(3.19e6).outletPressure(5e5);
    static final StageDesign LOW_PRESSURE =
            STAGE.flow(98).inletPressure(5e5).inletEnthalpy(2.88e6).outletPressure(0.8e5);
    static final StageDesign LAST_STAGES =
            STAGE.flow(92).inletPressure(0.8e5).inletEnthalpy(2.6e6).outletPressure(0.182e5);
    /** The steam in these lags by 5 s and by 0.4 s, as is typical of a reheater and a crossover (IEEE PAS-92, 1973). */
    static final VolumeData COLD_REHEAT =
            new VolumeData().volume(52).pressure(20e5).enthalpy(2.72e6);

    static final VolumeData CROSSOVER =
            new VolumeData().volume(17).pressure(5e5).enthalpy(2.88e6);
    static final VolumeData LOW_BLEED =
            new VolumeData().volume(30).pressure(0.8e5).enthalpy(2.6e6);
    /** The intercept valve is wide open from this opening of the governor's. */
    static final double INTERCEPT_OPEN = 0.2;

    // Condensate and feed
    static final VesselData HOT_WELL = new VesselData().volume(60).pressure(1e4).level(0.5);
    static final PumpData CONDENSATE_PUMP = PUMP.capacity(0.17);
    static final Tuning HOT_WELL_LEVEL = new Tuning().gain(-3).integralTime(400);
    static final VesselData DEAERATOR =
            new VesselData().volume(150).pressure(4.7e5).level(0.5);
    static final ValveData DEAERATOR_BLEED = new ValveData().flow(9).drop(0.3e5);
    /** While the turbine gives the deaerator too little steam, the drum does. */
    static final ValveData PEGGING_VALVE = new ValveData().flow(10).drop(70e5);

    static final Band PEGGING = new Band(PASCAL).from(1e5).to(0.7e5);
    /** kg. */
    static final double HEATER_HOLDUP = 5000;

    // Protections
    static final ValveData BYPASS = new ValveData().flow(130).drop(116e5);
    static final Band BYPASS_OPENS = new Band(PASCAL).from(116e5).to(122e5);
    static final ReliefData SAFETY_VALVE = new ReliefData(
                    new ValveData().flow(180).drop(130e5).steamPressure(135e5).density(60))
            .opensAt(128e5)
            .fullyOpenAt(135e5);
    static final ValveData HOT_WELL_SPILL = new ValveData().flow(300).drop(2e5);

    static final LoopData OIL_LOOP = new LoopData(
                    "blockFlow", "Flow of oil through the power block, as a share of the design flow")
            .start(1)
            .highest(1.25);
    static final LoopData BYPASS_LOOP = new LoopData("bypassOpening", "Opening of the turbine's bypass");
    static final LoopData CONDENSATE_LOOP =
            new LoopData("condensatePumpSpeed", "Speed of the condensate pump, as a share of the full one").start(0.5);

    private ReheatData() {}

    /** The conductance is in W/K. Each film has 2 kW/(m2 K), and each square metre 20 kg of steel. */
    private static ExchangerData exchanger(LiquidSideData oil, ThroughSideData water, double conductance) {
        FilmData film = new FilmData().area(conductance / 1000).coefficient(2000);
        return ExchangerData.hot(oil, film).cold(water, film).metalHeatCapacity(film.area() * 20 * 500);
    }
}
