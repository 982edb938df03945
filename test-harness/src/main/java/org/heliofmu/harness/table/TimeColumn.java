package org.heliofmu.harness.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/** The time of a table's rows. The heading and the first cells say how it is written; what they leave open is refused. */
final class TimeColumn {
    /** What a heading may say of stamps, beside their zone, that changes nothing. */
    private static final Pattern REMARK = Pattern.compile(
            "(?i)\\b(?:TS|LT|LST|local|standard|time|ISO[ -]?8601|[AP]M)\\b|(?<![a-z])[ymdhs]{1,4}(?:[-/.:T ]?[ymdhsf]{1,4})*+(?![a-z])|[,()]|^-$");

    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d\\b.*");
    private static final int ROWS_SAMPLED = 200;
    private static final int HOUR = 3600;

    final Column column;
    final @Nullable Column dateColumn;

    private final TableReader table;
    private final DoubleFunction<Stamp> ofNumber;
    private @Nullable ZoneId zone;
    private boolean mayKeepSummerTime;
    private @Nullable Stamp first;
    private @Nullable Stamp last;
    private long lastLine;
    private double lastStep = Double.NaN;
    private int midnights;

    /**
     * The table is at its first row.
     *
     * @param inSeconds whether the column's name says that a bare number is seconds
     */
    TimeColumn(TableReader table, RowReader rows, Column named, boolean inSeconds) {
        this.table = table;
        String cell = table.text(named);
        Column clock =
                cell.contains(":") || Stamp.isDuration(cell) || NumberCells.isNumber(cell) ? null : clockAfter(named);
        column = clock == null ? named : clock;
        String unit = UnitSpelling.mended(column.unit().replaceFirst("^-$", ""));
        boolean numbers = NumberCells.isNumber(table.text(column));
        boolean ofDay = numbers ? unit.toLowerCase(Locale.ROOT).startsWith("hhmm") : isClock(column);
        dateColumn = clock != null ? named : ofDay ? dateBeside() : null;
        ofNumber = readerOfNumbers(numbers ? unitOfNumbers(rows, unit, inSeconds) : "s");
        if (!numbers) {
            refuseMinutesAndSeconds(unit);
            readZone(Stamp.isDuration(cell) && UnitSpelling.toSeconds(unit).isPresent() ? "" : column.unit());
        }
    }

    /** The row's time. Each row is to be read once, or again at once. */
    Stamp read() {
        Stamp before = last;
        if (before != null && lastLine == table.line()) {
            return before;
        }
        Stamp stamp = written();
        Stamp start = Objects.requireNonNullElse(first, stamp);
        first = start;
        if (stamp.date() == null && isClock(column)) {
            boolean pastMidnight = before != null
                    && stamp.seconds() + midnights * (double) Stamp.DAY < before.seconds() - Stamp.DAY / 2.0;
            midnights += pastMidnight && stamp.seconds() < Stamp.DAY ? 1 : 0;
            stamp = new Stamp(null, stamp.seconds() + midnights * (double) Stamp.DAY, stamp.offset());
        }
        if ((stamp.date() == null) != (start.date() == null) || (stamp.offset() == null) != (start.offset() == null)) {
            throw table.fault(
                    column,
                    Names.quote(table.text(column)) + " is not written like the first row's time; give a date, and an"
                            + " offset from UTC, in all rows or in none");
        }
        if (stamp.offset() == null) {
            stamp = inZone(stamp, before);
            refuseSummerTime(before, stamp);
        }
        last = stamp;
        lastLine = table.line();
        return stamp;
    }

    /** As the row's cells have it, whatever came before. */
    Stamp written() {
        Stamp stamp = NumberCells.isNumber(table.text(column))
                ? table.checked(column, () -> ofNumber.apply(table.number(column)))
                : table.stamp(column);
        return dateColumn == null ? stamp : new Stamp(table.date(dateColumn), stamp.seconds(), stamp.offset());
    }

    boolean isClock() {
        return isClock(column);
    }

    private boolean isClock(Column other) {
        return CLOCK.matcher(table.text(other)).matches();
    }

    private @Nullable Column clockAfter(Column date) {
        return table.all().stream()
                .filter(next -> next.index() == date.index() + 1 && isClock(next))
                .findAny()
                .orElse(null);
    }

    private @Nullable Column dateBeside() {
        return table.find("date")
                .or(() -> table.all().stream()
                        .filter(other -> other.index() == column.index() - 1 && Stamp.isDated(table.text(other)))
                        .findAny())
                .filter(date -> date.index() != column.index())
                .orElse(null);
    }

