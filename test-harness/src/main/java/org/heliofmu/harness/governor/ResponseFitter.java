package org.heliofmu.harness.governor;

import java.util.Arrays;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.harness.governor.Structure.Range;

/**
 * Finds a structure's unknowns by least squares, from each of its starts. The optimiser moves angles, whose sines span the
 * logarithms of the ranges, so it needs no bounds.
 */
final class ResponseFitter {
    private static final int MOST_EVALUATIONS = 200;
    private static final double NUDGE = 1e-6;

    private final Structure structure;
    private final double[] target;
    private double[] best = {};
    private double leastError = Double.POSITIVE_INFINITY;

    private ResponseFitter(Structure structure, double[] target) {
        this.structure = structure;
        this.target = target;
    }

    /** For a linear model, the mean of the two responses has the same best fit as both together. */
    static double[] fit(Structure structure, StepTrial trial) {
        double[] target = new double[trial.fitted()];
        Arrays.setAll(target, k -> (trial.fall()[k] - trial.rise()[k]) / (2 * trial.deviation()));
        var fitter = new ResponseFitter(structure, target);
        structure.starts(trial.peak() / trial.deviation()).forEach(fitter::descend);
        return fitter.best;
    }

    /** Tells whether the search ended by itself. Either way, the best point that it has passed is kept. */
    private boolean descend(double[] start) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(1e-6)
                    .optimize(new LeastSquaresBuilder()
                            .model(this::response, this::slopes)
                            .target(target)
                            .start(angles(start))
                            .maxIterations(MOST_EVALUATIONS)
                            .maxEvaluations(MOST_EVALUATIONS)
                            .build());
            return true;
        } catch (ConvergenceException | MaxCountExceededException stopped) {
            return false;
        }
    }

    private double[] response(double[] angles) {
        double[] unknowns = new double[angles.length];
        for (int j = 0; j < angles.length; j++) {
            Range range = structure.ranges().get(j);
            unknowns[j] = range.low * Math.pow(range.high / range.low, (1 + Math.sin(angles[j])) / 2);
        }
        double[] response = structure.respond(unknowns, target.length);
        double error = MathArrays.distance(response, target);
        if (error < leastError) {
            leastError = error;
            best = unknowns;
        }
        return response;
    }

    private double[][] slopes(double[] angles) {
        double[] here = response(angles);
        double[][] slopes = new double[target.length][angles.length];
        for (int j = 0; j < angles.length; j++) {
            double[] moved = angles.clone();
            moved[j] += NUDGE;
            double[] there = response(moved);
            for (int k = 0; k < here.length; k++) {
                slopes[k][j] = (there[k] - here[k]) / NUDGE;
            }
        }
        return slopes;
    }

    private double[] angles(double[] unknowns) {
        double[] angles = new double[unknowns.length];
        for (int j = 0; j < angles.length; j++) {
            Range range = structure.ranges().get(j);
            double share = Math.log(Math.min(range.high, unknowns[j]) / range.low) / Math.log(range.high / range.low);
            angles[j] = Math.asin(2 * share - 1);
        }
        return angles;
    }
}
