package org.heliofmu.harness.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day, or both, as they were written.
 *
 * @param seconds from midnight; 24:00 is 86400 of the day that ends, which matters before a leap day
 * @param offset from UTC, if one is stated
 */
public record Stamp(
        @Nullable LocalDate date, double seconds, @Nullable ZoneOffset offset) {
    /** The seconds of a day. */
    public static final int DAY = 86_400;

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)(?!\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T:](\\d\\d)(\\d\\d)(\\d\\d)?(.*)");
    private static final Pattern CLOCK = Pattern.compile("(?i)(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?"
            + "\\h*([AP]M)?\\h*(Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?");

    /**
     * Reads ISO 8601 and what spreadsheets make of it; empty if the text is no date or time at all.
     *
     * @param dayFirst is asked only about a date such as 01/02/2024
     * @throws DateTimeException with a message for the user, if there is no such day or time
     */
    public static Optional<Stamp> parse(String text, BooleanSupplier dayFirst) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return parse(
                    compact.replaceFirst(compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7"),
                    dayFirst);
        }
        Matcher iso = YEAR_FIRST.matcher(text);
        if (iso.lookingAt()) {
            return on(date(whole(iso, 1), whole(iso, 3), whole(iso, 4)), text.substring(iso.end()));
        }
        Matcher local = YEAR_LAST.matcher(text);
        if (!local.lookingAt()) {
            return clock(null, text);
        }
        int first = whole(local, 1);
        int second = whole(local, 3);
        int year = whole(local, 4);
        // Nobody who writes points puts the month first.
        boolean swap = local.group(2).equals(".") || first != second && dayFirst.getAsBoolean();
        int century = year >= 100 ? 0 : year < 50 ? 2000 : 1900;
        return on(date(century + year, swap ? second : first, swap ? first : second), text.substring(local.end()));
    }

    /** As {@link LocalDate#of}, with a message for the user. */
    public static LocalDate date(int year, int month, int day) {
        if (year < 1 || year > 3000) {
            throw new DateTimeException("the year " + year + " is not between 1 and 3000");
        }
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new DateTimeException("there is no day " + day + " in month " + month + " of the year " + year, e);
        }
    }

    /** Whether the day comes first, if this date shows it, as 13/01/2024 does. */
    static Optional<Boolean> showsDayFirst(String text) {
        Matcher local = YEAR_LAST.matcher(text);
        return local.lookingAt() && Math.max(whole(local, 1), whole(local, 3)) > 12
                ? Optional.of(whole(local, 1) > 12)
                : Optional.empty();
    }

    private static Optional<Stamp> on(LocalDate date, String rest) {
        return rest.isEmpty()
                ? Optional.of(new Stamp(date, 0, null))
                : clock(date, rest.replaceFirst("^(?:[Tt]|,?\\h+)", ""));
    }

    private static Optional<Stamp> clock(@Nullable LocalDate date, String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        int hour = whole(clock, 1);
        String half = clock.group(4);
        boolean valid = half == null || hour <= 12;
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        double seconds = hour * 3600.0
                + whole(clock, 2) * 60
                + (clock.group(3) == null
                        ? 0
                        : Double.parseDouble(clock.group(3).replace(',', '.')));
        if (!valid || date != null && seconds > DAY) {
            throw new DateTimeException(Names.quote(text) + " is not a time of day");
        }
        ZoneOffset utc = clock.group(5) == null ? null : ZoneOffset.UTC;
        return Optional.of(new Stamp(date, seconds, clock.group(6) == null ? utc : ZoneOffset.of(clock.group(6))));
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
