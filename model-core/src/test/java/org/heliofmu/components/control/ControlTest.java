package org.heliofmu.components.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.model.Unit.ONE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

class ControlTest {
    /** A lag of 10 s with a gain of 2, under control. */
    private static final class Loop extends Model {
        private final Input setpoint = input("setpoint", ONE, 0.6, "Set point");
        private final Input load = input("load", ONE, 0, "Disturbance");
        private final Input given = input("given", ONE, 0.1, "Output in manual");
        private final Flag manual = input("manual", false, "Switch");
        private final State y = state("y", ONE, 1, "Measurement");
        private final PiController pi = add(
                "pi",
                new PiController(setpoint, y, new PiController.Tuning(1, 10, 0, 1), 0.9)
                        .feedForward(() -> load.value() / 2)
                        .manual(manual::value, given));

        @Override
        protected void equations() {
            y.rate((2 * pi.value() - load.value() - y.value()) / 10);
        }
    }

    private static Simulation loop(String input, double value) {
        Simulation run = new Simulation(new Loop());
        run.setUp(0, 1e-7);
        run.set(input, value);
        run.start();
        return run;
    }

    @Test
    void startsSteadyWithNoErrorOrOnALimit() {
        assertThat(loop("setpoint", 0.6).get("y")).isCloseTo(0.6, within(1e-6));
        assertThat(loop("setpoint", 5).get("y")).isCloseTo(2, within(1e-6));
        assertThat(loop("setpoint", -5).get("y")).isCloseTo(0, within(1e-6));
        assertThat(loop("manual", 1).get("y")).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void cancelsThePlantsLagAndLeavesOneOfFiveSeconds() {
        Simulation run = loop("setpoint", 0.6);
        run.set("setpoint", 0.8);
        run.advanceTo(5);
        assertThat(run.get("y")).isCloseTo(0.8 - 0.2 / Math.E, within(1e-5));
    }

    @Test
    void leavesItsLimitAtOnceAfterHoursOnIt() {
        Simulation run = loop("setpoint", 0.6);
        run.set("setpoint", 5);
        run.advanceTo(1e4);
        run.set("setpoint", 1.8);
        assertThat(run.get("pi.output")).isCloseTo(0.8, within(1e-5));
    }

    @Test
    void feedForwardCancelsAKnownLoad() {
        Simulation run = loop("setpoint", 0.6);
        run.set("load", 0.5);
        run.advanceTo(5);
        assertThat(run.get("y")).isCloseTo(0.6, within(1e-6));
    }

    @Test
    void returnsFromManualWithoutABump() {
        Simulation run = loop("setpoint", 0.6);
        run.set("manual", 1);
        assertThat(run.get("pi.output")).isEqualTo(0.1);
        run.advanceTo(200);
        run.set("manual", 0);
        assertThat(run.get("pi.output")).isCloseTo(0.1, within(1e-5));
        run.advanceTo(400);
        assertThat(run.get("y")).isCloseTo(0.6, within(1e-5));
    }

    @Test
    void refusesCrossedLimits() {
        assertThatThrownBy(() -> loop("pi.lowest", 2)).hasMessageContaining("below its highest");
    }

    @Test
    void lagAndRateLimitStartSteadyAndFollowAStep() {
        Simulation run = Rig.simulation(rig -> {
            Signal u = rig.signal("u", 0, 100);
            rig.part("lag", new Lag(u, ONE, 4, 1));
            rig.part("limit", new RateLimit(u, ONE, 2, 0.5, 1));
            rig.startSteady();
        });
        run.setUp(0, 1e-7);
        run.start();
        run.set("u", 70);
        run.advanceTo(4);
        assertThat(run.get("lag.output")).isCloseTo(70 - 20 / Math.E, within(1e-3));
        assertThat(run.get("limit.output")).isCloseTo(58, within(1e-4));
        run.advanceTo(20);
        run.set("u", 0);
        run.advanceTo(30);
        assertThat(run.get("limit.output")).isCloseTo(65, within(1e-4));
    }

    @Property(tries = 200, seed = "1")
    void theLimiterStaysWithinItsLimits(@ForAll double value) {
        assertThat(Limiter.limit(value, -1, 3)).isBetween(-1.0, 3.0);
    }
}
