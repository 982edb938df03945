package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FeedLimit;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.valve.ReliefData;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.CavityData;
import org.heliofmu.components.vessel.Cylinder;
import org.heliofmu.components.vessel.HeatSource;
import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.NetworkModel;
import org.heliofmu.plants.common.Choices;
import org.heliofmu.plants.common.Families;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.common.Totals;
import org.heliofmu.plants.pressurizer.Standby;

/**
 * The pressurizer of a pressurised-water reactor (El Hefni and Bouskela 2019, section 14.3). Its first three inputs always
 * act directly. The control loops have actuators of their own, which add to them.
 */
public final class Pressurizer extends NetworkModel {
    private static final double PRESSURE = 155e5;
    private static final double LEVEL = 4.2975;
    private static final double RADIUS = 1.27;
    private static final double HEIGHT = 61.12 / (Math.PI * RADIUS * RADIUS);

    /** From the book's library. Its 5.63 W/(m2 K) to the air act on 96.23 m2, and ours on the mantle. */
    private static final CavityData TRANSFER =
            new CavityData(true, 0.05, 0.02, 5e5, 1780, 7500, 5.63 * 96.23 / (2 * Math.PI * RADIUS * HEIGHT));

    private static final ReliefData SAFETY_VALVE = new ReliefData(
                    new ValveData().flow(160).drop(170e5).density(125).steamPressure(177e5))
            .opensAt(172e5)
            .fullyOpenAt(177e5);

    /** Between these the pumps stall and the heaters cut out, so that no setting reaches the critical pressure; Pa. */
    private static final double HIGH_PRESSURE = 190e5;

    private static final double HIGHEST_PRESSURE = 200e5;

    /** The share of the height below which the heaters are uncovered, and above which the vessel counts as full. */
    private static final double MARGIN = 0.05;

    /** A thinner layer is topped up from the other, and so is never at rest. */
    private static final double LEAST_LAYER = 0.02;

    /** The band, as a share of the height, over which the heaters cut out. */
    private static final double UNCOVERING = 0.02;

    /** The charging that makes up for the letdown, as a share of its capacity. */
    private static final double LETDOWN = 0.5;

    private final Water water = Choices.water(this::structure).create();

    private final Input sprayFlow = input("sprayFlow", KILOGRAM_PER_SECOND, 0, "Water sprayed into the steam")
            .range(0, 100)
            .nominal(10);
    private final Input heaterPower = input("heaterPower", WATT, 166_663, "Power of the heaters in the water")
            .range(0, 5e6);
    private final Input surgeFlow = input(
                    "surgeFlow", KILOGRAM_PER_SECOND, 0, "Water that enters at the bottom; negative if it leaves")
            .range(-200, 200)
            .nominal(10);
    private final Input sprayEnthalpy = input("sprayEnthalpy", JOULE_PER_KILOGRAM, 1270e3, "Enthalpy of the spray")
            .range(1e5, 1.7e6)
            .optional();
    private final Input surgeEnthalpy = input(
                    "surgeEnthalpy", JOULE_PER_KILOGRAM, 1480e3, "Enthalpy of water that enters at the bottom")
            .range(1e5, 1.7e6)
            .optional();
    private final Input ambientTemperature = input(
                    "ambientTemperature", KELVIN, 310, "Temperature of the air around the vessel")
            .range(278.15, 400)
            .optional();
    private final Flag pressureControl =
            input("pressureControl", false, "Lets the control heaters and the spray valve hold pressureSetpoint");
    private final Flag levelControl = input("levelControl", false, "Lets the charging flow hold levelSetpoint");

