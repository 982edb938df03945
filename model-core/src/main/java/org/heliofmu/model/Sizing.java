package org.heliofmu.model;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.CUBIC_METRE_PER_SECOND;
import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes parameters of parts from those of their owner, so that a user gives a plant's rating and not the size of each
 * vessel. Such a parameter becomes a local variable, which can be read but not set. Include the sizing before the parts.
 */
public final class Sizing extends Component {
    /** Two equal parts side by side have twice as much of a quantity in these units. */
    private static final List<Unit> EXTENSIVE = List.of(
            SQUARE_METRE,
            CUBIC_METRE,
            CUBIC_METRE_PER_SECOND,
            KILOGRAM,
            KILOGRAM_PER_SECOND,
            JOULE_PER_KELVIN,
            WATT,
            WATT_PER_KELVIN);

    private final List<Variable> derived = new ArrayList<>();
    private final List<Signal> laws = new ArrayList<>();

    /** For an owner, which includes it. */
    public Sizing() {}

    /** Gives a part's parameter another start value, and leaves it to the user. */
    public static void preset(Component part, String name, double start) {
        Variable parameter = find(part, name);
        parameter.start = start;
        parameter.declaredStart = start;
        parameter.reset();
    }

    /** Reads a part's parameter. */
    public static Signal read(Component part, String name) {
        Variable variable = find(part, name);
        return () -> variable.get(0);
    }

    /** Computes a part's parameter by a law, which reads parameters alone. Laws run in the order in which they are given. */
    public void derive(Component part, String name, Signal law) {
        derive(find(part, name), law);
    }

    /** Multiplies the start value of a part's parameter by a factor. */
    public void scale(Component part, String name, Signal factor) {
        scale(find(part, name), factor);
    }

    /** The same for all volumes, areas, flows, powers, heat capacities and conductances within a part. */
    public void scale(Component part, Signal factor) {
        for (Variable variable : part.variables) {
            if (variable.role == Role.PARAMETER && isExtensive(variable.unit)) {
                scale(variable, factor);
            }
        }
        for (Component inner : part.parts) {
            scale(inner, factor);
        }
    }

    private static boolean isExtensive(Unit unit) {
        for (Unit extensive : EXTENSIVE) {
            if (extensive.symbol().equals(unit.symbol())) {
                return true;
            }
        }
        return false;
    }

    private void scale(Variable parameter, Signal factor) {
        derive(parameter, () -> parameter.start * factor.value());
    }

    private void derive(Variable parameter, Signal law) {
        if (parameter.role != Role.PARAMETER) {
            throw new ModelException(parameter.name + " is sized twice");
        }
        parameter.role = Role.COMPUTED;
        parameter.tunable = false;
        if (parameter.type == ValueType.REAL) {
            parameter.limit(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        derived.add(parameter);
        laws.add(law);
    }

    @Override
    protected void prepare() {
        for (int i = 0; i < derived.size(); i++) {
            derived.get(i).put(0, laws.get(i).value());
        }
    }

    private static Variable find(Component part, String name) {
        Variable found = search(part, name);
        if (found == null) {
            throw new ModelException(Parts.nameOf(part) + " has no parameter named " + name);
        }
        return found;
    }

    private static @Nullable Variable search(Component part, String name) {
        for (Variable variable : part.variables) {
            if (variable.name.equals(name)
                    && (variable instanceof Parameter || (variable instanceof Count && variable.role != Role.MODE))) {
                return variable;
            }
        }
        for (Component inner : part.parts) {
            String prefix = inner.label.isEmpty() ? "" : inner.label + ".";
            Variable found = name.startsWith(prefix) ? search(inner, name.substring(prefix.length())) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
