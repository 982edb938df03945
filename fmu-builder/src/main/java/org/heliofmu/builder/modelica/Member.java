package org.heliofmu.builder.modelica;

import static org.heliofmu.builder.modelica.Literals.number;
import static org.heliofmu.builder.modelica.Literals.string;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.jspecify.annotations.Nullable;

/**
 * A variable of an FMU within its block.
 *
 * @param name in Modelica
 * @param displayUnit empty if it has none
 * @param enumeration its type, if it is one
 */
record Member(
        ScalarVariable variable,
        String name,
        String displayUnit,
        @Nullable Enumeration enumeration) {
    /** A Modelica type with its literals, in the order of their values. */
    record Enumeration(String name, List<String> literals) {}

    boolean isText() {
        return variable.type() == Type.STRING;
    }

    /** That of a parameter. */
    String type() {
        return enumeration != null ? enumeration.name() : signalType();
    }

    /** That of a connector. The standard library has none for enumerations, so theirs are integers. */
    String signalType() {
        return switch (variable.type()) {
            case REAL -> "Real";
            case INTEGER, ENUMERATION -> "Integer";
            case BOOLEAN -> "Boolean";
            case STRING -> "String";
        };
    }

    /** Its value reference and its kind, as Heliofmu.Internal.Sampled takes them. */
    String address() {
        int kind = variable.type() == Type.REAL ? 0 : variable.type() == Type.BOOLEAN ? 2 : 1;
        return "{" + variable.valueReference() + ", " + kind + "}";
    }

    String startValue() {
        if (enumeration != null) {
            return enumeration.name() + "." + enumeration.literals().get((int) variable.startNumber() - 1);
        }
        return switch (variable.type()) {
            case STRING -> string(String.valueOf(variable.start()));
            case REAL -> number(variable.startNumber());
            default -> String.valueOf(variable.start());
        };
    }

    /** A connector gets no limits, since a tool would warn of the rounding errors that the FMU accepts. */
    String attributes(boolean withLimits) {
        List<String> given = new ArrayList<>();
        if (!variable.unit().isEmpty()) {
            given.add("unit = " + string(variable.unit()));
        }
        if (!displayUnit.isEmpty()) {
            given.add("displayUnit = " + string(displayUnit));
        }
        if (withLimits && (variable.type() == Type.REAL || variable.type() == Type.INTEGER)) {
            if (Double.isFinite(variable.min())) {
                given.add("min = " + limit(variable.min()));
            }
            if (Double.isFinite(variable.max())) {
                given.add("max = " + limit(variable.max()));
            }
        }
        return given.isEmpty() ? "" : "(" + String.join(", ", given) + ")";
    }

    /** That of its connector, which for an enumeration says what each number means. */
    String signalDescription() {
        List<String> values = new ArrayList<>();
        variable.items().forEach((item, value) -> values.add(value + " " + item));
        return variable.description() + (values.isEmpty() ? "" : " (" + String.join(", ", values) + ")");
    }

    /** An expression of its connector's type, from a parameter. */
    String asSignal(String parameter) {
        return enumeration != null ? "Integer(" + parameter + ")" : parameter;
    }

    /** A real expression, from one of its connector's type. */
    String asReal(String signal) {
        return variable.type() == Type.BOOLEAN ? "if " + signal + " then 1 else 0" : signal;
    }

    /** An expression of its connector's type, from a real one. */
    String fromReal(String real) {
        return switch (variable.type()) {
            case BOOLEAN -> real + " > 0.5";
            case INTEGER, ENUMERATION -> "integer(" + real + ")";
            default -> ModelicaLibrary.NAME + ".Internal.element(" + real + ")";
        };
    }

    private String limit(double value) {
        return variable.type() == Type.REAL ? number(value) : Long.toString((long) value);
    }
}
