package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.control.RateLimit;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.LinearFlow;
import org.heliofmu.components.loss.Bend;
import org.heliofmu.components.loss.Diaphragm;
import org.heliofmu.components.loss.InertialPipe;
import org.heliofmu.components.loss.PressureLoss;
import org.heliofmu.components.pump.CentrifugalPump;
import org.heliofmu.components.valve.Characteristic;
import org.heliofmu.components.valve.CheckValve;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SwitchValve;
import org.heliofmu.components.valve.ThreeWayValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.simulation.Simulation;

/** Losses, valves and pumps. Unless a case says otherwise, water of 290 K falls from 3 to 1 bar. */
final class FlowCases {
    private static final double AGREEMENT = 0.1;
    private static final double COLD = 71_016;
    private static final double BOOKS_VALVE = 8005.42;
    private static final double DRUM = 128.732e5;
    private static final double PORT = Math.PI * 0.1 * 0.1;
    private static final double GRAVITY = 9.80665;
    private static final String SQUARED_DENSITY =
            "The two define Cv differently. We use the standard law that the book prints, with the fluid's density times that of cold water; its library by default has the fluid's density squared.";

    private FlowCases() {}

    private interface Element {
        FlowElement between(Water water, FluidPort from, FluidPort to);
    }

    static void list(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("chapter 13"));
        book.add(
                "Pipe loss: flow",
                "kg/s",
                percent(4469.54, AGREEMENT),
                () -> flow((w, a, b) -> new PressureLoss(w, a, b, 10)));
        book.add(
                "Bend: flow",
                "kg/s",
                percent(1328, AGREEMENT),
                () -> flow((w, a, b) -> new Bend(w, a, b, 0.2, 0.2, Math.PI / 2)));
        book.add(
                "Diaphragm: flow",
                "kg/s",
                percent(260.13, AGREEMENT),
                () -> flow((w, a, b) -> new Diaphragm(w, a, b, 0.2, 0.5)));
        relief(book, 0.1, 2745);
        relief(book, 0.2, 4915);
        relief(book, 0.5, 7949);
        relief(book, 1, 9063);

