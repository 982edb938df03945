package org.heliofmu.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a model's variables, and numbers their scalars in the order of {@link Model#releasedOrder()}. */
final class VariableOrder {
    private final Map<String, Integer> ranks = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(Variable variable, String prefix, int rank) {}

    VariableOrder(List<String> released) {
        for (String name : released) {
            ranks.put(name, ranks.size());
        }
    }

    void add(Variable variable, String prefix) {
        Integer rank = ranks.get(prefix.isEmpty() ? variable.name : prefix.substring(0, prefix.indexOf('.')));
        variable.afterFormat1 |= rank == null && !ranks.isEmpty();
        entries.add(new Entry(variable, prefix, rank == null ? ranks.size() : rank));
    }

    void number(List<Slot> slots) {
        if (!ranks.isEmpty()) {
            entries.sort(Comparator.comparingInt(Entry::rank));
        }
        for (Entry entry : entries) {
            for (int e = 0; e < entry.variable.size(); e++) {
                slots.add(new Slot(entry.variable, entry.prefix, e, false, slots.size()));
            }
        }
    }
}
