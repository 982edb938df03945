package org.heliofmu.harness.couple;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.harness.couple.Blocks.block;
import static org.heliofmu.harness.couple.Blocks.component;
import static org.heliofmu.harness.couple.Coupling.DEFAULT;
import static org.heliofmu.harness.couple.Coupling.Method.GAUSS_SEIDEL;
import static org.heliofmu.harness.couple.Coupling.Method.JACOBI;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The master's arithmetic, on systems whose exact results are known. */
class SteppingTest {
    /** a.x = cos t, and b.x = sin t. */
    private static final String OSCILLATOR = block("a", "x=1", "b=-1") + block("b", "b=1");

    private static final String[] RING = {"a.x>b.u", "b.x>a.u"};

    private Blocks blocks;

    @BeforeEach
    void prepare(@TempDir Path folder) throws Exception {
        blocks = new Blocks(folder);
    }

    @Test
    void jacobiIsEulersMethodAndGaussSeidelItsSymplecticForm() throws Exception {
        double[] jacobi = {1, 0};
        double[] seidel = {1, 0};
        for (int i = 0; i < 10; i++) {
            jacobi = new double[] {jacobi[0] - 0.1 * jacobi[1], jacobi[1] + 0.1 * jacobi[0]};
            seidel[0] -= 0.1 * seidel[1];
            seidel[1] += 0.1 * seidel[0];
        }
        blocks.run(Coupling.fixed(JACOBI, 0.1), OSCILLATOR, RING);
        assertThat(new double[] {blocks.last("a.x"), blocks.last("b.x")}).containsExactly(jacobi, within(1e-14));
        blocks.run(Coupling.fixed(GAUSS_SEIDEL, 0.1), OSCILLATOR, RING);
        assertThat(new double[] {blocks.last("a.x"), blocks.last("b.x")}).containsExactly(seidel, within(1e-14));
        assertThat(blocks.work).isEqualTo(new SystemStepper.Work(10, 0));
    }

    @Test
    void gaussSeidelStepsSourcesFirstWhateverTheFilesOrder() throws Exception {
        blocks.run(
                Coupling.fixed(GAUSS_SEIDEL, 1),
                block("c", "d=2") + block("b", "d=3") + block("a", "b=1", "u=1"),
                "a.x>b.u",
                "b.y>c.u");
        assertThat(blocks.column("c.y")).containsExactly(0, 6);
    }

    @ParameterizedTest
    @EnumSource
    void theErrorFollowsTheTolerance(Coupling.Method method) throws Exception {
        blocks.scenario.stop(2.0);
        for (double tolerance : new double[] {1e-2, 1e-3}) {
            blocks.run(
                    new Coupling(method, OptionalDouble.empty(), OptionalDouble.of(tolerance), false),
                    OSCILLATOR,
                    RING);
            assertThat(blocks.last("b.x")).isCloseTo(Math.sin(2), within(1.5 * tolerance));
            assertThat(blocks.work.repeated()).isPositive();
            // A ratchet: no theory gives this band. It is set around what the control takes, and only shows a change.
            assertThat(blocks.work.steps() * tolerance)
                    .as("ratchet on the number of steps")
                    .isBetween(1.0, 4.0);
        }
    }

    @Test
    void controlTamesACouplingThatAFixedStepMakesUnstable() throws Exception {
        blocks.scenario.stop(5.0);
        String decay = block("a", "x=1", "b=-30");
        blocks.run(Coupling.fixed(GAUSS_SEIDEL, 0.1), decay, "a.x>a.u");
        assertThat(Math.abs(blocks.last("a.x"))).isGreaterThan(1e9);
        assertThat(blocks.notes).singleElement().asString().contains("a.x -> a.u", "may be unstable");
        assertThat(blocks.run(DEFAULT, decay, "a.x>a.u").last("a.x")).isCloseTo(0, within(1e-3));
    }

    @Test
    void aJumpPassesThroughFeedthroughAtOnce() throws Exception {
        blocks.scenario.input(Meter.table("time,a.u 0,0 1,5 2,5"), Map.of());
        blocks.run(
                new Coupling(JACOBI, OptionalDouble.empty(), OptionalDouble.empty(), false),
                block("a", "d=1") + block("b", "d=1") + block("c", "b=1"),
                "a.y>b.u",
                "b.y>c.u");
        assertThat(blocks.last("c.x")).isCloseTo(5, within(1e-4));
        assertThat(blocks.work.steps()).isLessThan(20);
    }

