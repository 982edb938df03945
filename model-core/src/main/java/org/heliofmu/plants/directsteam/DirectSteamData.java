package org.heliofmu.plants.directsteam;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.Internal;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ReliefData;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.SolarPlant.Sun;

/** The data of a direct-steam plant of so many DISS loops. Only the loop is a real one; all these sizes are ours. */
@Internal
public record DirectSteamData(int loops) {
    /** For one loop: the power in W, and the steam in kg/s that gives it. */
    private static final double POWER = 4.5e5;

    public static final double STEAM = 0.64;

    /** What the open turbine passes at full pressure, as a share of that steam. */
    public static final double CAPACITY = 1.15;

    /** At full load, Pa. */
    public static final double LIVE_PRESSURE = 6e6;

    public static final double BLEED_PRESSURE = 6e5;
    private static final double VACUUM = 7e3;

    /** Where the heater keeps the feed tank, Pa. */
    private static final double WARM = 5e4;

    /** The pressures against which the pumps deliver nothing, Pa. */
    public static final double CONDENSATE_SHUT_OFF = 2e6;

    public static final double FEED_SHUT_OFF = 1.5e7;

    /** The drain is shut at this pressure of the separator, Pa. */
    public static final double DRAIN_SHUT = 1e6;

    public static final Sun SUN = new Sun().dni(900);

    public static final Tuning HOT_WELL_LEVEL = new Tuning().gain(-10).integralTime(800);
    public static final Band DRAIN_OPENS = new Band(ONE).from(0.02).to(0.5);
    public static final Band BYPASS_OPENS = new Band(PASCAL).from(7e6).to(8e6);
    public static final Band HEATER_HEATS = new Band(PASCAL).from(WARM).to(0.8 * WARM);

    public static final LoopData CONDENSATE_LOOP =
            new LoopData("condensatePumpSpeed", "Flow of the condensate pump, as a share of its largest").start(0.5);
    public static final LoopData DRAIN_LOOP = new LoopData("drainOpening", "Opening of the separator's drain");
    public static final LoopData BYPASS_LOOP = new LoopData("bypassOpening", "Opening of the turbine's bypass");
    public static final LoopData HEATER_LOOP =
            new LoopData("heaterLoad", "Power of the feed tank's heater, as a share of the rated one");

    public Rating generator() {
        return new Rating()
                .power(POWER * loops)
                .efficiency(0.97)
                .minimumPressure(2e6)
                .fullLoadPressure(LIVE_PRESSURE);
    }

    /** m3. */
    public double separator() {
        return 0.3 * loops;
    }

    public StageDesign highPressure() {
        return new StageDesign()
                .flow(CAPACITY * STEAM * loops)
                .inletPressure(LIVE_PRESSURE)
                .inletEnthalpy(3.044e6)
                .outletPressure(BLEED_PRESSURE)
                .efficiency(0.78);
    }

    /** m3. */
    public double bleedChamber() {
        return 0.3 * loops;
    }

    public StageDesign lowPressure() {
        return new StageDesign()
                .flow(0.8 * STEAM * loops)
                .inletPressure(BLEED_PRESSURE)
                .inletEnthalpy(2.67e6)
                .outletPressure(VACUUM)
                .efficiency(0.78);
    }

    public VesselData hotWell() {
        return new VesselData()
                .volume(2 * loops)
                .metalHeatCapacity(2e5 * loops)
                .pressure(VACUUM)
                .level(0.2);
    }

    public HeiCondenser.Rating condenser() {
        return new HeiCondenser.Rating()
                .area(50 * loops)
                .coefficient(3000)
                .flow(35 * loops)
                .temperature(298.15);
    }

    /** kg/s. */
    public double largestCondensateFlow() {
        return loops;
    }

    public VesselData feedTank() {
        return new VesselData().volume(5 * loops).pressure(BLEED_PRESSURE).level(0.5);
    }

    /** W. */
    public double heaterPower() {
        return 4e4 * loops;
    }

    public ValveData bleedValve() {
        return new ValveData().flow(0.13 * loops).drop(5e4);
    }

    public ValveData glandSteam() {
        return new ValveData().flow(5e-4 * loops).drop(WARM);
    }

    public ValveData drain() {
        return new ValveData().flow(2 * loops).drop(1e6).density(850);
    }

    public ValveData bypass() {
        return new ValveData().flow(loops).drop(6e6).steamPressure(7e6).density(28);
    }

    public ReliefData safetyValve() {
        return new ReliefData(new ValveData()
                        .flow(2 * loops)
                        .drop(9e6)
                        .steamPressure(1e7)
                        .density(40))
                .opensAt(1e7)
                .fullyOpenAt(1.1e7);
    }

    public ReliefData tankRelief() {
        return new ReliefData(
                        new ValveData().flow(loops).drop(7e5).steamPressure(8e5).density(4))
                .opensAt(7e5)
                .fullyOpenAt(9e5);
    }
}
