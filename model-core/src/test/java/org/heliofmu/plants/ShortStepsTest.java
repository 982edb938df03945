package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.model.Unit.ONE;

import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Slot;
import org.heliofmu.model.State;
import org.heliofmu.model.ValueType;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;
import org.junit.jupiter.api.Test;

/** Communication steps far shorter than the dynamics: cheap, and as accurate as any. */
class ShortStepsTest {
    private static final double STEP = 1e-3;
    private static final Dependencies LOOP = Dependencies.probe(new Assembly(new DissLoop(Settings.NONE)));

    private static Simulation loop(double tolerance) {
        var loop = new Simulation(new Assembly(new DissLoop(Settings.NONE)), LOOP);
        loop.setUp(0, tolerance);
        loop.start();
        return loop;
    }

    @Test
    void interpolatedOutputsAreThoseOfAnEvaluation() {
        Simulation loop = loop(1e-4);
        List<Slot> outputs = loop.assembly().slots().stream()
                .filter(slot -> slot.isOutput() && slot.type() == ValueType.REAL)
                .toList();
        Slot inner = loop.assembly().states().slot(loop.assembly().states().size() - 1);
        loop.set("dni", 400);
        int interpolated = 0;
        for (int k = 1; k <= 20_000; k++) {
            loop.advanceTo(k * STEP);
            if (k % 37 == 0) {
                double[] read = outputs.stream().mapToDouble(loop::get).toArray();
                // What is no output is always evaluated, and the outputs with it.
                loop.get(inner);
                for (int i = 0; i < read.length; i++) {
                    Slot output = outputs.get(i);
                    double size = Math.max(Math.abs(read[i]), output.nominal());
                    assertThat(read[i]).as(output.name()).isCloseTo(output.stored(), within(3e-9 * size));
                    interpolated += read[i] == output.stored() ? 0 : 1;
                }
            }
        }
        assertThat(interpolated).isGreaterThan(1000);
    }

    @Test
    void readingOutputsAfterHeldStepsSeldomEvaluates() {
        var model = new Decay(false);
        var decay = new Simulation(model);
        decay.start();
        int before = model.evaluations;
        for (int k = 1; k <= 10_000; k++) {
            decay.advanceTo(k * STEP);
            assertThat(decay.get("square")).isCloseTo(Math.exp(-2 * k * STEP / Decay.TIME), within(1e-3));
        }
        assertThat(model.evaluations - before).isLessThan(600);
    }

    @Test
    void aPulseInTimeIsNotInterpolatedAway() {
        var decay = new Simulation(new Decay(true));
        decay.start();
        int inPulse = 0;
        for (int k = 1; k <= 10_000; k++) {
            decay.advanceTo(k * STEP);
            inPulse += decay.get("square") < 0 ? 1 : 0;
        }
        assertThat(inPulse).isEqualTo(3);
    }

    @Test
    void aRestoredRunReadsTheSameBits() {
        Simulation loop = loop(1e-4);
        loop.set("dni", 400);
        for (int k = 1; k <= 1050; k++) {
            loop.advanceTo(k * STEP);
        }
        Snapshot saved = loop.save();
        Simulation other = loop(1e-4);
        other.restore(saved);
        for (int k = 1050; k <= 2000; k++) {
            loop.advanceTo(k * STEP);
            other.advanceTo(k * STEP);
            if (k % 100 == 0) {
                assertThat(other.get("outletFlow")).isEqualTo(loop.get("outletFlow"));
            }
        }
    }

    @Test
    void anInputThatChangesAtEveryStepCostsAboutOneEvaluationAndKeepsTheAccuracy() {
        Simulation cheap = loop(1e-4);
        Simulation exact = loop(1e-9);
        long before = cheap.work().evaluations();
        int steps = 5000;
        for (int k = 1; k <= steps; k++) {
            for (Simulation loop : List.of(cheap, exact)) {
                loop.set("inletFlow", 0.78 * (1 + 0.05 * Math.sin(k * STEP)));
                loop.advanceTo(k * STEP);
            }
            if (k % 100 == 0) {
                assertThat(cheap.get("outletFlow")).isCloseTo(exact.get("outletFlow"), within(1e-5));
                assertThat(cheap.get("inletPressure")).isCloseTo(exact.get("inletPressure"), within(60.0));
            }
        }
        assertThat(cheap.work().evaluations() - before).isLessThan(steps * 3L / 2);
    }

    @Test
    void theBalanceOfMassHoldsInsideAStepInWhichCellsStartToBoil() {
        Simulation loop = loop(1e-4);
        double atStart = loop.get("storedMass");
        loop.set("inletFlow", 0);
        for (int k = 1; k <= 100; k++) {
            loop.advanceTo(k);
            assertThat(loop.get("storedMass") - loop.get("suppliedMass") + loop.get("deliveredMass"))
                    .isCloseTo(atStart, within(2e-4 * atStart));
        }
    }

    private static final class Decay extends Model {
        static final double TIME = 20;

        private final State x = state("x", ONE, 1, "");
        private final Output square = output("square", ONE, "");
        private final Signal sign;
        private int evaluations;

        Decay(boolean pulsed) {
            sign = pulsed ? () -> time() > 7.0105 && time() < 7.0135 ? -1 : 1 : () -> 1;
        }

        @Override
        protected boolean startsSteady() {
            return false;
        }

        @Override
        protected void equations() {
            evaluations++;
            x.rate(-x.value() / TIME);
        }

        @Override
        protected void outputs() {
            square.set(sign.value() * x.value() * x.value());
        }
    }
}
