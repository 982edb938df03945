package org.heliofmu.harness.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/**
 * A column as the user names it: {@code COLUMN} or {@code COLUMN[UNIT]}.
 *
 * @param unit empty for the one that the table states
 */
public record ColumnChoice(String column, String unit) {
    private static final Pattern COLUMN_AND_UNIT = Pattern.compile("(.+)\\[(?!\\d+])([^\\[\\]]+)]");

    public static ColumnChoice of(String text) {
        Matcher parts = COLUMN_AND_UNIT.matcher(text.strip());
        return parts.matches()
                ? new ColumnChoice(parts.group(1).strip(), parts.group(2))
                : new ColumnChoice(text.strip(), "");
    }

    /** Refuses a table that lacks it. */
    public Column in(TableReader table) {
        Column found = table.find(column + "[" + unit + "]")
                .or(() -> table.find(column))
                .orElseThrow(() -> new BadInputException(
                        table.name() + " has no column " + Names.quote(column) + Names.hint(column, table.headings())));
        return unit.isEmpty() ? found : found.withUnit(unit);
    }
}
