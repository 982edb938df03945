package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes outputs of any unit comparable: each one's errors are divided by its standard deviation. Where the user gives
 * none, it is the output's own RMS error. Fitting and estimating it by turns maximises the likelihood of normal errors
 * with an unknown variance for each output.
 */
final class Weights {
    /** Weights that move by less than this factor have settled. */
    private static final double SETTLED = 1.05;

    private final Problem problem;
    private final double[] given;
    private final double[] least;

    /** Takes a standard deviation for each output, or NaN. */
    Weights(Problem problem, double[] given) {
        this.problem = problem;
        this.given = given.clone();
        // An output that is met exactly must not take all the weight.
        least = problem.solverErrors();
    }

    /** The standard deviation of each output, given these errors. */
    double[] deviations(double[] errors) {
        double[] deviations = new double[given.length];
        Arrays.setAll(
                deviations,
                k -> Double.isNaN(given[k]) ? Math.max(problem.rmsOfOutput(errors, k), least[k]) : given[k]);
        return deviations;
    }

    /** A vector with an entry for every measurement, in standard deviations. */
    double[] divide(double[] all, double[] deviations) {
        double[] divided = new double[all.length];
        for (Series series : problem.series()) {
            for (int i = series.offset(); i < series.offset() + series.size(); i++) {
                divided[i] = all[i] / deviations[series.output()];
            }
        }
        return divided;
    }

    /** What the fit minimises: minus twice the log-likelihood, less a constant. Infinite if the trial failed. */
    double misfit(Trial trial) {
        if (trial.failed()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] deviations = deviations(trial.errors());
        return IntStream.range(0, given.length)
                .mapToDouble(k -> {
                    double relative = problem.rmsOfOutput(trial.errors(), k) / deviations[k];
                    return problem.size(series -> series.output() == k)
                            * (relative * relative + 2 * Math.log(deviations[k]));
                })
                .sum();
    }

    /** Only the ratios of the weights decide where the best fit lies. */
    static boolean alike(double[] before, double[] after) {
        var ratios = IntStream.range(0, before.length)
                .mapToDouble(k -> after[k] / before[k])
                .summaryStatistics();
        return ratios.getMax() < SETTLED * ratios.getMin();
    }
}
