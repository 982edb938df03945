package org.heliofmu.harness.calibrate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Distortions along a course, and what a fresh run made of them. Means are over time, from the first measurement that
 * counts to the last.
 *
 * @param deviations the allowed ones
 * @param ahead how many rows each distortion looked ahead
 * @param outputs of the fresh run, by knot and measured variable
 */
record Track(
        Course course, List<Target> targets, double[] deviations, int ahead, Tracker.Pass pass, double[][] outputs) {
    /** The share of the distortions' mean square that may alternate from row to row. */
    private static final double RINGING = 0.02;

    /** The first interval that counts. */
    static int first(List<Target> targets) {
        return targets.stream().mapToInt(Target::first).min().orElseThrow();
    }

    /** The knot that ends the last. */
    static int end(List<Target> targets) {
        return targets.stream()
                .flatMapToInt(target ->
                        IntStream.range(0, target.wanted().length).filter(i -> !Double.isNaN(target.wanted()[i])))
                .max()
                .orElseThrow();
    }

    static double mean(Course course, List<Target> targets, IntToDoubleFunction ofInterval) {
        int first = first(targets);
        int end = end(targets);
        return IntStream.range(first, end)
                        .mapToDouble(i -> ofInterval.applyAsDouble(i) * (course.time(i + 1) - course.time(i)))
                        .sum()
                / (course.time(end) - course.time(first));
    }

    double mean(IntToDoubleFunction ofInterval) {
        return mean(course, targets, ofInterval);
    }

    double distortion(int variable, int interval) {
        return pass.distortions()[interval][variable];
    }

    /** About the undistorted value, not about the mean: a steady distortion is an error of the model too. */
    double variance(int variable) {
        return mean(i -> Math.pow(distortion(variable, i), 2));
    }

    /** The sum of squares in allowed deviations, in one interval. */
    double cost(int interval) {
        return IntStream.range(0, deviations.length)
                .mapToDouble(j -> Math.pow(distortion(j, interval) / deviations[j], 2))
                .sum();
    }

    double cost() {
        return mean(this::cost);
    }

    /** The largest miss of a target, in its slack. */
    double miss() {
        return targets.stream()
                .mapToDouble(target -> target.miss(outputs) / target.slack())
                .max()
                .orElse(0);
    }

    boolean meets() {
        return miss() <= 1;
    }

    /** Whether every target is met, or has lost at least half its error. */
    boolean helps() {
        return targets.stream().allMatch(one -> one.miss(outputs) <= Math.max(one.slack(), one.error() / 2));
    }

    /** Whether the distortions alternate, as they do to hold an output that they move only through another state. */
    boolean rings() {
        return mean(i -> i < 2 ? 0 : alternation(i)) > RINGING * cost();
    }

    /** Whether a distorted variable is at an end of its range. */
    boolean isAtLimit(int variable, int interval) {
        Allowance allowance = course.allowances().get(variable);
        double value = course.value(variable, interval) + distortion(variable, interval);
        double rounding = 1e-9 * deviations[variable];
        return value <= allowance.variable().min() + rounding
                || value >= allowance.variable().max() - rounding;
    }

    private double alternation(int i) {
        return IntStream.range(0, deviations.length)
                .mapToDouble(j -> (distortion(j, i) - 2 * distortion(j, i - 1) + distortion(j, i - 2)) / deviations[j])
                .map(second -> second * second / 16)
                .sum();
    }
}
