package org.heliofmu.harness.ssp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.heliofmu.Internal;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers at one end of a connection stand for.
 *
 * @param name for messages
 * @param unit empty if it has none
 * @param meaning of the unit; null if it is not known
 * @param relative whether it is a difference, to which a unit's offset does not apply
 * @param items an enumeration's values by name
 */
public record Quantity(
        String name,
        Type type,
        String unit,
        @Nullable PhysicalUnit meaning,
        boolean relative,
        Map<String, Integer> items) {

    public static Quantity of(String name, ScalarVariable variable, Units units) {
        String unit = variable.unit();
        return new Quantity(
                name, variable.type(), unit, units.meaning(unit), variable.relativeQuantity(), variable.items());
    }

    public Quantity as(String otherName, Type otherType) {
        return new Quantity(otherName, otherType, unit, meaning, relative, items);
    }

    public Quantity in(String otherUnit, Units units) {
        return new Quantity(name, type, otherUnit, units.meaning(otherUnit), relative, items);
    }

    /** Whether FMI passes both in one way, as it does an Integer and an Enumeration. */
    @Internal
    public static boolean areAlike(Type one, Type other) {
        return one == other || Set.of(Type.INTEGER, Type.ENUMERATION).containsAll(List.of(one, other));
    }

    /** The name that SSP and FMI give a type. */
    public static String word(Type type) {
        return type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Where either end states no unit, values pass as they are. */
    Conversion conversionTo(Quantity other) {
        if (unit.isEmpty() || other.unit.isEmpty()) {
            return Conversion.NONE;
        }
        String both = name + " is in " + Names.quote(unit) + " and " + other.name + " in " + Names.quote(other.unit);
        if (meaning == null || other.meaning == null) {
            if (unit.equals(other.unit)) {
                return Conversion.NONE;
            }
            throw new BadInputException(both + ", but " + Names.quote(meaning == null ? unit : other.unit)
                    + " is not a known unit; define it under Units, or set suppressUnitConversion");
        }
        if (!meaning.measuresSameAs(other.meaning)) {
            throw new BadInputException(both + ", which measure different things: the first is defined as "
                    + meaning.dimension() + " and the second as " + other.meaning.dimension()
                    + (unit.equals(other.unit) ? "; correct the definition under Units" : ""));
        }
        Conversion conversion = meaning.to(other.meaning);
        return relative || other.relative ? new Conversion(conversion.factor(), 0) : conversion;
    }
}
