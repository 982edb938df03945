package org.heliofmu.numerics;

import org.heliofmu.InBounds;

/** The root mean square of e[i] / (tolerance * max(|y[i]|, nominal[i])): an error of 1 is just acceptable. */
@InBounds("All its vectors have one element for each state")
final class ErrorNorm {
    /** A pressure's error counts so many times, because the flows that users read follow from its small differences. */
    private static final double PRESSURE_WEIGHT = 10;

    /** In a stage that nobody reads, a fine resolution is coarser by this factor. */
    private static final double ROUGHER = 10;

    private final double[] nominal;
    private final double[] importance;
    private final double[] sharpness;
    private final double[] roughness;
    private final double[] weights;
    private final double[] roughWeights;
    private final double[] iterationWeights;

    ErrorNorm(BalanceSystem system, int n) {
        nominal = new double[n];
        importance = new double[n];
        sharpness = new double[n];
        roughness = new double[n];
        weights = new double[n];
        roughWeights = new double[n];
        iterationWeights = new double[n];
        for (int i = 0; i < n; i++) {
            nominal[i] = system.nominal(i);
            sharpness[i] = 1 / system.resolution(i);
            importance[i] = system.drivesFlow(i) ? Math.min(PRESSURE_WEIGHT, sharpness[i]) : 1;
            roughness[i] = Math.max(1, sharpness[i] / ROUGHER / importance[i]);
        }
    }

    void scaleBy(double[] y, double tolerance) {
        double[] typical = nominal;
        double[] plain = weights;
        double[] sharp = iterationWeights;
        double[] factor = sharpness;
        double[] counts = importance;
        for (int i = 0, n = y.length; i < n; i++) {
            double size = Math.abs(y[i]);
            double least = typical[i];
            sharp[i] = size > least ? size : least;
        }
        for (int i = 0, n = y.length; i < n; i++) {
            double weight = 1 / (tolerance * sharp[i]);
            plain[i] = weight * counts[i];
            sharp[i] = weight * factor[i];
        }
        double[] rough = roughWeights;
        double[] finer = roughness;
        for (int i = 0, n = y.length; i < n; i++) {
            rough[i] = plain[i] * finer[i];
        }
    }

    /** The size of a step's error. */
    double ofError(double[] error) {
        return rootMeanSquare(error, weights);
    }

    /** The size of a Newton correction, in which each state counts by its resolution. */
    double ofCorrection(double[] correction) {
        return rootMeanSquare(correction, iterationWeights);
    }

    /** The same in a stage that nobody reads. It counts as an error does, unless a resolution is very fine. */
    double ofRoughCorrection(double[] correction) {
        return rootMeanSquare(correction, roughWeights);
    }

    /** How many times the second correction is contained in the first. */
    double projection(double[] correction, double[] onto) {
        double[] weight = iterationWeights;
        double product = 0;
        double square = 0;
        for (int i = 0, n = onto.length; i < n; i++) {
            double weighted = onto[i] * weight[i] * weight[i];
            product += correction[i] * weighted;
            square += onto[i] * weighted;
        }
        return product / square;
    }

    /** The state that weighs most in a vector; one that is not a number comes first. */
    int worst(double[] error) {
        int worst = 0;
        for (int i = 0; i < error.length && !Double.isNaN(error[worst]); i++) {
            if (!(Math.abs(error[i] * weights[i]) <= Math.abs(error[worst] * weights[worst]))) {
                worst = i;
            }
        }
        return worst;
    }

    private static double rootMeanSquare(double[] values, double[] weights) {
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < values.length; i += 2) {
            double first = values[i] * weights[i];
            double second = values[i + 1] * weights[i + 1];
            even += first * first;
            odd += second * second;
        }
        double last = i < values.length ? values[i] * weights[i] : 0;
        double sum = even + odd + last * last;
        return sum == 0 ? 0 : Math.sqrt(sum / values.length);
    }
}
