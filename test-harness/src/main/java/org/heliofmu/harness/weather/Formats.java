package org.heliofmu.harness.weather;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.Head.Line;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** Tells the formats of weather files apart by their content, and knows each one's stamps and columns. */
final class Formats {
    private static final Map<String, Integer> MIDC_ZONES =
            Map.of("UTC", 0, "GMT", 0, "AST", -4, "EST", -5, "CST", -6, "MST", -7, "PST", -8, "AKST", -9, "HST", -10);
    private static final Pattern SURFRAD_ROW = Pattern.compile("\\h*+\\d{4}(?:[\\h,;]++[-\\d.,]++){43,}+[\\h,;]*+");

    private final TableSource source;
    private final Map<String, String> choices;
    private final Head head;
    private final Titles titles;

    private Formats(TableSource source, Map<String, String> choices) {
        this.source = source;
        this.choices = choices;
        head = Head.of(source);
        titles = new Titles(source.name(), head);
    }

    /** A file whose time the user has named is a plain table, whatever it looks like. */
    static Format of(TableSource source, Map<String, String> choices) {
        var formats = new Formats(source, choices);
        var services = new WebServices(source, formats.head, formats.titles, choices);
        Optional<Format> published = choices.containsKey("time")
                ? Optional.empty()
                : Epw.of(source, formats.head, formats.titles, choices)
                        .or(services::openMeteo)
                        .or(services::nasaPower)
                        .or(formats::pvgis)
                        .or(formats::midc)
                        .or(formats::sam)
                        .or(formats::tmy3)
                        .or(formats::surfrad)
                        .or(() -> Tmy2.of(source, formats.head, choices));
        return published
                .map(format -> format.site() == null ? format : format.withKnownUnits())
                .orElseGet(formats::plain);
    }

    /** Its irradiance is that of one instant, which lies a stated offset after the stamp. */
    private Optional<Format> pvgis() {
        return head.first(line -> line.has("Gb(n)")).map(header -> {
            double offset =
                    Math.rint(3600 * titles.labelled("Irradiance Time Offset").orElse(0));
            Supplier<TableReader> rows = () -> TableReader.open(source).passingOverRemarks();
            Function<TableReader, Stamp> stamp = row -> {
                Stamp written = row.stamp();
                return new Stamp(written.date(), written.seconds() + offset, null);
            };
            return new Format(
                    "PVGIS", titles.pvgis(), ZoneOffset.UTC, Stamping.MIDDLE, rows, stamp, fields(rows, choices));
        });
    }

    /** The column of times is named after their zone. Raw files give the day of the year and hhmm as one number. */
    private Optional<Format> midc() {
        return MIDC_ZONES.keySet().stream()
                .sorted()
                .filter(zone -> head.first(line -> line.has(zone) && (line.has("DOY") || line.has("date")))
                        .isPresent())
                .findFirst()
                .map(this::midc);
    }

    private Format midc(String zone) {
        Supplier<TableReader> rows = () -> TableReader.openUntimed(source, zone);
        try (TableReader table = rows.get()) {
            Column clock = Cells.column(table, zone);
            Function<TableReader, Stamp> stamp;
            if (table.find("DOY").isPresent()) {
                Column year = Cells.column(table, "Year");
                Column day = Cells.column(table, "DOY");
                stamp = row -> {
                    LocalDate first = LocalDate.of(Cells.whole(row, year, 1, 3000), 1, 1);
                    int hhmm = Cells.whole(row, clock, 0, 2400);
                    if (hhmm % 100 >= 60) {
                        throw row.fault(clock, hhmm + " is not a time like 1430");
                    }
                    return new Stamp(
                            first.withDayOfYear(Cells.whole(row, day, 1, first.lengthOfYear())),
                            hhmm / 100 * 3600 + hhmm % 100 * 60,
                            null);
                };
            } else {
                stamp = dateAndClock(table, clock);
            }
            ZoneOffset offset = ZoneOffset.ofHours(MIDC_ZONES.getOrDefault(zone, 0));
            return new Format("MIDC", null, offset, Stamping.END, rows, stamp, Fields.in(table, choices));
        }
    }

    /** With a column of minutes a row tells of that instant; with none, of the hour that it begins. */
    private Optional<Format> sam() {
        return head.first(line -> Stream.of("Year", "Month", "Day", "Hour").allMatch(line::has))
                .map(this::sam);
    }

