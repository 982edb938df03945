package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.ejml.simple.SimpleMatrix;

/**
 * Levenberg-Marquardt within bounds. A step is cut off at the bounds, and an unknown at one is taken out of the next step if
 * the gradient or the Gauss-Newton step points beyond it; cutting alone would stall the others short of their best values.
 */
final class LocalSearch {
    /** A failed run counts as errors this many times the best, which makes the next step ten times shorter. */
    private static final double PENALTY = 100;

    /** A gain below this many variances of one measurement is of no statistical account. */
    private static final double NEGLIGIBLE = 0.02;

    private final Problem problem;
    private final Weights weights;
    private final Slopes slopes;
    private final Consumer<Trial> onIteration;
    private Trial best;
    private Trial last;
    private double[] deviations;
    private int iterationsLeft;
    private boolean cutOff;

    /** The best point that was found, and whether the search ended by itself. */
    record Outcome(Trial best, boolean converged) {}

    /** The start must not have failed. */
    LocalSearch(Problem problem, Weights weights, Slopes slopes, Trial start, Consumer<Trial> onIteration) {
        this.problem = problem;
        this.weights = weights;
        this.slopes = slopes;
        this.onIteration = onIteration;
        best = start;
        last = start;
        deviations = weights.deviations(start.errors());
    }

    Outcome run(int iterations) {
        iterationsLeft = iterations;
        while (true) {
            double[] before = deviations;
            double misfit = weights.misfit(best);
            cutOff = false;
            if (!descend()) {
                return new Outcome(best, false);
            }
            deviations = weights.deviations(best.errors());
            // Steps that were cut off gain less than the optimizer expects, so it may have given up too soon.
            boolean mayHaveStalled = cutOff && misfit - weights.misfit(best) > 1;
            if (Weights.alike(before, deviations) && !mayHaveStalled) {
                return new Outcome(best, true);
            }
        }
    }

    /** Searches with the present weights, and tells whether it came to an end. */
    private boolean descend() {
        var optimizer = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(Math.min(1e-5, NEGLIGIBLE / problem.size()))
                .withParameterRelativeTolerance(problem.tolerance() / 100)
                // The first step is otherwise limited by the size of the start, which may be next to zero.
                .withInitialStepBoundFactor(1e12);
        try {
            optimizer.optimize(new LeastSquaresBuilder()
                    .model(new WeightedErrors())
                    .target(new double[problem.size()])
                    .start(best.point())
                    .parameterValidator(this::withinBounds)
                    .lazyEvaluation(true)
                    .maxIterations(iterationsLeft)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
            return true;
        } catch (ConvergenceException roundingLeavesNoGain) {
            return true;
        } catch (MaxCountExceededException outOfIterations) {
            return false;
        }
    }

    private RealVector withinBounds(RealVector point) {
        double[] values = new double[point.getDimension()];
        Arrays.setAll(values, j -> problem.unknowns().get(j).within(point.getEntry(j)));
        cutOff |= !Arrays.equals(values, point.toArray());
        return new ArrayRealVector(values, false);
    }

    /** The optimizer asks for each point several times. */
    private Trial trialAt(double[] point) {
        if (Arrays.equals(point, best.point())) {
            return best;
        }
        if (!Arrays.equals(point, last.point())) {
            last = problem.trial(point);
            if (!last.failed() && StatUtils.sumSq(weighted(last)) < StatUtils.sumSq(weighted(best))) {
                best = last;
            }
        }
        return last;
    }

    /** Takes out those that a step against this direction would carry past their bound, and tells if there were any. */
    private boolean pin(double[][] columns, double[] point, SimpleMatrix uphill) {
        boolean any = false;
        for (int j = 0; j < columns.length; j++) {
            Unknown unknown = problem.unknowns().get(j);
            if (uphill.get(j) != 0
                    && StatUtils.sumSq(columns[j]) > 0
                    && point[j] == (uphill.get(j) > 0 ? unknown.low() : unknown.high())) {
                Arrays.fill(columns[j], 0);
                any = true;
            }
        }
        return any;
    }

    private static SimpleMatrix gradient(double[][] columns, double[] errors) {
        return Directions.products(columns, new double[][] {errors});
    }

    private double[] weighted(Trial trial) {
        return weights.divide(trial.errors(), deviations);
    }

    /** The optimizer takes its vectors and matrices in types of its own. */
    private final class WeightedErrors implements ValueAndJacobianFunction {
        @Override
        public RealVector computeValue(double[] point) {
            Trial trial = trialAt(point);
            return new ArrayRealVector(
                    trial.failed() ? MathArrays.scale(PENALTY, weighted(best)) : weighted(trial), false);
        }

        @Override
        public RealMatrix computeJacobian(double[] point) {
            Trial base = trialAt(point);
            iterationsLeft--;
            onIteration.accept(base);
            double[] errors = weighted(base);
            double[][] columns = slopes.oneSided(base);
            Arrays.setAll(columns, j -> weights.divide(columns[j], deviations));
            pin(columns, point, gradient(columns, errors));
            boolean pinned = true;
            while (pinned) {
                SimpleMatrix inverse = new Directions(columns, columns).inverse();
                pinned = pin(columns, point, inverse.mult(gradient(columns, errors)));
            }
            return new Array2DRowRealMatrix(columns, false).transpose();
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }
    }
}