    private final Parameter pressureSetpoint = parameter(
                    "pressureSetpoint", PASCAL, PRESSURE, "Pressure that pressureControl holds")
            .range(2e5, HIGH_PRESSURE)
            .tunable();
    private final Parameter levelSetpoint = parameter("levelSetpoint", METRE, LEVEL, "Level that levelControl holds")
            .range(0, 200)
            .tunable();
    private final Parameter sprayBand = parameter(
                    "sprayBand", PASCAL, 5e5, "Excess over pressureSetpoint at which the spray valve is fully open")
            .range(1e3, 1e7)
            .tunable();
    private final Parameter controlHeaterRating = parameter(
                    "controlHeaterRating", WATT, 1.4e6, "Power of the control heaters at full load")
            .range(0, 1e7);
    private final Parameter sprayCapacity = parameter(
                    "sprayCapacity", KILOGRAM_PER_SECOND, 40, "Flow through the open spray valve")
            .range(0, 200);
    private final Parameter chargingCapacity = parameter(
                    "chargingCapacity",
                    KILOGRAM_PER_SECOND,
                    40,
                    "Largest charging flow. The letdown always takes half of it")
            .range(0, 200);

    private final TwoPhaseCavity vessel = add(
            "vessel",
            new TwoPhaseCavity(
                            water,
                            Cylinder.vertical(RADIUS, HEIGHT).withAdiabaticEnds(),
                            TRANSFER,
                            107e3 * 600,
                            ambientTemperature,
                            PRESSURE,
                            LEVEL)
                    .holdPressure()
                    .holdLevel());
    private final ReliefValve safetyValve = add("safetyValve", new ReliefValve(SAFETY_VALVE));
    private final Feed spray;
    private final Feed surge;
    private final Signal heating;
    private final Totals totals;

    /** Starts at rest at 155 bar. */
    public Pressurizer(Settings settings) {
        super(settings);
        output("pressure", PASCAL, "Pressure of the steam", vessel::pressure).nominal(PRESSURE);
        output("level", METRE, "Level of the water above the bottom", vessel::level);
        output("liquidTemperature", KELVIN, "Temperature of the water", vessel::liquidTemperature)
                .nominal(600);
        output("steamTemperature", KELVIN, "Temperature of the steam", vessel::steamTemperature)
                .nominal(600);
        output("outletEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of what leaves at the bottom", vessel.liquid()::enthalpy)
                .nominal(1e6);
        output("ventFlow", KILOGRAM_PER_SECOND, "Flow through the safety valve", safetyValve::massFlow)
                .nominal(10);
        output("heatLoss", WATT, "Heat that the wall gives to the air", vessel::heatLoss)
                .nominal(1e5);
        output("storedMass", KILOGRAM, "Mass of water and steam", vessel::storedMass)
                .nominal(1e4);
        output("storedEnergy", JOULE, "Energy of water, steam and wall, from 0 degC", vessel::storedEnergy)
                .nominal(1e10);
        totals = include(new Totals());

        Signal heaterLoad = loop(
                new LoopData("controlHeaterLoad", "Load of the control heaters, which add to heaterPower"),
                standby("pressureController", pressureSetpoint, vessel::pressure, 1e-5, pressureControl, 0));
        Signal sprayOpening = loop(
                new LoopData("sprayValveOpening", "Opening of the spray valve, whose flow adds to sprayFlow"),
                () -> pressureControl.value()
                        ? Limiter.limit((vessel.pressure() - pressureSetpoint.value()) / sprayBand.value(), 0, 1)
                        : 0);
        Signal charging = loop(
                new LoopData("chargingLoad", "Share of chargingCapacity that, less the letdown, adds to surgeFlow")
                        .start(LETDOWN),
                standby("levelController", levelSetpoint, vessel::level, 1, levelControl, LETDOWN));

        FeedLimit stall = include(FeedLimit.shutOff(HIGH_PRESSURE, HIGHEST_PRESSURE));
        // It judges the bottom, so it must lie above the head of a full vessel, or the top would be drawn to a vacuum.
        FeedLimit suction = include(FeedLimit.suction(4e5, 3e5));
        Signal sprayed = afterStart(() -> sprayFlow.value() + sprayCapacity.value() * sprayOpening.value(), () -> 0);
        Signal surging =
                afterStart(() -> surgeFlow.value() + chargingCapacity.value() * (charging.value() - LETDOWN), () -> 0);
        spray = include(new Feed(sprayed, sprayEnthalpy, vessel.spray()).limitedBy(stall));
        surge = include(new Feed(surging, surgeEnthalpy, vessel.liquid())
                .limitedBy(stall)
                .limitedBy(suction));
        heating = afterStart(
                protect(() -> heaterPower.value() + controlHeaterRating.value() * heaterLoad.value()),
                vessel::heatLoss);

        heat(add("heaters", new HeatSource(heating))).into(vessel);
        line(water)
                .from(vessel.steam())
                .via(safetyValve)
                .to(add("reliefTank", new Reservoir(water, () -> 1e5, () -> 2.7e6)));
    }

