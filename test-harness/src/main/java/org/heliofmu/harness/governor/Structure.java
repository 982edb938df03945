package org.heliofmu.harness.governor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The block diagrams of the standard models, with the names that PSS/E gives their parameters.
 * They are taken as linear, and given limits that the fitted steps do not reach.
 */
enum Structure {
    /** One shaft with one reheat. The unknowns are K, T1, T2, T3, T4, T5 and K1. */
    IEEEG1(Range.GAIN, Range.LAG, Range.LAG, Range.LAG, Range.LAG, Range.LAG, Range.SHARE) {
        @Override
        double[] respond(double[] p, int samples) {
            Wave chest = Wave.step(p[0], samples).leadLag(p[2], p[1]).lag(p[3]).lag(p[4]);
            // K1 + (1 - K1) / (1 + s T5)
            return chest.leadLag(p[6] * p[5], p[5]).samples();
        }

        @Override
        List<double[]> starts(double gain) {
            return List.of(
                    new double[] {gain, 1, 1, 0.1, 0.3, 5, 0.3},
                    new double[] {gain, 20, 25, 0.2, 0.5, 2, 0.7},
                    new double[] {gain, 5, 7, 0.3, 1, 3, 0.4});
        }

        @Override
        Map<String, Double> parameters(double[] p, StepTrial trial, double scale) {
            double travel = p[0] * trial.deviation() * Math.max(1, p[2] / p[1]);
            double speed = Math.max(1, travel / p[3]);
            return named(
                    "K T1 T2 T3 Uo Uc Pmax Pmin T4 K1 K2 T5 K3 K4 T6 K5 K6 T7 K7 K8",
                    scale * p[0],
                    p[1],
                    p[2],
                    p[3],
                    scale * speed,
                    -scale * Math.max(USUAL_CLOSING, speed),
                    scale * highest(trial, travel),
                    0,
                    p[4],
                    p[6],
                    0,
                    p[5],
                    1 - p[6],
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0);
        }
    },

    /** The unknowns are 1 / R, T1, T2 and T3. */
    TGOV1(Range.GAIN, Range.LAG, Range.LAG, Range.LAG) {
        @Override
        double[] respond(double[] p, int samples) {
            return Wave.step(p[0], samples).lag(p[1]).leadLag(p[2], p[3]).samples();
        }

        @Override
        List<double[]> starts(double gain) {
            return List.of(
                    new double[] {gain, 0.5, 3, 10}, new double[] {gain, 1, 25, 20}, new double[] {gain, 0.3, 0.3, 1});
        }

        @Override
        Map<String, Double> parameters(double[] p, StepTrial trial, double scale) {
            return named(
                    "R T1 Vmax Vmin T2 T3 Dt",
                    1 / (scale * p[0]),
                    p[1],
                    scale * highest(trial, p[0] * trial.deviation()),
                    0,
                    p[2],
                    p[3],
                    0);
        }
    };

    /** The valve's rates cannot be told from small steps. 1 and 10 in a second are the typical values of CGMES. */
    private static final double USUAL_CLOSING = 10;

    private final List<Range> ranges;

    Structure(Range... ranges) {
        this.ranges = List.of(ranges);
    }

    /** The bounds of an unknown. A stability program cannot integrate a lag of less than a few of its steps. */
    enum Range {
        GAIN(0.01, 1000),
        LAG(0.05, 100),
        SHARE(0.01, 1);

        final double low;
        final double high;

        Range(double low, double high) {
            this.low = low;
            this.high = high;
        }
    }

    List<Range> ranges() {
        return ranges;
    }

    /** The power that answers a fall of the speed by one per unit. */
    abstract double[] respond(double[] p, int samples);

    abstract List<double[]> starts(double gain);

    /** In the order of PSS/E. The scale is the plant's rating over the base power. */
    abstract Map<String, Double> parameters(double[] p, StepTrial trial, double scale);

    private static double highest(StepTrial trial, double travel) {
        return Math.max(trial.available(), trial.load() + travel);
    }

    private static Map<String, Double> named(String names, double... values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (String name : names.split(" ", -1)) {
            named.put(name, values[named.size()]);
        }
        return named;
    }
}
