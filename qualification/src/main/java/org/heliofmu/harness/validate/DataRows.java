package org.heliofmu.harness.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/** Reads the small tables of the data folder into memory, by the rules of any input table. */
final class DataRows {
    private DataRows() {}

    /** The rows of a record in time, which has the column {@code time_s}. */
    static List<Row> read(Path file) {
        return read(file, "time_s");
    }

    /** The rows below the line that names this column. */
    static List<Row> read(Path file, String column) {
        try (var table = TableReader.openUntimed(TableSource.of(file), column)) {
            List<Row> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(new Row(table.row()));
            }
            return rows;
        }
    }

    /** A row, by the headings of its columns. */
    record Row(TableReader.Row cells) {
        double number(String column) {
            return cells.number(column);
        }

        /** Of a column in degC. */
        double kelvin(String column) {
            return number(column) + 273.15;
        }

        /** The value, counted from 1 as in a model, of the item that the cell names. */
        int item(String column, Enum<?>[] items) {
            String cell = cells.text(column);
            List<String> names = Arrays.stream(items)
                    .map(item -> item.name().toLowerCase(Locale.ROOT))
                    .toList();
            for (int i = 0; i < names.size(); i++) {
                if (Names.alike(names.get(i), cell)) {
                    return i + 1;
                }
            }
            throw cells.fault(column, Names.quote(cell) + " is none of " + String.join(", ", names));
        }
    }
}
