package org.heliofmu.harness.weather;

import org.heliofmu.description.Conversion;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * The column that holds a measured quantity.
 *
 * @param conversion into the quantity's unit
 * @param mark values from this up mean that there is none
 * @param flag a column that is 0 where the value is good
 */
record Field(
        Quantity quantity,
        Column column,
        Conversion conversion,
        double mark,
        @Nullable Column flag) {
    /** A mark that several formats use, and that no weather reaches. */
    static final double USUAL_MARK = 9999;

    /** Every format's negative mark lies at or below this: -999, -7999, -9900, -9999.9. */
    private static final double NEGATIVE_MARK = -99;

    /** In the quantity's unit, or NaN if it is missing. What an instrument reads just below zero counts as zero. */
    double read(TableReader table) {
        double written = written(table, column, mark);
        if (Double.isNaN(written) || flag != null && table.number(flag) != 0) {
            return Double.NaN;
        }
        double value = conversion.apply(written);
        return switch (quantity) {
            case DNI -> within(table, value, -50, 1600);
            case AMBIENT_TEMPERATURE -> within(table, value, 183.15, 343.15);
            default -> within(table, value, -2, 120);
        };
    }

    /** The cell's number, or NaN if it marks a missing value. */
    static double written(TableReader table, Column column, double mark) {
        double number = table.isGap(column) ? Double.NaN : table.number(column);
        return number > NEGATIVE_MARK && number < mark ? number : Double.NaN;
    }

    Field missingFrom(double other) {
        return new Field(quantity, column, conversion, other, flag);
    }

    Field flaggedBy(Column other) {
        return new Field(quantity, column, conversion, mark, other);
    }

    private double within(TableReader table, double value, double least, double most) {
        if (value < least || value > most) {
            throw table.fault(
                    column,
                    quantity.input() + " = " + Numbers.quantity(value, quantity.unit())
                            + " is outside what weather does, "
                            + Numbers.exact(least) + " to " + Numbers.quantity(most, quantity.unit())
                            + "; leave a missing value empty, or give the unit with --column '" + quantity.input()
                            + "=COLUMN[UNIT]'");
        }
        return Math.max(0, value);
    }
}
