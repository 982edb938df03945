package org.heliofmu.plants.megawatt;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.Internal;
import org.heliofmu.components.boiler.ForcedCirculationBoiler;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.NtuHeater;
import org.heliofmu.components.exchanger.TubeFilmData;
import org.heliofmu.components.exchanger.WaterSideData;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ReliefData;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.SolarPlant.Sun;

/**
 * The data of the 1 MWe plant of El Hefni and Bouskela (2019, section 6.7). The controls, both bypasses, the spray, the
 * drum, the pumps and the sizes of condenser and bleed chamber are ours.
 */
@Internal
public final class MegawattData {
    public static final Liquid OIL = Liquid.THERMINOL_VP1;

    // The design point: kg/s, Pa and J/kg
    public static final double OIL_FLOW = 7.4;
    public static final double STEAM_FLOW = 1.133;
    private static final double CIRCULATION = 4.13;
    public static final double LIVE_PRESSURE = 80e5;
    public static final double BLEED_PRESSURE = 18e5;
    public static final double VACUUM = 5000;
    private static final double LIVE_ENTHALPY = 3.16e6;

    /** The turbine's valve is this far open at the design point, which leaves room for the droop. */
    public static final double DESIGN_OPENING = 0.85;

    /** The boiler cools so slowly that a lower pressure for stopping would leave the generator on line all night. */
    public static final Rating GENERATOR = new Rating()
            .power(1e6)
            .efficiency(0.998)
            .minimumPressure(20e5)
            .fullLoadPressure(LIVE_PRESSURE)
            .stopShare(0.99);

    // The solar field
    public static final Sun SUN = new Sun().dni(700);
    public static final SolarField.Design FIELD = new SolarField.Design(TroughType.THERMO_SYS_PRO, OIL)
            .loops(3)
            .collectorLength(450)
            .cells(12);

    // The boiler. Each exchanger is three pairs of tubes. The film coefficients of oil and of dry steam are doubled, as
    // in
    // the example of the ThermoSysPro library.
    private static final TubeFilmData TUBES = new TubeFilmData().tubes(3).bore(0.04);

    /** Of a metre of the three tubes: m3 on either side, and J/K of their 3 mm walls. */
    private static final double VOLUME = TUBES.tubes() * Math.PI * TUBES.bore() * TUBES.bore() / 4;

    private static final double METAL = TUBES.tubes() * Math.PI * (TUBES.bore() + 0.003) * 0.003 * 7800 * 1000;

    private static final LiquidSideData OIL_SIDE = new LiquidSideData(OIL).flow(OIL_FLOW);
    private static final WaterSideData WATER_SIDE =
            new WaterSideData().flow(CIRCULATION).pressure(LIVE_PRESSURE);
    private static final WaterSideData STEAM_SIDE = WATER_SIDE.flow(STEAM_FLOW);

    private static final ExchangerData ECONOMISER = tubePairs(
            TUBES.length(20),
            OIL_SIDE.inletTemperature(535).outletTemperature(533),
            WATER_SIDE.drop(2e4).inletEnthalpy(1.12e6).outletEnthalpy(1.13e6));
    private static final ExchangerData EVAPORATOR = tubePairs(
            TUBES.length(500),
            OIL_SIDE.inletTemperature(650).outletTemperature(535),
            WATER_SIDE.drop(2e5).inletEnthalpy(1.13e6).outletEnthalpy(1.7e6));
    private static final ExchangerData SUPERHEATER = tubePairs(
            TUBES.length(80).correction(2),
            OIL_SIDE.inletTemperature(683).outletTemperature(650),
            STEAM_SIDE.drop(5e4).inletEnthalpy(2.76e6).outletEnthalpy(LIVE_ENTHALPY));

    public static final VesselData DRUM = new VesselData()
            .volume(8)
            .height(2)
            .metalHeatCapacity(4e6)
            .pressure(LIVE_PRESSURE)
            .level(0.3);

    /** W/K. */
    private static final double DRUM_LOSS = 30;

    public static final ForcedCirculationBoiler.Data BOILER = new ForcedCirculationBoiler.Data(
            OIL,
            DRUM,
            DRUM_LOSS,
            new ForcedCirculationBoiler.Surfaces(ECONOMISER, EVAPORATOR, SUPERHEATER),
            new PumpData().capacity(4.15e-3));

