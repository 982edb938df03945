package org.heliofmu.harness.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The midnight from which a run's seconds are counted.
 *
 * @param zone of that midnight, if it is known
 * @param anyYear whether every date is taken to lie in the year of that day, as in a typical year
 */
public record Epoch(LocalDate day, @Nullable ZoneOffset zone, boolean anyYear) {
    /** A stamp with no date lies on the first day, and one with no offset in this zone. */
    public double seconds(Stamp stamp) {
        LocalDate date = stamp.date() == null ? day : stamp.date();
        if (anyYear) {
            // In a common year, 29 February becomes 1 March.
            date = LocalDate.of(day.getYear(), date.getMonth(), 1).plusDays(date.getDayOfMonth() - 1L);
        }
        ZoneOffset own = stamp.offset();
        int shift = own == null || zone == null ? 0 : zone.getTotalSeconds() - own.getTotalSeconds();
        return (double) (ChronoUnit.DAYS.between(day, date) * Stamp.DAY + shift) + stamp.seconds();
    }

    /** Where another epoch's midnight lies in this one's seconds. */
    public double seconds(Epoch other) {
        return seconds(new Stamp(other.day, 0, other.zone));
    }

    /** For messages: a time's date and clock, to the minute, as {@code --start} takes them. */
    public String label(double seconds) {
        LocalDateTime time = day.atStartOfDay().plusSeconds((long) Math.max(-1e12, Math.min(seconds, 1e12)));
        if (!anyYear) {
            return time.format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT));
        }
        long into = Duration.between(day.withDayOfYear(1).atStartOfDay(), time).toSeconds();
        long year = (long) day.lengthOfYear() * Stamp.DAY;
        return into == year
                ? "12-31 24:00"
                : day.withDayOfYear(1)
                                .atStartOfDay()
                                .plusSeconds(Math.floorMod(into, year))
                                .format(DateTimeFormatter.ofPattern("MM-dd HH:mm", Locale.ROOT))
                        + (into > year ? " of year " + (into / year + 1) : "");
    }
}
