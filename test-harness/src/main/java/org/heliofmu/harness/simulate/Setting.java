package org.heliofmu.harness.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.step.Stepper;

/**
 * A value that the user gives a parameter, an input or a start value.
 *
 * @param text as it was typed
 * @param number in the variable's unit; NaN for a String
 */
public record Setting(ScalarVariable variable, String text, double number) {
    private static final Pattern QUANTITY = Pattern.compile("(" + Numbers.DECIMAL + ")\\s*+(?![.,])\\[?(.*?)]?");

    /** Checks names and values. A value is a number with or without a unit ({@code 60bar}), a boolean or an item. */
    public static List<Setting> parse(ModelDescription description, Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> parse(description, entry.getKey(), entry.getValue()))
                .toList();
    }

    /** A parameter file's values, less those that cannot be set but were given just that value at export. */
    public static Map<String, String> notBuiltIn(ModelDescription description, Map<String, String> values) {
        Map<String, String> rest = new LinkedHashMap<>(values);
        rest.entrySet().removeIf(value -> isFixedAt(description, value.getKey(), value.getValue()));
        return rest;
    }

    private static boolean isFixedAt(ModelDescription description, String name, String text) {
        ScalarVariable variable = description.variable(name).orElse(null);
        if (variable == null || variable.settable() || variable.start() == null) {
            return false;
        }
        return variable.start() instanceof Number start
                ? start.doubleValue()
                        == Values.ofWord(variable, text).orElseGet(() -> quantity(description, variable, text))
                : text.equals(String.valueOf(variable.start()));
    }

    public void applyTo(Stepper stepper) {
        if (variable.type() == Type.STRING) {
            stepper.setString(variable, text);
        } else {
            stepper.channel(List.of(variable)).set(new double[] {number});
        }
    }

    /** The same for one value. */
    public static Setting parse(ModelDescription description, String name, String text) {
        ScalarVariable variable = description
                .variable(name)
                .orElseThrow(() ->
                        new BadInputException(Names.missing(description, "variable", name, v -> v.start() != null)));
        if (!variable.settable()) {
            throw new BadInputException(name + " cannot be set: it is "
                    + (variable.start() == null ? "computed by the model" : "fixed when the FMU is exported"));
        }
        if (variable.type() == Type.STRING) {
            return new Setting(variable, text, Double.NaN);
        }
        double number = Values.snapped(
                variable, Values.ofWord(variable, text).orElseGet(() -> quantity(description, variable, text)));
        Values.objection(variable, number).ifPresent(objection -> {
            throw new BadInputException(objection);
        });
        return new Setting(variable, text, number);
    }

    /** A number with or without a unit, in the variable's own. */
    public static double quantity(ModelDescription description, ScalarVariable variable, String text) {
        String given = variable.name() + " = " + Names.quote(text);
        Matcher parts = QUANTITY.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(given
                    + switch (variable.type()) {
                        case BOOLEAN -> " must be true or false";
                        case ENUMERATION ->
                            " is not one of its items"
                                    + Names.hint(text, variable.items().keySet());
                        default -> " is not a number like 1.5; its range is " + Values.range(variable);
                    });
        }
        double number = Double.parseDouble(parts.group(1));
        try {
            return parts.group(2).isEmpty()
                    ? number
                    : BoundColumn.conversion(description, parts.group(2), variable)
                            .apply(number);
        } catch (DescriptionException e) {
            throw new BadInputException(given + ": " + e.getMessage());
        }
    }
}
