package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.loss.InertialPipe;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.Branch;
import org.heliofmu.components.vessel.Cylinder;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.Mixer;
import org.heliofmu.components.vessel.Splitter;
import org.heliofmu.components.vessel.SteamDryer;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.components.vessel.TankNozzle;
import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.model.Signal;
import org.heliofmu.simulation.Simulation;

/** The test cases of El Hefni and Bouskela for drums and junctions. */
final class VesselCases {
    private static final double AGREEMENT = 0.1;

    private VesselCases() {}

    static void list(Cases cases) {
        staticDrum(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.6.5")));
        dynamicDrum(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.2.5")));
        dryer(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.9.5")));
        junctions(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.7 and 14.8")));
        cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.5.4"))
                .add("Tank: the overflow begins", "s", digits("8"), VesselCases::overflowTime)
                .differs(
                        "The book says about 8 s, and a separate integration of its equations gives 7.46 s. Its library leaves the nozzle's area out of the loss there, so we set that to 0.001 velocity heads. With the printed loss the tank would not fill.",
                        within(7.46, 0.05));
        TwoPhaseFrictionCases.list(cases);
    }

    /** The valve opens from 1 to 3 s, while a pipe drains the tank. */
    private static double overflowTime() {
        Simulation run = Circuit.of(c -> {
            Tank tank = c.part("tank", new Tank(c.water, 1, 100, 30, 1e5));
            FluidPort supply = c.part("supply", new SteamVolume(c.water, 0.1, 1e5, 1e5).holdAtStart())
                    .port();
            c.part(
                    "valve",
                    new ControlValve(c.water, c.reservoir(3e5, 1e5), supply, c.course(1, 0, 3, 1), Trim.of(8005.42)));
            c.part("inlet", new TankNozzle(tank, 40, 0.2, supply));
            c.part("overflow", new TankNozzle(tank, 40, 0.2, c.reservoir(1e5, 1e5)));
            c.part("drain", new InertialPipe(c.water, tank.bottom(), c.reservoir(1e5, 1e5), 0.2, 10, 0.03));
        });
        run.set("tank.gasPressure", 1e5);
        run.set("inlet.lossCoefficient", 1e-3);
        run.start();
        while (run.get("overflow.massFlow") < 1 && run.time() < 20) {
            run.advanceTo(run.time() + 0.02);
        }
        return run.time();
    }

    /** Pressure and level are held, the steam is what the feed leaves over, and the heat is what closes the balance. */
    private static void staticDrum(Cases.From book) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            var size = new EquilibriumVessel.Size(10, 0, 0);
            var drum = c.part(
                    "drum",
                    new EquilibriumVessel(c.water, size, 1e7, 0.5).holdLevel().holdPressure());
            var risers = c.part("risers", new SteamVolume(c.water, 0.2, 1e7, 1.5e6));
            c.feed(drum.liquid(), 100, 1.4e6);
            c.feed(drum.liquid(), -10, 0);
            c.part("downcomers", new ImposedFlow(() -> 30, drum.liquid(), risers.port()));
            c.heat(risers.port(), () -> 2e7);
            c.vent(risers.port(), 1e7, 2e6);
            c.part("return", new Feed(() -> 30, risers::enthalpy, drum.liquid()));
            c.show("riserEnthalpy", risers::enthalpy);
            c.show("steamEnthalpy", drum.steam()::enthalpy);
            c.show("liquidEnthalpy", drum.liquid()::enthalpy);
            c.show("steamFlow", drum.liquid()::massInflow);
            c.show(
                    "heat",
                    () -> drum.liquid().massInflow() * drum.steam().enthalpy()
                            - drum.liquid().energyInflow());
        }));
        book.add(
                "Static drum: steam",
                "kg/s",
                percent(90, AGREEMENT),
                () -> run.get().get("steamFlow"));
        book.add(
                "Static drum: steam enthalpy",
                "J/kg",
                percent(2_725_470, AGREEMENT),
                () -> run.get().get("steamEnthalpy"));
        book.add(
                "Static drum: liquid enthalpy",
                "J/kg",
                percent(1_407_870, AGREEMENT),
                () -> run.get().get("liquidEnthalpy"));
        book.add(
                "Static drum: riser outlet",
                "J/kg",
                percent(2_074_530, AGREEMENT),
                () -> run.get().get("riserEnthalpy"));
        book.add(
                "Static drum: heat into the drum",
                "MW",
                percent(99.371, AGREEMENT),
                () -> run.get().get("heat") / 1e6);
    }

