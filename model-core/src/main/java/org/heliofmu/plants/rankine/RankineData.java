package org.heliofmu.plants.rankine;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.Internal;
import org.heliofmu.components.boiler.OilBoiler;
import org.heliofmu.components.condenser.CrossFlowCondenser.Bundle;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pump.CirculatorData;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ReliefData;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.SolarPlant.Sun;

/**
 * The data of the plant of Altés Buch (2014). The source has no generator, controls, bypass or safety valve, and gives no
 * capacity of the feed and condensate pumps: those are ours.
 */
@Internal
public final class RankineData {
    public static final Liquid OIL = Liquid.THERMINOL_VP1;

    /** At the design point, kg/s. */
    public static final double OIL_FLOW = 31;

    private static final double STEAM_FLOW = 3.7;

    /** The heat capacity of the exchangers' metal, J/(kg K). */
    private static final double STEEL = 500;

    public static final Rating GENERATOR =
            new Rating().power(2.2e6).efficiency(0.97).minimumPressure(10e5).fullLoadPressure(41e5);

    // The solar field: 30 loops of 144 m.
    public static final Sun SUN = new Sun().dni(1000).incidenceAngle(0.87266);
    public static final double WIND_SPEED = 1;
    public static final SolarField.Design FIELD = new SolarField.Design(TroughType.PTR70, OIL)
            .loops(30)
            .collectorsPerLoop(9)
            .collectorLength(16)
            .cells(18)
            .defocusTemperature(OIL.ratedMaximum() - 2);

    /** 5.1 bar at 25 kg/s of 900 kg/m3, with efficiencies of 0.7 and 0.98. */
    public static final CirculatorData OIL_PUMP = new CirculatorData().flow(25).power(20.7e3);

    public static final FieldControl.Design FIELD_CONTROL = new FieldControl.Design()
            .setpoint(658.15)
            .largestFlow(40)
            .tuning(new Tuning().gain(-0.002).integralTime(500).lowest(0.2));
    public static final Band DEFOCUS = new Band(PASCAL).from(42e5).to(62e5);

    /** The sunlight in W that warms oil and boiler by about 5 K a minute. */
    static final double WARM_UP_POWER = 4e6;

    // The boiler: table 2. The source's exchangers hold no oil; ours hold 0.2 m3 each.
    private static final LiquidSideData OIL_SIDE =
            new LiquidSideData(OIL).volume(0.2).flow(OIL_FLOW);
    private static final ThroughSideData STEAM_SIDE =
            new ThroughSideData().holdup(3).flow(STEAM_FLOW);

    private static final ExchangerData ECONOMISER = ExchangerData.hot(
                    OIL_SIDE.inletTemperature(570).outletTemperature(524),
                    new FilmData().area(100).coefficient(1000))
            .cold(
                    new ThroughSideData()
                            .holdup(50)
                            .flow(4)
                            .excessPressure(1e5)
                            .inletEnthalpy(5.6e5)
                            .outletEnthalpy(1.38e6),
                    new FilmData().area(100).coefficient(800))
            .metalHeatCapacity(150 * STEEL);
    private static final ExchangerData EVAPORATOR = ExchangerData.hot(
                    OIL_SIDE.inletTemperature(646).outletTemperature(570),
                    new FilmData().area(150).coefficient(700))
            .cold(
                    new ThroughSideData()
                            .holdup(30)
                            .flow(10.5)
                            .excessPressure(3e4)
                            .inletEnthalpy(1.09e6)
                            .outletEnthalpy(1.64e6),
                    new FilmData().area(150).coefficient(2000))
            .metalHeatCapacity(500 * STEEL);
    private static final ExchangerData FIRST_SUPERHEATER = ExchangerData.hot(
                    OIL_SIDE.inletTemperature(654).outletTemperature(646),
                    new FilmData().area(15).coefficient(1000))
            .cold(
                    STEAM_SIDE.inletEnthalpy(2.8e6).outletEnthalpy(2.99e6),
                    new FilmData().area(15).coefficient(1000))
            .metalHeatCapacity(300 * STEEL);
    private static final ExchangerData SECOND_SUPERHEATER = ExchangerData.hot(
                    OIL_SIDE.inletTemperature(658).outletTemperature(654),
                    new FilmData().area(15).coefficient(800))
            .cold(
                    STEAM_SIDE.inletEnthalpy(2.99e6).outletEnthalpy(3.07e6),
                    new FilmData().area(15).coefficient(600))
            .metalHeatCapacity(200 * STEEL);

    private static final PumpData PUMP = new PumpData().driveEfficiency(0.98);
    private static final PumpData FEED_PUMP = PUMP.capacity(8.5e-3).efficiency(0.8);

    /** The source's 10.5 kg/s at the density of the drum's water. */
    private static final PumpData CIRCULATION_PUMP = PUMP.capacity(13.2e-3).efficiency(0.7);

    /** At half speed it gives a tenth of the steam's flow. */
    private static final PumpData SPRAY_PUMP =
            PUMP.capacity(2e-3 * 0.1 * STEAM_FLOW).efficiency(0.8);

