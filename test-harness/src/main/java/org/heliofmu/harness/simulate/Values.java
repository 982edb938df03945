package org.heliofmu.harness.simulate;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.model.InputMargin;

/** Which values a variable can take. */
final class Values {
    private Values() {}

    /** The number that a word stands for: true, false, or an enumeration's item. */
    static OptionalDouble ofWord(ScalarVariable variable, String word) {
        if (variable.type() == Type.BOOLEAN) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "true" -> OptionalDouble.of(1);
                case "false" -> OptionalDouble.of(0);
                default -> OptionalDouble.empty();
            };
        }
        Map<String, Integer> items = variable.items();
        return items.containsKey(word) ? OptionalDouble.of(items.get(word)) : OptionalDouble.empty();
    }

    static String range(ScalarVariable variable) {
        return Numbers.rounded(variable.min(), 7) + " to " + Numbers.quantity(variable.max(), variable.unit());
    }

    /** The value, or for a real input the limit that it has passed within the margin. Not every FMU would allow that. */
    static double snapped(ScalarVariable variable, double value) {
        return variable.causality() == Causality.INPUT && variable.type() == Type.REAL
                ? InputMargin.snap(value, variable.min(), variable.max(), variable.nominal())
                : value;
    }

    /** Why the variable cannot take the value, if it cannot. */
    static Optional<String> objection(ScalarVariable variable, double value) {
        String problem;
        String shown = Numbers.quantity(value, variable.unit());
        if (!(value >= variable.min() && value <= variable.max()) || Double.isInfinite(value)) {
            problem = "is outside its range, " + range(variable);
            double limit = value < variable.min() ? variable.min() : variable.max();
            if (Double.isFinite(value) && shown.equals(Numbers.quantity(limit, variable.unit()))) {
                problem += ", by " + Numbers.rounded(Math.abs(value - limit), 2);
            }
        } else if (variable.type() != Type.REAL && value != (int) value) {
            problem = "must be a whole number of 32 bits";
        } else if (variable.type() == Type.ENUMERATION && !variable.items().containsValue((int) value)) {
            problem = "is none of " + Names.list(variable.items().keySet());
        } else {
            return Optional.empty();
        }
        return Optional.of(variable.name() + " = " + shown + " " + problem);
    }
}