    private Format sam(Line header) {
        Supplier<TableReader> rows = () -> TableReader.openUntimed(source, "Hour");
        try (TableReader table = rows.get()) {
            var day = new Cells.Day(table);
            Column hour = Cells.column(table, "Hour");
            Column minute = table.find("Minute").orElse(null);
            Function<TableReader, Stamp> stamp = row -> new Stamp(
                    day.read(row),
                    Cells.whole(row, hour, 0, 24) * 3600 + (minute == null ? 0 : Cells.minutes(row, minute)),
                    null);
            return new Format(
                    "SAM/NSRDB",
                    titles.sam(header),
                    titles.samClock(header),
                    minute == null ? Stamping.START : Stamping.MIDDLE,
                    rows,
                    stamp,
                    Fields.in(table, choices));
        }
    }

    private Optional<Format> tmy3() {
        return head.first(line -> Stream.of("Date", "Time", "DNI", "Dry-bulb").allMatch(line::has))
                .map(this::tmy3);
    }

    private Format tmy3(Line header) {
        // Users add columns of their own at the end, and give them no heading.
        Optional<Line> wider = head.first(line -> line.number() > header.number())
                .filter(first -> first.headings().size() > header.headings().size());
        Supplier<TableReader> rows =
                () -> wider.map(first -> TableReader.openHeadless(source, first, header.headings()))
                        .orElseGet(() -> TableReader.open(source));
        try (TableReader table = rows.get()) {
            Site site = titles.tmy3(header);
            Function<TableReader, Stamp> stamp = dateAndClock(table, Cells.column(table, "Time"));
            return new Format("TMY3", site, zoneOf(site), Stamping.END, rows, stamp, Fields.in(table, choices));
        }
    }

    private Optional<Format> surfrad() {
        return head.first(line -> SURFRAD_ROW.matcher(line.text()).matches())
                .flatMap(first -> titles.surfrad(first).map(site -> surfrad(first, site)));
    }

    private Format surfrad(Line first, Site site) {
        List<String> headings = Cells.headings(
                44,
                "1 year",
                "3 month",
                "4 day",
                "5 hour",
                "6 minute",
                "13 direct normal",
                "39 air temperature [degC]",
                "41 relative humidity [%]",
                "43 wind speed");
        Supplier<TableReader> rows = () -> TableReader.openHeadless(source, first, headings);
        try (TableReader table = rows.get()) {
            var day = new Cells.Day(table);
            Column hour = Cells.column(table, "hour");
            Column minute = Cells.column(table, "minute");
            Function<TableReader, Stamp> stamp = row -> new Stamp(
                    day.read(row), Cells.whole(row, hour, 0, 24) * 3600 + Cells.whole(row, minute, 0, 59) * 60, null);
            Map<Quantity, Field> fields = new EnumMap<>(Fields.in(table, choices));
            fields.replaceAll((quantity, field) -> field.flaggedBy(
                    Cells.column(table, "field " + (field.column().index() + 2))));
            return new Format("SURFRAD", site, ZoneOffset.UTC, Stamping.END, rows, stamp, fields);
        }
    }

    private Format plain() {
        ColumnChoice time = ColumnChoice.of(choices.getOrDefault("time", "time"));
        Supplier<TableReader> rows = () -> TableReader.open(source, time.column(), time.unit());
        try {
            rows.get().close();
        } catch (BadInputException e) {
            if (String.valueOf(e.getMessage()).contains(", line ")) {
                throw e;
            }
            throw new BadInputException(e.getMessage()
                    + "; it is read as a plain table, since it is not in the format of SAM/NSRDB, TMY3, TMY2, EPW, PVGIS,"
                    + " SURFRAD, MIDC, Open-Meteo or NASA POWER");
        }
        // A logger writes a row when its interval is over.
        boolean logger = head.first(line -> line.has("TOA5")).isPresent();
        return new Format(
                logger ? "TOA5" : "plain CSV",
                null,
                null,
                logger ? Stamping.END : null,
                rows,
                TableReader::stamp,
                fields(rows, choices));
    }

    static Map<Quantity, Field> fields(Supplier<TableReader> rows, Map<String, String> choices) {
        try (TableReader table = rows.get()) {
            return Fields.in(table, choices);
        }
    }

    private static Function<TableReader, Stamp> dateAndClock(TableReader table, Column clock) {
        Column date = Cells.column(table, "date");
        return row -> new Stamp(row.date(date), row.stamp(clock).seconds(), null);
    }

    static @Nullable ZoneOffset zoneOf(@Nullable Site site) {
        return site == null ? null : site.zone();
    }
}
