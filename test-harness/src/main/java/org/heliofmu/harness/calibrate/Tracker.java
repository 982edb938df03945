package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * One pass along a course. At each knot, Newton's method finds the distortions which, if held, meet the targets so many
 * knots ahead. Of all that do, it takes those with the least sum of squares in allowed deviations. Distortions are
 * counted in those deviations throughout, and misses in each target's slack.
 */
final class Tracker {
    private static final int ITERATIONS = 12;
    private static final int ITERATIONS_PER_JACOBIAN = 3;
    private static final int HALVINGS = 4;

    /** The share of its promised gain that a step must bring. */
    private static final double OF_PROMISE = 0.25;

    /** The difference step: a share of the allowed deviation, but at least a share of the value. */
    private static final double OF_DEVIATION = 0.1;

    private static final double OF_VALUE = 1e-4;

    /** A relative change of the distortions, and a miss, that are not worth another run. */
    private static final double SETTLED = 1e-3;

    private static final double CLOSE = 1e-2;

    /** A relative change of an output that may be rounding, and a relative singular value that may be noise. */
    private static final double ROUNDING = 1e-13;

    private static final double SINGULAR = 1e-5;

    private final Course course;
    private final List<Target> targets;
    private final double[] deviations;
    private final Rewinder model;
    private final int count;
    private final double[] low;
    private final double[] high;
    private final boolean[] reached;
    private List<Target> active = List.of();
    private int knot;
    private int until;

    /**
     * What a pass found.
     *
     * @param distortions by interval and variable, in the variables' units
     * @param reached for each target, whether any distortion ever moved it
     */
    record Pass(double[][] distortions, boolean[] reached) {}

    private Tracker(Course course, List<Target> targets, double[] deviations, Rewinder model) {
        this.course = course;
        this.targets = targets;
        this.deviations = deviations;
        this.model = model;
        count = deviations.length;
        low = new double[count];
        high = new double[count];
        reached = new boolean[targets.size()];
    }

    static Pass follow(
            Course course, List<Target> targets, double[] deviations, Rewinder model, int ahead, Listener listener) {
        return new Tracker(course, targets, deviations, model).follow(ahead, listener);
    }

    private Pass follow(int ahead, Listener listener) {
        double[][] distortions = new double[course.intervals()][];
        double[] point = new double[count];
        for (knot = 0; knot < distortions.length; knot++) {
            until = knot + ahead;
            for (int j = 0; j < count; j++) {
                var variable = course.allowances().get(j).variable();
                low[j] = (variable.min() - course.value(j, knot)) / deviations[j];
                high[j] = (variable.max() - course.value(j, knot)) / deviations[j];
                point[j] = within(j, point[j]);
            }
            try {
                // The last distortions that could look ahead are held to the end.
                if (until <= distortions.length) {
                    active = targets.stream()
                            .filter(target -> !Double.isNaN(target.wanted()[until]))
                            .toList();
                    point = active.isEmpty() ? point : solve(point);
                }
                distortions[knot] = MathArrays.ebeMultiply(point, deviations);
                model.advance(distortions[knot]);
            } catch (RunFailedException e) {
                throw new RunFailedException(
                        "the distorted model fails after " + Numbers.rounded(course.time(knot), 7) + " s: "
                                + e.getMessage(),
                        e);
            }
            listener.progress((knot + 1.0) / distortions.length);
        }
        return new Pass(distortions, reached);
    }

