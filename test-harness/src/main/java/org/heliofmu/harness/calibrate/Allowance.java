package org.heliofmu.harness.calibrate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;

/**
 * A variable that may be distorted, and the standard deviation that is allowed it beforehand.
 *
 * @param amount in the variable's unit, or a share of its value if relative
 */
record Allowance(ScalarVariable variable, double amount, boolean relative) {
    private static final Pattern PERCENT = Pattern.compile("(" + Numbers.DECIMAL + ")\\s*%");

    /** For a pure number, % is the unit that it is in every option. For any other, it can only mean a share. */
    static Allowance parse(String name, String text, ModelDescription model) {
        ScalarVariable variable = model.variable(name)
                .orElseThrow(() -> new BadInputException(
                        Names.missing(model, "tunable parameter or input", name, Allowance::canVary)));
        if (!canVary(variable)) {
            throw new BadInputException(name + " cannot be distorted: " + objection(variable, model));
        }
        Matcher percent = PERCENT.matcher(text.strip());
        boolean relative = percent.matches() && !variable.unit().matches("[1%]?");
        String amount = relative ? percent.group(1) : text;
        double value = Sensor.deviation("--distortion", variable, amount, model);
        return new Allowance(variable, relative ? value / 100 : value, relative);
    }

    String name() {
        return variable.name();
    }

    /** The allowed deviation of a variable whose undistorted values have this root mean square. */
    double deviation(double level) {
        return relative ? amount * level : amount;
    }

    double within(double value) {
        return Math.max(variable.min(), Math.min(variable.max(), value));
    }

    private static boolean canVary(ScalarVariable variable) {
        return variable.type() == Type.REAL
                && (variable.causality() == Causality.INPUT
                        || (variable.causality() == Causality.PARAMETER
                                && variable.variability() == Variability.TUNABLE));
    }

    private static String objection(ScalarVariable variable, ModelDescription model) {
        if (variable.type() != Type.REAL) {
            return "it is not a real number";
        }
        var others = model.variables().stream()
                .filter(Allowance::canVary)
                .map(ScalarVariable::name)
                .toList();
        return (variable.causality() == Causality.PARAMETER
                        ? "it is not tunable, so the FMU lets it be set only before a run. Export it as a tunable"
                                + " parameter, or add an input to it in the model"
                        : "it is neither a tunable parameter nor an input")
                + (others.isEmpty() ? "" : ". These can be distorted: " + Names.list(others));
    }
}