    private Standby standby(String name, Signal setpoint, Signal measured, double gain, Flag on, double rest) {
        var tuning = new PiController.Tuning().gain(gain).integralTime(300);
        return new Standby(
                add(name, new PiController(setpoint, measured, tuning, rest).holdAtStart()), on::value, rest);
    }

    /** The vessel has no steady state under most inputs, so the start is that at rest, with heaters that meet the loss. */
    private Signal afterStart(Signal running, Signal atRest) {
        return () -> isSeekingStart() ? atRest.value() : running.value();
    }

    /** Declares the warnings of level and pressure, and gives what their cut-outs leave of the heaters' power. */
    private Signal protect(Signal power) {
        Protection uncovered = include(new Protection(
                "dry",
                "The pressurizer has run dry: the heaters cut out, and steam leaves at the bottom",
                () -> (MARGIN - vessel.filling()) / UNCOVERING));
        include(new Protection(
                "flooded",
                "The pressurizer has filled with water, and its pressure rises steeply with any more",
                () -> vessel.filling() - 1 + MARGIN));
        include(new Protection("vented", "The safety valve has lifted", safetyValve::excess));
        Protection overpressure = include(new Protection(
                "heatersTripped",
                "The pressure has been above 190 bar, where the heaters cut out",
                () -> (vessel.pressure() - HIGH_PRESSURE) / (HIGHEST_PRESSURE - HIGH_PRESSURE)));
        return () -> power.value() * (1 - uncovered.share()) * (1 - overpressure.share());
    }

    @Override
    protected void prepare() {
        double filling = vessel.initialFilling();
        if (filling < LEAST_LAYER || filling > 1 - LEAST_LAYER) {
            throw new ModelException("The pressurizer starts with both water and steam, so vessel.initialLevel must be"
                    + " from 2 % to 98 % of vessel.length");
        }
    }

    @Override
    protected void equations() {
        totals.supply(spray.massFlow() + surge.massFlow(), spray.energyFlow() + surge.energyFlow());
        totals.deliver(safetyValve.massFlow(), safetyValve.energyFlow());
        totals.heat(heating.value(), vessel.heatLoss());
    }

    @Override
    public Experiment experiment() {
        return new Experiment(600, 1, 1e-6);
    }

    @Override
    public String family() {
        return Families.FIRED;
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Pressurizer of a pressurised-water reactor, with spray, heaters, surge line and safety valve",
                List.of(
                        "Water and steam are each well mixed, at one pressure but out of thermal equilibrium. The wall has one temperature.",
                        "The run starts at rest at vessel.initialPressure and vessel.initialLevel, whatever the inputs.",
                        "sprayFlow, heaterPower and surgeFlow always act. Under pressureControl and levelControl, the loops add to them.",
                        "suppliedMass and suppliedEnergy count spray and surge, less what surges out. The delivered totals count the safety valve.",
                        "The controls, the safety valve and the cut-outs are not in the source."),
                List.of(Sources.EL_HEFNI));
    }
}
