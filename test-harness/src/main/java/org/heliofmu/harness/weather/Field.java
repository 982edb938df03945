package org.heliofmu.harness.weather;

import org.heliofmu.description.Conversion;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * The column that holds a measured quantity.
 *
 * @param column with the unit in which it is read
 * @param conversion into the quantity's unit, or for a sum that is not yet spread over its row into J/m2
 * @param mark values from this up mean that there is none
 * @param flag a column that is 0 where the value is good
 */
record Field(
        Quantity quantity,
        Column column,
        Conversion conversion,
        double mark,
        @Nullable Column flag,
        Reading reading) {
    /** How its unit is known, and whether it is the energy of a whole row. */
    enum Reading {
        STATED,
        ASSUMED,
        SUM
    }

    /** K. Hotter air has hardly been measured, so with no unit it is likelier to be in Fahrenheit. */
    private static final double HOTTEST_ASSUMED = 328.15;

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
            case AMBIENT_TEMPERATURE ->
                within(table, value, 183.15, reading == Reading.ASSUMED ? HOTTEST_ASSUMED : 343.15);
            default -> within(table, value, -2, 120);
        };
    }

    /** The cell's number, or NaN if it marks a missing value. */
    static double written(TableReader table, Column column, double mark) {
        double number = table.isGap(column) ? Double.NaN : table.number(column);
        return number > NEGATIVE_MARK && number < mark ? number : Double.NaN;
    }

    /** A sum as the mean over rows of so many seconds. */
    Field spreadOver(double seconds) {
        return new Field(quantity, column, new Conversion(conversion.factor() / seconds, 0), mark, flag, reading);
    }

    /** For the user. */
    String describe() {
        return quantity.input() + " from " + Names.quote(column.heading()) + " in " + column.unit()
                + (reading == Reading.SUM ? " a row" : reading == Reading.ASSUMED ? " (assumed)" : "");
    }

    Field flaggedBy(Column other) {
        return new Field(quantity, column, conversion, mark, other, reading);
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
