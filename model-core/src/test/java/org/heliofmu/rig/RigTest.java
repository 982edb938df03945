package org.heliofmu.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Unit;
import org.junit.jupiter.api.Test;

/** The rig must fail what is wrong, or its passes mean nothing. */
class RigTest {
    @Property(tries = 5, seed = "1")
    void passesASoundElementAndDrivesItBothWaysAndToRest(@ForAll long seed) {
        Set<Double> signs = new HashSet<>();
        Rig.check(seed, rig -> {
            leak(rig, 1, 1, flow -> flow);
            rig.always(run -> signs.add(Math.signum(run.get("leak.result"))));
        });
        assertThat(signs).contains(-1.0, 0.0, 1.0);
    }

    @Test
    void findsLostMass() {
        assertThatThrownBy(() -> Rig.check(1, rig -> leak(rig, 0.99, 1, flow -> flow)))
                .hasMessageContaining("Mass made or lost");
    }

    @Test
    void findsEnergyFromNothing() {
        assertThatThrownBy(() -> Rig.check(1, rig -> leak(rig, 1, 1.01, flow -> flow)))
                .hasMessageContaining("Energy made or lost");
    }

    @Test
    void findsADivisionByZeroFlow() {
        assertThatThrownBy(() -> Rig.check(1, rig -> leak(rig, 1, 1, flow -> 1 / flow)))
                .hasMessageContaining("leak.result");
    }

    @Test
    void findsAStoreThatIsNotCounted() {
        assertThatThrownBy(() -> Rig.check(1, rig -> {
                    FluidPort hidden = rig.part("hidden", new Reservoir(() -> 1e5, () -> 1e5, 1e5))
                            .port();
                    rig.part("joint", new Joint(rig.source("a", 1e5, 3e5, 1e5, 2e5), hidden));
                }))
                .hasMessageContaining("made or lost");
    }

    private static void leak(Rig rig, double massKept, double energyKept, DoubleUnaryOperator ofFlow) {
        FluidPort from = rig.source("a", 1e5, 3e5, 1e5, 2e5);
        FluidPort to = rig.sink("b", 1e5, 3e5, 1e5, 2e5);
        rig.part("leak", new Component() {
            private final Output result = output("result", Unit.ONE, "A function of the flow");

            @Override
            protected void flows() {
                double flow = 1e-5 * (from.pressure() - to.pressure());
                from.receive(-flow, -flow * 1e5);
                to.receive(massKept * flow, energyKept * flow * 1e5);
                result.set(ofFlow.applyAsDouble(flow));
            }
        });
    }
}
