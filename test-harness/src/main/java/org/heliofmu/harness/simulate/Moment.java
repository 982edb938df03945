package org.heliofmu.harness.simulate;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.UnitSpelling;
import org.jspecify.annotations.Nullable;

/**
 * A time as the user types it: seconds, a value such as {@code 6h}, a clock time, or a date with or without its year.
 *
 * @param yearless whether the stamp's year only stands in for that of the run
 */
public record Moment(String text, Stamp stamp, boolean yearless) {

    private static final Pattern DURATION = Pattern.compile("(" + Numbers.DECIMAL + ")\\h*+(\\p{L}*+)");
    private static final Pattern MONTH_AND_DAY = Pattern.compile("\\d\\d?-\\d\\d?(?:[T ].*)?");
    private static final int LEAP_YEAR = 2000;

    /** So many seconds from the run's zero. */
    public static Moment of(double seconds) {
        return new Moment(Numbers.exact(seconds), new Stamp(null, seconds, null), false);
    }

    public static Moment parse(String typed) {
        String text = typed.strip();
        OptionalDouble seconds = inSeconds(text);
        if (seconds.isPresent()) {
            return of(seconds.getAsDouble());
        }
        boolean yearless = MONTH_AND_DAY.matcher(text).matches();
        try {
            Optional<Stamp> stamp = Stamp.parse(yearless ? LEAP_YEAR + "-" + text : text, () -> {
                throw new DateTimeException("the day or the month may come first; write it like 2024-06-21");
            });
            return new Moment(
                    text,
                    stamp.orElseThrow(() -> new BadInputException(
                            Names.quote(text) + " is not a time like 3600, 6h, 14:30, 06-21 or 2024-06-21T14:30")),
                    yearless);
        } catch (DateTimeException e) {
            throw new BadInputException(Names.quote(text) + ": " + e.getMessage());
        }
    }

    /** The seconds of a length of time: a number, with or without a unit. */
    public static double duration(String text) {
        return inSeconds(text.strip())
                .orElseThrow(() -> new BadInputException(
                        Names.quote(text) + " is not a number of seconds, or a length of time like 10min, 6h or 2d"));
    }

    /** Seconds from the epoch. With none, a date is refused. */
    public double seconds(@Nullable Epoch epoch) {
        LocalDate date = stamp.date();
        if (epoch == null) {
            if (date != null || stamp.offset() != null) {
                throw new BadInputException(Names.quote(text) + " cannot be placed, because the run has no calendar;"
                        + " that comes from --weather, or from dates in the --input table");
            }
            return stamp.seconds();
        }
        if (date == null || !yearless && !epoch.anyYear()) {
            return epoch.seconds(stamp);
        }
        LocalDate next = date.withYear(epoch.day().getYear());
        if (!epoch.anyYear() && next.isBefore(epoch.day())) {
            next = date.withYear(next.getYear() + 1);
        }
        if (next.getDayOfMonth() != date.getDayOfMonth()) {
            throw new BadInputException(Names.quote(text) + " is a leap day, and the run's year has none");
        }
        return epoch.seconds(new Stamp(next, stamp.seconds(), stamp.offset()));
    }

    private static OptionalDouble inSeconds(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        return UnitSpelling.toSeconds(parts.group(2).isEmpty() ? "s" : parts.group(2)).stream()
                .mapToDouble(unit -> unit.apply(Double.parseDouble(parts.group(1))))
                .findAny();
    }
}
