package org.heliofmu.builder.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliofmu.builder.ShownVariable;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.description.Wiring;

/** Finds in a model's declarations which of its inputs can be left, and which make up a control loop. */
final class Wirings {
    private Wirings() {}

    static Wiring of(PreparedModel model) {
        boolean variant = model.request().forOpenModelica();
        if (model.request().ports().inputs() != null) {
            // Inputs that the user has chosen are all wanted.
            return new Wiring(Set.of(), List.of(), variant);
        }
        List<ShownVariable> ports = model.variables().stream()
                .filter(port -> port.isInput() || port.isOutput())
                .toList();
        Map<String, ShownVariable> declared = new HashMap<>();
        ports.forEach(port -> declared.put(port.slot().name(), port));
        Set<String> optional = new HashSet<>();
        List<Wiring.Loop> loops = new ArrayList<>();
        for (ShownVariable port : ports) {
            String name = port.slot().name();
            if (port.slot().isOptional() || port.slot().isDormant()) {
                optional.add(port.name());
            }
            ShownVariable manual = declared.get(name + "Manual");
            if (port.slot().isDormant() && manual != null && manual.slot().isDormant()) {
                loops.add(new Wiring.Loop(
                        name,
                        Stream.of("Manual", "", "Offset", "Command")
                                .flatMap(ending -> Optional.ofNullable(declared.get(name + ending)).stream())
                                .map(ShownVariable::name)
                                .toList()));
            }
        }
        loops.forEach(loop -> loop.ports().forEach(optional::remove));
        return new Wiring(optional, loops, variant);
    }
}