    private String unitOfNumbers(RowReader rows, String stated, boolean inSeconds) {
        String evident = NumberedTime.evidentUnit(table.text(column));
        boolean zoneOnly = Zones.named(stated).isPresent();
        if (zoneOnly && !evident.isEmpty()) {
            readZone(stated);
        }
        if (!stated.isEmpty() && !zoneOnly || !evident.isEmpty()) {
            mayKeepSummerTime |= !zoneOnly;
            return stated.isEmpty() || zoneOnly ? evident : stated;
        }
        Optional<NumberedTime.Doubt> doubt = NumberedTime.doubt(firstNumbers(rows));
        if (doubt.isPresent()) {
            throw table.fault(
                    column,
                    Names.quote(table.text(column)) + " may be " + doubt.get().meaning() + "; if it is, give "
                            + option(doubt.get().unit()) + ", and for seconds from the start, " + option("s"));
        }
        if (!inSeconds || zoneOnly) {
            throw table.fault(column, "a number here may count days or seconds; give the unit, as in " + option("s"));
        }
        return "s";
    }

    private double[] firstNumbers(RowReader rows) {
        return rows.peek(column.index(), ROWS_SAMPLED).stream()
                .filter(NumberCells::isNumber)
                .mapToDouble(cell -> Double.parseDouble(NumberCells.plain(cell)))
                .toArray();
    }

    private DoubleFunction<Stamp> readerOfNumbers(String unit) {
        return NumberedTime.inUnit(unit)
                .orElseThrow(() -> new BadInputException(table.name() + ": the time is given in " + Names.quote(unit)
                        + ", but must be in ms, s, min, h, d, unix, unix-ms, excel, datenum, hhmm or yyyymmddhhmm"));
    }

    private void refuseMinutesAndSeconds(String unit) {
        if (isClock(column)
                && (unit.equals("min")
                        || unit.equalsIgnoreCase("mm:ss")
                        || table.text(column).matches("\\d+:\\d\\d[.,].*"))) {
            throw table.fault(
                    column, "minutes and seconds could be taken for hours and minutes; write hh:mm:ss or seconds");
        }
    }

    /** What follows the name of a column of stamps is their pattern or their zone, and no unit. */
    private void readZone(String stated) {
        String rest = Zones.named(stated).isPresent()
                ? stated
                : REMARK.matcher(stated).replaceAll("").strip();
        zone = rest.isEmpty()
                ? null
                : Zones.named(rest)
                        .orElseThrow(() -> table.fault(
                                column,
                                Names.quote(stated) + " is not known as a time zone; give it as in " + option("UTC+2")
                                        + " or " + option("Europe/Madrid")));
        mayKeepSummerTime = rest.isEmpty() ? !stated.matches("(?i).*(standard|LST).*") : Zones.isAbbreviation(rest);
    }

    /** Of an hour that the clocks show twice, the second begins where they go back. */
    private Stamp inZone(Stamp stamp, @Nullable Stamp before) {
        if (zone == null || stamp.date() == null) {
            return new Stamp(stamp.date(), stamp.seconds(), zone instanceof ZoneOffset fixed ? fixed : null);
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local(stamp, 0));
        if (offsets.isEmpty()) {
            throw table.fault(column, "the clocks of " + zone + " skipped " + Names.quote(table.text(column)));
        }
        var earlier = new Stamp(stamp.date(), stamp.seconds(), offsets.get(0));
        return before == null || earlier.since1970() > before.since1970()
                ? earlier
                : new Stamp(stamp.date(), stamp.seconds(), offsets.get(offsets.size() - 1));
    }

    private void refuseSummerTime(@Nullable Stamp before, Stamp stamp) {
        if (before == null || stamp.date() == null || !mayKeepSummerTime) {
            return;
        }
        double step = stamp.since1970() - before.since1970();
        double usual = lastStep;
        lastStep = step;
        boolean forwards = usual > 0 && usual <= HOUR && Math.abs(step - usual - HOUR) < usual / 2;
        boolean back = step <= 0 && step >= -HOUR && (step < 0 || usual == HOUR);
        // Clocks may be read just before or just after they are set.
        if (forwards && Zones.anyChanged(local(before, step / 2), true)
                || back && (Zones.anyChanged(local(stamp, 0), false) || Zones.anyChanged(local(stamp, -1), false))) {
            throw table.fault(
                    column,
                    "the clock " + (forwards ? "skips" : "repeats") + " an hour where summer time "
                            + (forwards ? "begins" : "ends") + "; name its region, as in " + option("Europe/Madrid")
                            + (forwards ? ", or give " + option("standard") + " if only rows are missing" : ""));
        }
    }

    private static LocalDateTime local(Stamp stamp, double later) {
        return Objects.requireNonNull(stamp.date()).atStartOfDay().plusSeconds((long) (stamp.seconds() + later));
    }

    private String option(String unit) {
        return "--column 'time=" + (column.name().isEmpty() ? "time" : column.name()) + "[" + unit + "]'";
    }
}
