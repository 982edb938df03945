package org.heliofmu.harness.weather;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.UnitSpelling;

/** Finds the columns of the measured quantities by the names and units that weather files give them. */
final class Fields {
    /** A unit may also end a name, as in T_amb_degC. */
    private static final Pattern UNIT_AT_END =
            Pattern.compile("(?i)(.+?)[_ ](k?W[_/ ]m\\^?2|(?:deg[_ ]?|\u00b0)?[CF]|K|m[_/ ]s|km[_/ ]h)");

    /** A temperature with no unit is in kelvin if the first is beyond this, and otherwise in degrees Celsius. */
    private static final double SURELY_KELVIN = 150;

    private Fields() {}

    /** Reads on in the table, which must be at its start. A file with no DNI is refused. */
    static Map<Quantity, Field> in(TableReader table, Map<String, String> choices) {
        Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.MEASURED) {
            String choice = choices.get(quantity.input());
            Optional<Column> column =
                    choice != null ? Optional.of(ColumnChoice.of(choice).in(table)) : byName(table, quantity);
            column.ifPresent(found -> fields.put(quantity, field(table, quantity, split(found))));
        }
        if (!fields.containsKey(Quantity.DNI)) {
            throw new BadInputException(table.name() + " has no column of direct normal irradiance, such as 'dni'"
                    + " (--column dni=COLUMN names another)" + Names.hint("dni", table.headings()));
        }
        return fields;
    }

    /** Patterns for a name in small letters with no separators, the most telling first. */
    private static List<String> names(Quantity quantity) {
        return switch (quantity) {
            case DNI ->
                List.of("dni", "directnormal(irradiance|radiation)?", "dn|beam|gbn", "direct(normal|nip|chp1).*");
            case AMBIENT_TEMPERATURE ->
                List.of(
                        "(ambient|air|drybulb)temp(erature)?|drybulb|t(emp)?(amb|air|dry)|t2m",
                        "temp(erature)?",
                        "(ambient|air|drybulb|towerdrybulb)temp.*");
            default -> List.of("wind(speed)?|wspd|ws(10m)?|vwind", "(avg)?windspeed.*");
        };
    }

    private static Optional<Column> byName(TableReader table, Quantity quantity) {
        for (String name : names(quantity)) {
            List<Column> found = table.columns().stream()
                    .filter(column -> folded(split(column).name()).matches(name)
                            || folded(column.heading()).matches(name))
                    .toList();
            if (found.size() > 1) {
                throw new BadInputException(table.name() + ": each of the columns "
                        + Names.list(found.stream().map(Column::heading).toList()) + " may hold " + quantity.input()
                        + "; choose with --column '" + quantity.input() + "=COLUMN'");
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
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
        PhysicalUnit wanted = PhysicalUnit.parse(quantity.unit());
        if (!PhysicalUnit.isKnown(unit) || !PhysicalUnit.parse(unit).measuresSameAs(wanted)) {
            throw new BadInputException(table.name() + ", column " + Names.quote(column.heading()) + ": "
                    + Names.quote(column.unit()) + " is not a unit of " + quantity.input() + ", as " + quantity.unit()
                    + " is; give one with --column '" + quantity.input() + "=COLUMN[UNIT]'");
        }
        return new Field(quantity, column, PhysicalUnit.parse(unit).to(wanted), Field.USUAL_MARK, null);
    }

    private static String scale(TableReader table, Column column) {
        while (table.nextInAnyOrder()) {
            double value = Field.written(table, column, Field.USUAL_MARK);
            if (!Double.isNaN(value)) {
                return value > SURELY_KELVIN ? "K" : "degC";
            }
        }
        return "degC";
    }

    private static Column split(Column column) {
        Matcher parts = UNIT_AT_END.matcher(column.heading());
        if (!parts.matches()) {
            return column;
        }
        String unit = column.unit().matches("-?") ? parts.group(2).replace(' ', '_') : column.unit();
        return new Column(column.index(), column.heading(), parts.group(1), unit);
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