    // The steam cycle
    public static final VolumeData HEADER = new VolumeData().volume(0.1);
    private static final StageDesign STAGE = new StageDesign().mechanicalEfficiency(0.99);
    public static final StageDesign HIGH_PRESSURE = STAGE.flow(STEAM_FLOW / DESIGN_OPENING)
            .inletPressure(LIVE_PRESSURE)
            .inletEnthalpy(LIVE_ENTHALPY)
            .outletPressure(BLEED_PRESSURE)
            .efficiency(0.92);
    public static final StageDesign LOW_PRESSURE = STAGE.flow(0.872)
            .inletPressure(BLEED_PRESSURE)
            .inletEnthalpy(2.834e6)
            .outletPressure(VACUUM)
            .efficiency(0.94);

    /** m3. */
    public static final double BLEED_CHAMBER = 0.2;

    public static final VesselData HOT_WELL =
            new VesselData().volume(30).height(6).pressure(VACUUM).level(0.15);
    public static final HeiCondenser.Rating CONDENSER =
            new HeiCondenser.Rating().area(52).coefficient(3000).flow(45).temperature(288.15);
    public static final PumpData FEED_PUMP = new PumpData().capacity(2e-3);
    public static final WaterSideData HEATER_TUBES =
            STEAM_SIDE.volume(0.1).drop(5e4).inletEnthalpy(1.5e5).outletEnthalpy(6e5);
    public static final NtuHeater.Surfaces HEATER = new NtuHeater.Surfaces()
            .area(10.31)
            .coefficient(500)
            .coolerArea(0.3)
            .coolerCoefficient(10);

    public static final ValveData BYPASS = new ValveData()
            .flow(1.5 * STEAM_FLOW)
            .drop(LIVE_PRESSURE)
            .steamPressure(LIVE_PRESSURE)
            .density(29);
    public static final ReliefData SAFETY_VALVE =
            new ReliefData(BYPASS).opensAt(100e5).fullyOpenAt(110e5);
    public static final ValveData SPRAY = new ValveData().flow(0.2).drop(3e5);

    // The controls
    public static final FieldControl.Design FIELD_CONTROL = new FieldControl.Design()
            .setpoint(663.15)
            .largestFlow(12)
            .tuning(new Tuning().gain(-2e-3).integralTime(400).lowest(0.15));
    public static final Band DEFOCUS = new Band(PASCAL).from(83e5).to(93e5);

    /** The oil goes round the boiler unless it is hotter than the drum. */
    public static final Band OIL_VALVE = new Band(KELVIN).from(0).to(10);

    /** The feed pump stops as the drum fills, even by hand. */
    public static final Band FEED_ALLOWED = new Band(ONE).from(0.7).to(0.65);

    public static final Tuning LEVEL_CONTROL = new Tuning().gain(3).integralTime(3000);
    public static final Tuning SPRAY_CONTROL = new Tuning().gain(-0.01).integralTime(30);
    public static final Tuning BYPASS_CONTROL = new Tuning().gain(-2e-6).integralTime(60);

    /** Of the oil's valve and of the feed-forward to the feed pump, s. */
    public static final double LAG = 20;

    public static final LoopData OIL_LOOP = new LoopData("oilFlow", "Flow of oil through the field")
            .unit(KILOGRAM_PER_SECOND)
            .start(OIL_FLOW)
            .highest(15);
    public static final LoopData SHARE_LOOP =
            new LoopData("boilerShare", "Share of the oil that passes the boiler").start(1);
    public static final LoopData FEED_LOOP =
            new LoopData("feedPumpSpeed", "Speed of the feed pump, as a share of the full one").start(0.57);
    public static final LoopData SPRAY_LOOP = new LoopData("sprayOpening", "Opening of the spray valve");
    public static final LoopData FOCUS_LOOP =
            new LoopData("protectiveFocus", "Share of the mirrors that the steam's pressure leaves in focus").start(1);
    public static final LoopData BYPASS_LOOP = new LoopData("bypassOpening", "Opening of the turbine's bypass");

    private MegawattData() {}

    /** The film is that of the water. */
    private static ExchangerData tubePairs(TubeFilmData film, LiquidSideData oil, WaterSideData water) {
        double length = film.length();
        return ExchangerData.hot(oil.volume(length * VOLUME), film.correction(2))
                .cold(water.volume(length * VOLUME), film)
                .metalHeatCapacity(length * METAL);
    }
}
