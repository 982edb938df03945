package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The slopes of the errors with each unknown, by differences. A solver with a varying step is smooth only down to its
 * tolerance, so a difference step is at least the root of the tolerance times the value, and grows until some output
 * moves by far more than the solver's error.
 *
 * <p>A step aims at a response of 20 times the solver's tolerance.
 */
final class Slopes {
    /** The response that a step aims at, and the least that will do, in solver's errors. */
    private static final double AIM = 20;

    private static final double ENOUGH = 5;

    /** How often a step is changed and tried again, and by what factor at most. */
    private static final int ATTEMPTS = 5;

    private static final double GROWTH = 10;

    /** No step is longer than this share of the bounds. */
    private static final double SHARE_OF_BOUNDS = 0.1;

    private final Problem problem;
    private final double[] solverErrors;
    private final double[] steps;

    Slopes(Problem problem) {
        this.problem = problem;
        solverErrors = problem.solverErrors();
        steps = problem.unknowns().stream()
                .mapToDouble(unknown -> Math.sqrt(problem.tolerance())
                        * Math.abs(unknown.start() == 0 ? unknown.variable().nominal() : unknown.start()))
                .toArray();
    }

    /** A column for each unknown, for one run each as a rule. It is zero if the model fails on both sides. */
    double[][] oneSided(Trial base) {
        double[][] columns = new double[steps.length][base.errors().length];
        double[] sides = new double[steps.length];
        Arrays.fill(sides, 1);
        List<Integer> open = IntStream.range(0, steps.length).boxed().toList();
        for (int attempt = 0; attempt < ATTEMPTS && !open.isEmpty(); attempt++) {
            List<double[]> points = new ArrayList<>();
            for (int j : open) {
                double value = base.point()[j];
                steps[j] = Math.min(Math.max(steps[j], Math.sqrt(problem.tolerance()) * Math.abs(value)), longest(j));
                double target = value + sides[j] * steps[j];
                sides[j] *= problem.unknowns().get(j).within(target) == target ? 1 : -1;
                points.add(moved(base, j, sides[j] * steps[j]));
            }
            List<Trial> trials = problem.trials().apply(points);
            List<Integer> again = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                int j = open.get(i);
                if (trials.get(i).failed()) {
                    sides[j] = -sides[j];
                    steps[j] /= attempt == 0 ? 1 : GROWTH;
                    again.add(j);
                } else {
                    columns[j] = between(base, trials.get(i), j);
                    if (!adapt(j, MathArrays.ebeSubtract(trials.get(i).errors(), base.errors()))) {
                        again.add(j);
                    }
                }
            }
            open = again;
        }
        return columns;
    }

    /** Central differences over a multiple of the steps last found; one-sided at a bound or next to a failure. */
    double[][] central(Trial base, double multiple) {
        List<double[]> points = new ArrayList<>();
        for (int j = 0; j < steps.length; j++) {
            double step = multiple * Math.min(steps[j], longest(j));
            points.add(moved(base, j, -step));
            points.add(moved(base, j, step));
        }
        List<Trial> ends = problem.trials().apply(points).stream()
                .map(trial -> trial.failed() ? base : trial)
                .toList();
        double[][] columns = new double[steps.length][];
        Arrays.setAll(columns, j -> between(ends.get(2 * j), ends.get(2 * j + 1), j));
        return columns;
    }

    /** Chooses the next step from the change that this one made, and tells whether this one will do. */
    private boolean adapt(int j, double[] change) {
        double response = IntStream.range(0, solverErrors.length)
                .mapToDouble(k -> problem.rmsOfOutput(change, k) / solverErrors[k])
                .max()
                .orElse(0);
        boolean serves = response >= ENOUGH || steps[j] >= longest(j);
        steps[j] *= Math.max(1 / GROWTH, Math.min(GROWTH, AIM / response));
        return serves;
    }

    /** With no bounds, the step of an unknown that has no effect must still end somewhere. */
    private double longest(int j) {
        Unknown unknown = problem.unknowns().get(j);
        double size =
                Math.max(Math.abs(unknown.start()), Math.abs(unknown.variable().nominal()));
        return SHARE_OF_BOUNDS * Math.min(unknown.high() - unknown.low(), size / problem.tolerance());
    }

    private double[] moved(Trial base, int j, double step) {
        double[] point = base.point().clone();
        point[j] = problem.unknowns().get(j).within(point[j] + step);
        return point;
    }

    private static double[] between(Trial from, Trial to, int j) {
        double width = to.point()[j] - from.point()[j];
        return MathArrays.scale(width == 0 ? 0 : 1 / width, MathArrays.ebeSubtract(to.errors(), from.errors()));
    }
}
