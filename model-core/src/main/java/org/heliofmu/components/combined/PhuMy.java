package org.heliofmu.components.combined;

import org.heliofmu.components.block.Bypass;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.BankData;
import org.heliofmu.components.exchanger.TubeBundle;
import org.heliofmu.components.pump.ThrottledPump;
import org.heliofmu.components.turbine.EllipseLaw;
import org.heliofmu.components.turbine.PartLoadCurve;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.components.vessel.VolumeData;

/**
 * The steam side of Phu My (El Hefni and Bouskela 2019, section 6.5). Tubes that the book does not describe, the turbine's
 * curves and the drums but the first are those of the plant's model in ThermoSysPro 4.0. The banks' conductances and the
 * turbine's efficiencies are fitted to the book's pressures and flows at full load. Feed pumps, controls and protections are ours.
 */
final class PhuMy {
    /** One gas turbine with its boiler stands for both. The data of a boiler are those of one. */
    static final int TRAINS = 2;

    /** Of one boiler, kg/s. */
    static final double GAS_FLOW = 606.94;

    /**
     * A bank of one boiler.
     *
     * @param conductance kW/K
     * @param outlet of the water or steam at full load, degC
     */
    record Bank(TubeBundle tubes, double conductance, double outlet) {
        Bank(
                int tubes,
                double length,
                double boreMillimetres,
                double outsideMillimetres,
                double conductance,
                double outlet) {
            this(new TubeBundle(tubes, length, boreMillimetres / 1000, outsideMillimetres / 1000), conductance, outlet);
        }

        BankData ofAllTrains() {
            return new BankData()
                    .conductance(TRAINS * 1000 * conductance)
                    .gasFlow(TRAINS * GAS_FLOW)
                    .metalHeatCapacity(TRAINS * tubes.heatCapacity());
        }
    }

    // In the order of the gas: high, intermediate and low pressure; economiser, evaporator (V) and superheater.
    static final Bank HS3 = new Bank(246, 20.4, 28, 38, 176, 565);
    static final Bank IS3 = new Bank(369, 20.4, 45.6, 50.8, 247, 564.4);
    static final Bank HS2 = new Bank(246, 20.4, 32, 38, 197, 498.4);
    static final Bank IS2 = new Bank(369, 20.4, 39.3, 44.5, 250, 483.1);
    static final Bank HS1 = new Bank(246, 20.4, 32.4, 38, 243, 405.1);
    static final Bank HV = new Bank(1476, 20.7, 32.8, 38, 1908, 332.1);
    static final Bank HE4 = new Bank(246, 20.7, 26.6, 31.8, 508, 322);
    static final Bank IS1 = new Bank(123, 20.7, 32.8, 38, 47, 303.2);
    static final Bank HE3 = new Bank(1476, 20.7, 26.6, 31.8, 659, 295);
    static final Bank LS = new Bank(123, 20.7, 39.3, 44.5, 21, 236.5);
    static final Bank IV = new Bank(738, 20.7, 32.8, 38, 612, 230.6);
    static final Bank HE2 = new Bank(1107, 20.7, 26.6, 31.8, 277, 226.2);
    static final Bank IE = new Bank(246, 20.7, 26.6, 31.8, 84, 222.7);
    static final Bank HE1 = new Bank(1107, 20.7, 26.6, 31.8, 362, 201.8);
    static final Bank LV = new Bank(984, 20.7, 32.8, 38, 696, 153.3);
    static final Bank LE = new Bank(3444, 20.7, 32.8, 38, 824, 140);

    /**
     * A drum of one boiler, with what belongs to it.
     *
     * @param volume m3
     * @param level the water's share of that
     * @param pressure Pa
     * @param steamFlow kg/s
     * @param lineDrop from the drum to the turbine, Pa
     * @param pump of both boilers
     * @param circulationRatio of the evaporator's flow to the steam's
     * @param safetyPressure at which its safety valve lifts, Pa
     */
    record Stage(
            String name,
            Bank evaporator,
            double volume,
            double level,
            double pressure,
            double steamFlow,
            double lineDrop,
            ThrottledPump.Data pump,
            double circulationRatio,
            double safetyPressure,
            Tuning control) {}

