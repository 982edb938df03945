package org.heliofmu.harness.weather;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.UnitSpelling;

/** Finds the columns of the measured quantities by the names and units that weather files give them. */
final class Fields {
    /** What a name may add and still be that of the quantity itself: that it is a mean or a sample, and its height. */
    private static final String MEAN = "(?:avg|ave|average|mean|smp|instant)?";

    private static final String HEIGHT = "(?:(?:at)?\\d+(?:m|ft))?";

    /** A temperature with no unit is in kelvin if the first is beyond this, and otherwise in degrees Celsius. */
    static final double SURELY_KELVIN = 150;

    private static final PhysicalUnit ENERGY = PhysicalUnit.parse("J/m2");

    private Fields() {}

    /** Reads on in the table, which must be at its start. A file with no DNI is refused. */
    static Map<Quantity, Field> in(TableReader table, Map<String, String> choices) {
        Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.MEASURED) {
            String choice = choices.get(quantity.input());
            Optional<Column> column = choice != null
                    ? Optional.of(ColumnChoice.of(choice).in(table))
                    : byName(table, quantity, names(quantity), found -> split(found, quantity));
            column.ifPresent(found -> fields.put(quantity, field(table, quantity, split(found, quantity))));
        }
        if (!fields.containsKey(Quantity.DNI)) {
            throw new BadInputException(table.name() + " has no column of direct normal irradiance, such as 'dni'"
                    + " (--column dni=COLUMN names another)" + Names.hint("dni", table.headings()));
        }
        return fields;
    }

    /** The headings that begin like the quantity's name, but say more than is understood. */
    static List<String> doubtful(TableReader table, Quantity quantity) {
        String any = "(?:" + String.join("|", names(quantity)) + ")(?!dir).*";
        return table.headings().stream()
                .filter(heading -> folded(heading).matches(any))
                .toList();
    }

    /** Patterns for a name in small letters with no separators, the most telling first. */
    private static List<String> names(Quantity quantity) {
        return switch (quantity) {
            case DNI ->
                List.of(
                        "dni|allskysfcswdni",
                        "directnormal(?:irradiance|irradiation|radiation)?",
                        "dn|beam|gbn",
                        "direct(?:normal|nip|chp1)\\d?");
            case AMBIENT_TEMPERATURE ->
                List.of(
                        "(?:ambient|amb|air|drybulb)temp(?:erature)?|drybulb|ambient|airt|t(?:emp)?(?:amb|air|dry)|t2m",
                        "temp(?:erature)?2m",
                        "temp(?:erature)?",
                        "towerdrybulbtemp(?:erature)?");
            default -> List.of("(?:windspeed|ws)10m", "wind(?:speed|spd|vel|velocity)?|wspd|ws|vwind");
        };
    }

    /** The splitter takes a unit off the end of a name. */
    static Optional<Column> byName(
            TableReader table, Quantity quantity, List<String> names, UnaryOperator<Column> splitter) {
        for (String extras : List.of("", HEIGHT + MEAN + HEIGHT)) {
            for (String name : names) {
                String pattern = (extras.isEmpty() ? "" : MEAN) + "(?:" + name + ")" + extras;
                List<Column> found = table.columns().stream()
                        .filter(column -> folded(splitter.apply(column).name()).matches(pattern)
                                || folded(column.heading()).matches(pattern))
                        .toList();
                if (found.size() > 1) {
                    throw new BadInputException(table.name() + ": each of the columns "
                            + Names.list(found.stream().map(Column::heading).toList()) + " may hold "
                            + quantity.input() + "; choose with --column '" + quantity.input() + "=COLUMN'");
                }
                if (!found.isEmpty()) {
                    return Optional.of(found.get(0));
                }
            }
        }
        return Optional.empty();
    }

    private static Field field(TableReader table, Quantity quantity, Column column) {
        // In PVGIS's Gb(n), the bracket is part of the name.
        boolean stated = !column.unit().matches("[nN-]?");
        String unit = stated
                ? UnitSpelling.mended(column.unit())
                : quantity == Quantity.AMBIENT_TEMPERATURE ? scale(table, column) : quantity.unit();
        if (!fits(unit, quantity)) {
            throw new BadInputException(table.name() + ", column " + Names.quote(column.heading()) + ": "
                    + Names.quote(column.unit()) + " is not a unit of " + quantity.input() + ", as " + quantity.unit()
                    + " is; give one with --column '" + quantity.input() + "=COLUMN[UNIT]'");
        }
        PhysicalUnit own = PhysicalUnit.parse(unit);
        boolean summed = own.measuresSameAs(ENERGY);
        // No air is as hot, and no wind as fast, as the marks 99 and 99.9.
        double mark = unit.matches("(deg|\u00b0)C|m/s") ? 99 : Field.USUAL_MARK;
        return new Field(
                quantity,
                column.withUnit(unit),
                own.to(summed ? ENERGY : PhysicalUnit.parse(quantity.unit())),
                summed && !unit.equals("Wh/m2") ? Double.POSITIVE_INFINITY : mark,
                null,
                summed ? Field.Reading.SUM : stated ? Field.Reading.STATED : Field.Reading.ASSUMED);
    }

    private static boolean fits(String unit, Quantity quantity) {
        return UnitSpelling.meaning(unit)
                .filter(known -> known.measuresSameAs(PhysicalUnit.parse(quantity.unit()))
                        || quantity == Quantity.DNI && known.measuresSameAs(ENERGY))
                .isPresent();
    }

    private static String scale(TableReader table, Column column) {
        while (table.nextInAnyOrder()) {
            double value = Field.written(table, column, Field.USUAL_MARK);
            if (!Double.isNaN(value) && value < 999) {
                return value > SURELY_KELVIN ? "K" : "degC";
            }
        }
        return "degC";
    }

    /** A unit may also end a name, as in T_amb_degC, or come before the mean, as in WS_mph_Avg. */
    private static Column split(Column column, Quantity quantity) {
        Predicate<String> loggers = end -> quantity == Quantity.WIND_SPEED && end.equalsIgnoreCase("ms");
        Column split = column.bare().withUnitFromName(loggers.or(end -> fits(end, quantity)));
        return loggers.test(split.unit()) ? split.withUnit("m/s") : split;
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
