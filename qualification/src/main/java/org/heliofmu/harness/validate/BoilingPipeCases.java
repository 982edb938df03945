package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliofmu.components.instability.PressureDropCurve;
import org.heliofmu.harness.Numbers;
import org.heliofmu.model.Slot;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.simulation.Sensitivities;
import org.heliofmu.simulation.Simulation;

/** Model M1 on the source's R11 rig. Its text gives no period or amplitude, so those are derived. */
final class BoilingPipeCases {
    private static final Source PAPER = Source.EBORN.at("paper III");
    private static final double SUBCOOLING = (264.0 - 220) / (426 - 220);
    private static final double DENSITY_RATIO = 1359 / 22.5;
    private static final double OUTLET_PRESSURE = 1e5;
    private static final int HALVINGS = 40;

    private BoilingPipeCases() {}

    static void list(Cases cases) {
        Cases.From printed = cases.from(Origin.PUBLISHED, PAPER);
        Cases.From derived = cases.from(Origin.DERIVED, PAPER);
        curve(printed, derived);
        stability(derived);

        Once<PipeCycle> table = cycle(derived, "P7", Map.of(), 37.411, new double[] {1.795, 12.655, 299.58, 401.91});
        cycle(derived, "P8 0.5 l of gas,", Map.of("gasVolume", 0.5e-3), 26.744, new double[] {
            1.795, 12.656, 299.55, 401.95
        });
        Map<String, Double> total = Map.of("heatInput", 800.0);
        derived.add(
                "P9 800 W in all, steady pressure",
                "Pa",
                within(923341, 1),
                () -> steady(total).get("tankPressure"));
        cycle(derived, "P9 800 W in all,", total, 18.782, new double[] {2.965, 20.910, 644.9, 924.5});
        withoutTank(derived);
        for (double grams : new double[] {5, 9}) {
            printed.add(
                    "P11 swing of the flow at a supply of " + Numbers.exact(grams) + " g/s, over that of P7",
                    "",
                    percent(1, 1),
                    () -> PipeCycle.of(PipeCycle.pipe("m1", Map.of("supplyFlow", grams / 1e3)), 180, 0.01)
                                    .swing()
                            / table.get().swing());
        }
    }

    private static void curve(Cases.From printed, Cases.From derived) {
        printed.add(
                "P1 least density ratio at which the pressure drop can fall",
                "",
                digits("28.5"),
                () -> Bisection.root(ratio -> -leastSlope(SUBCOOLING, ratio), 1, 100, HALVINGS));
        double[] flows = {0.5, 1, 2, 3, 5};
        double[] drops = {10.59454, 24.35631, 28.78382, 23.62039, 25};
        for (int i = 0; i < flows.length; i++) {
            double x = flows[i];
            derived.add(
                    "P2 f(" + Numbers.exact(x) + ")",
                    "",
                    within(drops[i], 5e-6),
                    () -> f(x, SUBCOOLING, DENSITY_RATIO));
        }
        derived.add(
                "P2 largest step of f where its pieces join",
                "",
                within(0, 1e-6),
                () -> DoubleStream.of(1, 1 / SUBCOOLING)
                        .map(x -> Math.abs(
                                f(x + 1e-9, SUBCOOLING, DENSITY_RATIO) - f(x - 1e-9, SUBCOOLING, DENSITY_RATIO)))
                        .max()
                        .orElseThrow());
        DoubleUnaryOperator slope = x -> slope(x, SUBCOOLING, DENSITY_RATIO);
        var top = new Once<>(() -> Bisection.root(x -> -slope.applyAsDouble(x), 1, 3, HALVINGS));
        var bottom = new Once<>(() -> Bisection.root(slope, 3, 5, HALVINGS));
        derived.add("P3 x at the maximum of f", "", digits("1.80292"), top::get);
        derived.add("P3 maximum of f", "", digits("28.99645"), () -> f(top.get(), SUBCOOLING, DENSITY_RATIO));
        derived.add("P3 x at the minimum of f", "", digits("4.05258"), bottom::get);
        derived.add("P3 minimum of f", "", digits("19.18806"), () -> f(bottom.get(), SUBCOOLING, DENSITY_RATIO));
        printed.add(
                "P4 least slope of f without subcooling, density ratios 1 to 1000",
                "",
                atLeast(0),
                () -> DoubleStream.of(1, 10, 100, 1000)
                        .map(ratio -> leastSlope(0, ratio))
                        .min()
                        .orElseThrow());
    }

    private static double f(double x, double subcooling, double densityRatio) {
        return x * x * PressureDropCurve.expansion(x, 1, subcooling, densityRatio);
    }

