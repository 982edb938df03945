package org.heliofmu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.simulation.Examples.started;

import java.util.Random;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Slot;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Examples.Chain;
import org.heliofmu.simulation.Examples.Lag;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    /** Seeded jumps, ramps and steps from 1 ms to 30 s. Gives the outlet at the end. */
    private static double drive(Simulation chain, long seed, Runnable afterEachCall) {
        Random random = new Random(seed);
        for (int k = 0; k < 30; k++) {
            switch (random.nextInt(6)) {
                case 0 -> chain.set("feed", 0.5 + random.nextDouble());
                case 1 -> chain.set("heat", 0.15 * random.nextDouble());
                case 2 -> chain.setInputDerivative(chain.slot("feed"), 1, random.nextInt(2) * 1e-3);
                default -> chain.advanceTo(chain.time() + Math.pow(10, 4.5 * random.nextDouble() - 3));
            }
            afterEachCall.run();
        }
        return chain.get("outlet");
    }

    private static double drive(Simulation chain, long seed) {
        return drive(chain, seed, () -> {});
    }

    @Test
    void aRestoredRunRepeatsBitForBitHereAndInAnotherInstance() {
        Simulation chain = started(new Chain(), 1e-4);
        Simulation other = new Simulation(new Chain());
        for (int seed = 0; seed < 30; seed++) {
            Snapshot snapshot = chain.save();
            String status = chain.getText(chain.slot("status"));
            double expected = drive(chain, seed);
            for (Simulation restored : new Simulation[] {chain, other}) {
                restored.restore(snapshot);
                assertThat(restored.getText(restored.slot("status"))).isEqualTo(status);
                assertThat(drive(restored, seed)).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }

    /** Decays at a rate that it derives from a parameter. */
    private static final class Decay extends Model {
        private final Parameter lifetime = parameter("lifetime", Unit.SECOND, 1.0, "Mean lifetime");
        private final State amount = state("amount", Unit.ONE, 1, "What is left");
        private double rate;

        @Override
        protected boolean startsSteady() {
            return false;
        }

        @Override
        protected void prepare() {
            rate = 1 / lifetime.value();
        }

        @Override
        protected void equations() {
            amount.rate(-rate * amount.value());
        }
    }

    @Test
    void aStepStraightAfterRestoringUsesTheRestoredParameters() {
        Simulation slow = new Simulation(new Decay());
        slow.set("lifetime", 4);
        slow.start();
        Simulation other = started(new Decay(), 1e-4);
        other.restore(slow.save());
        other.advanceTo(4);
        assertThat(other.get("amount")).isCloseTo(1 / Math.E, within(1e-3));
    }

    @Test
    void readingSavingAndDifferentiatingLeaveTheRunAsItIs() {
        Simulation read = started(new Chain(), 1e-4);
        Simulation unread = started(new Chain(), 1e-4);
        Sensitivities sensitivities = new Sensitivities(read);
        Slot[] rate = {read.slot("der(p[1])")};
        for (int seed = 0; seed < 10; seed++) {
            double end = drive(read, seed, () -> {
                read.get(rate[0]);
                sensitivities.byTime(rate, new double[1]);
                sensitivities.directional(rate, new Slot[] {read.slot("feed")}, new double[] {1}, new double[1]);
                read.save();
            });
            assertThat(end).isEqualTo(drive(unread, seed));
        }
    }

    @Test
    void aResetRunAndOneSavedBeforeItsStartRepeatAFreshOne() {
        Simulation chain = new Simulation(new Chain());
        Snapshot unstarted = chain.save();
        chain.start();
        double expected = drive(chain, 3);
        chain.reset();
        chain.start();
        assertThat(drive(chain, 3)).isEqualTo(expected);
        chain.restore(unstarted);
        chain.start();
        assertThat(drive(chain, 3)).isEqualTo(expected);
    }

    @Test
    void goesOnFromTheValuesAloneIfTheSolversMemoryDoesNotFit() {
        Simulation chain = started(new Chain(), 1e-7);
        drive(chain, 1);
        Snapshot saved = chain.save();
        double expected = drive(chain, 2);
        chain.restore(new Snapshot(saved.values(), saved.texts(), new double[0]));
        assertThat(drive(chain, 2)).isCloseTo(expected, within(1e-4));
    }

    @Test
    void refusesAForeignOrDamagedSnapshotAndChangesNothing() {
        Simulation chain = started(new Chain(), 1e-4);
        Snapshot early = chain.save();
        double outlet = drive(chain, 1);
        assertThatThrownBy(() -> chain.restore(new Simulation(new Lag()).save()))
                .hasMessageContaining("another model");
        for (int k = 0; k < early.values().length; k++) {
            assertRefused(chain, early, k, Double.NaN);
        }
        assertRefused(chain, early, Snapshots.TOLERANCE, 0);
        assertRefused(chain, early, Snapshots.STAGE, 7);
        assertThat(chain.get("outlet")).isEqualTo(outlet);
    }

    private static void assertRefused(Simulation simulation, Snapshot sound, int place, double value) {
        double[] values = sound.values().clone();
        values[place] = value;
        assertThatThrownBy(
                        () -> simulation.restore(new Snapshot(values, sound.texts(), sound.solverMemory())),
                        "value %d",
                        place)
                .isInstanceOf(ModelException.class);
    }
}
