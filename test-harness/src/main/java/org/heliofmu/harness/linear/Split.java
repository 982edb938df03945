package org.heliofmu.harness.linear;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;

/**
 * A system as the sum of two that share its poles.
 *
 * @param rest has all of D
 */
record Split(StateSpace chosen, StateSpace rest) {
    /** Chooses the poles at zero. */
    static Split integrating(StateSpace system, List<Complex> poles) {
        // Cayley's transform, (r + A) / (r - A), takes the poles within a circle of radius r to the right half-plane.
        return of(system, poles, Complex::abs, radius -> {
            SimpleMatrix resolvent = Matrices.inverse(Matrices.shifted(system.a(), -radius));
            return Matrices.shifted(resolvent.scale(-2 * radius), -1);
        });
    }

    /** Chooses the poles that are not stable. */
    static Split lasting(StateSpace system, List<Complex> poles) {
        return of(system, poles, pole -> -pole.getReal(), decay -> Matrices.shifted(system.a(), decay));
    }

    /**
     * Chooses the poles whose rate is negligible.
     *
     * @param separator for a rate, a function of A that has the slower poles on the right and the faster on the left
     */
    private static Split of(
            StateSpace system,
            List<Complex> poles,
            ToDoubleFunction<Complex> rate,
            DoubleFunction<SimpleMatrix> separator) {
        double[] others = poles.stream()
                .mapToDouble(rate)
                .filter(value -> value >= PoleKind.NEGLIGIBLE_RATE)
                .sorted()
                .toArray();
        if (others.length == poles.size()) {
            return new Split(system.withoutStates().withoutFeedthrough(), system);
        }
        if (others.length == 0) {
            return new Split(system.withoutFeedthrough(), system.withoutStates());
        }
        SimpleMatrix half = MatrixSign.of(separator.apply(Math.sqrt(PoleKind.NEGLIGIBLE_RATE * others[0])))
                .divide(2);
        return new Split(
                part(system, Matrices.shifted(half, 0.5), poles.size() - others.length)
                        .withoutFeedthrough(),
                part(system, Matrices.shifted(half.negative(), 0.5), others.length));
    }

    private static StateSpace part(StateSpace system, SimpleMatrix projector, int rank) {
        SimpleMatrix basis = projector.svd().getU().cols(0, rank);
        return system.projected(basis.transpose().mult(projector), basis);
    }
}
