package org.heliofmu.harness.weather;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.Head.Line;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/** The hourly CSV files of Open-Meteo and NASA POWER. */
record WebServices(TableSource source, Head head, Titles titles, Map<String, String> choices) {
    private static final String NUMBER = "([-+]?\\d++(?:[.,]\\d++)?)";

    /** Its irradiance is the mean of the hour before the stamp, unless its name ends in "instant". */
    Optional<Format> openMeteo() {
        return head.first(line -> line.has("time")
                        && titles.named(line, List.of("utc_offset_seconds")).isPresent())
                .map(header -> {
                    double offset =
                            titles.named(header, List.of("utc_offset_seconds")).orElseThrow();
                    Supplier<TableReader> rows = () -> TableReader.open(source, "time", unitOfTime(header));
                    Map<Quantity, Field> fields = Formats.fields(rows, choices);
                    boolean instant = requireNonNull(fields.get(Quantity.DNI))
                            .column()
                            .heading()
                            .contains("instant");
                    return new Format(
                            "Open-Meteo",
                            titles.openMeteo(header),
                            Site.zone(offset / 3600),
                            instant ? Stamping.MIDDLE : Stamping.END,
                            rows,
                            TableReader::stamp,
                            fields);
                });
    }

    /** The service keeps one offset for the whole file. */
    private String unitOfTime(Line header) {
        boolean unix = head.first(line -> line.number() > header.number())
                .filter(row -> row.text().matches("\\d{9,10}\\D.*"))
                .isPresent();
        return unix ? "unix" : "standard";
    }

    /** A stamp begins its hour. What it calls local solar time is that of the zone of 15 degrees around the site. */
    Optional<Format> nasaPower() {
        return head.first(line -> Stream.of("YEAR", "MO", "DY", "HR").allMatch(line::has))
                .map(header -> {
                    Supplier<TableReader> rows = () -> TableReader.openUntimed(source, "HR");
                    Site site = stated("Latitude\\W*?" + NUMBER)
                            .flatMap(north -> stated("Longitude\\W*?" + NUMBER)
                                    .map(east -> new Site(
                                            number(north),
                                            number(east),
                                            null,
                                            stated("Elevation.*=\\h*+" + NUMBER)
                                                    .map(WebServices::number)
                                                    .orElse(0.0))))
                            .orElse(null);
                    boolean utc = stated("\\bin (UTC)\\b").isPresent();
                    try (TableReader table = rows.get()) {
                        var day = new Cells.Day(
                                Cells.column(table, "YEAR"), Cells.column(table, "MO"), Cells.column(table, "DY"));
                        Column hour = Cells.column(table, "HR");
                        return new Format(
                                "NASA POWER",
                                site,
                                utc ? ZoneOffset.UTC : site == null ? null : site.nominalZone(),
                                Stamping.START,
                                rows,
                                row -> new Stamp(day.read(row), Cells.whole(row, hour, 0, 23) * 3600, null),
                                Fields.in(table, withUnits(table)));
                    }
                });
    }

    /** The titles give each column's unit, which depends on the community for which the data were asked. */
    private Map<String, String> withUnits(TableReader table) {
        Map<String, String> all = new HashMap<>(choices);
        Fields.in(table, choices).forEach((quantity, field) -> {
            String heading = field.column().heading();
            stated("^\\W*" + Pattern.quote(heading) + "\\b.*\\(([^()]*)\\)")
                    .map(unit -> unit.equalsIgnoreCase("MJ/hr") ? "MJ/m2" : unit)
                    .filter(unit -> ColumnChoice.of(choices.getOrDefault(quantity.input(), ""))
                            .unit()
                            .isEmpty())
                    .ifPresent(unit -> all.put(quantity.input(), heading + "[" + unit + "]"));
        });
        return all;
    }

    private Optional<String> stated(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return head.lines().stream()
                .map(line -> pattern.matcher(line.text().length() > 1000 ? "" : line.text()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
