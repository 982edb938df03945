package org.heliofmu.harness.calibrate;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A fit as the searches see it.
 *
 * @param tolerance the relative error that the model's solver may make
 * @param trials tries many points at once, which lets it use all cores
 */
record Problem(
        List<Unknown> unknowns, List<Series> series, double tolerance, Function<List<double[]>, List<Trial>> trials) {
    /** How many measurements count. */
    int size() {
        return series.stream().mapToInt(Series::size).sum();
    }

    int outputs() {
        return series.stream().mapToInt(Series::output).max().orElse(-1) + 1;
    }

    int files() {
        return series.stream().mapToInt(Series::file).max().orElse(-1) + 1;
    }

    double[] start() {
        return unknowns.stream().mapToDouble(Unknown::start).toArray();
    }

    Trial trial(double[] point) {
        return trials.apply(List.of(point)).get(0);
    }

    int size(Predicate<Series> chosen) {
        return series.stream().filter(chosen).mapToInt(Series::size).sum();
    }

    /** The root mean square of the chosen series' entries. */
    double rms(double[] all, Predicate<Series> chosen) {
        double squares = series.stream()
                .filter(chosen)
                .mapToDouble(one -> StatUtils.sumSq(all, one.offset(), one.size()))
                .sum();
        return Math.sqrt(squares / size(chosen));
    }

    /** The size of the solver's own error in each output. */
    double[] solverErrors() {
        double[] measured = new double[size()];
        series.forEach(one -> System.arraycopy(one.measured(), 0, measured, one.offset(), one.size()));
        double[] errors = new double[outputs()];
        for (int k = 0; k < errors.length; k++) {
            double level = rmsOfOutput(measured, k);
            errors[k] = tolerance * (level > 0 ? level : 1);
        }
        return errors;
    }

    double rmsOfOutput(double[] all, int output) {
        return rms(all, one -> one.output() == output);
    }
}
