package org.heliofmu.harness.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measurements, each with the model's value at the same place: an instant, or the temperature of a test. */
final class Agreement {
    private final List<Sample> samples = new ArrayList<>();

    private record Sample(double place, double measured, double model) {
        double error() {
            return model - measured;
        }
    }

    void add(double place, double measured, double model) {
        samples.add(new Sample(place, measured, model));
    }

    double[] places() {
        return each(Sample::place);
    }

    double[] measured() {
        return each(Sample::measured);
    }

    double[] model() {
        return each(Sample::model);
    }

    /** The model less the measurement. */
    double[] errors() {
        return each(Sample::error);
    }

    DoubleSummaryStatistics absoluteErrors() {
        return Arrays.stream(errors()).map(Math::abs).summaryStatistics();
    }

    /** With no sample between the two places it is NaN, which is a miss. */
    double rmsError(double from, double to) {
        return Math.sqrt(samples.stream()
                .filter(sample -> sample.place >= from && sample.place <= to)
                .mapToDouble(sample -> sample.error() * sample.error())
                .average()
                .orElse(Double.NaN));
    }

    private double[] each(ToDoubleFunction<Sample> value) {
        return samples.stream().mapToDouble(value).toArray();
    }
}