    @Test
    void aSteepRampFromZeroIsNotTakenForInstability() throws Exception {
        blocks.run(DEFAULT, block("a", "b=1e9", "u=1") + block("b", "b=1"), "a.x>b.u");
        assertThat(blocks.last("b.x")).isCloseTo(0.5e9, withinPercentage(0.1));
    }

    @Test
    void aFailedStepIsTakenAgainShorter() throws Exception {
        String picky = block("a", "x=2") + block("b", "b=1", "longest=0.3");
        assertThat(blocks.run(DEFAULT, picky, "a.x>b.u").last("b.x")).isCloseTo(2, within(1e-12));
        assertThatThrownBy(() -> blocks.run(Coupling.fixed(JACOBI, 1), picky, "a.x>b.u"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageStartingWith("b failed after 0 s");
    }

    @ParameterizedTest
    @CsvSource({"0, error", "-1, fatal"})
    void aFailureThatNoStepCuresEndsTheRun(String longest, String status) {
        assertThatThrownBy(() -> blocks.run(DEFAULT, block("a") + block("b", "longest=" + longest), "a.x>b.u"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("b failed after 0 s (fmi2DoStep returned " + status);
    }

    @Test
    void anFmuThatCannotRollBackFixesTheStep() throws Exception {
        String elements = block("a", "b=1", "u=1") + component("b", "forgetful", "");
        assertThat(blocks.run(DEFAULT, elements, "a.x>b.u").work.steps()).isOne();
        assertThat(blocks.notes).containsExactly("The coupling step is fixed, because b cannot save its state");
        assertThatThrownBy(() -> blocks.run(
                        new Coupling(JACOBI, OptionalDouble.empty(), OptionalDouble.of(0.01), false),
                        elements,
                        "a.x>b.u"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be controlled, because b");
    }

    @Test
    void aComponentMayEndTheRun() throws Exception {
        blocks.scenario.stop(5.0);
        blocks.run(DEFAULT, block("a", "end=2.5") + block("b"), "a.x>b.u");
        assertThat(blocks.column("time")).containsExactly(0, 1, 2, 2.5);
    }

    /** With a gain of -50, handing values round the ring would diverge. */
    @Test
    void anAlgebraicLoopHoldsFromTheStart() throws Exception {
        blocks.scenario.input(Meter.table("time,c.u 0,0 1,3 3,3"), Map.of());
        blocks.run(
                Coupling.fixed(JACOBI, 1),
                block("a", "x=51", "d=5", "b=0") + block("b", "d=-10") + block("c"),
                "a.y>b.u",
                "b.y>a.u");
        assertThat(blocks.column("a.y")).containsExactly(new double[] {1, 1, 1, 1}, within(1e-8));
        assertThat(blocks.notes).first().asString().contains("algebraic loop", "a.y -> b.u, b.y -> a.u");
    }

    /** u = x - u^2 and x' = u, so that 2 u + ln u rises with the time. */
    @Test
    void aNonlinearLoopIsSolvedAtEveryStep() throws Exception {
        blocks.run(DEFAULT, block("a", "x=2", "q=-1", "b=1"), "a.y>a.u");
        double u = blocks.last("a.y");
        assertThat(blocks.first("a.y")).isCloseTo(1, within(1e-8));
        assertThat(u + u * u).isCloseTo(blocks.last("a.x"), within(1e-7));
        assertThat(2 * u + Math.log(u)).isCloseTo(3, within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"d=1", "q=1"})
    void aLoopWithNoSolutionIsNamedBeforeTheFirstStep(String gain) {
        assertThatThrownBy(() -> blocks.run(DEFAULT, block("a", "x=1", gain), "a.y>a.u"))
                .hasMessageContainingAll("the system cannot start", "a.y -> a.u");
    }

    @Test
    void aSignalThatIsNoLongerFiniteEndsTheRun() {
        blocks.scenario.stop(1000.0).step(1000.0);
        assertThatThrownBy(() -> blocks.run(Coupling.fixed(JACOBI, 1), block("a", "x=1", "b=1e9"), "a.x>a.u"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageStartingWith("a.x -> a.u carries Infinity at 35 s");
    }

    @Test
    void aCouplingTooStiffForAnyStepIsNamed() {
        assertThatThrownBy(() -> blocks.run(DEFAULT, block("a", "x=1", "b=-2e6"), "a.x>a.u"))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("a.x -> a.u keeps changing");
    }

    @Test
    void twoInstancesOfOneFmuShareNoGlobals() throws Exception {
        blocks.run(DEFAULT, block("a") + block("b"));
        assertThat(List.of(blocks.last("a.copies"), blocks.last("b.copies"))).containsOnly(1.0);
    }
}
