package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.percent;

import java.util.function.IntToDoubleFunction;
import org.heliofmu.components.exchanger.ChannelFilm;
import org.heliofmu.components.exchanger.ConstantFilm;
import org.heliofmu.components.exchanger.DynamicHeater;
import org.heliofmu.components.exchanger.ShellAndTubeExchanger;
import org.heliofmu.components.exchanger.Side;
import org.heliofmu.components.exchanger.ThroughStream;
import org.heliofmu.components.exchanger.TubeBank;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.valve.CheckValve;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.Cylinder;
import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Signal;
import org.heliofmu.simulation.Simulation;

/**
 * The book's shell, dynamic heater and dynamic condenser, whose results it mostly plots. The derived figures integrate its
 * correlations along the tubes, apart from the code under test.
 */
final class TubeBankCases {
    /** J/(m3 K). */
    private static final double STEEL = 7780 * 506;

    private static final double TOLERANCE = 1e-5;
    private static final double VACUUM = 3199.2;
    private static final double BLEED = 22.16584e5;
    private static final String EXTRAPOLATED = "Ours is extrapolated from 20 and 40 cells.";

    private TubeBankCases() {}

    static void list(Cases cases) {
        cases.from(Origin.DERIVED, Source.EL_HEFNI.at("9.4.3.4"))
                .add(
                        "Shell whose tubes are at 429.604 K: heat",
                        "MW",
                        percent(20, 0.1),
                        () -> extrapolated(TubeBankCases::shellHeat) / 1e6)
                .remark(
                        "That temperature gives the book's 20 MW by Kern's law, with the baffles and the pitch of its heater. "
                                + EXTRAPOLATED);

        cases.from(Origin.DERIVED, Source.EL_HEFNI.at("9.5.2.2"))
                .add(
                        "Heater at full load: rise of the feed's enthalpy",
                        "J/kg",
                        percent(160_735, 0.1),
                        () -> extrapolated(TubeBankCases::heaterRise))
                .remark("The shell is at the published pressure, and no tube is drowned. " + EXTRAPOLATED);
        cases.invariants()
                .add(
                        "Heater through the book's islanding and reversal: largest excess of the feed over the hottest supply",
                        "K",
                        atMost(0),
                        TubeBankCases::islanding)
                .remark("The site's measurements are only plotted.");

        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("9.5.4.2"));
        book.add(
                        "Condenser: factor on Nusselt's law that gives 3199.2 Pa",
                        "",
                        percent(0.706066, 0.1),
                        () -> extrapolated(TubeBankCases::factor))
                .differs(
                        "A recomputation from the book's equations and data, apart from our code, gives 1.6003. We have not found how the book came to its factor. "
                                + EXTRAPOLATED,
                        percent(1.6003, 1));
        book.add("Condenser in a trip without cooling water: highest pressure", "bar", atMost(0.15), () -> tripPeak(0))
                .differs(
                        "In our model the resting water takes little heat through its film. For 0.15 bar, it or the hot well would have to follow the steam's temperature.",
                        between(1.7, 1.9))
                .requires(
                        "If the cooling water goes on flowing, the highest pressure", atMost(0.15), () -> tripPeak(1));
    }

    /** The error of well-mixed cells halves as their number doubles. */
    private static double extrapolated(IntToDoubleFunction withCells) {
        return 2 * withCells.applyAsDouble(40) - withCells.applyAsDouble(20);
    }

    /** Forces a flow through a side, either way. */
    private static void force(Circuit c, String name, Side side, Signal flow, Signal forward, double backward) {
        c.part(name + "In", new Feed(flow, forward, side.inlet()));
        c.part(name + "Out", new Feed(() -> -flow.value(), () -> backward, side.outlet()));
    }

    /** A vast flow in the tubes holds their temperature. */
    private static double shellHeat(int cells) {
        return Circuit.steady(c -> {
                    double hot = c.water.enthalpy(20e5, 429.604);
                    var shell = c.part(
                            "shell",
                            new ShellAndTubeExchanger(
                                    cells,
                                    new ThroughStream(c.water, () -> 1e8, () -> 20e5, 1e3, 1e6, hot, hot),
                                    new ConstantFilm(1e6, 1e6),
                                    new ThroughStream(c.water, () -> 500, () -> 20e5, 1e3, 500, 600e3, 640e3),
                                    ChannelFilm.inShell(520 * Math.PI * 0.019 * 12, 2.56 * (27 - 19) / 27, 0.019),
                                    1e6));
                    force(c, "hot", shell.hot(), () -> 1e8, () -> hot, hot);
                    force(c, "cold", shell.cold(), () -> 500, () -> 600e3, 600e3);
                })
                .get("shell.heatFlow");
    }

    /** Its 1670 bent tubes stand from this height to 2.1 m. The drain holds the level near 0.43 m. */
    private static Simulation heater(int cells, double bottom, double steamLoss) {
        Simulation run = Circuit.of(c -> {
            var shell = new TwoPhaseCavity(
                    c.water, Cylinder.horizontal(1.130514, 13.2), 50e3 * 506, () -> 300, BLEED, 0.43);
            var bank = new TubeBank(1670, 26.4, 0.016, 0.001, 35, STEEL, 15, bottom, 2.1);
            Signal flow = c.course(
                    378, 624.97, 390, 592, 438, 699, 507, 353, 936, 252, 1404, 176, 1872, 116, 2000, 108, 2100, -200);
            var feed = new ThroughStream(c.water, flow, () -> 71.29e5, 880 * bank.volume(), 625, 772e3, 930e3);
            var heater = c.part("heater", new DynamicHeater(c.water, shell, cells, feed, bank));
            force(c, "feed", heater.feed(), flow, c.course(448, 772_056, 1155, 570.7e3), 940e3);
            Signal bleed = c.course(378, BLEED, 418, 11.18e5, 1145, 3e5);
            c.part("steam", new CheckValve(c.water, c.reservoir(bleed, 2650.6e3), shell.steam(), steamLoss));
            FluidPort drain = c.reservoir(c.course(378, 10e5, 418, 7e5, 1145, 2.9e5), 5e5);
            Signal opening = () -> 5 * (shell.level() - 0.4);
            c.part("drain", new ControlValve(c.water, shell.liquid(), drain, opening, Trim.of(600)).nonReturn());
            c.show("rise", () -> heater.heatFlow() / flow.value());
            var hottest = new WaterState();
            c.water.state(71.29e5, 940e3, hottest);
            c.show(
                    "excess",
                    () -> Math.max(
                                    heater.feed().inletTemperature(),
                                    heater.feed().outletTemperature())
                            - hottest.temperature);
        });
        run.setUp(0, TOLERANCE);
        run.start();
        return run;
    }

    private static double heaterRise(int cells) {
        return heater(cells, 1, 0.01).get("rise");
    }

    /** The hottest supply is the water that comes back. */
    private static double islanding() {
        Simulation run = heater(10, 0.2, 1);
        double largest = Double.NEGATIVE_INFINITY;
        for (int time = 0; time <= 2340; time += 5) {
            largest = Math.max(largest, Circuit.at(run, time, "excess"));
        }
        return largest;
    }

    /** Its hot well starts with 5.6 % of the volume, below all tubes. */
    private static Simulation condenser(int cells, double correction, double coolingLeft) {
        Simulation run = Circuit.of(c -> {
            var shell = new TwoPhaseCavity(c.water, Cylinder.vertical(8.15, 12), 50e3 * 506, () -> 300, VACUUM, 0.672)
                    .holdLevel();
            var bank = new TubeBank(52_176, 12, 0.016, 0.0005, 20, STEEL, 223, 6, 11);
            Signal lost = c.course(8, 0, 9, 17_500, 9.6, 19_000);
            Signal flow = () -> 19_000 - (1 - coolingLeft) * lost.value();
            var cooling = new ThroughStream(c.water, flow, () -> 1e5, 999 * bank.volume(), 19_000, 50e3, 87e3);
            var condenser = c.part("condenser", new DynamicHeater(c.water, shell, cells, cooling, bank));
            force(c, "cooling", condenser.feed(), flow, () -> 50e3, 50e3);
            c.part("exhaust", new Feed(c.course(22, 310, 24, 150, 25, 80, 28, 15, 31, 0), () -> 2.4e6, shell.steam()));
            Signal bypass = c.course(
                    22, 0, 24, 2.02, 25, 100, 26, 150, 28, 300, 29.7, 590, 30.2, 600, 30.5, 590, 31, 570, 35, 250, 40,
                    100, 45, 15, 47, 0);
            c.part("bypass", new Feed(bypass, () -> 2.759e6, shell.steam()));
            c.feed(shell.liquid(), -310, 0);
        });
        run.setUp(0, TOLERANCE);
        run.set("condenser.condensate.correction", correction);
        run.start();
        return run;
    }

    /** The pressure is nearly linear in the factor's reciprocal, so two steps of the secant suffice. */
    private static double factor(int cells) {
        double[] x = {1 / 1.5, 1 / 2.0, 0, 0};
        double[] miss = new double[3];
        for (int i = 0; i < miss.length; i++) {
            miss[i] = condenser(cells, 1 / x[i], 0).get("condenser.shell.pressure") - VACUUM;
            if (i > 0) {
                x[i + 1] = x[i] - miss[i] * (x[i] - x[i - 1]) / (miss[i] - miss[i - 1]);
            }
        }
        return 1 / x[3];
    }

    /** In bar, at the factor that the book's data give. */
    private static double tripPeak(double coolingLeft) {
        Simulation run = condenser(10, 1.6, coolingLeft);
        double peak = 0;
        for (double time = 0; time <= 50; time += 0.5) {
            peak = Math.max(peak, Circuit.at(run, time, "condenser.shell.pressure"));
        }
        return peak / 1e5;
    }
}
