package org.heliofmu.harness.calibrate;

import java.util.List;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Range;
import org.heliofmu.harness.simulate.Setting;

/** A variable whose value is sought, with its bounds and first guess in its own unit. A bound may be infinite. */
public record Unknown(ScalarVariable variable, double low, double high, double start) {
    /**
     * Reads {@code NAME} or {@code NAME=LOW..HIGH}, where a bound that is left out is the declared one.
     *
     * @param settings one of which may give the first guess; else it is the start value, moved within the bounds
     */
    static Unknown parse(String text, ModelDescription model, List<Setting> settings) {
        // A name may itself hold an equals sign.
        int equals = model.variable(text).isPresent() ? -1 : text.lastIndexOf('=');
        ScalarVariable variable = fittable(equals < 0 ? text : text.substring(0, equals), model);
        Range range = equals < 0 ? Range.OPEN : Range.parse(text.substring(equals + 1), "--fit " + Names.quote(text));
        double low = range.from().isEmpty() ? variable.min() : value(range.from(), variable, model);
        double high = range.to().isEmpty() ? variable.max() : value(range.to(), variable, model);
        String bounds = Numbers.rounded(low, 7) + " to " + Numbers.quantity(high, variable.unit());
        if (!(low < high)) {
            throw new BadInputException("the bounds of " + variable.name() + ", " + bounds + ", leave nothing to fit");
        }
        double own = variable.start() instanceof Double declared ? declared : 0;
        double start = settings.stream()
                .filter(setting -> setting.variable().equals(variable))
                .mapToDouble(Setting::number)
                .findFirst()
                .orElse(Math.max(low, Math.min(high, own)));
        if (start < low || start > high) {
            throw new BadInputException("the first guess " + variable.name() + " = "
                    + Numbers.quantity(start, variable.unit()) + " is outside its bounds, " + bounds);
        }
        return new Unknown(variable, low, high, start);
    }

    public String name() {
        return variable.name();
    }

    double within(double value) {
        return Math.max(low, Math.min(high, value));
    }

    Setting at(double value) {
        return new Setting(variable, Numbers.exact(value), value);
    }

    private static double value(String text, ScalarVariable variable, ModelDescription model) {
        return Setting.parse(model, variable.name(), text).number();
    }

    private static ScalarVariable fittable(String name, ModelDescription model) {
        ScalarVariable variable = model.variable(name)
                .orElseThrow(() -> new BadInputException(
                        Names.missing(model, "parameter", name, v -> v.settable() && v.type() == Type.REAL)));
        if (!variable.settable() || variable.type() != Type.REAL) {
            throw new BadInputException(
                    name + " cannot be fitted: it " + (variable.settable() ? "is not a real number" : "cannot be set"));
        }
        return variable;
    }
}
