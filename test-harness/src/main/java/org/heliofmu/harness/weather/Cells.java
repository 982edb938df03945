package org.heliofmu.harness.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.TableReader;

/** Reads the parts of a stamp that a format keeps in columns of their own. */
final class Cells {
    private Cells() {}

    /** The three columns of a date. */
    record Day(Column year, Column month, Column day) {
        Day(TableReader table) {
            this(column(table, "year"), column(table, "month"), column(table, "day"));
        }

        LocalDate read(TableReader row) {
            LocalDate first = LocalDate.of(whole(row, year, 1, 3000), whole(row, month, 1, 12), 1);
            return first.withDayOfMonth(whole(row, day, 1, first.lengthOfMonth()));
        }
    }

    /** Headings for a format that has none. Each entry is a field's number, from 1, and its name. */
    static List<String> headings(int fields, String... named) {
        List<String> headings = new ArrayList<>();
        for (int field = 1; field <= fields; field++) {
            headings.add("field " + field);
        }
        for (String entry : named) {
            String[] parts = entry.split(" ", 2);
            headings.set(Integer.parseInt(parts[0]) - 1, parts[1]);
        }
        return headings;
    }

    static Column column(TableReader table, String name) {
        return new ColumnChoice(name, "").in(table);
    }

    static int whole(TableReader row, Column column, int least, int most) {
        double value = row.number(column);
        if (value != Math.rint(value) || value < least || value > most) {
            throw row.fault(
                    column, Names.quote(row.text(column)) + " is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** In seconds. SAM stamps a quarter of an hour at its minute 7.5. */
    static double minutes(TableReader row, Column column) {
        double value = row.number(column);
        if (value < 0 || value > 60) {
            throw row.fault(column, Names.quote(row.text(column)) + " is not a minute from 0 to 60");
        }
        return 60 * value;
    }
}
