package org.heliofmu.harness.weather;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * Places a file's stamps in the run's time: seconds of local standard time, from 1 January for a file of a year or more,
 * and otherwise from the midnight before its first stamp.
 */
final class Timeline {
    /** The years that stand in for a typical one, and for one of which nothing is known. */
    private static final int COMMON_YEAR = 2022;

    private static final int LEAP_YEAR = 2020;

    private final Survey survey;
    private final ZoneOffset zone;
    private final boolean zoneGuessed;
    private final ZoneOffset clock;
    private final Stamping stamping;
    private final boolean dated;
    private final boolean wholeYear;
    private final Epoch epoch;

    Timeline(Format format, Survey survey, WeatherRequest request, @Nullable Site site) {
        this.survey = survey;
        ZoneOffset stated = Stream.of(
                        request.site() == null ? null : request.site().zone(),
                        format.site() == null ? null : format.site().zone(),
                        unlessUtc(format.clock()),
                        unlessUtc(survey.leastOffset()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        zoneGuessed = stated == null && site != null;
        zone = stated != null ? stated : site != null ? site.nominalZone() : ZoneOffset.UTC;
        clock = requireNonNullElse(format.clock(), zone);

        LocalDate firstDay = survey.first().date();
        LocalDate given = request.date();
        int year = survey.leapDay() ? LEAP_YEAR : COMMON_YEAR;
        LocalDate day = requireNonNullElse(firstDay, requireNonNullElse(given, LocalDate.of(year, 1, 1)));
        var trial = new Epoch(survey.typical() ? day.withYear(year) : day, zone, survey.typical());
        double first = seconds(trial, survey.first(), 0);
        double length = seconds(trial, survey.last(), survey.newYears()) - first + survey.spacing();
        boolean annual = length >= 364.0 * Stamp.DAY;
        dated = firstDay != null || given != null || annual;
        if (firstDay == null) {
            epoch = trial;
        } else if (annual) {
            // A year in UTC may begin on the local 31 December, and a local year on that of UTC.
            LocalDate start = trial.day().plusDays(1).withDayOfYear(1);
            epoch = new Epoch(survey.typical() ? start.withYear(year) : start, zone, survey.typical());
        } else {
            epoch = new Epoch(trial.day().plusDays((long) Math.floor(first / Stamp.DAY)), zone, survey.typical());
        }
        wholeYear = Math.abs(length - year()) < survey.spacing() / 2 && Math.abs(time(survey.first(), 0)) <= Stamp.DAY;
        stamping = requireNonNullElse(request.stamping(), usualStamping(format.stamping()));
        if (given != null && firstDay != null && !given.equals(firstDay) && !given.equals(epoch.day())) {
            throw new BadInputException(request.file().name() + " has its own dates, from " + firstDay
                    + ", so --date does not apply; --start and --stop choose a part of it");
        }
    }

    /** The stamp's time in the run. A typical year's dates do not tell how many new years have passed. */
    double time(Stamp stamp, int newYears) {
        return seconds(epoch, stamp, newYears);
    }

    /** The stamp's own instant, in its own year, as seconds from the beginning of 1970 in UTC. */
    double utc(Stamp stamp) {
        LocalDate date = requireNonNullElse(stamp.date(), epoch.day());
        return (double) date.toEpochDay() * Stamp.DAY
                + stamp.seconds()
                - requireNonNullElse(stamp.offset(), clock).getTotalSeconds();
    }

    /** Where the first row begins to apply. */
    double begin() {
        return time(survey.first(), 0) - stamping.share() * survey.spacing();
    }

    /** Where the last row ceases to apply. */
    double end() {
        return time(survey.last(), survey.newYears()) + (1 - stamping.share()) * survey.spacing();
    }

    /** Whether the file is one year from New Year to New Year, and so can follow upon itself. */
    boolean isWholeYear() {
        return wholeYear;
    }

    /** The length of the first year, s. */
    double year() {
        return (double) epoch.day().lengthOfYear() * Stamp.DAY;
    }

    /** Null if nothing tells the date. */
    @Nullable
    Epoch epoch() {
        return dated ? epoch : null;
    }

    Stamping stamping() {
        return stamping;
    }

    /** For messages. */
    String zoneLabel() {
        return "UTC" + (zone.equals(ZoneOffset.UTC) ? "" : zone.getId())
                + (zoneGuessed ? " (the zone nearest to the longitude; --site can give another)" : "");
    }

    /** A logger's first stamp ends the day's first interval. Other tables hold a value from its row on. */
    private Stamping usualStamping(@Nullable Stamping ofFormat) {
        if (survey.hour24() && (ofFormat == null || ofFormat == Stamping.START)) {
            return Stamping.END;
        }
        if (ofFormat != null) {
            return ofFormat;
        }
        double first = survey.first().seconds();
        if (survey.even() && first == survey.spacing()) {
            return Stamping.END;
        }
        return survey.even() && first == survey.spacing() / 2 ? Stamping.MIDDLE : Stamping.START;
    }

    private double seconds(Epoch from, Stamp stamp, int newYears) {
        double within =
                from.seconds(new Stamp(stamp.date(), stamp.seconds(), requireNonNullElse(stamp.offset(), clock)));
        return within + (from.anyYear() ? (double) newYears * from.day().lengthOfYear() * Stamp.DAY : 0);
    }

    private static @Nullable ZoneOffset unlessUtc(@Nullable ZoneOffset offset) {
        return ZoneOffset.UTC.equals(offset) ? null : offset;
    }
}
