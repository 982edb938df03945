package org.heliofmu.rig;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.model.ValueType;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderGuardTest {
    static List<String> models() {
        return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
    }

    /** At the start, after a step of the first real input, and then with every switch on. */
    @ParameterizedTest
    @MethodSource("models")
    void noModelReadsAValueBeforeItIsComputed(String name) {
        Simulation run = new Simulation(Catalogue.find(name).orElseThrow().assemble(Settings.NONE));
        List<Slot> inputs = run.assembly().slots().stream()
                .filter(slot -> slot.role() == Role.INPUT)
                .toList();
        run.start();
        OrderGuard.check(run);
        run.set(inputs.get(0), 0.99 * inputs.get(0).start());
        run.advanceTo(5);
        OrderGuard.check(run);
        inputs.stream().filter(slot -> slot.type() == ValueType.BOOLEAN).forEach(slot -> run.set(slot, 1));
        run.advanceTo(6);
        OrderGuard.check(run);
    }

    @Test
    void findsAReadThatComesTooEarly() {
        Simulation run = new Simulation(new Model() {
            final State level = state("level", Unit.ONE, 1, "Level");
            final Output outflow = output("outflow", Unit.ONE, "Outflow");
            double drawn;

            @Override
            protected void flows() {
                outflow.set(drawn);
            }

            @Override
            protected void equations() {
                drawn = 2 * level.value();
                level.rate(1 - drawn);
            }
        });
        run.start();
        assertThatThrownBy(() -> OrderGuard.check(run))
                .hasMessageContaining("depend on the evaluation before: outflow.");
    }
}
