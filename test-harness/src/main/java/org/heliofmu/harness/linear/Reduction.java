package org.heliofmu.harness.linear;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.heliofmu.harness.BadInputException;

/**
 * A model of lower order. Poles that are not stable are kept as they are. The stable rest is reduced by balanced singular
 * perturbation, which keeps its steady gain (Y. Liu and B. D. O. Anderson, Int. J. Control 50, 1989).
 *
 * @param hankelValues of the stable part, with each input counted in its size and each output in its largest response
 * @param errors for each output, the largest error at any frequency tried, as a share of its largest response
 * @param bound what no such error can exceed: twice the sum of the Hankel values that were left out
 */
public record Reduction(StateSpace system, double[] hankelValues, double[] errors, double bound) {
    /** The Gramians hold squares, so a Hankel value below this share of the first is rounding. */
    private static final double RESOLVED = 1e-7;

    /** Of a system whose inputs are scaled to their sizes. The order is less than asked for if more would add nothing. */
    static Reduction of(StateSpace full, List<Complex> poles, int order) {
        Split split = Split.lasting(full, poles);
        int lasting = split.chosen().order();
        if (order < lasting) {
            throw new BadInputException("--order is " + order + ", but the model has " + lasting
                    + " integrating or unstable poles, which must all be kept");
        }
        double[] frequencies = FrequencyResponse.frequencies(poles.stream()
                .filter(pole -> PoleKind.of(pole) == PoleKind.STABLE)
                .toList());
        double[] peaks = Arrays.stream(peaks(full, frequencies))
                .map(peak -> peak > 0 ? peak : 1)
                .toArray();
        double[] inputs = StateSpace.ones(full.inputs());
        StateSpace stable = split.rest().scaled(inputs, peaks);
        Reduction reduced = stable.order() == 0
                ? new Reduction(stable, new double[0], new double[full.outputs()], 0)
                : ofStable(stable, order - lasting, frequencies);
        return reduced.with(split.chosen().plus(reduced.system.scaled(inputs, StateSpace.inverses(peaks))));
    }

    public double worstError() {
        return Arrays.stream(errors).max().orElse(0);
    }

    Reduction with(StateSpace rescaled) {
        return new Reduction(rescaled, hankelValues, errors, bound);
    }

    private static Reduction ofStable(StateSpace stable, int wanted, double[] frequencies) {
        MatrixSign.Gramians gramians = MatrixSign.gramians(stable);
        SimpleMatrix reached = root(gramians.controllability());
        SimpleMatrix seen = root(gramians.observability());
        SimpleSVD<SimpleMatrix> hankel = seen.transpose().mult(reached).svd();
        double[] values = hankel.getSingularValues();
        int order = (int) Arrays.stream(values)
                .filter(value -> value > RESOLVED * values[0])
                .limit(wanted)
                .count();
        SimpleMatrix left = seen.mult(hankel.getU());
        SimpleMatrix right = reached.mult(hankel.getV());
        SimpleMatrix w = Matrices.of(order, stable.order(), (i, j) -> left.get(j, i) / Math.sqrt(values[i]));
        SimpleMatrix v = Matrices.of(stable.order(), order, (i, j) -> right.get(i, j) / Math.sqrt(values[j]));
        // The reciprocal system has the same Gramians, and truncating it is the singular perturbation of this one.
        StateSpace reduced = stable.reciprocal().projected(w, v).reciprocal();
        var negated = new StateSpace(
                reduced.a(), reduced.b(), reduced.c().negative(), reduced.d().negative());
        double bound = 2 * Arrays.stream(values).skip(order).sum();
        return new Reduction(reduced, values, peaks(stable.plus(negated), frequencies), bound);
    }

    /** R with R R' equal to the Gramian. */
    private static SimpleMatrix root(SimpleMatrix gramian) {
        SimpleSVD<SimpleMatrix> svd = gramian.svd();
        int n = gramian.getNumRows();
        return Matrices.of(n, n, (i, j) -> svd.getU().get(i, j) * Math.sqrt(svd.getSingleValue(j)));
    }

    /** For each output, its largest amplitude by any input at any of the frequencies. */
    private static double[] peaks(StateSpace system, double[] frequencies) {
        var response = new FrequencyResponse(system);
        double[] peaks = new double[system.outputs()];
        for (double frequency : frequencies) {
            Complex[][] gains = response.at(frequency);
            Arrays.setAll(
                    peaks,
                    i -> Arrays.stream(gains[i]).mapToDouble(Complex::abs).reduce(peaks[i], Math::max));
        }
        return peaks;
    }
}
