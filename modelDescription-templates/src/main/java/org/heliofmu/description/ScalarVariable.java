package org.heliofmu.description;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One variable of an FMU, with whatever its declared type says filled in.
 *
 * @param valueReference the 32 bits of the unsigned value reference
 * @param unit the unit's name, empty if it has none
 * @param relativeQuantity whether it is a difference, to which a unit's offset does not apply
 * @param min minus infinity if there is no limit
 * @param max infinity if there is no limit
 * @param nominal its typical size, 1 if not stated
 * @param start a Double, Integer, Boolean or String according to the type; null if it has none
 * @param items an enumeration's values by name, in their order; empty for other types
 */
public record ScalarVariable(
        String name,
        int valueReference,
        String description,
        Type type,
        Causality causality,
        Variability variability,
        String unit,
        boolean relativeQuantity,
        double min,
        double max,
        double nominal,
        @Nullable Object start,
        Map<String, Integer> items) {

    /** The five types of FMI 2.0. */
    public enum Type {
        REAL,
        INTEGER,
        BOOLEAN,
        STRING,
        ENUMERATION
    }

    /** What the variable is to the world outside. */
    public enum Causality {
        PARAMETER,
        CALCULATED_PARAMETER,
        INPUT,
        OUTPUT,
        LOCAL,
        INDEPENDENT
    }

    /** When the variable may change. */
    public enum Variability {
        CONSTANT,
        FIXED,
        TUNABLE,
        DISCRETE,
        CONTINUOUS
    }

    /** Whether an importer may give it a value before the simulation starts (FMI 2.0, section 4.2.4). */
    public boolean settable() {
        return start != null && variability != Variability.CONSTANT;
    }

    /** The enumeration's item that has this value, if there is one. */
    public Optional<String> item(double value) {
        return items.entrySet().stream()
                .filter(item -> item.getValue() == value)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Its start value as a number: 1 for true, and 0 for false, for a string or if it has none. */
    public double startNumber() {
        if (start instanceof Number number) {
            return number.doubleValue();
        }
        return Boolean.TRUE.equals(start) ? 1 : 0;
    }

    /** Its start value as it would be typed, with a real number in the given wording; empty if it has none. */
    public String startText(DoubleFunction<String> real) {
        if (start instanceof Integer whole) {
            return item(whole).orElse(whole.toString());
        }
        return start instanceof Double number ? real.apply(number) : Objects.toString(start, "");
    }
}
