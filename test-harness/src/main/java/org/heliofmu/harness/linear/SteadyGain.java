package org.heliofmu.harness.linear;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;

/**
 * What a channel tends to at low frequencies: G(s) = coefficient / s^integrators. With no integrator the coefficient is
 * the steady gain, and with one the rate at which the output ramps.
 */
public record SteadyGain(double coefficient, int integrators) {
    static final SteadyGain NONE = new SteadyGain(0, 0);

    private static final int MAX_INTEGRATORS = 8;
    /** A sum that is a smaller share than this of its terms is the error of the derivatives. */
    private static final double CANCELLED = 1e-9;

    /** A gain is also zero if the response at this frequency, in rad/s, shows a zero that is as slow as an integrator. */
    private static final double SLOW = 100 * PoleKind.NEGLIGIBLE_RATE;
    /** So is a drift below this in 1 / {@link PoleKind#NEGLIGIBLE_RATE}, as a share of the output's size. */
    private static final double NO_DRIFT = 1;
    /** But only if the drift is also less than this share of what B and C could give. */
    private static final double NO_RAMP = 1e-4;

    /** G(0), which is infinite if the channel integrates. */
    public double value() {
        return integrators == 0 ? coefficient : Math.copySign(Double.POSITIVE_INFINITY, coefficient);
    }

    /** By output and input, for a system that is scaled to the sizes of both. */
    static SteadyGain[][] of(StateSpace system, List<Complex> poles) {
        Split split = Split.integrating(system, poles);
        StateSpace rest = split.rest();
        SimpleMatrix settled = Matrices.inverse(rest.a()).mult(rest.b());
        SimpleMatrix finite = rest.d().minus(rest.c().mult(settled));
        SimpleMatrix terms = magnitudes(rest.d()).plus(magnitudes(rest.c()).mult(magnitudes(settled)));
        Complex[][] slowly = new FrequencyResponse(rest).at(SLOW);
        var gains = new SteadyGain[system.outputs()][system.inputs()];
        for (int i = 0; i < system.outputs(); i++) {
            for (int j = 0; j < system.inputs(); j++) {
                double floor =
                        Math.max(CANCELLED * terms.get(i, j), slowly[i][j].abs() * PoleKind.NEGLIGIBLE_RATE / SLOW);
                gains[i][j] = Math.abs(finite.get(i, j)) <= floor ? NONE : new SteadyGain(finite.get(i, j), 0);
            }
        }
        StateSpace slow = split.chosen();
        SimpleMatrix moved = slow.b();
        for (int count = 1; count <= Math.min(slow.order(), MAX_INTEGRATORS); count++) {
            SimpleMatrix coefficients = slow.c().mult(moved);
            for (int i = 0; i < system.outputs(); i++) {
                for (int j = 0; j < system.inputs(); j++) {
                    var term = new SteadyGain(coefficients.get(i, j), count);
                    double possible = system.c().getRow(i).normF()
                            * system.b().getColumn(j).normF();
                    boolean noise = term.drift() < NO_DRIFT && Math.abs(term.coefficient) < NO_RAMP * possible;
                    if (!noise && term.drift() > gains[i][j].drift()) {
                        gains[i][j] = term;
                    }
                }
            }
            moved = slow.a().mult(moved);
        }
        return gains;
    }

    /** The size of this term at the lowest frequency that is told from zero. */
    private double drift() {
        return Math.abs(coefficient) / Math.pow(PoleKind.NEGLIGIBLE_RATE, integrators);
    }

    private static SimpleMatrix magnitudes(SimpleMatrix matrix) {
        return Matrices.of(matrix.getNumRows(), matrix.getNumCols(), (i, j) -> Math.abs(matrix.get(i, j)));
    }
}
