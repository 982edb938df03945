package org.heliofmu.plants.coal;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.block.Bypass;
import org.heliofmu.components.combustion.FurnaceData;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.exchanger.BankData;
import org.heliofmu.components.exchanger.NtuHeater;
import org.heliofmu.components.exchanger.TubeBundle;
import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.ThrottledPump;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;
import org.heliofmu.media.gas.Fuel;

/**
 * The supercritical plant of El Hefni and Bouskela (2019, section 6.6). The book prints no state of it, so the pressures,
 * flows and enthalpies at full load are those stored with the plant's model in ThermoSysPro 4.0, as are the tubes. The
 * conductances of the boiler's banks are fitted to that state. Vessels, pumps, controls and protections are ours.
 */
@Internal
public final class CoalData {
    /** The steam slides well above the line on which the governor would yield to it. */
    public static final Rating RATING =
            new Rating().power(804.46e6).efficiency(0.997).minimumPressure(40e5).fullLoadPressure(200e5);

    /** The ramp is the book's: half the load in ten minutes. */
    public static final OperatingLimits LIMITS = OperatingLimits.NONE
            .rampRate(0.503 / 600)
            .minimumLoad(0.25)
            .underFrequency(0.05)
            .overFrequency(0.05)
            .hotStartTime(900)
            .warmStartTime(3600)
            .coldStartTime(10_800);

    // At full load, kg/s.
    static final double COAL_FLOW = 65.765;
    static final double AIR_FLOW = 708;
    static final double STEAM_FLOW = 600;
    static final double REHEAT_FLOW = 485.2;
    static final double CONDENSATE_FLOW = 433.2;
    static final double GAS_FLOW = 764.3;

    // The fire. The coal is the book's Douglas premium, as received.
    static final Fuel COAL = new Fuel()
            .carbon(0.6652)
            .hydrogen(0.0378)
            .oxygen(0.0541)
            .nitrogen(0.0157)
            .sulphur(0.0052)
            .moisture(0.08)
            .ash(0.142)
            .heatingValue(25.17e6)
            .heatCapacity(1000)
            .temperature(288.15);
    static final double AIR_OXYGEN = 0.206;
    static final double AIR_WATER = 0.016;

    /** Seven equal cells, with the factors of the book's furnace for the tubes' real surface. m2. */
    private static final double CELL = 4449.9 / 7;

    private static final double FIRST_CELL = 1.321 * CELL;
    private static final double NEXT_CELL = 1.409 * CELL;
    static final FurnaceData FURNACE = new FurnaceData()
            .areas(List.of(FIRST_CELL, NEXT_CELL, NEXT_CELL, NEXT_CELL, NEXT_CELL, NEXT_CELL, NEXT_CELL))
            .emissivity(0.4)
            .convection(15)
            .section(275)
            .lossCoefficient(0.1)
            .fallingAsh(0.1)
            .carbonInFlyAsh(0.01)
            .carbonInFallingAsh(0.007);
    static final TubeBundle WALL_TUBES = new TubeBundle(912, 65, 0.034, 0.050);

    /** A Darcy factor that gives the wall the 3 bar of its friction and its water's weight. */
    static final double WALL_FRICTION = 0.2;

    /** The share of the gas that passes the upper wall, and not the banks. */
    static final double UPPER_SHARE = 0.03506;

    /**
     * A bank at full load.
     *
     * @param gasIn K
     * @param gasOut K
     * @param flow of the water, kg/s
     * @param pressure Pa
     * @param waterIn kJ/kg
     * @param waterOut kJ/kg
     */
    record Bank(
            TubeBundle tubes,
            double gasShare,
            double gasIn,
            double gasOut,
            double flow,
            double pressure,
            double waterIn,
            double waterOut) {}

    private static final double MAIN = 1 - UPPER_SHARE;
    private static final double BEFORE_SPRAY = STEAM_FLOW - 2.34;
    static final Bank UPPER_WALL = new Bank(
            new TubeBundle(912, 40, 0.034, 0.050), UPPER_SHARE, 1501.25, 767.4, BEFORE_SPRAY, 299e5, 2742.2, 2783.6);
    static final Bank HOT_SUPERHEATER = new Bank(
            new TubeBundle(2075, 17.1, 0.0379, 0.0539), MAIN, 1501.25, 1189.5, STEAM_FLOW, 270e5, 2976.6, 3474.8);
    static final Bank HOT_REHEATER = new Bank(
            new TubeBundle(4900, 17.1, 0.0545, 0.0665), MAIN, 1189.5, 959.4, REHEAT_FLOW, 60e5, 3264.8, 3701.6);
    static final Bank COOL_SUPERHEATER = new Bank(
            new TubeBundle(3200, 17.1, 0.0383, 0.0513), MAIN, 959.4, 825.5, BEFORE_SPRAY, 299e5, 2783.6, 2982.5);
    static final Bank COOL_REHEATER =
            new Bank(new TubeBundle(7400, 17.1, 0.0457, 0.0607), MAIN, 825.5, 716.8, REHEAT_FLOW, 60e5, 3071.5, 3264.8);
    static final Bank ECONOMISER =
            new Bank(new TubeBundle(5300, 17.1, 0.0371, 0.0483), MAIN, 716.8, 634.6, STEAM_FLOW, 319e5, 1364.5, 1479.7);

    /** The book's surface and coefficient, which halves at half load. The metal is ours. */
    static final BankData AIR_HEATER = new BankData()
            .conductance(7475 * 350.0)
            .gasFlow(GAS_FLOW)
            .exponent(1)
            .metalHeatCapacity(3e8);

