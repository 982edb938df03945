package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.heliofmu.description.ScalarVariable;

/**
 * One variable in one file, with a value for each row. NaN marks a gap, or what a failed run did not reach, and so does
 * a figure of such a run. An error is the model's value less the measurement.
 *
 * @param counted the rows that are compared
 * @param before the model at the first guess
 * @param after the fitted model
 */
public record Trace(ScalarVariable variable, double[] measured, int[] counted, double[] before, double[] after) {
    public double rmsError() {
        return rms(after);
    }

    public double rmsErrorBefore() {
        return rms(before);
    }

    public double meanError() {
        return errors(after).sum() / counted.length;
    }

    public double largestError() {
        return errors(after).map(Math::abs).max().orElse(Double.NaN);
    }

    private double rms(double[] model) {
        return Math.sqrt(errors(model).map(error -> error * error).sum() / counted.length);
    }

    private DoubleStream errors(double[] model) {
        return Arrays.stream(counted).mapToDouble(row -> model[row] - measured[row]);
    }
}
