package org.heliofmu.builder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.heliofmu.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Which of a model's inputs and outputs are ports of its FMU, and in which order. The other inputs become tunable
 * parameters, and the other outputs local variables.
 *
 * @param inputs their names; null for all
 * @param outputs their names; null for all
 */
public record Ports(@Nullable List<String> inputs, @Nullable List<String> outputs) {
    /** As the model declares them. */
    public static final Ports ALL = new Ports(null, null);

    /** Copies the lists. */
    public Ports {
        inputs = inputs == null ? null : List.copyOf(inputs);
        outputs = outputs == null ? null : List.copyOf(outputs);
    }

    @Internal
    public List<ShownVariable> applyTo(List<ShownVariable> variables, String model) {
        List<ShownVariable> withInputs = choose(variables, model, "input", inputs, ShownVariable::asTunableParameter);
        return choose(withInputs, model, "output", outputs, ShownVariable::asLocal);
    }

    /** Simulink numbers ports by their order in the description, so the chosen ones trade places. */
    private static List<ShownVariable> choose(
            List<ShownVariable> variables,
            String model,
            String causality,
            @Nullable List<String> names,
            UnaryOperator<ShownVariable> withoutPort) {
        if (names == null) {
            return variables;
        }
        List<ShownVariable> offered = variables.stream()
                .filter(variable -> variable.causality().equals(causality))
                .toList();
        if (new HashSet<>(names).size() < names.size()) {
            throw new InvalidExportException("An " + causality + " is named twice among " + String.join(", ", names));
        }
        List<ShownVariable> chosen = names.stream()
                .map(name -> find(offered, name, model, causality))
                .toList();
        Iterator<ShownVariable> inOrder = chosen.iterator();
        List<ShownVariable> result = new ArrayList<>();
        for (ShownVariable variable : variables) {
            if (!offered.contains(variable)) {
                result.add(variable);
            } else {
                result.add(chosen.contains(variable) ? inOrder.next() : withoutPort.apply(variable));
            }
        }
        return result;
    }

    private static ShownVariable find(List<ShownVariable> offered, String name, String model, String causality) {
        return offered.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidExportException(model + " has no " + causality + " '" + name + "'; it has "
                                + (offered.isEmpty()
                                        ? "none"
                                        : String.join(
                                                ", ",
                                                offered.stream()
                                                        .map(ShownVariable::name)
                                                        .toList()))));
    }
}
