package org.heliofmu.harness.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** On systems that are built from their poles and zeros. */
class LinearAlgebraTest {
    /** (s - 0.05) (s + 2) / (s (s + 0.01) (s + 1) (s + 1e4)), with its states mixed. */
    private static final StateSpace STIFF = mixed(withRoots(new double[] {0.05, -2}, -1e4, 0, -0.01, -1));

    @Test
    void findsPolesAndZerosOverSixDecades() {
        assertThat(reals(STIFF.poles())).containsExactly(new double[] {0, -0.01, -1, -1e4}, within(1e-8));
        assertThat(reals(Zeros.of(STIFF))).containsExactly(new double[] {0.05, -2}, within(1e-6));
    }

    @Test
    void leavesOutAZeroThatCancelsAPole() {
        assertThat(reals(Zeros.of(mixed(withRoots(new double[] {-3, 4}, -1, -3, -5)))))
                .containsExactly(new double[] {4}, within(1e-9));
    }

    @Test
    void aChainOfEqualCellsHasOnePoleAndNoZero() {
        StateSpace chain = chain(60);
        assertThat(reals(chain.poles())).containsOnly(-0.1);
        assertThat(Zeros.of(chain)).isEmpty();
        assertThat(StepResponse.duration(chain, chain.poles())).isEqualTo(1024);
        Complex exact = new Complex(1, 0.3).pow(-60);
        assertThat(new FrequencyResponse(chain).at(0.03)[0][0].subtract(exact).abs())
                .isLessThan(1e-12);
    }

    @Test
    void tellsGainsFromRamps() {
        assertThat(gain(STIFF).integrators()).isEqualTo(1);
        assertThat(gain(STIFF).coefficient()).isCloseTo(-1e-3, withinPercentage(1e-4));
        SteadyGain twice = gain(withRoots(new double[0], 0, 0, -4));
        assertThat(twice.integrators()).isEqualTo(2);
        assertThat(twice.coefficient()).isCloseTo(0.25, within(1e-9));
        // The integrator is there, but the output does not see it.
        assertThat(gain(mixed(withRoots(new double[] {0}, 0, 0.5, -4))).value()).isCloseTo(-0.5, within(1e-9));
    }

    @Test
    void aGainThatIsOnlyTheErrorOfTheDerivativesIsZero() {
        // A controlled level, whose zero is not quite at the origin.
        assertThat(gain(withRoots(new double[] {1e-9}, -0.01, -1))).isEqualTo(SteadyGain.NONE);
        assertThat(gain(withRoots(new double[] {-1e-6}, -0.01, -1)).value()).isCloseTo(1e-4, withinPercentage(1e-4));
    }

    @Test
    void anUndampedPairIsNoIntegrator() {
        var spring = new StateSpace(
                new SimpleMatrix(new double[][] {{0, 1, 0}, {-4, 0, 0}, {1, 0, 0}}),
                new SimpleMatrix(new double[] {0, 1, 0}),
                new SimpleMatrix(new double[][] {{1, 0, 0}}),
                new SimpleMatrix(1, 1));
        assertThat(spring.poles())
                .map(PoleKind::of)
                .containsExactly(PoleKind.INTEGRATING, PoleKind.UNDAMPED, PoleKind.UNDAMPED);
        assertThat(gain(spring).value()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aStiffStepResponseIsExact() {
        List<SimpleMatrix> response = StepResponse.of(mixed(withRoots(new double[0], -0.001, -1e5)), 500, 4);
        for (int k = 1; k <= 4; k++) {
            double exact = (1 - Math.exp(-0.5 * k) / (1 - 1e-8)) / 100;
            assertThat(response.get(k).get(0)).isCloseTo(exact, withinPercentage(1e-4));
        }
    }

    @Test
    void reductionKeepsLastingPolesAndTheSteadyGainWithinItsBound() {
        StateSpace full = chain(40).plus(withRoots(new double[0], 0.02).scaled(new double[] {0.01}, new double[] {1}));
        double before = Double.POSITIVE_INFINITY;
        for (int order : new int[] {1, 5, 9, 13}) {
            Reduction reduction = Reduction.of(full, full.poles(), order);
            StateSpace reduced = reduction.system();
            assertThat(reduced.order()).isEqualTo(order);
            assertThat(reduced.poles())
                    .filteredOn(pole -> PoleKind.of(pole) != PoleKind.STABLE)
                    .singleElement()
                    .satisfies(pole -> assertThat(pole.getReal()).isCloseTo(0.02, within(1e-10)));
            assertThat(gain(reduced).value()).isCloseTo(0.5, within(1e-9));
            assertThat(reduction.worstError()).isLessThan(reduction.bound()).isLessThan(before);
            before = reduction.worstError();
        }
        assertThat(before).isLessThan(1e-3);
    }

    @Test
    void reductionKeepsARampAndRefusesToDropIt() {
        assertThat(gain(Reduction.of(STIFF, STIFF.poles(), 2).system()).coefficient())
                .isCloseTo(-1e-3, withinPercentage(1e-4));
        assertThat(Reduction.of(STIFF, STIFF.poles(), 99).system().order()).isLessThanOrEqualTo(4);
        assertThatThrownBy(() -> Reduction.of(STIFF, STIFF.poles(), 0))
                .hasMessageContaining("1 integrating or unstable");
    }

    @Test
    void aLagHasAHankelValueOfHalfItsGain() {
        StateSpace lag = withRoots(new double[0], -3);
        MatrixSign.Gramians gramians = MatrixSign.gramians(lag);
        assertThat(gramians.controllability().get(0) * gramians.observability().get(0))
                .isCloseTo(1.0 / 36, within(1e-14));
    }

    private static SteadyGain gain(StateSpace system) {
        return SteadyGain.of(system, system.poles())[0][0];
    }

    private static double[] reals(List<Complex> roots) {
        assertThat(roots).allMatch(root -> root.getImaginary() == 0);
        return roots.stream().mapToDouble(Complex::getReal).toArray();
    }

    /** Lags of 10 s in a row, with a gain of 1. */
    private static StateSpace chain(int cells) {
        double[] poles = new double[cells];
        Arrays.fill(poles, -0.1);
        StateSpace lags = withRoots(new double[0], poles);
        return new StateSpace(
                Matrices.of(cells, cells, (i, j) -> lags.a().get(i, j) * (i == j ? 1 : 0.1)),
                lags.b().scale(0.1),
                lags.c(),
                lags.d());
    }

    /** Each state is the one before it over (s - pole). A zero turns the output C x into (s - zero) C x. */
    private static StateSpace withRoots(double[] zeros, double... poles) {
        int n = poles.length;
        SimpleMatrix a = Matrices.of(n, n, (i, j) -> i == j ? poles[i] : i == j + 1 ? 1 : 0);
        SimpleMatrix c = Matrices.of(1, n, (i, j) -> j == n - 1 ? 1 : 0);
        for (double zero : zeros) {
            c = c.mult(Matrices.shifted(a, -zero));
        }
        return new StateSpace(a, Matrices.of(n, 1, (i, j) -> i == 0 ? 1 : 0), c, new SimpleMatrix(1, 1));
    }

    private static StateSpace mixed(StateSpace system) {
        var random = new Random(1);
        SimpleMatrix mix =
                Matrices.shifted(Matrices.of(system.order(), system.order(), (i, j) -> 0.3 * random.nextGaussian()), 1);
        return system.projected(Matrices.inverse(mix), mix);
    }
}
