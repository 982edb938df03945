package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * How long the errors of a series stay alike. The mean is not taken out: an offset that lasts for a whole file is one
 * error, however often it is sampled.
 *
 * @param samples the integrated autocorrelation time: so many samples are worth one that is independent
 * @param freedom the degrees of freedom of a variance that is estimated with it
 */
record Memory(double samples, double freedom) {
    /** Sums the autocorrelation while its pairs are positive (Geyer, Statistical Science 7, 1992). */
    static Memory of(double[] errors) {
        double[] products = laggedProducts(errors);
        double sum = 0;
        int lag = 0;
        for (; lag < errors.length && products[lag] + products[lag + 1] > 0; lag += 2) {
            sum += products[lag] + products[lag + 1];
        }
        double samples = products[0] > 0 ? 2 * sum / products[0] - 1 : 1;
        return new Memory(Math.max(1, samples), Math.max(1, errors.length / Math.max(1, 2.0 * lag - 1)));
    }

    /** The sum of e[i] e[i + lag] for each lag, and zeros beyond the last. */
    private static double[] laggedProducts(double[] errors) {
        int length = 4 * Integer.highestOneBit(errors.length);
        double[][] complex = {Arrays.copyOf(errors, length), new double[length]};
        FastFourierTransformer.transformInPlace(complex, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < length; i++) {
            complex[0][i] = complex[0][i] * complex[0][i] + complex[1][i] * complex[1][i];
            complex[1][i] = 0;
        }
        FastFourierTransformer.transformInPlace(complex, DftNormalization.STANDARD, TransformType.INVERSE);
        return complex[0];
    }
}
