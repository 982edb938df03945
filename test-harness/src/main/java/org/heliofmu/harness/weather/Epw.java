package org.heliofmu.harness.weather;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.Head.Line;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** EnergyPlus's weather format, and the dialects in which SAM and PVGIS write it. */
final class Epw {
    private static final Pattern ROW = Pattern.compile("[\\h\"]*+\\d{1,4}[\\h\"]*[,;|\\t].*");
    private static final List<String> HEADINGS = Cells.headings(
            22,
            "1 year",
            "2 month",
            "3 day",
            "4 hour",
            "5 minute",
            "7 dry bulb [degC]",
            "8 dew point [degC]",
            "9 relative humidity [%]",
            "15 direct normal [W/m2]",
            "22 wind speed [m/s]");

    private Epw() {}

    static Optional<Format> of(TableSource source, Head head, Titles titles, Map<String, String> choices) {
        return head.first(line -> begins(line, "DATA PERIODS"))
                .flatMap(last -> head.first(line -> line.number() > last.number()
                        && ROW.matcher(line.text()).matches()))
                .map(first -> {
                    Site site = head.first(line -> begins(line, "LOCATION"))
                            .map(line -> titles.epw(line, first))
                            .orElse(null);
                    return of(() -> TableReader.openHeadless(source, first, HEADINGS), site, titles, choices);
                });
    }

    private static Format of(
            Supplier<TableReader> rows, @Nullable Site site, Titles titles, Map<String, String> choices) {
        Function<TableReader, Stamp> stamp;
        boolean fromZero;
        try (TableReader table = rows.get()) {
            var day = new Cells.Day(table);
            Column hour = Cells.column(table, "hour");
            Column minute = Cells.column(table, "minute");
            table.nextInAnyOrder();
            String firstHour = table.text(hour);
            boolean startsAtZero = Cells.whole(table, minute, 0, 60) == 0;
            // Hourly files have 0 or 60 for the minute, and mean the same by both.
            boolean hourly = !table.nextInAnyOrder()
                    || !table.text(hour).equals(firstHour) && startsAtZero == (Cells.whole(table, minute, 0, 60) == 0);
            fromZero = !hourly && startsAtZero && table.text(hour).equals(firstHour);
            stamp = row -> {
                int minutes = hourly ? 60 : Cells.whole(row, minute, 0, 60);
                int within = minutes == 0 && !fromZero ? 60 : minutes;
                return new Stamp(day.read(row), (Cells.whole(row, hour, 1, 24) - 1) * 3600 + within * 60, null);
            };
        }
        Map<Quantity, Field> fields = Formats.fields(rows, choices);
        OptionalDouble offset = titles.labelled("Irradiance Time Offset");
        if (offset.isPresent()) {
            // Whatever zone LOCATION names, the hour plus the offset is the instant in UTC.
            Function<TableReader, Stamp> instant = stamp.andThen(
                    end -> new Stamp(end.date(), end.seconds() + Math.rint(3600 * offset.getAsDouble()), null));
            return new Format("EPW of PVGIS", site, ZoneOffset.UTC, Stamping.MIDDLE, rows, instant, fields);
        }
        return new Format(
                "EPW", site, Formats.zoneOf(site), fromZero ? Stamping.START : Stamping.END, rows, stamp, fields);
    }

    private static boolean begins(Line line, String word) {
        return !line.cells().isEmpty() && line.cells().get(0).isCalled(word);
    }
}
