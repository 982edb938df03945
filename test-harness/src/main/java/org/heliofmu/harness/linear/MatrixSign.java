package org.heliofmu.harness.linear;

import java.util.function.ObjDoubleConsumer;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.RunFailedException;

/**
 * Newton's iteration for the sign of a matrix, and the Gramians that it gives (J. D. Roberts, Int. J. Control 32, 1980).
 * It needs no eigenvectors, which in a chain of cells are all but parallel.
 */
final class MatrixSign {
    private static final int MAX_ITERATIONS = 100;
    /** Convergence is quadratic, so the error is by then the square of this. */
    private static final double SETTLED = 1e-8;
    /** Below this change there is no need to scale, and one that no longer falls is rounding. */
    private static final double NEAR = 1e-4;

    private MatrixSign() {}

    /** The solutions of A P + P A' + B B' = 0 and A' Q + Q A + C' C = 0. */
    record Gramians(SimpleMatrix controllability, SimpleMatrix observability) {}

    /** No eigenvalue may lie on the imaginary axis. */
    static SimpleMatrix of(SimpleMatrix matrix) {
        return iterate(matrix, (inverse, scale) -> {});
    }

    /** The system must be stable. */
    static Gramians gramians(StateSpace system) {
        SimpleMatrix[] twice = {
            system.b().mult(system.b().transpose()), system.c().transpose().mult(system.c())
        };
        iterate(system.a(), (inverse, scale) -> {
            twice[0] = mean(twice[0], inverse.mult(twice[0]).mult(inverse.transpose()), scale);
            twice[1] = mean(twice[1], inverse.transpose().mult(twice[1]).mult(inverse), scale);
        });
        return new Gramians(twice[0].divide(2), twice[1].divide(2));
    }

    private static SimpleMatrix iterate(SimpleMatrix matrix, ObjDoubleConsumer<SimpleMatrix> companion) {
        SimpleMatrix sign = matrix;
        double change = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            SimpleMatrix inverse = Matrices.inverse(sign);
            double scale = change < NEAR ? 1 : Math.sqrt(inverse.normF() / sign.normF());
            companion.accept(inverse, scale);
            SimpleMatrix next = mean(sign, inverse, scale);
            double before = change;
            change = next.minus(sign).normF() / next.normF();
            sign = next;
            if (change < SETTLED || before < NEAR && change < NEAR && change >= before) {
                return sign;
            }
        }
        throw new RunFailedException("the modes of the linear model cannot be told apart: it is too ill-conditioned");
    }

    private static SimpleMatrix mean(SimpleMatrix direct, SimpleMatrix inverse, double scale) {
        return direct.scale(scale / 2).plus(inverse.divide(2 * scale));
    }
}