    private double[] solve(double[] guess) {
        double[] point = guess;
        double[] misses = tryMisses(point);
        if (misses == null) {
            point = new double[count];
            misses = misses(point);
        }
        double[][] slopes = {};
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            slopes = iteration % ITERATIONS_PER_JACOBIAN == 0 ? slopes(point, misses) : slopes;
            double[] next = least(slopes, point, misses);
            if (MathArrays.distance(next, point) <= SETTLED * (OF_DEVIATION + MathArrays.safeNorm(point))) {
                return next;
            }
            // A slope that is only the solver's noise promises a gain that does not come.
            double miss = MathArrays.safeNorm(misses);
            double[] change = new Array2DRowRealMatrix(slopes).operate(MathArrays.ebeSubtract(next, point));
            double gain =
                    OF_PROMISE * (miss - MathArrays.safeNorm(MathArrays.ebeAdd(misses, change))) - ROUNDING * miss;
            double[] after = tryMisses(next);
            for (int halving = 0;
                    after == null || MathArrays.safeNorm(after) > Math.max(miss - gain, CLOSE);
                    halving++) {
                gain /= 2;
                if (halving == HALVINGS) {
                    return point;
                }
                next = MathArrays.scale(0.5, MathArrays.ebeAdd(point, next));
                after = tryMisses(next);
            }
            point = next;
            misses = after;
        }
        return point;
    }

    /** By target and variable. A column is zero if the model fails on both sides. */
    private double[][] slopes(double[] point, double[] misses) {
        double[][] slopes = new double[active.size()][count];
        for (int j = 0; j < count; j++) {
            double size = Math.abs(course.value(j, knot) / deviations[j] + point[j]);
            double step = Math.min(Math.max(OF_DEVIATION, OF_VALUE * size), OF_DEVIATION * (high[j] - low[j]));
            for (double side : new double[] {step, -step}) {
                double[] moved = point.clone();
                moved[j] += side;
                double[] there = side != 0 && within(j, moved[j]) == moved[j] ? tryMisses(moved) : null;
                if (there != null) {
                    for (int k = 0; k < there.length; k++) {
                        Target target = active.get(k);
                        double change = there[k] - misses[k];
                        // What cannot help even over its whole range would only be thrown from end to end.
                        if (Math.abs(change) * target.slack() > ROUNDING * Math.abs(target.wanted()[until])
                                && Math.abs(change) * (high[j] - low[j]) > CLOSE * step) {
                            slopes[k][j] = change / side;
                            reached[targets.indexOf(target)] = true;
                        }
                    }
                    break;
                }
            }
        }
        return slopes;
    }

    /** The least point at which the linearised misses vanish. A variable that would leave its range is held at its end. */
    private double[] least(double[][] slopes, double[] point, double[] misses) {
        var free = new Array2DRowRealMatrix(slopes);
        RealVector wanted = new ArrayRealVector(MathArrays.ebeSubtract(free.operate(point), misses));
        double[] held = new double[count];
        boolean[] isHeld = new boolean[count];
        while (true) {
            double[] found = leastSquares(free, wanted);
            Arrays.setAll(found, j -> isHeld[j] ? held[j] : found[j]);
            int[] outside = IntStream.range(0, count)
                    .filter(j -> !isHeld[j] && within(j, found[j]) != found[j])
                    .toArray();
            if (outside.length == 0) {
                return found;
            }
            for (int j : outside) {
                isHeld[j] = true;
                held[j] = within(j, found[j]);
                wanted = wanted.subtract(free.getColumnVector(j).mapMultiply(held[j]));
                free.setColumn(j, new double[slopes.length]);
            }
        }
    }

    private static double[] leastSquares(Array2DRowRealMatrix matrix, RealVector wanted) {
        var parts = new SingularValueDecomposition(matrix);
        double[] sizes = parts.getSingularValues();
        double[] along = parts.getUT().operate(wanted).toArray();
        Arrays.setAll(along, i -> sizes[i] > SINGULAR * sizes[0] ? along[i] / sizes[i] : 0);
        return parts.getV().operate(along);
    }

    private double within(int j, double distortion) {
        return Math.max(low[j], Math.min(high[j], distortion));
    }

    private double[] misses(double[] point) {
        double[] outputs = model.attempt(MathArrays.ebeMultiply(point, deviations), until);
        return active.stream()
                .mapToDouble(target -> (outputs[target.output()] - target.wanted()[until]) / target.slack())
                .toArray();
    }

    private double @Nullable [] tryMisses(double[] point) {
        try {
            return misses(point);
        } catch (RunFailedException e) {
            return null;
        }
    }
}
