package org.heliofmu.harness.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2Unit;

/**
 * The unit in which a quantity is shown.
 *
 * @param name empty if it has none
 * @param conversion from the unit in which the values are given
 */
public record DisplayUnit(String name, Conversion conversion) {
    /** For pure numbers. */
    public static final DisplayUnit NONE = of("");

    /** Shows values as they are given. */
    public static DisplayUnit of(String unit) {
        return new DisplayUnit(unit.equals("1") ? "" : unit, Conversion.NONE);
    }

    /**
     * The display unit that the model asks for, or else the variable's own unit. A system cannot ask, because SSP has no
     * display units, and gets the first that its FMUs define.
     */
    public static DisplayUnit of(ModelDescription model, ScalarVariable variable) {
        boolean system = model.xml().getModelVariables() == null;
        String wanted = system ? "" : declared(model, variable).orElse("");
        DisplayUnit unit = Stream.ofNullable(model.xml().getUnitDefinitions())
                .flatMap(units -> units.getUnit().stream())
                .filter(defined -> variable.unit().equals(defined.getName()))
                .flatMap(defined -> defined.getDisplayUnit().stream())
                .filter(display -> (system || wanted.equals(display.getName())) && isUsable(display))
                .map(display ->
                        new DisplayUnit(display.getName(), new Conversion(display.getFactor(), display.getOffset())))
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
        return name.replaceAll("\\bdeg(?=[CF]\\b)", "°")
                .replaceAll("(?<=\\bm)2\\b", "²")
                .replaceAll("(?<=\\bm)3\\b", "³");
    }

    /** The converted value, to six digits. */
    public String number(double value) {
        return number(value, 6);
    }

    /** The converted value, with an exponent only below 1e-4 and from 1e7, as on the axes. */
    public String number(double value, int digits) {
        double shown = conversion.apply(value);
        if (!Double.isFinite(shown)) {
            return Double.toString(shown);
        }
        BigDecimal rounded = new BigDecimal(shown, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The converted value and the symbol. */
    public String quantity(double value) {
        return (number(value) + " " + symbol()).strip();
    }

    private static boolean isUsable(Fmi2Unit.DisplayUnit display) {
        return display.getName() != null
                && display.getFactor() != 0
                && Double.isFinite(display.getFactor() + display.getOffset());
    }

    private static Optional<String> declared(ModelDescription model, ScalarVariable variable) {
        Optional<Fmi2ScalarVariable.Real> real = model.xml().getModelVariables().getScalarVariable().stream()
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
