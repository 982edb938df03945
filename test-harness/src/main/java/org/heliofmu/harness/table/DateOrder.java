package org.heliofmu.harness.table;

import java.util.Locale;
import java.util.Optional;

/** Tells whether a column's dates, such as 01/02/2024, have the day or the month first. */
final class DateOrder {
    private DateOrder() {}

    /** A day beyond the 12th anywhere in the column decides, or else a pattern in the heading. */
    static Optional<Boolean> isDayFirst(RowReader rows, Column column) {
        try (RowReader ahead = rows.again()) {
            while (ahead.next()) {
                Optional<Boolean> shown = Stamp.showsDayFirst(ahead.cells()[column.index()]);
                if (shown.isPresent()) {
                    return shown;
                }
            }
        }
        return Optional.of(column.unit().toLowerCase(Locale.ROOT))
                .filter(pattern -> pattern.matches("(dd?.mm?|mm?.dd?).yy.*"))
                .map(pattern -> pattern.startsWith("d"));
    }
}
