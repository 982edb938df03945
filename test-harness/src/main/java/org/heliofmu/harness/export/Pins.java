package org.heliofmu.harness.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.InverseStart;
import org.heliofmu.simulation.Simulation;

/**
 * An {@link InverseStart} as users type it.
 *
 * @param pinned values by name, which may have units ({@code 380degC})
 */
public record Pins(Map<String, String> pinned, List<String> freed) {
    /** Solves on the JVM, tells what it found, and gives the settings with that added. */
    public Map<String, String> meet(String model, Map<String, String> values, Listener listener) {
        if (isEmpty()) {
            return values;
        }
        if (!ModelChoice.isModel(model)) {
            throw new BadInputException("pins need the name of a model, which " + Names.quote(model) + " is not"
                    + Names.hint(model, ModelChoice.names()));
        }
        return meet(ModelChoice.of(model), values, listener);
    }

    /** The same for a model that has been found already. */
    public Map<String, String> meet(ModelChoice model, Map<String, String> values, Listener listener) {
        if (isEmpty()) {
            return values;
        }
        ModelChoice choice = model.with(values);
        return ModelCode.call(choice.entry().type(), () -> solve(choice, values, listener));
    }

    private boolean isEmpty() {
        return pinned.isEmpty() && freed.isEmpty();
    }

    private Map<String, String> solve(ModelChoice choice, Map<String, String> values, Listener listener) {
        String model = choice.name();
        ModelDescription description = choice.describe();
        Simulation simulation = new Simulation(choice.assemble());
        InverseStart start = new InverseStart(simulation);
        pinned.forEach((name, text) -> start.pin(name, Setting.quantity(description, find(description, name), text)));
        freed.forEach(name -> start.free(find(description, name).name()));
        Map<String, String> all = new LinkedHashMap<>(values);
        try {
            start.solve().forEach((name, value) -> {
                all.put(name, Numbers.exact(value));
                String unit = simulation.slot(name).unit().symbol();
                listener.note((model + " meets the pins with " + name + " = " + all.get(name) + " " + unit).strip());
            });
        } catch (SolverException e) {
            throw new RunFailedException(model + ": " + e.getMessage());
        }
        return all;
    }

    private static ScalarVariable find(ModelDescription description, String name) {
        return description
                .variable(name)
                .orElseThrow(() -> new BadInputException(Names.missing(description, "variable", name, any -> true)));
    }
}
