package org.heliofmu.harness.simulate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.heliofmu.Internal;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.UnitSpelling;

/** A table's column that holds the values of a variable, and the conversion into that variable's unit. */
public record BoundColumn(Column column, ScalarVariable variable, Conversion conversion) {
    /** Refuses a unit that does not fit the variable. A column with no unit is in the variable's own. */
    public static BoundColumn of(TableReader table, Column given, ScalarVariable variable, ModelDescription model) {
        Column column = given.name().equals(variable.name()) ? given : withUnitFromName(given, variable);
        String place = table.name() + ", column " + Names.quote(column.heading()) + ": ";
        if (variable.type() == Type.STRING) {
            throw new BadInputException(place + variable.name() + " is a String, and tables carry only numbers");
        }
        try {
            boolean plain =
                    column.unit().isEmpty() || column.heading().equals(variable.name()) && hasUnitInName(column);
            return new BoundColumn(
                    column, variable, plain ? Conversion.NONE : conversion(model, column.unit(), variable));
        } catch (DescriptionException e) {
            throw new BadInputException(place + e.getMessage());
        }
    }

    /** The variable that a column is named after: exactly, or else the only one {@linkplain Names#alike alike}. */
    public static Optional<ScalarVariable> namesake(Column column, ModelDescription model) {
        return model.variable(column.heading())
                .or(() -> model.variable(column.name()))
                .or(() -> only(model, variable -> Names.alike(variable.name(), column.name())))
                .or(() -> only(
                        model,
                        variable -> Names.begins(column.name(), variable.name())
                                && Names.alike(
                                        variable.name(),
                                        withUnitFromName(column, variable)
                                                .bare()
                                                .name())));
    }

    /** For the user: which column it is, and in which unit it is read. */
    @Internal
    public String describe() {
        String unit = column.unit().isEmpty() ? variable.unit() : UnitSpelling.mended(column.unit());
        return variable.name()
                + (column.heading().equals(variable.name()) ? "" : " from " + Names.quote(column.heading()))
                + (unit.matches("[1-]?") ? "" : " in " + unit);
    }

    private static Optional<ScalarVariable> only(ModelDescription model, Predicate<ScalarVariable> test) {
        List<ScalarVariable> found = model.variables().stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The end of a name is a unit only if it measures what the variable does. */
    private static Column withUnitFromName(Column column, ScalarVariable variable) {
        Column bare = column.bare();
        return variable.type() != Type.REAL || Names.alike(bare.name(), variable.name())
                ? bare
                : UnitSpelling.meaning(variable.unit())
                        .map(bare::withUnitFromName)
                        .orElse(bare);
    }

    /** The value in the table's current row, in the variable's unit. */
    public double read(TableReader table) {
        if (variable.type() != Type.REAL) {
            OptionalDouble word = Values.ofWord(variable, table.text(column));
            if (word.isPresent()) {
                return word.getAsDouble();
            }
        }
        return conversion.apply(table.number(column));
    }

    /** The model's own units come first, whatever their spelling. */
    static Conversion conversion(ModelDescription model, String unit, ScalarVariable variable) {
        try {
            return model.conversion(unit, variable);
        } catch (DescriptionException unknown) {
            return model.conversion(UnitSpelling.mended(unit), variable);
        }
    }

    /** Whether what was taken for a unit is the end of the heading, as with a variable that is named f(x). */
    private static boolean hasUnitInName(Column column) {
        return column.heading().substring(column.name().length()).contains(column.unit());
    }
}
