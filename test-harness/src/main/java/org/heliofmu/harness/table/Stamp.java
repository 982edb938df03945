package org.heliofmu.harness.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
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
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T:_ ](\\d\\d)(\\d\\d)(\\d\\d)?(.*)");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?" + "\\h*+([AP]M\\b)?\\h*+(.*)");
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}+\\.?";
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(?i)(\\d\\d?)\\.?[-/ ]?" + MONTH + "[-/ ]?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(?i)" + MONTH + " (\\d\\d?),? (\\d{4})(?!\\d)");

    /** As pandas and MATLAB write lengths of time: 0 days 00:05:00, and 300 sec. */
    private static final Pattern DAYS_AND_CLOCK = Pattern.compile("(?i)(\\d{1,5}) days?,? (\\d.*)");

    private static final Pattern WITH_UNIT = Pattern.compile("(" + Numbers.DECIMAL + ")\\h*+(\\p{L}++)");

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
            return withMonthName(text).or(() -> duration(text)).or(() -> clock(null, text));
        }
        int first = whole(local, 1);
        int second = whole(local, 3);
        int year = whole(local, 4);
        // Nobody who writes points puts the month first.
        boolean swap = local.group(2).equals(".") || first != second && dayFirst.getAsBoolean();
        return on(date(fullYear(year), swap ? second : first, swap ? first : second), text.substring(local.end()));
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

    /** Seconds from the beginning of 1970, or of its day if it has no date. With no offset, it counts as UTC. */
    @Internal
    public double since1970() {
        return (date == null ? 0 : (double) date.toEpochDay() * DAY)
                + seconds
                - (offset == null ? 0 : offset.getTotalSeconds());
    }

    /** Whether a text begins like a date. */
    static boolean isDated(String text) {
        return Stream.of(YEAR_FIRST, YEAR_LAST, COMPACT, DAY_AND_NAME, NAME_AND_DAY)
                .anyMatch(pattern -> pattern.matcher(text).lookingAt());
    }

    static boolean isDuration(String text) {
        return duration(text).isPresent();
    }

    static int fullYear(int year) {
        return year + (year >= 100 ? 0 : year < 50 ? 2000 : 1900);
    }

    private static Optional<Stamp> withMonthName(String text) {
        Matcher dayFirst = DAY_AND_NAME.matcher(text);
        int day = dayFirst.lookingAt() ? 1 : 2;
        Matcher parts = day == 1 ? dayFirst : NAME_AND_DAY.matcher(text);
        if (!parts.lookingAt()) {
            return Optional.empty();
        }
        int month = MONTHS.indexOf(parts.group(3 - day).toLowerCase(Locale.ROOT)) / 3 + 1;
        return on(date(fullYear(whole(parts, 3)), month, whole(parts, day)), text.substring(parts.end()));
    }

    private static Optional<Stamp> duration(String text) {
        Matcher days = DAYS_AND_CLOCK.matcher(text);
        if (days.matches()) {
            return clock(null, days.group(2))
                    .map(rest -> new Stamp(null, (double) whole(days, 1) * DAY + rest.seconds, null));
        }
        Matcher number = WITH_UNIT.matcher(text.replace(',', '.'));
        return number.matches()
                ? UnitSpelling.toSeconds(number.group(2))
                        .map(way -> new Stamp(null, way.apply(Double.parseDouble(number.group(1))), null))
                : Optional.empty();
    }

    private static Optional<Stamp> on(LocalDate date, String rest) {
        return rest.isEmpty()
                ? Optional.of(new Stamp(date, 0, null))
                : clock(date, rest.replaceFirst("^(?:[Tt_]|,?\\h+)", ""));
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
        return clock.group(5).isEmpty()
                ? Optional.of(new Stamp(date, seconds, null))
                : Zones.offset(clock.group(5)).map(offset -> new Stamp(date, seconds, offset));
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
