package org.heliofmu.harness.weather;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.Head.Line;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/** NREL's format of fixed width (W. Marion and K. Urban, User's Manual for TMY2s, 1995, section 3). */
final class Tmy2 {
    private static final Pattern STATION = Pattern.compile(
            "(?i)[\\h\"]*+\\d{5,6}\\h.*\\h([+-]?\\d\\d?)\\h+([NS])\\h*+(\\d+)\\h+(\\d+)\\h+([EW])\\h*+(\\d+)\\h+(\\d+)\\h+(-?\\d+)[\\h\",;]*+");

    /**
     * Year, month, day and hour; then the DNI in positions 24 to 27, the air in 68 to 71, the dew point in 74 to 77, the
     * humidity in 80 to 82 and the wind in 96 to 98.
     */
    private static final Pattern ROW = Pattern.compile(
            "[\\h\"]*+(\\d\\d)([ \\d]\\d)([ \\d]\\d)([ \\d]\\d)[ \\d]{12}..([ \\d]{4}).{40}([- \\d]{4})..(.{4})..(.{3}).{13}([ \\d]{3}).*");

    private static final List<String> HEADINGS = List.of(
            "year",
            "month",
            "day",
            "hour",
            "direct normal [W/m2]",
            "dry bulb [degC]",
            "wind speed [m/s]",
            "dew point [degC]",
            "relative humidity [%]");

    private Tmy2() {}

    static Optional<Format> of(TableSource source, Head head, Map<String, String> choices) {
        return head.first(line -> ROW.matcher(line.text()).matches()).map(first -> {
            Site site = head.above(first).stream()
                    .map(line -> STATION.matcher(line.text().length() > 200 ? "" : line.text()))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(Tmy2::site)
                    .orElse(null);
            TableSource table = source.withLines(Tmy2::withCommas);
            var from = new Line(first.number(), "", ',', List.of());
            Supplier<TableReader> rows = () -> TableReader.openHeadless(table, from, HEADINGS);
            try (TableReader reader = rows.get()) {
                var day = new Cells.Day(reader);
                Column hour = Cells.column(reader, "hour");
                return new Format(
                        "TMY2",
                        site,
                        Formats.zoneOf(site),
                        Stamping.END,
                        rows,
                        row -> new Stamp(day.read(row), Cells.whole(row, hour, 1, 24) * 3600, null),
                        Fields.in(reader, choices));
            }
        });
    }

    /** Air, wind and dew point are given in tenths. */
    private static String withCommas(String line) {
        Matcher row = ROW.matcher(line);
        return row.matches()
                ? row.replaceFirst(
                        "19$1,$2,$3,$4,$5,$6e-1,$9e-1," + cell(row.group(7), "e-1") + "," + cell(row.group(8), ""))
                : line;
    }

    /** What is no number counts as missing, and cannot spoil the rest of its row. */
    private static String cell(String text, String exponent) {
        return text.matches(" *-?\\d+") ? text + exponent : "NaN";
    }

    private static Site site(Matcher station) {
        return new Site(
                angle(station, 2, "S"),
                angle(station, 5, "W"),
                Site.zone(Double.parseDouble(station.group(1))),
                Double.parseDouble(station.group(8)));
    }

    private static double angle(Matcher station, int side, String negative) {
        return (station.group(side).equalsIgnoreCase(negative) ? -1 : 1)
                * (Double.parseDouble(station.group(side + 1)) + Double.parseDouble(station.group(side + 2)) / 60);
    }
}