    /**
     * At the published pressure, with the constants of the book's library. The feed replaces the steam, and the steam is
     * the flow at which the pressure rests.
     */
    private static void dynamicDrum(Cases.From book) {
        Expected steam = percent(79.298, 0.4);
        book.add("Dynamic drum: steam", "kg/s", steam, () -> dynamicDrumSteam(25))
                .differs(
                        "With the library's loss to the air, 25 W/(m2 K), our drum gives less steam than printed. We have not found why.",
                        within(78.8, 0.1))
                .requires("With an insulated wall the steam", steam, () -> dynamicDrumSteam(0));
    }

    private static double dynamicDrumSteam(double lossCoefficient) {
        double pressure = 128.732e5;
        Simulation drum = Circuit.of(c -> {
            var shape = Cylinder.horizontal(1.05, 16.27);
            var cavity = c.part(
                    "drum", new TwoPhaseCavity(c.water, shape, 117e3 * 600, () -> 300, pressure, 1.05).holdLevel());
            Signal steam = () -> 79 + (cavity.pressure() - pressure);
            c.part("feed", new Feed(steam, () -> 1.4e6, cavity.liquid()));
            c.part("steam", new Feed(() -> -steam.value(), () -> 0, cavity.steam()));
            c.part("risers", new ImposedFlow(() -> 130, cavity.liquid(), cavity.mixture()));
            c.heat(cavity.mixture(), () -> 1e8);
            c.show("steamFlow", steam);
        });
        drum.set("drum.condensationRate", 0.01);
        drum.set("drum.lossCoefficient", lossCoefficient);
        drum.start();
        return drum.get("steamFlow");
    }

    private static void dryer(Cases.From book) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            FluidPort steam = c.reservoir(1e7 - 1e4, 2.7e6);
            FluidPort drain = c.reservoir(1e5, 1e5);
            c.part(
                    "dryer",
                    new SteamDryer(
                            c.water, new SteamDryer.Design(0.9, 100, 1e4), c.reservoir(1e7, 2.4e6), steam, drain));
            c.show("steamEnthalpy", () -> steam.energyInflow() / steam.massInflow());
            c.show("drainEnthalpy", () -> drain.energyInflow() / drain.massInflow());
        }));
        book.add(
                "Dryer: inlet quality",
                "",
                percent(0.753, AGREEMENT),
                () -> run.get().get("dryer.inletQuality"));
        book.add(
                "Dryer: steam",
                "kg/s",
                percent(77.77, AGREEMENT),
                () -> run.get().get("dryer.steamFlow"));
        book.add(
                "Dryer: steam enthalpy",
                "J/kg",
                percent(2_683_620, AGREEMENT),
                () -> run.get().get("steamEnthalpy"));
        book.add(
                "Dryer: liquid",
                "kg/s",
                percent(22.23, AGREEMENT),
                () -> run.get().get("dryer.drainFlow"));
        book.add(
                "Dryer: liquid enthalpy",
                "J/kg",
                percent(1_407_870, AGREEMENT),
                () -> run.get().get("drainEnthalpy"));
    }

    private static void junctions(Cases.From book) {
        var run = new Once<>(() -> Circuit.steady(c -> {
            var first = new Branch(c.reservoir(3e5, 1e5), () -> 0.5);
            var third = new Branch(c.reservoir(3e5, 1e5), () -> 1);
            var mixer = c.part(
                    "mixer", new Mixer(() -> 100, c.reservoir(3e5, 1e5), c.reservoir(3e5, 71_016), first, third));
            c.show("first", () -> -first.port().massInflow());
            c.show("second", mixer::restFlow);
            var shut = new Branch(c.reservoir(1e5, 1e5), () -> 0);
            var splitter = c.part(
                    "splitter", new Splitter(() -> 100, c.reservoir(1e5, 1e5), c.reservoir(1e5, 1e5), shut, shut));
            c.show("open", splitter::restFlow);
        }));
        book.add(
                "Mixer: inlet 1",
                "kg/s",
                percent(50, AGREEMENT),
                () -> run.get().get("first"));
        book.add(
                "Mixer: back through inlet 2",
                "kg/s",
                percent(50, AGREEMENT),
                () -> -run.get().get("second"));
        book.add(
                "Splitter: outlet 3",
                "kg/s",
                percent(100, AGREEMENT),
                () -> run.get().get("open"));
    }
}
