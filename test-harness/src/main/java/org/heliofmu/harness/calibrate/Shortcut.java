package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;

/**
 * Butterfield's criterion from the shape of the error alone, on the fitted files. It knows nothing of how fast the
 * errors are, and so misses fast ones. It agrees with the distortions for slow errors only if the chord is taken by
 * half, so that is done; his further factor of 0.8 is not applied.
 *
 * @param halfWidths for each variable, half the chord over which a constant change doubles the mean-square error. If
 *     that happens on one side only, the distance on that side; if on neither, infinity
 * @param deviations the allowed ones
 */
record Shortcut(double[] halfWidths, double[] deviations) {
    private static final double GROWTH = 4;
    private static final int MAX_GROWTHS = 12;
    private static final int MAX_RUNS = 40;

    static Shortcut of(Setup setup, List<Replay> replays, List<Track> tracks, StepperPool pool) {
        double[] deviations = new double[tracks.get(0).deviations().length];
        Arrays.setAll(
                deviations,
                j -> tracks.stream()
                        .mapToDouble(track -> track.deviations()[j])
                        .average()
                        .orElseThrow());
        List<Double> sides = pool.map(
                IntStream.range(0, 2 * deviations.length).boxed().toList(),
                (steppers, i) -> new Profile(setup, replays, tracks, i / 2, steppers)
                        .doubling(i % 2 == 0 ? -deviations[i / 2] : deviations[i / 2]));
        double[] halfWidths = new double[deviations.length];
        Arrays.setAll(
                halfWidths,
                j -> sides.subList(2 * j, 2 * j + 2).stream()
                        .mapToDouble(Double::doubleValue)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.POSITIVE_INFINITY));
        return new Shortcut(halfWidths, deviations);
    }

    double share(int variable) {
        return Math.pow(deviations[variable] / halfWidths[variable], 2);
    }

    /** The model is accepted if this is at least 1. */
    double sum() {
        return IntStream.range(0, deviations.length).mapToDouble(this::share).sum();
    }

    /** The error as one variable is changed for whole runs, their starts included. */
    private static final class Profile {
        /** What a failed run counts as, in undistorted errors. */
        private static final double FAILED = 100;

        private final Setup setup;
        private final List<Replay> replays;
        private final Allowance allowance;
        private final double[] starts;
        private final Steppers steppers;
        private final double[] weights;

        Profile(Setup setup, List<Replay> replays, List<Track> tracks, int variable, Steppers steppers) {
            this.setup = setup;
            this.replays = replays;
            this.steppers = steppers;
            allowance = tracks.get(0).course().allowances().get(variable);
            starts = tracks.stream()
                    .mapToDouble(track -> track.course().value(variable, 0))
                    .toArray();
            double[][] sums = squares(0);
            weights = new double[setup.measured().size()];
            double total = 0;
            for (int k = 0; k < weights.length; k++) {
                // As in the fit, no error counts as less than the solver's.
                double least = Math.pow(setup.tolerance(), 2) * (sums[1][k] > 0 ? sums[1][k] : sums[2][k]);
                double error = Math.max(sums[0][k], least);
                double sigma = setup.sigmas()[k];
                weights[k] = error == 0 ? 0 : Double.isNaN(sigma) ? sums[2][k] / error : 1 / (sigma * sigma);
                total += weights[k] * error;
            }
            for (int k = 0; k < weights.length; k++) {
                weights[k] /= total;
            }
        }

        /** How far the variable must go in the direction of this first step, or infinity. */
        double doubling(double first) {
            // The error is nearly linear in the square of the change.
            Map<Double, Double> known = new HashMap<>();
            UnivariateFunction excess =
                    square -> known.computeIfAbsent(square, unused -> error(first * Math.sqrt(square)) - 2);
            double below = 0;
            double above = 1;
            for (int growths = 0; excess.value(above) < 0; growths++) {
                if (growths == MAX_GROWTHS) {
                    return Double.POSITIVE_INFINITY;
                }
                below = above;
                above *= GROWTH * GROWTH;
            }
            try {
                double root = new BrentSolver(1e-4, 1e-20, 1e-4).solve(MAX_RUNS, excess, below, above);
                // The edge of a region where the model fails is no root.
                return Math.abs(excess.value(root)) < 0.1
                        ? Math.abs(first) * Math.sqrt(root)
                        : Double.POSITIVE_INFINITY;
            } catch (TooManyEvaluationsException | NoBracketingException e) {
                return Double.POSITIVE_INFINITY;
            }
        }

        /** In undistorted errors. */
        private double error(double change) {
            double[] errors = squares(change)[0];
            double sum = IntStream.range(0, weights.length)
                    .mapToDouble(k -> weights[k] * errors[k])
                    .sum();
            return Double.isFinite(sum) ? sum : FAILED;
        }

        /** For each measured variable, the sums of the squares of its errors and of its measurements, and their number. */
        private double[][] squares(double change) {
            double[][] sums = new double[3][setup.measured().size()];
            for (Replay replay : replays) {
                double[][] values = changed(replay, change)
                        .run(steppers, List.of(), Listener.SILENT)
                        .values();
                for (int k = 0; k < values.length; k++) {
                    double[] measured = replay.recording().measured(k);
                    for (int row : replay.recording().counted(k, setup.settling())) {
                        sums[0][k] += Math.pow(values[k][row] - measured[row], 2);
                        sums[1][k] += measured[row] * measured[row];
                        sums[2][k]++;
                    }
                }
            }
            return sums;
        }

        private Replay changed(Replay replay, double change) {
            DoubleUnaryOperator moved = from -> allowance.within(from + change);
            if (replay.recording().driven().contains(allowance.variable())) {
                return replay.changing(allowance.variable(), moved);
            }
            double to = moved.applyAsDouble(starts[replays.indexOf(replay)]);
            return replay.with(List.of(new Setting(allowance.variable(), Numbers.exact(to), to)));
        }
    }
}
