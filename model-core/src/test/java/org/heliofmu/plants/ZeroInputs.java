package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.simulation.Simulation;

/** What an importer does whose inputs are not connected. */
final class ZeroInputs {
    private ZeroInputs() {}

    /** Sets every input to zero, and gives the names of those that refuse it. Each refusal must name its input. */
    static List<String> refusedBy(Simulation model) {
        List<String> refused = new ArrayList<>();
        for (Slot slot : model.assembly().slots()) {
            if (slot.role() == Role.INPUT && slot.min() > 0) {
                assertThatThrownBy(() -> model.set(slot, 0)).hasMessageStartingWith(slot.name() + " = 0");
                refused.add(slot.name());
            } else if (slot.role() == Role.INPUT) {
                model.set(slot, 0);
            }
        }
        return refused;
    }
}
