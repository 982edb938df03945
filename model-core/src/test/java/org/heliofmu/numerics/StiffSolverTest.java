package org.heliofmu.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * ROBER, HIRES and VDPOL and their reference solutions are from F. Mazzia and C. Magherini, Test Set for Initial Value
 * Problem Solvers, University of Bari. A global error may be a hundred times the local tolerance.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StiffSolverTest {
    private static final double TOLERANCE = 1e-8;
    private static final double GLOBAL_ERROR = 100 * TOLERANCE;

    @Test
    void isOfThirdOrderOnANonlinearEquationThatDependsOnTime() {
        Ode ode = new Ode(1, (t, y, f) -> f[0] = -2 * t * y[0] * y[0]);
        assertThat(order(ode, t -> 1 / (1 + t * t))).isCloseTo(3, within(0.15));
    }

    @Test
    void isOfThirdOrderWhenTheStoredAmountIsNonlinear() {
        // d(y^3)/dt = -y
        Ode ode = new Ode(1, (t, y, f) -> f[0] = -y[0]) {
            @Override
            public void stored(double[] result) {
                result[0] = y[0] * y[0] * y[0];
            }

            @Override
            public void slopes(double[] result) {
                result[0] = 3 * y[0] * y[0];
            }
        };
        assertThat(order(ode, t -> Math.sqrt(1 - 2 * t / 3))).isCloseTo(3, within(0.15));
    }

    @Test
    void keepsItsStageOrderOnTheStiffProblemOfProtheroAndRobinson() {
        Ode ode = new Ode(1, (t, y, f) -> f[0] = -1e4 * (y[0] - Math.cos(t)) - Math.sin(t));
        assertThat(order(ode, Math::cos)).isGreaterThan(1.9);
    }

    @Test
    void dampsAVeryFastTransientInOneStep() {
        assertThat(errorInEqualSteps(new Ode(1, (t, y, f) -> f[0] = -1e8 * y[0]), t -> t > 0 ? 0 : 1, 1))
                .isLessThan(1e-6);
    }

    @Test
    void findsAnEventThatTheLastCorrectionOfAStepHasCrossed() {
        Ode ramp = new Ode(1, (t, y, f) -> f[0] = 1) {
            @Override
            public int eventCount() {
                return 1;
            }

            @Override
            public void indicators(double[] result) {
                result[0] = Math.signum(y[0] - 0.0105);
            }
        };
        ramp.nominal = 1000;
        StiffSolver solver = new StiffSolver(ramp);
        solver.start(0, new double[1], 1e-4);
        int steps = 1;
        while (steps < 100 && !solver.advance(steps * 1e-3, false)) {
            steps++;
        }
        assertThat(solver.time()).isCloseTo(0.0105, within(1e-3));
    }

    /** As a zone that is overdrawn, whose slopes change their sign. */
    @Test
    void stopsAtSuchAnEventThoughNoStepBeyondItSucceeds() {
        for (int k = 0; k < 3000; k++) {
            double limit = 0.3 + 2e-4 * k;
            Ode decay = new Ode(1, (t, y, f) -> f[0] = -Math.pow(y[0], 3)) {
                @Override
                public void slopes(double[] result) {
                    result[0] = y[0] < limit - 1e-7 ? -1 : 1;
                }

                @Override
                public int eventCount() {
                    return 1;
                }

                @Override
                public void indicators(double[] result) {
                    result[0] = Math.signum(limit - y[0]);
                }
            };
            StiffSolver solver = new StiffSolver(decay);
            double[] y = {1};
            solver.start(0, y, 1e-3);
            assertThat(solver.advance(100, false)).isTrue();
            solver.solution(y);
            assertThat(y[0]).isCloseTo(limit, within(3e-3));
        }
    }

    /** The parabola of a step across the kink dips at its start, which shows an event that no short step meets. */
    @Test
    void doesNotCreepTowardsAnEventThatRecedes() {
        Ode kinked = new Ode(1, (t, y, f) -> f[0] = t > 90 ? 1e-6 : 0) {
            @Override
            public int eventCount() {
                return 1;
            }

            @Override
            public void indicators(double[] result) {
                result[0] = Math.abs(y[0]) - 1e-9;
            }
        };
        StiffSolver solver = new StiffSolver(kinked);
        solver.start(0, new double[1], 1e-3);
        assertThat(solver.advance(100, false)).isTrue();
        assertThat(solver.time()).isCloseTo(90, within(0.5));
        assertThat(solver.work().steps()).isLessThan(60);
    }

    /** The first state stores its cube, and what it loses goes to the second. */
    private static Ode drainingCube(int events) {
        return new Ode(2, (t, y, f) -> {
            f[0] = -1 / y[0];
            f[1] = -f[0];
        }) {
            @Override
            public void stored(double[] result) {
                result[0] = y[0] * y[0] * y[0];
                result[1] = y[1];
            }

            @Override
            public void slopes(double[] result) {
                result[0] = 3 * y[0] * y[0];
                result[1] = 1;
            }

            @Override
            public int eventCount() {
                return events;
            }

            @Override
            public void indicators(double[] result) {
                Arrays.fill(result, Math.cos(10 * y[1]));
            }
        };
    }

    /** Short steps leave the states no error of their own. */
    private static double settledAmount(StiffSolver solver, double[] y) {
        double from = solver.time();
        for (int k = 1; k <= 10; k++) {
            solver.advance(from + 1e-7 * k, false);
        }
        solver.solution(y);
        return y[0] * y[0] * y[0] + y[1];
    }

    @Test
    void conservesItsAmountsThroughEvents() {
        StiffSolver solver = new StiffSolver(drainingCube(1));
        double[] y = {4, 0};
        solver.start(0, y, 1e-3);
        int events = 0;
        for (int t = 1; t <= 180; t++) {
            for (; solver.advance(t, false); events++) {
                solver.solution(y);
                solver.jump(solver.time(), y);
            }
        }
        assertThat(events).isGreaterThan(150);
        assertThat(settledAmount(solver, y)).isCloseTo(64, within(1e-7));
    }

    @Test
    void conservesItsAmountsWhenInputsJumpInsideAStepOfARestoredRun() {
        StiffSolver solver = new StiffSolver(drainingCube(0));
        double[] y = {4, 0};
        double[] memory = new double[solver.memorySize()];
        solver.start(0, y, 1e-3);
        for (int t = 1; t < 180; t++) {
            solver.advance(t, true);
            if (t % 12 == 0) {
                solver.save(memory);
                solver = new StiffSolver(drainingCube(0));
                solver.restore(memory);
                solver.solution(y);
                solver.jumpInInflows(t, y, t + 1);
            }
        }
        assertThat(solver.work().steps()).as("it runs ahead").isLessThan(6);
        solver.solution(y);
        solver.jumpInInflows(179, y, 180);
        solver.advance(180, false);
        assertThat(settledAmount(solver, y)).isCloseTo(64, within(1e-7));
    }

    @Test
    void aShortStepAfterAJumpTakesOneEvaluationAtEachEndAndKeepsItsOrder() {
        double[] input = {1};
        Ode lag = new Ode(1, (t, y, f) -> f[0] = input[0] - y[0]);
        StiffSolver solver = new StiffSolver(lag);
        double[] y = {1};
        solver.start(0, y, 1e-4);
        solver.advance(1, false);
        long before = solver.work().evaluations();
        double exact = 1;
        for (int k = 0; k < 1000; k++) {
            input[0] = 1 + 0.01 * Math.sin(k);
            solver.jumpInInflows(1 + k / 100.0, y);
            solver.advance(1 + (k + 1) / 100.0, false);
            solver.solution(y);
            exact += (exact - input[0]) * Math.expm1(-0.01);
            assertThat(solver.hasEvaluatedSolution()).isTrue();
        }
        assertThat(solver.work().evaluations() - before).isEqualTo(2000);
        // Implicit Euler's steps would be off by 1e-7.
        assertThat(y[0]).isCloseTo(exact, within(1e-10));
    }

    /** The step's own estimate would pass errors of ten times the tolerance. */
    @Test
    void aFastModeHasSettledWhenTheStepAfterAJumpEnds() {
        for (double rate = 3; rate < 1000; rate *= 2) {
            double fast = rate;
            double[] input = {1};
            StiffSolver solver = new StiffSolver(new Ode(1, (t, y, f) -> f[0] = fast * (input[0] - y[0])));
            double[] y = {1};
            solver.start(0, y, 1e-4);
            solver.advance(100, true);
            input[0] = 1.01;
            solver.jumpInInflows(100, y);
            solver.advance(101, true);
            solver.solution(y);
            assertThat(y[0]).as("at %s/s", rate).isCloseTo(1.01 - 0.01 * Math.exp(-rate), within(3e-4));
        }
    }

    @Test
    void aTotalOfManyLikeTermsClosesTheBooks() {
        int cells = 30;
        int[][] rows = new int[cells + 1][];
        Arrays.setAll(
                rows, i -> i < cells ? new int[] {i} : IntStream.range(0, cells).toArray());
        Ode cooling = new Ode(new Sparsity(rows), (t, y, f) -> {
            f[cells] = 0;
            for (int i = 0; i < cells; i++) {
                f[i] = -y[i] * y[i];
                f[cells] -= f[i];
            }
        });
        double[] start = new double[cells + 1];
        Arrays.fill(start, 0, cells, 1);
        assertThat(Arrays.stream(cooling.solve(start, 20, 1e-3)).sum()).isCloseTo(cells, within(1e-6));
    }

    @Test
    void refusesAVectorOfAnotherSize() {
        StiffSolver solver = new StiffSolver(new Ode(2, (t, y, f) -> Arrays.fill(f, 0)));
        assertThatThrownBy(() -> solver.start(0, new double[3], 1e-4)).hasMessageContaining("2 states");
        assertThatThrownBy(() -> solver.solution(new double[3])).hasMessageContaining("2 states");
        assertThatThrownBy(() -> solver.findSteadyState(0, new double[2], new int[] {2}, 1e-4))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static double order(Ode ode, DoubleUnaryOperator exact) {
        return Math.log(errorInEqualSteps(ode, exact, 32) / errorInEqualSteps(ode, exact, 64)) / Math.log(2);
    }

    /** A loose tolerance switches the error control off, and a fine resolution keeps the iteration exact. */
    private static double errorInEqualSteps(Ode ode, DoubleUnaryOperator exact, int steps) {
        ode.resolution = 1e-9;
        StiffSolver solver = new StiffSolver(ode);
        double[] y = {exact.applyAsDouble(0)};
        solver.start(0, y, 1);
        double worst = 0;
        for (int k = 1; k <= steps; k++) {
            solver.advance((double) k / steps, false);
            solver.solution(y);
            worst = Math.max(worst, Math.abs(y[0] - exact.applyAsDouble(solver.time())));
        }
        assertThat(solver.work().steps()).isEqualTo(steps);
        return worst;
    }

    @Test
    void meetsRobertson() {
        Ode ode = new Ode(3, (t, y, f) -> {
            f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
            f[2] = 3e7 * y[1] * y[1];
            f[1] = -f[0] - f[2];
        });
        ode.nominal = 1e-13;
        assertClose(
                ode.solve(new double[] {1, 0, 0}, 1e11, TOLERANCE),
                0.2083340149701255e-7,
                0.8333360770334713e-13,
                0.9999999791665050);
    }

    @Test
    void meetsHires() {
        Ode ode = new Ode(8, (t, y, f) -> {
            f[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
            f[1] = 1.71 * y[0] - 8.75 * y[1];
            f[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
            f[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
            f[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
            f[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
            f[6] = 280 * y[5] * y[7] - 1.81 * y[6];
            f[7] = -f[6];
        });
        ode.nominal = 1e-4;
        assertClose(
                ode.solve(new double[] {1, 0, 0, 0, 0, 0, 0, 0.0057}, 321.8122, TOLERANCE),
                0.7371312573325668e-3,
                0.1442485726316185e-3,
                0.5888729740967575e-4,
                0.1175651343283149e-2,
                0.2386356198831331e-2,
                0.6238968252742796e-2,
                0.2849998395185769e-2,
                0.2850001604814231e-2);
    }

    @Test
    void meetsVanDerPol() {
        Ode ode = new Ode(2, (t, y, f) -> {
            f[0] = y[1];
            f[1] = ((1 - y[0] * y[0]) * y[1] - y[0]) / 1e-6;
        });
        assertClose(ode.solve(new double[] {2, 0}, 2, TOLERANCE), 1.706167732170483, -0.8928097010247975);
    }

    @Test
    void agreesWithDormandPrinceOnTheBrusselator() {
        Ode.Rates rates = (t, y, f) -> {
            f[0] = 1 + y[0] * y[0] * y[1] - 4 * y[0];
            f[1] = 3 * y[0] - y[0] * y[0] * y[1];
        };
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] f) {
                rates.at(t, y, f);
            }
        };
        double[] start = {1.5, 3};
        double[] expected = new double[2];
        new DormandPrince853Integrator(1e-10, 1, 1e-12, 1e-12).integrate(equations, 0, start, 20, expected);
        assertClose(new Ode(2, rates).solve(start, 20, TOLERANCE), expected);
    }

    private static void assertClose(double[] actual, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i] / expected[i]).as("y%d", i + 1).isCloseTo(1, within(GLOBAL_ERROR));
        }
    }

    @Test
    void stopsWhereTheSolutionBlowsUp() {
        Ode ode = new Ode(1, (t, y, f) -> f[0] = y[0] * y[0]);
        assertThatThrownBy(() -> ode.solve(new double[] {1}, 2, 1e-6))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("y1")
                .hasMessageMatching(".*t = (1|1\\.000\\d*|0\\.999\\d*) s.*");
    }

    @Test
    void slidesAlongADiscontinuityOrSaysThatItCannot() {
        Ode ode = new Ode(1, (t, y, f) -> f[0] = y[0] > 0 ? -1 : 1);
        try {
            assertThat(ode.solve(new double[] {1}, 1e6, 1e-6)[0]).isCloseTo(0, within(1e-3));
        } catch (SolverException e) {
            assertThat(e).hasMessageContaining("y1");
        }
    }
}
