package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Parts keep results from one evaluation to the next, and that must never show. */
class KeptResultsTest {
    static List<String> models() {
        return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void anEvaluationDoesNotDependOnThoseBeforeIt(String name) {
        Assembly used = guessed(name);
        Random random = new Random(1);
        for (Role role : List.of(Role.STATE, Role.INPUT, Role.PARAMETER, Role.STATE)) {
            results(used);
            Assembly fresh = guessed(name);
            for (Slot slot : used.slots()) {
                if (slot.role() == role && slot.type() == ValueType.REAL && random.nextBoolean()) {
                    slot.store(slot.stored() * (1 - 1e-6 * random.nextDouble()));
                }
                if (slot.role() != Role.COMPUTED && slot.role() != Role.RATE) {
                    fresh.slots().get(slot.index()).store(slot.stored());
                }
            }
            if (role == Role.PARAMETER) {
                used.prepare();
            }
            fresh.prepare();
            assertThat(results(used)).as("after a change of each %s", role).containsExactly(results(fresh));
        }
    }

    private static Assembly guessed(String name) {
        Assembly assembly = Catalogue.find(name).orElseThrow().assemble(Settings.NONE);
        assembly.prepare();
        assembly.guess(0);
        return assembly;
    }

    private static double[] results(Assembly assembly) {
        assembly.evaluate(0);
        assembly.outputs();
        assembly.states().rates(new double[assembly.states().size()]);
        return assembly.slots().stream().mapToDouble(Slot::stored).toArray();
    }
}
