package org.heliofmu.harness.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which part of a column's dates comes first, where they are written like 01/02/2024 or 24-07-01. */
enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d\\d)(?!\\d)");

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
        return stated(column).filter(order -> order != YEAR_FIRST).map(order -> order == DAY_FIRST);
    }

    static boolean hasShortYear(String cell) {
        return SHORT_YEAR.matcher(cell).lookingAt();
    }

    /**
     * For years of two digits; empty if it cannot be told. Spreadsheets put them last, between strokes or points. But a
     * last part that changes by itself is a day, and between hyphens either end is usual.
     */
    static Optional<Boolean> isYearFirst(RowReader rows, Column column) {
        if (stated(column).isPresent()) {
            return stated(column).map(order -> order == YEAR_FIRST);
        }
        MatchResult first = null;
        try (RowReader ahead = rows.again()) {
            while (ahead.next()) {
                Matcher date = SHORT_YEAR.matcher(ahead.cells()[column.index()]);
                if (date.lookingAt() && first != null && !date.group().equals(first.group())) {
                    boolean lastStays = date.group(4).equals(first.group(4));
                    boolean newYear = !date.group(1).equals(first.group(1))
                            && !date.group(3).equals(first.group(3));
                    return lastStays || newYear && !date.group(2).equals("-") ? Optional.of(false) : Optional.empty();
                }
                first = first == null && date.lookingAt() ? date.toMatchResult() : first;
            }
        }
        return first != null && first.group(2).equals("-") ? Optional.empty() : Optional.of(false);
    }

    private static Optional<DateOrder> stated(Column column) {
        String pattern = column.unit().toLowerCase(Locale.ROOT);
        if (pattern.matches("yy.mm?.dd?.*")) {
            return Optional.of(YEAR_FIRST);
        }
        return pattern.matches("(dd?.mm?|mm?.dd?).yy.*")
                ? Optional.of(pattern.startsWith("d") ? DAY_FIRST : MONTH_FIRST)
                : Optional.empty();
    }
}
