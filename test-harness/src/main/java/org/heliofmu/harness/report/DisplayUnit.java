package org.heliofmu.harness.report;

import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.harness.Numbers;

/**
 * The unit in which a quantity is shown.
 *
 * @param name empty if it has none
 * @param conversion from the unit in which the values are given
 */
public record DisplayUnit(String name, Conversion conversion) {
    /** Shows values as they are given. */
    public static DisplayUnit of(String unit) {
        return new DisplayUnit(unit.equals("1") ? "" : unit, Conversion.NONE);
    }

    /** The display unit that the model asks for, or else the variable's own unit. */
    public static DisplayUnit of(ModelDescription model, ScalarVariable variable) {
        String wanted = declared(model, variable).orElse("");
        DisplayUnit unit = Stream.ofNullable(model.xml().getUnitDefinitions())
                .flatMap(units -> units.getUnit().stream())
                .filter(defined -> variable.unit().equals(defined.getName()))
                .flatMap(defined -> defined.getDisplayUnit().stream())
                .filter(display -> wanted.equals(display.getName()) && isUsable(display))
                .map(display -> new DisplayUnit(wanted, new Conversion(display.getFactor(), display.getOffset())))
                .findFirst()
                .orElse(of(variable.unit()));
        return variable.relativeQuantity() ? unit.ofDifferences() : unit;
    }

    /** For errors, spreads and responses to a step, to which an offset does not apply: degC becomes K. */
    public DisplayUnit ofDifferences() {
        return new DisplayUnit(name.equals("degC") ? "K" : name, new Conversion(conversion.factor(), 0));
    }

    /** The name as it is printed, such as °C or W/m². */
    public String symbol() {
        return name.replaceAll("\\bdeg(?=[CF]?\\b)", "°")
                .replaceAll("(?<=\\bm)2\\b", "²")
                .replaceAll("(?<=\\bm)3\\b", "³");
    }

    /** The converted value, to six digits. */
    public String number(double value) {
        return Numbers.rounded(conversion.apply(value), 6).replace('E', 'e');
    }

    /** The converted value and the symbol. */
    public String quantity(double value) {
        return (number(value) + " " + symbol()).strip();
    }

    private static boolean isUsable(Fmi2Unit.DisplayUnit display) {
        return display.getFactor() != 0 && Double.isFinite(display.getFactor() + display.getOffset());
    }

    private static Optional<String> declared(ModelDescription model, ScalarVariable variable) {
        Optional<Fmi2ScalarVariable.Real> real = Stream.ofNullable(model.xml().getModelVariables())
                .flatMap(variables -> variables.getScalarVariable().stream())
                .filter(candidate -> variable.name().equals(candidate.getName()))
                .findFirst()
                .map(Fmi2ScalarVariable::getReal);
        return real.map(Fmi2ScalarVariable.Real::getDisplayUnit)
                .or(() -> real.map(Fmi2ScalarVariable.Real::getDeclaredType).flatMap(type -> ofType(model, type)));
    }

    private static Optional<String> ofType(ModelDescription model, String name) {
        return Stream.ofNullable(model.xml().getTypeDefinitions())
                .flatMap(types -> types.getSimpleType().stream())
                .filter(type -> name.equals(type.getName()) && type.getReal() != null)
                .findFirst()
                .map(type -> type.getReal().getDisplayUnit());
    }
}
