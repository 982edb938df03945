package org.heliofmu.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.model.Settings;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final CloudyHours CLOUD = new CloudyHours(
            TableSource.of("cloud", "time,dni\n0,950\n600,300\n900,900\n7200,900\n".getBytes(StandardCharsets.UTF_8)),
            Map.of(),
            0);

    private static WorkPrecision solver(DoubleFunction<Point> atTolerance) {
        return new WorkPrecision("It", 1e-4, 1, atTolerance, Listener.SILENT);
    }

    @Test
    void interpolatesAPowerLawExactly() {
        assertThat(solver(tolerance -> new Point(tolerance, () -> 1 / Math.sqrt(tolerance)))
                        .secondsAt(4e-6))
                .isCloseTo(500, within(1e-9));
    }

    @Test
    void chargesNeitherForAFailedRunNorForALooserOneThatTookLonger() {
        WorkPrecision solver = solver(tolerance -> {
            if (tolerance > 5e-5) {
                throw new RunFailedException("stalled");
            }
            return new Point(tolerance, () -> tolerance > 5e-6 ? 9 : 2);
        });
        assertThat(solver.firstError()).isCloseTo(1e-5, within(1e-18));
        assertThat(solver.secondsAt(3e-6)).isEqualTo(2);
    }

    @Test
    void tightensWhicheverSideIsLessAccurate() {
        WorkPrecision exact = solver(tolerance -> new Point(tolerance / 100, () -> 50));
        WorkPrecision rough = solver(tolerance -> new Point(tolerance, () -> 1 / Math.sqrt(tolerance)));
        assertThat(WorkPrecision.compare(TurnsTest.ONCE, rough, exact).ratio()).isCloseTo(20, within(1e-9));
        assertThat(WorkPrecision.compare(TurnsTest.ONCE, exact, rough).ratio()).isCloseTo(0.05, within(1e-9));
    }

    @Test
    void plotsEachRunOnLogarithmicAxes() {
        var runs = List.of(new WorkPrecisionPlot.Point(0.5, 0.01), new WorkPrecisionPlot.Point(0.1, 0.1));
        assertThat(WorkPrecisionPlot.of(List.of(new WorkPrecisionPlot.Curve("ours", runs))))
                .contains(">ours<", ">0.01<", "points='70,131 345,330'");
    }

    @Test
    void findsTheBandOfAShuffledChainAndLeavesOutItsTotal() {
        // The chain 3, 0, 4, 1, in which each reads its neighbours, and the total 2.
        BandOrder order = BandOrder.of(new int[][] {{0, 3, 4}, {1, 4}, {0, 1, 2, 3, 4}, {0, 3}, {0, 1, 4}});
        assertThat(order.band()).isEqualTo(new Cvode.Band(1, 1));
        assertThat(order.states()).containsExactlyInAnyOrder(0, 1, 3, 4);
    }

    @Test
    void aWarmCopyRunsOnItsOwnClassesAndGivesTheSameResults() {
        ModelChoice loop = ModelChoice.named("DissLoop");
        WarmModel copy = WarmModel.of(loop);
        Class<?> copied = copy.open().getClass();
        assertThat(copied).isNotEqualTo(JvmStepper.class);
        assertThat(copied.getName()).isEqualTo(JvmStepper.class.getName());
        assertThat(CLOUD.run(copy.open(), 1e-4).errorAgainst(CLOUD.run(loop.onJvm(), 1e-4)))
                .isZero();
        assertThat(copy.steps()).isPositive();
        assertThat(CellScaling.bytes(copy)).isBetween(100_000L, 10_000_000L);
    }

    @Test
    void neverExtrapolates() {
        assertThatThrownBy(() -> solver(tolerance -> new Point(1, () -> 1)).secondsAt(0.5))
                .hasMessageContaining("does not get accurate enough");
    }

    @Test
    void cvodeAndOurSolverAgreeOnTheLoopUnderACloud() {
        assumeTrue(Cvode.isInstalled(), Cvode.MISSING);
        ModelChoice loop = ModelChoice.named("DissLoop");
        Run ours = CLOUD.run(loop.onJvm(), 1e-8);
        try (var stepper = new CvodeStepper(loop)) {
            assertThat(CLOUD.run(stepper, 1e-8).errorAgainst(ours)).isLessThan(1e-3);
        }
        BandOrder order = BandOrder.of(loop.entry().assemble(Settings.NONE));
        // Three states to a cell, and each cell reads the pressures and enthalpies of its neighbours.
        assertThat(order.width()).isLessThanOrEqualTo(9);
        assertThat(order.colours()).isEqualTo(7);
        try (var stepper = new CvodeStepper(loop, order, CvodeRuns.TUNINGS.get(1))) {
            assertThat(CLOUD.run(stepper, 1e-6).errorAgainst(ours)).isLessThan(5e-3);
            Cvode.Algebra done = stepper.algebra();
            // Each solution follows an evaluation, and each factorisation a Jacobian at most.
            assertThat(stepper.evaluations())
                    .isBetween(done.solutions(), done.solutions() + (order.width() + 2) * done.factorisations());
        }
        assertThat(ours.outletTemperature()[15]).isLessThan(ours.outletTemperature()[0] - 10);
    }
}
