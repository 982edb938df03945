package org.heliofmu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.simulation.Examples.started;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Slot;
import org.heliofmu.model.State;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Examples.Ball;
import org.heliofmu.simulation.Examples.Chain;
import org.heliofmu.simulation.Examples.Lag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimulationTest {
    @Test
    void startsFromTheSteadyStateOfTheLatestSettings() {
        Simulation chain = new Simulation(new Chain());
        assertThat(chain.get("outlet")).isCloseTo(1.12, within(1e-6));
        chain.set("feed", 0.5);
        chain.start();
        assertThat(chain.get("drained")).isZero();
        assertThat(chain.get("p[1]")).isCloseTo(2.06, within(1e-6));
        chain.advanceTo(1e4);
        assertThat(chain.get("outlet")).isCloseTo(1.24, within(1e-6));
        assertThat(chain.get("drained")).isCloseTo(5000, within(1e-2));
    }

    @Test
    void saysWhyThereIsNoSteadyState() {
        Simulation lag = new Simulation(new Lag());
        lag.set("u", 60);
        assertThatThrownBy(lag::start)
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("no steady state", "x = 50");
        lag.set("u", 6);
        lag.start();
        assertThat(lag.get("x")).isCloseTo(6, within(1e-6));
    }

    @Test
    void startsOnACycleOfModesAndSaysSo() {
        Simulation chain = new Simulation(new Chain());
        chain.set("heat", 0.1);
        chain.start();
        assertThat(chain.startWarning()).contains("no steady state", "keeps switching among");
    }

    @Test
    void followsAJumpOfAnInputAndOfATunableParameter() {
        Simulation lag = started(new Lag(), 1e-8);
        lag.set("u", 2);
        lag.advanceTo(10);
        assertThat(lag.get("x")).isCloseTo(2 - Math.exp(-1), within(1e-6));
        lag.set("timeConstant", 5);
        lag.advanceTo(20);
        assertThat(lag.get("x")).isCloseTo(2 - Math.exp(-3), within(1e-6));
    }

    @Test
    void conservesMassThroughEventsAndReverseFlow() {
        Simulation chain = started(new Chain(), 1e-4);
        double expected = chain.get("storedMass");
        chain.set("heat", 0.08);
        for (int k = 1; k <= 20; k++) {
            double feed = k % 5 == 0 ? -0.2 : 1;
            chain.set("feed", feed);
            chain.advanceTo(10 * k);
            expected += 10 * feed;
        }
        assertThat(chain.get("storedMass") + chain.get("drained")).isCloseTo(expected, within(1e-5 * expected));
    }

    @Test
    void locatesEventsWhateverTheCallersStep() {
        double fall = Math.sqrt(2 / Ball.GRAVITY);
        double flight = 1 - 2 * fall;
        for (int steps : new int[] {1, 7, 1000}) {
            Simulation ball = started(new Ball(), 1e-6);
            for (int k = 1; k <= steps; k++) {
                ball.advanceTo((double) k / steps);
            }
            assertThat(ball.get("bounces")).as("in %d steps", steps).isEqualTo(2);
            assertThat(ball.get("height")).isCloseTo(Ball.GRAVITY * flight * (fall / 4 - flight / 2), within(1e-6));
        }
    }

    @Test
    void locatesAnEventInTimeLateInAYear() {
        Simulation timer = new Simulation(new Model() {
            final State x = state("x", ONE, 0, "").fixedAtStart();
            final Flag on = mode("on", false, "");
            final Event alarm = event("");

            @Override
            protected void equations() {
                x.rate(on.value() ? 1 : 0);
                alarm.indicator(time() - 30_000_000.3);
            }

            @Override
            protected void update() {
                on.set(alarm.isPositive());
            }
        });
        timer.setUp(3e7, 1e-6);
        timer.start();
        timer.advanceTo(3e7 + 1);
        assertThat(timer.get("x")).isCloseTo(0.7, within(1e-7));
    }

    @Test
    void aDiscreteInputCanMoveAStateWithoutAnyMode() {
        Simulation lag = started(
                new Lag() {
                    final Flag empty = input("empty", false, "");

                    @Override
                    protected void update() {
                        x.set(empty.value() ? 0 : x.value());
                    }
                },
                1e-6);
        lag.set("empty", 1);
        lag.advanceTo(10);
        assertThat(lag.get("x")).isCloseTo(1 - Math.exp(-1), within(1e-4));
    }

    @Test
    void namesAModeThatSwitchesWithoutEnd() {
        Simulation restless = new Simulation(new Lag() {
            final Flag on = mode("on", false, "");

            @Override
            protected void update() {
                on.set(!on.value());
            }
        });
        assertThatThrownBy(restless::start).hasMessageContaining("on switches without end");
    }

    @Test
    void inputsFollowTheirDerivativesAcrossStepsAndStopAtTheirLimits() {
        Simulation lag = started(new Lag(), 1e-8);
        lag.setInputDerivative(lag.slot("u"), 1, 0.1);
        lag.advanceTo(4);
        lag.advanceTo(10);
        assertThat(lag.get("x")).isCloseTo(1 + Math.exp(-1), within(1e-6));
        lag.setInputDerivative(lag.slot("u"), 2, 2);
        lag.setInputDerivative(lag.slot("u"), 3, 6);
        lag.advanceTo(11);
        lag.advanceTo(12);
        assertThat(lag.get("u")).isCloseTo(2 + 0.2 + 4 + 8, within(1e-12));
        lag.advanceTo(15);
        assertThat(lag.get("u")).isEqualTo(100);
    }

    @Test
    void tinyHeldStepsCostNextToNothingAndKeepTheirAccuracy() {
        Simulation lag = started(new Lag(), 1e-6);
        lag.set("u", 2);
        long before = lag.work().evaluations();
        Slot x = lag.slot("x");
        double worst = 0;
        for (int k = 1; k <= 50_000; k++) {
            lag.advanceTo(k * 1e-3);
            worst = Math.max(worst, Math.abs(lag.get(x) - 2 + Math.exp(-k * 1e-4)));
        }
        assertThat(worst).isLessThan(2e-5);
        assertThat(lag.work().evaluations() - before).isLessThan(1000);
    }

    @Test
    void aStepOfNoLengthOrOfOneUlpDoesNoHarm() {
        Simulation plain = started(new Chain(), 1e-6);
        Simulation sliced = started(new Chain(), 1e-6);
        for (int k = 1; k <= 20; k++) {
            plain.set("feed", 1 + 0.2 * (k % 3));
            plain.advanceTo(k);
            sliced.set("feed", 1 + 0.2 * (k % 3));
            sliced.advanceTo(k - 1);
            sliced.advanceTo(Math.nextUp(k - 1.0));
            sliced.advanceTo(Math.nextDown((double) k));
            sliced.advanceTo(k);
        }
        assertThat(sliced.get("outlet")).isCloseTo(plain.get("outlet"), within(1e-5));
        assertThat(sliced.work().evaluations()).isLessThan(2 * plain.work().evaluations());
    }

    @Test
    void runsAModelWithoutStates() {
        Simulation clock = started(
                new Model() {
                    final Output twice = output("twice", ONE, "");

                    @Override
                    protected void outputs() {
                        twice.set(2 * time());
                    }
                },
                1e-4);
        clock.advanceTo(1e6);
        clock.restore(clock.save());
        assertThat(clock.get("twice")).isEqualTo(2e6);
    }

    @Test
    void stopsWhereAStateLeavesItsRange() {
        Simulation lag = started(new Lag(), 1e-6);
        lag.set("u", 99);
        assertThatThrownBy(() -> lag.advanceTo(100))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("x = 50", "range");
        assertThat(lag.time()).isCloseTo(10 * Math.log(2), within(1e-3));
    }

    @Test
    void namesAForgottenRateAndAForgottenOutput() {
        Simulation noRate = new Simulation(new Lag() {
            {
                state("forgotten", ONE, 0, "");
            }
        });
        assertThatThrownBy(noRate::start).hasMessageContaining("the equation of forgotten gives no finite number");
        Simulation noOutput = new Simulation(new Lag() {
            @Override
            protected void outputs() {}
        });
        assertThatThrownBy(() -> noOutput.get("product")).hasMessageContaining("product is NaN");
    }

    @Test
    void aParameterOutsideACorrelationsRangeIsAFailureOfTheRun() {
        Simulation lag = new Simulation(new Lag() {
            @Override
            protected void prepare() {
                throw new OutOfRangeException("pressure", 3, "Pa", 1, 2);
            }
        });
        assertThatThrownBy(lag::start).isInstanceOf(SolverException.class).hasMessageContaining("pressure = 3 Pa");
    }

    @Test
    void refusesBadCallsAndGoesOn() {
        Simulation lag = new Simulation(new Lag());
        assertThatThrownBy(() -> lag.advanceTo(1)).hasMessageContaining("before the start");
        assertThatThrownBy(() -> lag.setUp(0, Double.NaN)).hasMessageContaining("tolerance");
        lag.start();
        assertThatThrownBy(() -> lag.set("u", Double.NaN)).hasMessageContainingAll("u = NaN", "-100", "100 m");
        assertThatThrownBy(() -> lag.set("gain", 2)).hasMessageContaining("not tunable");
        assertThatThrownBy(() -> lag.advanceTo(1e300)).hasMessageContaining("too long");
        assertThatThrownBy(() -> lag.set("x", 2)).hasMessageContaining("the model computes it");
        assertThatThrownBy(() -> lag.setInputDerivative(lag.slot("x"), 1, 1)).hasMessageContaining("not a real input");
        assertThatThrownBy(() -> lag.setInputDerivative(lag.slot("u"), 4, 1)).hasMessageContaining("1 to 3");
        for (double time : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> lag.advanceTo(time)).isInstanceOf(ModelException.class);
        }
        lag.advanceTo(1);
        assertThat(lag.get("x")).isCloseTo(1, within(1e-6));
    }

    @Test
    void aStepAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulation chain = started(new Chain(), 1e-4);
        Slot feed = chain.slot("feed");
        Slot outlet = chain.slot("outlet");
        chain.set("heat", 0.08);
        // The JVM itself allocates now and then, as it loads and compiles: one clean round shows that we do not.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int k = 0; k < 20; k++) {
                chain.set(feed, 1 + 0.1 * (k % 3));
                chain.advanceTo(chain.time() + 10);
                chain.get(outlet);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