    private static final Tuning DRUM_LEVEL = new Tuning().gain(4).integralTime(400);
    private static final Tuning SPRAY = new Tuning().gain(-0.01).integralTime(60);
    private static final double HOTTEST_STEAM = 633.15;

    static final OilBoiler.Data BOILER = new OilBoiler.Data(
            OIL,
            new VesselData().volume(4).pressure(41e5).level(0.6),
            new VolumeData().volume(1).pressure(40e5).enthalpy(3.07e6),
            new ValveData().flow(3.0339).drop(1.009e5),
            STEAM_FLOW,
            new OilBoiler.Surfaces(ECONOMISER, EVAPORATOR, FIRST_SUPERHEATER, SECOND_SUPERHEATER),
            new OilBoiler.Pumps(FEED_PUMP, CIRCULATION_PUMP, SPRAY_PUMP),
            new OilBoiler.Controls(DRUM_LEVEL, SPRAY, HOTTEST_STEAM));

    // The steam cycle: table 3.
    private static final StageDesign STAGE =
            new StageDesign().flow(3.01).baumannFactor(0).law(EllipseLaw.TEMPERATURE);
    static final StageDesign HIGH_PRESSURE = STAGE.inletPressure(33.4e5)
            .inletEnthalpy(3.1086e6)
            .outletPressure(2.95e5)
            .efficiency(0.6942);
    static final StageDesign LOW_PRESSURE = STAGE.inletPressure(2.95e5)
            .inletEnthalpy(2.756e6)
            .outletPressure(0.145e5)
            .efficiency(0.7);
    static final VolumeData CROSSOVER =
            new VolumeData().volume(1).pressure(3.5e5).enthalpy(2.73e6);

    static final Liquid COOLANT = Liquid.GLYCOL;
    /** From a cooler in the air, K. */
    static final double COLDEST_COOLANT = 268.15;

    static final VesselData HOT_WELL =
            new VesselData().volume(1).pressure(2.2e4).level(0.6);
    static final Bundle TUBES = new Bundle()
            .tubes(876)
            .innerDiameter(0.0229)
            .outerDiameter(0.0254)
            .length(4)
            .nominalFlow(162.55);
    static final int CONDENSER_CELLS = 5;
    static final PumpData CONDENSATE_PUMP = PUMP.capacity(8.5e-3).efficiency(0.7);
    static final Tuning HOT_WELL_LEVEL = new Tuning().gain(-3).integralTime(200);

    static final ExchangerData PREHEATER = ExchangerData.hot(
                    new ThroughSideData()
                            .holdup(4)
                            .flow(0.17)
                            .inletEnthalpy(2.2e6)
                            .outletEnthalpy(7e5),
                    new FilmData().area(3.3).coefficient(2395))
            .cold(
                    new ThroughSideData()
                            .holdup(38)
                            .flow(3.8)
                            .excessPressure(7.57e5)
                            .inletEnthalpy(2.8e5)
                            .outletEnthalpy(3.6e5),
                    new FilmData().area(3.3).coefficient(1071))
            .metalHeatCapacity(69 * STEEL);
    static final int PREHEATER_CELLS = 4;

    /** For a bleed of live steam, and ten times as large for one from the crossover. */
    static final ValveData DRAIN = new ValveData().flow(8.7e-4).drop(1e5);

    static final ValveData CROSSOVER_DRAIN = DRAIN.flow(8.7e-3);

    static final VesselData DEAERATOR =
            new VesselData().volume(10).pressure(2.9e5).level(0.212);
    static final ValveData PEGGING_VALVE = new ValveData().flow(0.206).drop(27.6e5);

    /** The deaerator's steam is throttled as its pressure rises. The source's cases stay below this band. */
    static final Band PEGGING = new Band(PASCAL).from(5e5).to(4e5);

    // Protections
    static final ValveData BYPASS = new ValveData().flow(8).drop(60e5);
    static final Band BYPASS_OPENS = new Band(PASCAL).from(62e5).to(66e5);
    static final ReliefData SAFETY_VALVE = new ReliefData(
                    new ValveData().flow(10).drop(72e5).steamPressure(77e5).density(28))
            .opensAt(72e5)
            .fullyOpenAt(77e5);
    static final ValveData HOT_WELL_SPILL = new ValveData().flow(10).drop(2e5);

    // What users see of the loops
    public static final LoopData OIL_LOOP = new LoopData("oilFlow", "Flow of oil through the field")
            .unit(KILOGRAM_PER_SECOND)
            .start(OIL_FLOW)
            .highest(45);
    public static final LoopData FOCUS_LOOP =
            new LoopData("protectiveFocus", "Share of the mirrors that the steam's pressure leaves in focus").start(1);
    static final LoopData BYPASS_LOOP = new LoopData("bypassOpening", "Opening of the turbine's bypass");
    static final LoopData CONDENSATE_LOOP =
            new LoopData("condensatePumpSpeed", "Speed of the condensate pump, as a share of the full one").start(0.5);

    private RankineData() {}
}