    // The separator and the header stand for the steam in the superheaters and the pipes too.
    static final VolumeData SEPARATOR =
            new VolumeData().volume(60).pressure(299e5).enthalpy(2742.2e3);
    static final VolumeData LIVE_STEAM = new VolumeData().volume(100);
    static final ValveData RISERS = new ValveData().flow(BEFORE_SPRAY).drop(1e5).density(160);
    static final ValveData STEAM_LINE =
            new ValveData().flow(BEFORE_SPRAY).drop(29e5).steamPressure(299e5).density(125);
    static final ValveData REHEAT_LINE =
            new ValveData().flow(REHEAT_FLOW).drop(4e5).steamPressure(64e5).density(24.2);
    static final ValveData SPRAY_VALVE = new ValveData().flow(50).drop(33e5);

    // The turbine, with the book's efficiencies.
    /** The first stages pass the design flow at this admission, which leaves the governor room. */
    static final double ADMISSION = 0.95;

    static final StageDesign HP1 = stage(STEAM_FLOW / ADMISSION, 270, 3474.8, 100, 0.94);
    static final StageDesign HP2 = stage(549.2, 100, 3182.6, 64, 0.92);
    static final StageDesign IP1 = stage(REHEAT_FLOW, 60, 3701.6, 38, 0.94);
    static final StageDesign IP2 = stage(460.2, 38, 3537.6, 22.7, 0.94);
    static final StageDesign IP3 = stage(430.2, 22.7, 3369.9, 7.3, 0.94);
    static final StageDesign LP1 = stage(414.2, 7.3, 3059.4, 3, 0.91);
    static final StageDesign LP2 = stage(386.2, 3, 2869.4, 0.6, 0.91);
    static final StageDesign LP3 = stage(377.2, 0.6, 2606.2, 0.25, 0.91);
    static final StageDesign LP4 = stage(361.2, 0.25, 2489.0, 0.05383, 0.91);
    static final ValveData GLAND_LEAK = new ValveData().flow(3).drop(56.7e5);

    /** Of the condenser. */
    public static final VesselData HOT_WELL =
            new VesselData().volume(1000).pressure(5383).level(0.2);

    /** Sized for the turbine's exhaust pressure, with water that warms from 20 to 28 degC. */
    public static final HeiCondenser.Rating CONDENSER = new HeiCondenser.Rating()
            .area(23_500)
            .coefficient(3600)
            .flow(24_400)
            .temperature(293.15);

    /**
     * A feed heater, with the book's surfaces in m2 and W/(m2 K).
     *
     * @param pressureShare that its shell has of the bleed
     * @param outlet of the feed at full load, kJ/kg; a first guess
     */
    record Heater(NtuHeater.Surfaces surfaces, double pressureShare, double outlet) {
        Heater(
                double area,
                double coefficient,
                double coolerArea,
                double coolerCoefficient,
                double pressureShare,
                double outlet) {
            this(new NtuHeater.Surfaces(area, coefficient, coolerArea, coolerCoefficient), pressureShare, outlet);
        }
    }

    static final Heater HP_HEATER_1 = new Heater(3385, 1588, 2098, 1279, 89.3 / 100, 1338.9);
    static final Heater HP_HEATER_2 = new Heater(3335, 1588, 1698, 1200, 55.7 / 64, 1168.6);
    static final Heater HP_HEATER_3 = new Heater(750, 1588, 1098, 1200, 37.7 / 38, 932.4);
    static final Heater IP_HEATER = new Heater(795, 1730.5, 239, 2795, 5.80 / 7.3, 578.9);
    static final Heater LP_HEATER_1 = new Heater(1408, 1530.5, 504, 155.7, 2.365 / 3, 465.1);
    static final Heater LP_HEATER_2 = new Heater(1477, 1530.5, 482.5, 109.55, 0.447 / 0.6, 306.9);
    static final Heater LP_HEATER_3 = new Heater(3255, 1535.2, 200, 100, 0.195 / 0.25, 245.4);

    /** Its conductance, W/K, is fitted to the 25.6 kJ/kg that it gives the feed. */
    static final double DESUPERHEATER = 170e3;

    /** The stored state has this water under pressure; here it boils, with the same enthalpy. */
    static final VesselData FEED_TANK =
            new VesselData().volume(200).pressure(10.9e5).level(0.6);

    static final ValveData TANK_BLEED =
            new ValveData().flow(30.01).drop(11.8e5).steamPressure(22.7e5).density(6.9);
    static final ThrottledPump.Data CONDENSATE_PUMP = new ThrottledPump.Data(CONDENSATE_FLOW, 994, 350, 270, 10.85e5);

    /** The feed pump gives the design flow at this share of its full speed. */
    static final double FEED_SPEED = 0.75;

    /** Its efficiency gives the stored state's enthalpy behind it. */
    static final PumpData FEED_PUMP =
            new PumpData().capacity(STEAM_FLOW / 883 / FEED_SPEED).efficiency(0.68);

    static final Bypass.Data BYPASS = new Bypass.Data("bypassOpening", "live steam", 700, 290e5, 305e5);

    private CoalData() {}

    /** From kg/s, bar and kJ/kg. */
    private static StageDesign stage(double flow, double inlet, double enthalpy, double outlet, double efficiency) {
        return new StageDesign(
                flow,
                inlet * 1e5,
                enthalpy * 1e3,
                outlet * 1e5,
                efficiency,
                1,
                0.99,
                EllipseLaw.TEMPERATURE_AND_QUALITY);
    }
}
