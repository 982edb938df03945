package org.heliofmu.harness.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;

/** Reads the numbers of one table, which may use a decimal point or a decimal comma, but not both. */
final class NumberCells {
    private static final Pattern NUMBER = Pattern.compile(Numbers.DECIMAL);
    private static final Pattern GAP = Pattern.compile("(?i)|-+|nan|na|#?n/a|null|none");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    private final char usualMark;
    private char mark;
    private String firstUse = "";
    private boolean certain;

    NumberCells(char delimiter) {
        usualMark = delimiter == ';' ? ',' : '.';
    }

    static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(plain(cell)).matches();
    }

    /** Throws a NumberFormatException whose message is for the user. */
    double parse(String cell, long line) {
        if (cell.isEmpty()) {
            throw new NumberFormatException("the cell is empty");
        }
        String text = plain(cell);
        if (!NUMBER.matcher(text).matches()) {
            throw new NumberFormatException(Names.quote(cell) + " is not a number; write it plainly, like 1234.5");
        }
        int point = text.indexOf('.');
        if (point >= 0) {
            if (mark == 0) {
                mark = cell.charAt(point);
                firstUse = Names.quote(cell) + " on line " + line;
            } else if (mark != cell.charAt(point)) {
                throw new NumberFormatException(Names.quote(cell) + " and " + firstUse
                        + " mix points and commas; use one decimal mark and no thousands separator");
            }
            certain = certain
                    || mark == usualMark
                    || !MAYBE_THOUSANDS.matcher(text).matches();
        }
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(Names.quote(cell) + " is too large");
        }
        return value;
    }

    /** At the table's end: a complaint if every mark in it could as well have separated thousands. */
    Optional<String> doubt() {
        return mark == 0 || certain
                ? Optional.empty()
                : Optional.of(firstUse + " may hold a decimal mark or a thousands separator;"
                        + " save the table with commas between cells, decimal points and no thousands separator");
    }

    static String plain(String cell) {
        return cell.replace(',', '.').replace('\u2212', '-');
    }
}
