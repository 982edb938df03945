package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/**
 * What the errors and slopes at the best point say of the fit. With J the slopes and e the errors, both weighted, the
 * covariance of the unknowns is the sandwich (J'J)^-1 M (J'J)^-1, where M is the covariance of J'e. In M, the errors of
 * each series count {@link Memory} times over, and those of the outputs of one file may go together. Files are taken to
 * be independent, and the model to be linear across the intervals.
 *
 * <p>In UncertaintyTest, which fits a decay to 400 values 500 times, the 95 % intervals hold the truth in 97 % of fits
 * with independent errors, and in 92 % at a correlation of 0.95.
 */
final class Uncertainty {
    private static final double LEVEL = 0.95;

    private final Problem problem;
    private final Trial best;
    private final Directions directions;
    private final List<Memory> memories;
    private final double[] halfWidths;
    private final double effectiveUnknowns;

    Uncertainty(Problem problem, Weights weights, Slopes slopes, Trial best) {
        this.problem = problem;
        this.best = best;
        double[] deviations = weights.deviations(best.errors());
        double[] errors = weights.divide(best.errors(), deviations);
        double[][] columns = slopes.central(best, 1);
        double[][] check = slopes.central(best, 0.5);
        for (int j = 0; j < columns.length; j++) {
            columns[j] = weights.divide(columns[j], deviations);
            check[j] = weights.divide(check[j], deviations);
        }
        directions = new Directions(columns, check);
        memories = problem.series().stream()
                .map(series -> Memory.of(series.in(errors)))
                .toList();

        SimpleMatrix inverse = directions.inverse();
        SimpleMatrix half = inverse.mult(scoreCovariance(columns, errors));
        double meanSquare = StatUtils.sumSq(errors) / errors.length;
        effectiveUnknowns = meanSquare > 0 ? half.trace() / meanSquare : columns.length;
        // The fit has taken up part of the errors, as n - p allows for where they are independent.
        double shrinkage = Math.max(0, 1 - effectiveUnknowns / errors.length);
        // Each unknown also shortens the memory of the errors, as a mean does (Wolff, Comput. Phys. Commun. 156, 2004).
        double forgotten =
                columns.length / memories.stream().mapToDouble(Memory::freedom).sum();
        double quantile = new TDistribution(freedom()).inverseCumulativeProbability((1 + LEVEL) / 2);
        SimpleMatrix covariance = half.mult(inverse);
        halfWidths = new double[columns.length];
        Arrays.setAll(
                halfWidths,
                j -> directions.isDetermined(j) && shrinkage > 0
                        ? quantile * Math.sqrt(Math.max(0, covariance.get(j, j)) * (1 + forgotten) / shrinkage)
                        : Double.POSITIVE_INFINITY);
    }

    Directions directions() {
        return directions;
    }

    /** Half the width of the 95 % interval; infinite if the data do not determine the unknown. */
    double halfWidth(int unknown) {
        return halfWidths[unknown];
    }

    /** How many independent measurements all of them are worth. */
    double effectiveSize() {
        double size = 0;
        for (int s = 0; s < memories.size(); s++) {
            size += problem.series().get(s).size() / memories.get(s).samples();
        }
        return size;
    }

    /** Akaike's criterion for independent normal errors, with a variance estimated for each output. */
    double aic() {
        return criterion(halfWidths.length);
    }

    /**
     * The same with Takeuchi's penalty, the trace of (J'J)^-1 M, which is what the unknowns gain by fitting errors that
     * are correlated. An effective sample size in its place would differ between models and spoil the comparison.
     */
    double correlatedAic() {
        return criterion(Math.max(effectiveUnknowns, halfWidths.length));
    }

    private double criterion(double unknowns) {
        double sum = 2 * (unknowns + problem.outputs());
        for (int k = 0; k < problem.outputs(); k++) {
            int output = k;
            double rms = problem.rmsOfOutput(best.errors(), output);
            sum += problem.size(series -> series.output() == output) * (Math.log(2 * Math.PI * rms * rms) + 1);
        }
        return sum;
    }

    /** The outputs of one file may all err alike, so they count once. */
    private double freedom() {
        double[] least = new double[problem.files()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int s = 0; s < memories.size(); s++) {
            int file = problem.series().get(s).file();
            least[file] = Math.min(least[file], memories.get(s).freedom());
        }
        return StatUtils.sum(least);
    }

    private SimpleMatrix scoreCovariance(double[][] columns, double[] errors) {
        SimpleMatrix sum = new SimpleMatrix(columns.length, columns.length);
        List<Series> series = problem.series();
        for (int a = 0; a < series.size(); a++) {
            double[] errorsOfA = byRow(series.get(a), errors);
            double[][] slopesOfA = byRow(series.get(a), columns);
            for (int b = a; b < series.size(); b++) {
                if (series.get(a).file() == series.get(b).file()) {
                    double covariance = MathArrays.linearCombination(errorsOfA, byRow(series.get(b), errors))
                            * Math.sqrt(perSample(a) * perSample(b));
                    SimpleMatrix term = Directions.products(slopesOfA, byRow(series.get(b), columns))
                            .scale(covariance);
                    sum = sum.plus(a == b ? term : term.plus(term.transpose()));
                }
            }
        }
        return sum;
    }

    private double perSample(int series) {
        return memories.get(series).samples() / problem.series().get(series).size();
    }

    private double[][] byRow(Series series, double[][] columns) {
        return Arrays.stream(columns).map(column -> byRow(series, column)).toArray(double[][]::new);
    }

    /** A series' entries at their rows of the file, with zeros in the gaps. */
    private double[] byRow(Series series, double[] all) {
        int rows = problem.series().stream()
                .filter(other -> other.file() == series.file())
                .mapToInt(other -> other.rows()[other.size() - 1] + 1)
                .max()
                .orElse(0);
        double[] spread = new double[rows];
        for (int i = 0; i < series.size(); i++) {
            spread[series.rows()[i]] = all[series.offset() + i];
        }
        return spread;
    }
}