    private static double slope(double x, double subcooling, double densityRatio) {
        return (f(x + 1e-6, subcooling, densityRatio) - f(x - 1e-6, subcooling, densityRatio)) / 2e-6;
    }

    /** For x from 0.01 to 10. */
    private static double leastSlope(double subcooling, double densityRatio) {
        return IntStream.rangeClosed(1, 1000)
                .mapToDouble(k -> slope(k / 100.0, subcooling, densityRatio))
                .min()
                .orElseThrow();
    }

    private static void stability(Cases.From derived) {
        derived.add(
                "P5 steady pressure",
                "Pa",
                within(338324, 1),
                () -> steady(Map.of()).get("tankPressure"));
        derived.add("P5 fast eigenvalue", "1/s", percent(2058.8, 0.01), () -> eigenvalues(7.31e-3)[0]);
        derived.add("P5 slow eigenvalue", "1/s", digits("0.04268"), () -> eigenvalues(7.31e-3)[1]);
        derived.add("P6 least unstable supply", "g/s", digits("4.2360"), () -> 1e3 * onsetOfInstability());
        derived.add("P6 greatest unstable supply", "g/s", digits("9.5216"), () -> 1e3 * endOfInstability());
    }

    private static double onsetOfInstability() {
        return Bisection.root(supply -> eigenvalues(supply)[0], 1e-3, 7e-3, HALVINGS);
    }

    private static double endOfInstability() {
        return Bisection.root(supply -> -eigenvalues(supply)[0], 7e-3, 20e-3, HALVINGS);
    }

    /** Their real parts, the greater first. */
    private static double[] eigenvalues(double supply) {
        Simulation pipe = steady(Map.of("supplyFlow", supply));
        Slot[] rates = {pipe.slot("der(massFlow)"), pipe.slot("der(tankPressure)")};
        Slot[] states = {pipe.slot("massFlow"), pipe.slot("tankPressure")};
        double[] byFlow = new double[2];
        double[] byPressure = new double[2];
        var sensitivities = new Sensitivities(pipe);
        sensitivities.directional(rates, states, new double[] {1, 0}, byFlow);
        sensitivities.directional(rates, states, new double[] {0, 1}, byPressure);
        double mean = (byFlow[0] + byPressure[1]) / 2;
        double spread = Math.sqrt(Math.max(0, mean * mean - byFlow[0] * byPressure[1] + byFlow[1] * byPressure[0]));
        return new double[] {mean + spread, mean - spread};
    }

    private static Simulation steady(Map<String, Double> values) {
        Simulation pipe = PipeCycle.pipe("m1", values);
        pipe.set("initialOverpressure", 0);
        pipe.start();
        return pipe;
    }

    /** The extremes are those of the flow in g/s, then of the pressure in kPa. */
    private static Once<PipeCycle> cycle(
            Cases.From from, String name, Map<String, Double> values, double period, double[] extremes) {
        var cycle = new Once<>(() -> PipeCycle.of(PipeCycle.pipe("m1", values), 4 * period, 0.01));
        from.add(name + " period", "s", percent(period, 1), () -> cycle.get().period());
        from.add(
                name + " least flow",
                "g/s",
                percent(extremes[0], 1),
                () -> cycle.get().flow().getMin() * 1e3);
        from.add(
                name + " greatest flow",
                "g/s",
                percent(extremes[1], 1),
                () -> cycle.get().flow().getMax() * 1e3);
        from.add(
                name + " least pressure",
                "kPa",
                percent(extremes[2], 1),
                () -> cycle.get().pressure().getMin() / 1e3);
        from.add(
                name + " greatest pressure",
                "kPa",
                percent(extremes[3], 1),
                () -> cycle.get().pressure().getMax() / 1e3);
        return cycle;
    }

    /** A vast tank holds the pressure. From the middle of three steady flows, a nudge sends the flow to an outer one. */
    private static void withoutTank(Cases.From derived) {
        DoubleUnaryOperator kilopascals =
                supply -> (steady(Map.of("supplyFlow", supply)).get("tankPressure") - OUTLET_PRESSURE) / 1e3;
        String three = " pressure drop with three steady flows";
        derived.add("P10 least" + three, "kPa", digits("199.67"), () -> kilopascals.applyAsDouble(endOfInstability()));
        derived.add(
                "P10 greatest" + three, "kPa", digits("301.74"), () -> kilopascals.applyAsDouble(onsetOfInstability()));
        derived.add("P10 flow after leaving 7.31 g/s at a fixed pressure drop", "g/s", percent(11.244, 0.1), () -> {
            Simulation pipe = PipeCycle.pipe("m1", Map.of("gasVolume", 1e3, "initialOverpressure", 100.0));
            pipe.start();
            pipe.advanceTo(0.1);
            return pipe.get("flow") * 1e3;
        });
    }
}