    // The book's pumps have no reserve. These can feed the drums while the bypasses are open, or the sun adds steam.
    private static final ThrottledPump.Data HP_PUMP = new ThrottledPump.Data(153.16, 914, 2150, 2050, 126.9e5);
    private static final ThrottledPump.Data IP_PUMP = new ThrottledPump.Data(21.8, 914, 560, 520, 23.1e5);
    private static final ThrottledPump.Data CONDENSATE_PUMP = new ThrottledPump.Data(193.42, 993.5, 330, 300, 5.14e5);

    static final Stage HIGH = new Stage(
            "hp",
            HV,
            56.35,
            0.5,
            132.1e5,
            76.58,
            6.9e5,
            HP_PUMP,
            8,
            160e5,
            new Tuning().gain(2).integralTime(600));
    static final Stage INTERMEDIATE = new Stage(
            "ip",
            IV,
            56.35,
            0.5,
            28.3e5,
            10.9,
            1.033e5,
            IP_PUMP,
            15,
            38e5,
            new Tuning().gain(5).integralTime(1200));
    static final Stage LOW = new Stage(
            "lp",
            LV,
            100.5,
            0.42,
            5.2e5,
            9.23,
            0.43e5,
            CONDENSATE_PUMP,
            25,
            10e5,
            new Tuning().gain(3).integralTime(800));

    /** Of both boilers, kg/s. */
    static final double REHEAT_FLOW = 171.87;

    static final double REHEAT_PRESSURE = 25.13e5;

    private static final StageDesign STAGES =
            new StageDesign().mechanicalEfficiency(0.99).law(EllipseLaw.TEMPERATURE_AND_QUALITY);
    static final StageDesign HP_TURBINE = STAGES.flow(153.16)
            .inletPressure(125.2e5)
            .inletEnthalpy(3511e3)
            .outletPressure(27.267e5)
            .efficiency(0.8727);
    static final StageDesign IP_TURBINE = STAGES.flow(REHEAT_FLOW)
            .inletPressure(REHEAT_PRESSURE)
            .inletEnthalpy(3606e3)
            .outletPressure(4.77e5)
            .efficiency(0.96);
    static final StageDesign LP_TURBINE = STAGES.flow(193.43)
            .inletPressure(4.77e5)
            .inletEnthalpy(3090e3)
            .outletPressure(6100)
            .efficiency(0.922);
    static final PartLoadCurve HP_CURVE = new PartLoadCurve(-1.20211, 2.32571, -0.25, 151, 0.75);
    static final PartLoadCurve IP_CURVE = new PartLoadCurve(-1.2728, 2.4957, -0.26202, 170, 0.75);
    static final PartLoadCurve LP_CURVE = new PartLoadCurve(-1.22335, 2.2957, -0.14, 192, 0.75);

    static final ValveData REHEAT_LINE = new ValveData()
            .flow(REHEAT_FLOW)
            .drop(2.137e5)
            .steamPressure(27.267e5)
            .density(10.1);
    static final ValveData GLAND_LEAK = new ValveData().flow(3.09).drop(22.5e5);

    // The headers stand for the steam in the superheaters and the pipes too.
    static final VolumeData LIVE_STEAM = new VolumeData().volume(60);
    static final VolumeData COLD_REHEAT = new VolumeData().volume(80);
    static final VolumeData HOT_REHEAT = new VolumeData().volume(100);
    static final VolumeData CROSSOVER = new VolumeData().volume(100);

    static final VesselData HOT_WELL =
            new VesselData().volume(1000).pressure(6100).level(0.15);

    /** 28,700 tubes, with the coefficient that gives the book's 61 mbar for water that warms from 27 to 33 degC. */
    static final HeiCondenser.Rating CONDENSER = new HeiCondenser.Rating()
            .area(19_836)
            .coefficient(3650)
            .flow(17_065)
            .temperature(300.15);

    static final Bypass.Data HP_BYPASS = new Bypass.Data("bypassOpening", "live steam", 200, 144e5, 152e5);
    static final Bypass.Data IP_BYPASS = new Bypass.Data("ipBypassOpening", "hot reheat", 120, 31e5, 34e5);
    static final Bypass.Data LP_BYPASS = new Bypass.Data("lpBypassOpening", "low-pressure drum", 60, 7e5, 8e5);

    private PhuMy() {}
}
