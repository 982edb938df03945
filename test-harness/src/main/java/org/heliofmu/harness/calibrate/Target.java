package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.description.ScalarVariable;
import org.jspecify.annotations.Nullable;

/**
 * What one output must follow through one file. What is smoothed is the measurement less the undistorted model, so that
 * the sharp responses which the model does explain stay sharp.
 *
 * @param output its place among the measured variables
 * @param undistorted the model, at each knot
 * @param wanted at each knot; NaN after the last measurement. Before the first that counts, it passes evenly from the
 *     model to the measurement, so that a wrong initial state needs no jump
 * @param first the knot of the first measurement that counts
 * @param error the RMS of what the distortions must make up
 * @param slack the RMS miss with which it still counts as met
 */
record Target(
        ScalarVariable variable,
        int output,
        double[] undistorted,
        double[] wanted,
        int first,
        Smoothed residual,
        double error,
        double slack) {
    /** The shares of the error, and of the noise, that may remain. */
    private static final double OF_ERROR = 0.05;

    private static final double OF_NOISE = 0.25;

    /** Over about so many intervals the lead-in bends. */
    private static final double BEND = 10;

    /** The rows are those that count, of which there must be one. */
    static Target of(
            Course course,
            Recording recording,
            ScalarVariable variable,
            int output,
            int[] rows,
            @Nullable Double smoothing,
            double tolerance) {
        double[] times = pick(recording.times(), rows);
        double[] measured = pick(recording.measured(output), rows);
        var residual = Smoothed.of(times, MathArrays.ebeSubtract(measured, course.output(output, times)), smoothing);
        double[] knots = IntStream.rangeClosed(0, course.intervals())
                .mapToDouble(course::time)
                .toArray();
        double[] undistorted = course.output(output, knots);
        int first = course.knotOf(times[0]);
        int last = course.knotOf(times[times.length - 1]);
        double[] wanted = new double[knots.length];
        Arrays.setAll(
                wanted,
                i -> i > last
                        ? Double.NaN
                        : undistorted[i] + (i < first ? leadIn(residual, knots, first, i) : residual.at(knots[i])));
        double error = rms(residual.values());
        double level = rms(measured);
        double slack =
                Math.max(Math.max(OF_ERROR * error, OF_NOISE * residual.noise()), tolerance * (level > 0 ? level : 1));
        return new Target(variable, output, undistorted, wanted, first, residual, error, slack);
    }

    /** The RMS by which a run misses it, given the outputs at each knot. The initial state is no distortion's doing. */
    double miss(double[][] outputs) {
        return rms(IntStream.range(Math.max(1, first), wanted.length)
                .filter(i -> !Double.isNaN(wanted[i]))
                .mapToDouble(i -> outputs[i][output] - wanted[i])
                .toArray());
    }

    /** The same, aimed off by as much as a run with these outputs has missed it. */
    Target aimedOff(double[][] outputs) {
        double[] aim = new double[wanted.length];
        Arrays.setAll(aim, i -> 2 * wanted[i] - outputs[i][output]);
        return new Target(variable, output, undistorted, aim, first, residual, error, slack);
    }

    /** A ramp that bends into the residual's slope, since a corner would take a spike of distortion that counts. */
    private static double leadIn(Smoothed residual, double[] knots, int first, int knot) {
        double value = residual.at(knots[first]);
        double interval = knots[first] - knots[first - 1];
        double slope = (residual.at(knots[first] + interval) - value) / interval;
        double before = knots[first] - knots[knot];
        double share = 1 - before / (knots[first] - knots[0]);
        double bend = (value / (knots[first] - knots[0]) - slope)
                * before
                * Math.exp(-Math.pow(before / (BEND * interval), 2));
        return share * (value + bend);
    }

    private static double[] pick(double[] all, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    private static double rms(double[] values) {
        return values.length == 0 ? 0 : Math.sqrt(StatUtils.sumSq(values) / values.length);
    }
}
