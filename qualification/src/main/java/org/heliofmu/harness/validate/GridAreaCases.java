package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;

import java.util.Map;
import org.heliofmu.plants.GridArea;
import org.heliofmu.simulation.Simulation;

/** The grid area's answer to a step in load, which is that of a damped oscillator. */
final class GridAreaCases {
    private static final Source SWING = new Source(
            "Swing equation",
            "The closed-form solution of the swing equation with load damping and a governor of one lag.");

    // The default grid, per unit of its 20 MW, after its load has risen from 15 to 16 MW.
    private static final double STEP = 0.05;
    private static final double M = 2 * 5;
    private static final double D = 16.0 / 20;
    private static final double K = 1 / 0.05;
    private static final double T = 2;
    private static final double HERTZ = 50;

    // M T x'' + (M + D T) x' + (D + K) x = -STEP, from x = 0 and x' = -STEP / M.
    private static final double SETTLED = -STEP / (D + K);
    private static final double DECAY = (M + D * T) / (2 * M * T);
    private static final double OMEGA = Math.sqrt((D + K) / (M * T) - DECAY * DECAY);
    private static final double SINE = (-STEP / M - DECAY * SETTLED) / OMEGA;

    private GridAreaCases() {}

    static void list(Cases cases) {
        Cases.From exact = cases.from(Origin.DERIVED, SWING);
        exact.add(
                "1 MW more load: first rate of change of frequency",
                "Hz/s",
                percent(-HERTZ * STEP / M, 0.1),
                () -> afterStep(Map.of(), 1e-3).get("frequencyDeviation") / 1e-3);
        double nadir = Math.atan2(STEP / M, OMEGA * SETTLED - DECAY * SINE) / OMEGA;
        exact.add(
                "1 MW more load: deepest deviation",
                "Hz",
                percent(HERTZ * deviation(nadir), 0.1),
                GridAreaCases::deepest);
        exact.add(
                "1 MW more load: deviation after 5 s",
                "Hz",
                percent(HERTZ * deviation(5), 0.1),
                () -> afterStep(Map.of(), 5).get("frequencyDeviation"));
        var settled = new Once<>(() -> afterStep(Map.of(), 100));
        exact.add(
                "1 MW more load: settled deviation",
                "Hz",
                percent(HERTZ * SETTLED, 0.1),
                () -> settled.get().get("frequency") - HERTZ);
        exact.add(
                "1 MW more load: taken by the other generation",
                "MW",
                percent(K / (D + K), 0.1),
                () -> settled.get().get("otherPower") / 1e6 - 13);
        exact.add(
                "With no governor: deviation after one time constant",
                "Hz",
                percent(-HERTZ * STEP / D * (1 - Math.exp(-1)), 0.1),
                () -> afterStep(Map.of("droop", 1e6), M / D).get("frequencyDeviation"));
        exact.add(
                "2 MW of generation lost at 60 Hz: settled deviation",
                "Hz",
                percent(-60 * 0.1 / (15.0 / 20 + K), 0.1),
                () -> after(Map.of("nominalFrequency", 60.0), "generatedPower", 0, 100)
                                .get("frequency")
                        - 60);
    }

    private static double deviation(double t) {
        return SETTLED + Math.exp(-DECAY * t) * (SINE * Math.sin(OMEGA * t) - SETTLED * Math.cos(OMEGA * t));
    }

    private static double deepest() {
        Simulation grid = afterStep(Map.of(), 0);
        double deepest = 0;
        for (int i = 1; i <= 1000; i++) {
            grid.advanceTo(i / 100.0);
            deepest = Math.min(deepest, grid.get("frequencyDeviation"));
        }
        return deepest;
    }

    private static Simulation afterStep(Map<String, Double> parameters, double time) {
        return after(parameters, "load", 16e6, time);
    }

    private static Simulation after(Map<String, Double> parameters, String input, double value, double time) {
        var grid = new Simulation(new GridArea());
        parameters.forEach(grid::set);
        grid.start();
        grid.set(input, value);
        grid.advanceTo(time);
        return grid;
    }
}
