package org.heliofmu.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
    private final Random random = new Random(1);

    @Test
    void sparseFactorsSolveRandomPatterns() {
        for (int trial = 0; trial < 200; trial++) {
            int n = 1 + random.nextInt(40);
            int[][] rows = new int[n][];
            Arrays.setAll(
                    rows,
                    i -> IntStream.concat(IntStream.of(i), random.ints(random.nextInt(5), 0, n))
                            .toArray());
            Sparsity pattern = new Sparsity(rows);
            double[] values = random.doubles(pattern.entries(), -1, 1).toArray();
            for (int i = 0; i < n; i++) {
                values[pattern.find(i, i)] += 6;
            }
            SparseLu lu = new SparseLu(new Elimination(pattern, pattern));
            double[] expected = random.doubles(n).toArray();
            double[] x = new double[n];
            double[] jacobian = random.doubles(pattern.entries(), -0.1, 0.1).toArray();
            double[] matrix = new double[values.length];
            Arrays.setAll(matrix, e -> values[e] - 2 * jacobian[e]);
            pattern.multiply(matrix, expected, x);
            lu.factor(2, jacobian, values, new int[0]);
            lu.solve(x);
            assertThat(x).containsExactly(expected, within(1e-13));
        }
    }

    @Test
    void aStateThatTouchesAllOthersCausesNoFill() {
        int[][] rows = new int[100][];
        Arrays.setAll(rows, i -> i == 0 ? IntStream.range(0, 100).toArray() : new int[] {0, i});
        Sparsity arrow = new Sparsity(rows);
        assertThat(new Elimination(arrow, arrow).factors().entries()).isEqualTo(arrow.entries());
    }

    @Test
    void denseSystemsCopeWithAZeroPivotAndRowsOfVeryDifferentSize() {
        for (int n = 1; n <= 6; n++) {
            DenseSystem system = new DenseSystem(n);
            double[] expected = random.doubles(n).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    double entry = n > 1 && i + j == 0 ? 0 : random.nextGaussian() * Math.pow(1e6, i % 3);
                    system.matrix()[i * n + j] = entry;
                    system.right()[i] += entry * expected[j];
                }
            }
            system.solve();
            assertThat(system.right()).containsExactly(expected, within(1e-11));
        }
    }

    @Test
    void aTridiagonalJacobianTakesThreeEvaluations() {
        int n = 50;
        Ode ode = new Ode(
                Ode.band(n, 1),
                (t, y, f) -> Arrays.setAll(
                        f, i -> (i > 0 ? y[i - 1] * y[i - 1] : 0) - 3 * y[i] + (i < n - 1 ? Math.sin(y[i + 1]) : 0)));
        double[] y = random.doubles(n).toArray();
        Work work = new Work();
        ColouredJacobian jacobian = differentiate(ode, y, work);
        assertThat(work.evaluations()).isEqualTo(3);
        for (int i = 0; i < n; i++) {
            for (int j : jacobian.pattern.row(i)) {
                double exact = j < i ? 2 * y[j] : j == i ? -3 : Math.cos(y[j]);
                assertThat(jacobian.values[jacobian.pattern.find(i, j)]).isCloseTo(exact, within(1e-6));
            }
        }
    }

    @Test
    void theJacobianIsTakenBackwardsAtTheEdgeOfTheRange() {
        Ode ode = new Ode(1, (t, y, f) -> {
            if (y[0] > 1) {
                throw new OutOfRangeException("y", y[0], "", 0, 1);
            }
            f[0] = y[0] * y[0];
        });
        assertThat(differentiate(ode, new double[] {1}, new Work()).values[0]).isCloseTo(2, within(1e-6));
    }

    private static ColouredJacobian differentiate(Ode ode, double[] y, Work work) {
        double[] f = new double[y.length];
        ode.evaluate(0, y);
        ode.inflows(f);
        ColouredJacobian jacobian = new ColouredJacobian(ode, work);
        jacobian.update(0, y, f);
        return jacobian;
    }
}
