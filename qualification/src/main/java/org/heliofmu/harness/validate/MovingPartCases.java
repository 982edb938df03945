package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.pump.FourQuadrantPump;
import org.heliofmu.components.pump.SuterCurves;
import org.heliofmu.components.valve.ClapperValve;
import org.heliofmu.components.valve.PlugData;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.model.Signal;
import org.heliofmu.simulation.Simulation;

/** The book only plots these cases. They are held to what its text says, and to exact solutions of its equations. */
final class MovingPartCases {
    private static final double COLD = 71_016;
    private static final double AGREEMENT = 0.1;

    /** Its flow and head put the starts of the book's second and third scenarios at their angles. */
    private static final FourQuadrantPump.Design PUMP = new FourQuadrantPump.Design(0.712, 10, 146.6, 998.9, 0.85, 10);

    private static final String OUR_CURVES =
            "The book prints neither the pump's size nor its curves. We chose both with these angles in view.";

    private MovingPartCases() {}

    static void list(Cases cases) {
        scenarios(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("12.3.4")));
        rundown(cases.from(Origin.DERIVED, Source.EL_HEFNI.at("12.3")));
        clapper(cases.from(Origin.DERIVED, Source.EL_HEFNI.at("13.12")));
        plug(
                cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("13.13.5")),
                cases.from(Origin.DERIVED, Source.EL_HEFNI.at("13.13")));
    }

    private static FourQuadrantPump pump(Circuit c, FluidPort from, FluidPort to) {
        var pump = c.part("pump", new FourQuadrantPump(PUMP, SuterCurves.radial()));
        pump.connect(c.water, from, to);
        return pump;
    }

    /** A motor so stiff that the speed is as given. */
    private static void drive(FourQuadrantPump pump, Signal speed) {
        pump.torque().follow(() -> 1e5 * (speed.value() - pump.speed()));
    }

    private static FluidPort fed(Circuit c, double flow, double pressure, double enthalpy) {
        FluidPort suction = c.part("suction", new SteamVolume(c.water, 1, pressure, enthalpy))
                .port();
        c.feed(suction, flow, enthalpy);
        return suction;
    }

    private static double degrees(Simulation run, double time) {
        return Math.toDegrees(Circuit.at(run, time, "pump.angle"));
    }

    private static Simulation stopping() {
        return Circuit.steady(
                c -> drive(pump(c, fed(c, 100, 3e5, COLD), c.reservoir(4e5, COLD)), c.course(0, 1, 100, 0)));
    }

    private static Simulation reversing() {
        return Circuit.steady(c ->
                drive(pump(c, c.reservoir(3e5, COLD), c.reservoir(c.course(0, 4e5, 100, 48e5), COLD)), () -> 1));
    }

    private static double idling(double pressure) {
        Simulation run = Circuit.steady(c -> pump(c, fed(c, 10, pressure, 650e3), c.reservoir(pressure, 650e3))
                .torque()
                .follow(() -> 0));
        return degrees(run, 0);
    }

    private static void scenarios(Cases.From book) {
        book.add("Pump that stops under 100 kg/s: first angle", "deg", digits("8"), () -> degrees(stopping(), 0))
                .fitted(OUR_CURVES);
        book.add("Pump that stops under 100 kg/s: last angle", "deg", digits("90"), () -> degrees(stopping(), 110));
        book.add("Pump against 4 bar: angle", "deg", digits("44"), () -> degrees(reversing(), 0))
                .fitted(OUR_CURVES);
        book.add("Pump against 48 bar: angle", "deg", digits("-83"), () -> degrees(reversing(), 110))
                .fitted(OUR_CURVES);
        book.add("Idle pump in water at 7.2 bar: angle", "deg", between(71, 74), () -> idling(7.2e5))
                .fitted(OUR_CURVES);
        book.add("Idle pump in wet steam at 2 bar: angle", "deg", between(71, 74), () -> idling(2e5))
                .fitted(OUR_CURVES);
    }

    /** With no flow the torque is G(0) r^2, so that r = 1 / (1 + G(0) t / T), where T is inertia w^2 / power. */
    private static void rundown(Cases.From derived) {
        double shutOffTorque = 0.45;
        derived.add(
                "Pump that trips against a shut valve: share of its speed after 20 s",
                "",
                percent(0.22542, AGREEMENT),
                () -> {
                    Simulation run = Circuit.steady(c -> pump(
                                    c,
                                    c.reservoir(3e5, COLD),
                                    c.part("shut", new Reservoir(() -> 3e5, () -> COLD, 1e12))
                                            .port())
                            .torque()
                            .follow(c.course(0, shutOffTorque, 1e-6, 0)));
                    return Circuit.at(run, 20, "pump.speed");
                });
        double rise = PUMP.density() * GRAVITY * PUMP.head();
        var nominal =
                new Once<>(() -> Circuit.steady(c -> pump(c, c.reservoir(3e5, COLD), c.reservoir(3e5 + rise, COLD))
                        .torque()
                        .follow(c.course(0, 1, 1e-6, 0))));
        derived.add(
                "Pump at its nominal head and torque: power",
                "kW",
                percent(82.055, AGREEMENT),
                () -> nominal.get().get("pump.power") / 1e3);
        derived.add(
                        "The same after a trip: share of its speed when it has run away",
                        "",
                        percent(-1.0820, AGREEMENT),
                        () -> Circuit.at(nominal.get(), 200, "pump.speed"))
                .remark("The figure is where our curves give no torque at the nominal head.");
    }

    /** The inlet falls from 9 to 3 bar at 1 s, against 6 bar. */
    private static Simulation slamming() {
        return Circuit.steady(c -> c.part(
                        "it", new ClapperValve(Trim.of(1000), new ClapperValve.Clapper(1, 1, 10, 0.2, 100, 5)))
                .connect(c.water, c.reservoir(c.course(1, 9e5, 1 + 1e-6, 3e5), COLD), c.reservoir(6e5, COLD)));
    }

    private static void clapper(Cases.From derived) {
        derived.add(
                "Clapper from 9 to 6 bar: flow",
                "kg/s",
                percent(415.79, AGREEMENT),
                () -> slamming().get("it.massFlow"));
        derived.add("Clapper as the inlet falls to 3 bar: mass that runs back", "kg", percent(88.23, AGREEMENT), () -> {
                    Simulation run = slamming();
                    double step = 2e-4;
                    double mass = 0;
                    for (double time = 1 + step / 2; time < 1.6; time += step) {
                        mass -= step * Circuit.at(run, time, "it.massFlow");
                    }
                    return mass;
                })
                .remark(
                        "The book tells of a brief backflow. Its text lacks the torques, so the figure is a separate integration of ours, with hard stops.")
                .requires(
                        "A second later the flow in kg/s",
                        within(0, 1e-4),
                        () -> Circuit.at(slamming(), 2, "it.massFlow"));
    }

    private static Simulation relief(double... inletPressure) {
        return Circuit.steady(c -> c.part(
                "it",
                new ReliefValve(
                                c.water,
                                c.reservoir(c.course(inletPressure), COLD),
                                c.reservoir(1e5, COLD),
                                Trim.conical(0.125, 0.6),
                                20e5,
                                25e5)
                        .withPlug(new PlugData(100, 0.125, 0.125, 0.6, 1))));
    }

    private static void plug(Cases.From book, Cases.From derived) {
        var ramp = new Once<>(() -> {
            Simulation run = relief(0, 15e5, 200, 30e5);
            return new double[] {barAtLift(run, 1e-5), barAtLift(run, 1 - 1e-5)};
        });
        book.add(
                        "Relief valve with a plug, from 15 to 30 bar in 200 s: it lifts at",
                        "bar",
                        within(20, 0.02),
                        () -> ramp.get()[0])
                .remark("Its spring is sized from these two pressures, so they show only that the plug follows.");
        book.add("The same: it is fully open at", "bar", within(25, 0.02), () -> ramp.get()[1]);
        double halfPeriod = Math.PI * Math.sqrt(100 / (5e5 * 0.125 / 0.6));
        derived.add(
                "Plug after a step from 20.5 to 21.5 bar: lift at the first peak",
                "",
                percent(0.5, AGREEMENT),
                () -> Circuit.at(relief(0, 20.5e5, 1e-7, 21.5e5), halfPeriod, "it.plug.position"));
    }

    private static double barAtLift(Simulation run, double lift) {
        while (run.get("it.plug.position") < lift && run.time() < 200) {
            run.advanceTo(run.time() + 0.02);
        }
        return 15 + 15 * run.time() / 200;
    }
}
