package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;

import java.util.List;
import org.heliofmu.components.exchanger.ConstantFilm;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LiquidStream;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.NtuHeater;
import org.heliofmu.components.exchanger.PlateExchanger;
import org.heliofmu.components.exchanger.SemiIsothermalEvaporator;
import org.heliofmu.components.exchanger.ShellAndTubeExchanger;
import org.heliofmu.components.exchanger.Side;
import org.heliofmu.components.exchanger.WaterStream;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.simulation.Simulation;

/** The test cases of El Hefni and Bouskela for heaters and plates, and the exchangers against the exact law. */
final class ExchangerCases {
    private static final double AGREEMENT = 0.1;
    private static final int BISECTIONS = 13;

    /** Of the economiser's two films in series, W/K. */
    private static final double CONDUCTANCE = 100 / (1 / 1000.0 + 1 / 800.0);

    /** The enthalpy that water near 312 K gives up as it loses 2 bar at a constant temperature, J/kg. */
    private static final int FRICTION_HEAT = 178;

    private ExchangerCases() {}

    static void list(Cases cases) {
        heater(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("9.5.5.5")));
        plates(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("9.6.2.5")), "Static", 1, new double[] {
            1036.78, 160_997, 1085.45, 184_364
        });
        plates(cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("9.6.1.5")), "Dynamic", 5, new double[] {
            1036.03, 161_481, 1084.24, 184_313
        });
        logMean(cases.from(Origin.DERIVED, Source.ALTES_BUCH), cases.invariants());
    }

    private static void heater(Cases.From book) {
        var run = new Once<>(() -> heater(3500.27, 1327.7));
        book.add(
                "NTU heater: steam",
                "kg/s",
                percent(112.603, AGREEMENT),
                () -> run.get().get("heater.steamFlow"));
        book.add(
                "NTU heater: heat",
                "MW",
                percent(199.02, AGREEMENT),
                () -> run.get().get("heater.heatFlow") / 1e6);
        book.add(
                "NTU heater: water out",
                "K",
                percent(476.97, AGREEMENT),
                () -> run.get().get("heater.feed.temperature[2]"));
        book.add(
                "NTU heater: drain out",
                "K",
                percent(456.92, AGREEMENT),
                () -> run.get().get("drainTemperature"));
        book.add(
                "NTU heater: drain enthalpy",
                "J/kg",
                percent(780_130, AGREEMENT),
                () -> run.get().get("heater.drainEnthalpy"));
        book.add(
                "NTU heater: loss coefficient",
                "1/m4",
                percent(68.979, AGREEMENT),
                () -> run.get().get("loss"));
        book.add(
                        "NTU heater: condensing coefficient that gives the published water outlet",
                        "W/(m2 K)",
                        percent(3500.27, AGREEMENT),
                        () -> Bisection.root(
                                k -> heater(k, 1327.7).get("heater.feed.enthalpy[2]") - 872_080,
                                3000,
                                4000,
                                BISECTIONS))
                .differs(
                        "The water outlet hardly depends on this coefficient, so a difference of 0.01 K there shows as 0.15 % here. A recomputation from the book's equations, apart from our code, is 0.33 % off.",
                        percent(3500.27, 0.33));
        book.add(
                "NTU heater: cooler's coefficient that gives the published drain",
                "W/(m2 K)",
                percent(1327.7, AGREEMENT),
                () -> Bisection.root(
                        k -> 780_130 - heater(3500.27, k).get("heater.drainEnthalpy"), 1000, 2000, BISECTIONS));
    }

    /** The book prints 780,830 J/kg for the feed; its results follow only from the 760,830 of its library. */
    private static Simulation heater(double condensing, double cooling) {
        double feedEnthalpy = 760_830;
        return Circuit.steady(c -> {
            double drop = 82.7e5 - 80.19e5;
            var feed = new WaterStream(c.water, 10, 1788.9, drop, 80.19e5, feedEnthalpy, 8.7e5);
            var surfaces = new NtuHeater.Surfaces(5752, condensing, 1458, cooling);
            FluidPort drain = c.reservoir(1e6, 7e5);
            var heater = new NtuHeater(feed, surfaces, c.reservoir(17.49e5, 2_432_500), drain);
            c.feed(heater.cascade(), 118.02, 889_890);
            c.part("heater", heater);
            c.feed(heater.feed().inlet(), 1788.9, feedEnthalpy);
            c.tie(heater.feed().outlet(), 80.19e5, 8.7e5);
            c.show("drainTemperature", () -> state(c, 17.49e5, drain.energyInflow() / drain.massInflow()).temperature);
            c.show("loss", () -> {
                double mean = (feedEnthalpy + heater.feed().outlet().enthalpy()) / 2;
                return drop * state(c, 80.19e5 + drop / 2, mean).density / (1788.9 * 1788.9);
            });
        });
    }

    private static WaterState state(Circuit c, double pressure, double enthalpy) {
        var state = new WaterState();
        c.water.state(pressure, enthalpy, state);
        return state;
    }

    /** Takes the published flow and outlet enthalpy of the hot side, then of the cold one. */
    private static void plates(Cases.From book, String kind, int segments, double[] published) {
        var run = new Once<>(() -> {
            Simulation plates = Circuit.of(c -> {
                double hot = c.water.enthalpy(3e5, 340);
                double cold = c.water.enthalpy(3e5, 290);
                var exchanger = c.part(
                        "plates",
                        new PlateExchanger(
                                segments,
                                new PlateExchanger.Pack(499, 2, 6e-4, 15),
                                new WaterStream(c.water, 1, 1000, 2e5, 1e5, hot, hot),
                                new WaterStream(c.water, 1, 1000, 2e5, 1e5, cold, cold)));
                open(c, "hot", exchanger.hot(), hot);
                open(c, "cold", exchanger.cold(), cold);
            });
            plates.set("plates.hotFriction.correction", 1.12647);
            plates.start();
            return plates;
        });
        List<String> sides = List.of("hot", "cold");
        for (int i = 0; i < sides.size(); i++) {
            String side = sides.get(i);
            String name = kind + " plates: " + side;
            book.add(
                    name + " flow",
                    "kg/s",
                    percent(published[2 * i], AGREEMENT),
                    () -> run.get().get(side + "Flow"));
            double outlet = published[2 * i + 1];
            Case enthalpy = book.add(
                    name + " outlet",
                    "J/kg",
                    percent(outlet, AGREEMENT),
                    () -> run.get().get(side + "Outlet"));
            if (segments == 1) {
                enthalpy.restsOnFault(
                        "The book balances m cp dT, and so loses the heat of friction, " + FRICTION_HEAT
                                + " J/kg on each side.",
                        percent(outlet + FRICTION_HEAT, AGREEMENT));
            }
        }
    }

    private static void open(Circuit c, String name, Side side, double enthalpy) {
        c.tie(side.inlet(), 3e5, enthalpy);
        c.tie(side.outlet(), 1e5, enthalpy);
        c.show(name + "Flow", side.inlet()::massInflow);
        c.show(name + "Outlet", side.outlet()::enthalpy);
    }

    private static void logMean(Cases.From thesis, Cases.From own) {
        thesis.add(
                "Log-mean exchanger: heat over G times the log mean",
                "",
                percent(1, AGREEMENT),
                () -> overLogMean(520));
        thesis.add("Log-mean exchanger running backwards: the same", "", percent(1, AGREEMENT), () -> overLogMean(330));
        thesis.add(
                        "Log-mean exchanger between equal temperatures: heat over G",
                        "K",
                        Expected.digits("0.008264"),
                        () -> economiser(0, 400).get("x.heatFlow") / CONDUCTANCE)
                .restsOnFault(
                        "The source keeps its mean difference above zero, so heat flows where none can.",
                        Expected.within(0, 0.001));
        own.add(
                "Shell and tube: gain from 10 to 20 cells over that from 20 to 40",
                "",
                Expected.within(2, 0.15),
                () -> {
                    double middle = economiser(20, 520).get("x.heatFlow");
                    return (middle - economiser(10, 520).get("x.heatFlow"))
                            / (economiser(40, 520).get("x.heatFlow") - middle);
                });
        thesis.add(
                "Evaporator: heat over G times the log mean to the wall",
                "",
                percent(1, AGREEMENT),
                ExchangerCases::evaporator);
    }

    private static double overLogMean(double oilTemperature) {
        Simulation run = economiser(0, oilTemperature);
        double a = run.get("x.hot.temperature[1]") - run.get("x.cold.temperature[2]");
        double b = run.get("x.hot.temperature[2]") - run.get("x.cold.temperature[1]");
        return run.get("x.heatFlow") / (CONDUCTANCE * (a - b) / Math.log(a / b));
    }

    /** That of the thesis, with water at 400 K. With no cells it is the log-mean exchanger. */
    private static Simulation economiser(int cells, double oilTemperature) {
        return Circuit.steady(c -> {
            double h = c.water.enthalpy(4e6, 400);
            var feed = new WaterStream(c.water, 0.3, 3.6, 100, 4e6, h, h);
            var hotFilm = new ConstantFilm(100, 1000);
            var coldFilm = new ConstantFilm(100, 800);
            LiquidStream oil = oil(oilTemperature);
            Exchanger x = c.part(
                    "x",
                    cells == 0
                            ? new LogMeanExchanger(oil, hotFilm, feed, coldFilm, 75e3)
                            : new ShellAndTubeExchanger(cells, oil, hotFilm, feed, coldFilm, 75e3));
            supply(c, oil, x.hot());
            c.feed(x.cold().inlet(), 3.6, h);
            c.tie(x.cold().outlet(), 4e6, h);
        });
    }

    private static double evaporator() {
        Simulation run = Circuit.steady(c -> {
            LiquidStream oil = oil(645);
            var x = new SemiIsothermalEvaporator(
                    oil, new ConstantFilm(150, 700), c.reservoir(4e6, 1.5e6), () -> 523.5, 3e5, 25e4);
            supply(c, oil, c.part("x", x).hot());
        });
        double a = run.get("x.hot.temperature[1]") - run.get("x.wall.temperature[1]");
        double b = run.get("x.hot.temperature[2]") - run.get("x.wall.temperature[1]");
        return run.get("x.heatFlow") / (150 * 700 * (a - b) / Math.log(a / b));
    }

    private static LiquidStream oil(double temperature) {
        return new LiquidStream(Liquid.THERMINOL_VP1, () -> 31, 0.3, 31, temperature, temperature);
    }

    private static void supply(Circuit c, LiquidStream oil, Side side) {
        c.part(
                "ends",
                new LiquidEnds(oil.liquid(), oil.massFlow(), oil::inletTemperature, side.inlet(), side.outlet()));
    }
}