        Cases.From library = cases.from(Origin.PUBLISHED, Source.THERMOSYSPRO);
        library.add(
                "Open control valve: flow",
                "kg/s",
                percent(2716.41, AGREEMENT),
                () -> flow(valve(Trim.of(BOOKS_VALVE), 1)));
        library.add("Three-way valve at one end: flow", "kg/s", percent(2716.41, AGREEMENT), FlowCases::threeWay);
        drumValves(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("chapter 14")));

        Cases.From derived = cases.from(Origin.DERIVED, Source.EL_HEFNI.at("chapter 13"));
        Trim curved = Trim.of(8000)
                .with(Characteristic.table(new double[] {0, 0.5, 0.75, 1}, new double[] {0, 3.0 / 8, 7.0 / 8, 1}));
        derived.add(
                "Valve with a table, at 0.9: flow",
                "kg/s",
                percent(2579.68, AGREEMENT),
                () -> flow(valve(curved, 0.9)));
        derived.add(
                "Valve with a table, at 0.5: flow",
                "kg/s",
                percent(1018.30, AGREEMENT),
                () -> flow(valve(curved, 0.5)));
        derived.add(
                "Valve with a table, at 0.2: flow", "kg/s", percent(407.32, AGREEMENT), () -> flow(valve(curved, 0.2)));
        // The book's library halves the coefficient of 1000.
        Element check = (w, a, b) -> new CheckValve(w, a, b, 500);
        derived.add(
                "Check valve from 9 to 6 bar: flow",
                "kg/s",
                percent(774.2, AGREEMENT),
                () -> flow(check, 9e5, COLD, 6e5));
        derived.add("Check valve from 3 to 6 bar: flow", "kg/s", within(0, 1e-4), () -> flow(check, 3e5, COLD, 6e5));
        derived.add(
                        "Switch valve, open: flow",
                        "kg/s",
                        percent(632.08, AGREEMENT),
                        () -> flow((w, a, b) -> new SwitchValve(w, a, b, () -> true, 500)))
                .requires(
                        "Shut, its flow",
                        within(0, 1e-9),
                        () -> flow((w, a, b) -> new SwitchValve(w, a, b, () -> false, 500)));
        derived.add("Water swinging between two tanks: period", "s", digits("25.3"), FlowCases::swingPeriod);
        pumpsAndLines(cases);
    }

    private static void pumpsAndLines(Cases cases) {
        Cases.From pumps = cases.from(Origin.DERIVED, Source.EL_HEFNI.at("chapter 12"));
        pump(pumps, "Pump loop", 1e-4, 656.2, 63.85, 49.29);
        pump(
                pumps,
                "Pump loop with a velocity head lost at each port of the tank",
                1 / (2 * PORT * PORT),
                459.8,
                278.97,
                150.92);
        cases.from(Origin.DERIVED, Source.ALTES_BUCH.at("eq. 16"))
                .add(
                        "Tank that drains by a linear law: share left after one time constant",
                        "",
                        percent(0.36788, AGREEMENT),
                        FlowCases::linearDraining);
        cases.invariants()
                .add(
                        "Valve whose drive opens it in no less than 20 s: flow 5 s after the command, over full flow",
                        "",
                        percent(0.25, AGREEMENT),
                        FlowCases::slowDrive);
    }

    /** With 100 kg/s at 1 bar from a tank of 1 m2, the time constant is 1000 s2 / m over gravity. */
    private static double linearDraining() {
        Simulation run = Circuit.steady(c -> {
            Tank tank = c.part("tank", new Tank(c.water, 1, 40, 30, 1e5));
            var law =
                    c.part("law", new LinearFlow(() -> tank.bottom().pressure() - tank.pressure(), () -> 1, 100, 1e5));
            c.part("line", new ImposedFlow(law, tank.bottom(), c.reservoir(1e5, 1e5)));
        });
        return Circuit.at(run, 1000 / GRAVITY, "tank.level") / 30;
    }

    private static double slowDrive() {
        Simulation run = Circuit.steady(c -> {
            var drive = c.part("drive", new RateLimit(c.course(1, 0, 1.0001, 1), Unit.ONE, 0.05, 1, 1));
            c.part(
                    "it",
                    new ControlValve(
                            c.water, c.reservoir(3e5, COLD), c.reservoir(1e5, COLD), drive, Trim.of(BOOKS_VALVE)));
        });
        return Circuit.at(run, 6, "it.massFlow") / Circuit.at(run, 30, "it.massFlow");
    }

    private static Element valve(Trim trim, double opening) {
        return (w, a, b) -> new ControlValve(w, a, b, () -> opening, trim);
    }

    private static double flow(Element element) {
        return flow(element, 3e5, COLD, 1e5);
    }

    private static double flow(Element element, double before, double enthalpy, double behind) {
        return Circuit.steady(c -> c.part(
                        "it", element.between(c.water, c.reservoir(before, enthalpy), c.reservoir(behind, enthalpy))))
                .get("it.massFlow");
    }

    private static double threeWay() {
        return Circuit.steady(c -> c.part(
                        "it",
                        new ThreeWayValve(
                                c.water,
                                c.reservoir(3e5, COLD),
                                c.reservoir(1e5, COLD),
                                c.reservoir(1e5, COLD),
                                () -> 1,
                                Trim.of(BOOKS_VALVE))))
                .get("it.first.massFlow");
    }

    /** Its Cv is its flow over that of a valve whose Cv is 1. The book's table and its own law differ by 0.5 %. */
    private static void relief(Cases.From book, double lift, double coefficient) {
        Element valve = (w, a, b) -> new ReliefValve(w, a, b, Trim.conical(0.125, 0.6), 20e5, 25e5);
        double pressure = 20e5 + 5e5 * lift;
        book.add(
                "Relief valve at a lift of " + lift + ": Cv",
                "",
                percent(coefficient, 0.5),
                () -> flow(valve, lift < 1 ? pressure : 30e5, COLD, 1e5)
                        / flow(valve(Trim.of(1), 1), lift < 1 ? pressure : 30e5, COLD, 1e5));
    }

    /** Both are half open and pass 79.298 kg/s: the feed valve from 133 bar, the steam valve to 128 bar. */
    private static void drumValves(Cases.From book) {

        Water water = new If97Water();
        Signal feedCoefficient = () -> 79.298 / flow(valve(Trim.of(1), 0.5), 133e5, 1.4e6, DRUM);
        Expected coefficient = percent(458.04, AGREEMENT);
        book.add("Drum's feed valve: Cv", "", coefficient, feedCoefficient::value)
                .differs(SQUARED_DENSITY, percent(382.7, AGREEMENT))
                .requires("Converted to the library's law, our Cv", coefficient, () -> {
                    WaterState feed = new WaterState();
                    water.state(133e5, 1.4e6, feed);
                    return feedCoefficient.value() / Math.sqrt(feed.density / 999);
                });
        Expected drop = percent(0.732, 0.5);
        book.add("Drum's steam valve: drop", "bar", drop, () -> steamValveDrop(water, false))
                .differs(SQUARED_DENSITY, digits("0.06"))
                .requires(
                        "With Cv converted from the library's law, our drop", drop, () -> steamValveDrop(water, true));
    }

    private static double steamValveDrop(Water water, boolean converted) {
        Saturation line = new Saturation();
        water.saturation(DRUM, line);
        Trim trim = Trim.of(10_000 * (converted ? Math.sqrt(line.vapourDensity / 999) : 1));
        return Bisection.root(
                        drop -> flow(valve(trim, 0.5), 128e5 + drop, line.vapourEnthalpy, 128e5) - 79.298, 0, 2e5, 24)
                / 1e5;
    }

    /** From the third to the fifth time that the levels meet, by when friction hardly lengthens the period. */
    private static double swingPeriod() {
        Simulation run = Circuit.steady(c -> {
            Tank high = c.part("high", new Tank(c.water, 1, 40, 30, 1e5));
            Tank low = c.part("low", new Tank(c.water, 1, 40, 10, 1e5));
            c.part("pipe", new InertialPipe(c.water, high.bottom(), low.bottom(), 0.2, 10, 0.012));
            c.show("difference", () -> high.level() - low.level());
        });
        List<Double> meetings = new ArrayList<>();
        double step = 0.1;
        while (meetings.size() < 5 && run.time() < 200) {
            double before = run.get("difference");
            run.advanceTo(run.time() + step);
            double after = run.get("difference");
            if (before * after < 0) {
                meetings.add(run.time() - step * after / (after - before));
            }
        }
        return meetings.get(4) - meetings.get(2);
    }

    /** From a tank, 20 m below its level, through a half-open valve and the pump, and back. */
    private static void pump(
            Cases.From derived, String name, double portLoss, double flow, double rise, double kilowatts) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            FluidPort tank = c.reservoir(1e5 + 997.4 * GRAVITY * 20, 1e5);
            SteamVolume suction = c.part("suction", new SteamVolume(c.water, 1, 2.5e5, 1e5));
            FluidPort leaving =
                    c.part("leaving", new SteamVolume(c.water, 1, 2.8e5, 1e5)).port();
            FluidPort returning =
                    c.part("returning", new SteamVolume(c.water, 1, 3.5e5, 1e5)).port();
            c.part("outlet", new PressureLoss(c.water, tank, leaving, portLoss));
            c.part("inlet", new PressureLoss(c.water, returning, tank, portLoss));
            c.part("valve", new ControlValve(c.water, leaving, suction.port(), () -> 0.5, Trim.of(BOOKS_VALVE)));
            var curves = new CentrifugalPump.Curves(43.15, 0, -88.67, -0.0075464, 3.61, -3.7751);
            var pump = c.part("pump", new CentrifugalPump(c.water, suction.port(), returning, () -> 1, curves, 0.85));
            c.show("rise", () -> pump.work() / pump.massFlow());
        }));
        derived.add(
                name + ": flow",
                "kg/s",
                percent(flow, AGREEMENT),
                () -> run.get().get("pump.massFlow"));
        derived.add(
                name + ": rise of enthalpy",
                "J/kg",
                percent(rise, AGREEMENT),
                () -> run.get().get("rise"));
        derived.add(
                name + ": shaft power",
                "kW",
                percent(kilowatts, AGREEMENT),
                () -> run.get().get("pump.power") / 1e3);
    }
}
