package org.heliofmu.harness.weather;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.Head.Line;
import org.jspecify.annotations.Nullable;

/** Reads the site from the lines above a weather file's rows. A file that has lost them has no site. */
final class Titles {
    private static final String NUMBER = "([-+\u2212]?\\d++(?:[.,]\\d++)?)";
    private static final Pattern SURFRAD_SITE =
            Pattern.compile("(?i)[\\h,;]*+" + (NUMBER + "[\\h,;]++").repeat(2) + NUMBER + "[\\h,;]*+m\\b.*");
    private static final List<String> LATITUDE = List.of("latitude", "lat");
    private static final List<String> ZONE = List.of("time zone", "tz");

    private final String file;
    private final Head head;

    Titles(String file, Head head) {
        this.file = file;
        this.head = head;
    }

    /** LOCATION ends in latitude, longitude, zone and elevation; a comma in the town's name moves them along. */
    Site epw(Line location, Line row) {
        return endingInSite(location, location.cellsLike(row), 0, 1, 2);
    }

    /** The station's line ends in zone, latitude, longitude and elevation. */
    @Nullable
    Site tmy3(Line header) {
        return head.above(header).stream()
                .filter(line -> line.cellsLike(header).size() >= 7)
                .findFirst()
                .map(line -> endingInSite(line, line.cellsLike(header), 1, 2, 0))
                .orElse(null);
    }

    /** A line of names stands above a line of values. The stamps' zone is the local one, unless they are in UTC. */
    @Nullable
    Site sam(Line header) {
        return sam(header, true);
    }

    private @Nullable Site sam(Line header, boolean withZone) {
        OptionalDouble latitude = named(header, LATITUDE);
        OptionalDouble longitude = named(header, List.of("longitude", "lon", "long", "lng"));
        if (latitude.isEmpty() || longitude.isEmpty()) {
            return null;
        }
        OptionalDouble local = named(header, List.of("local time zone"));
        ZoneOffset zone =
                local.isPresent() ? checked(() -> Site.zone(local.getAsDouble())) : withZone ? samClock(header) : null;
        double elevation = named(header, List.of("elevation", "elev", "el")).orElse(0);
        return checked(() -> new Site(latitude.getAsDouble(), longitude.getAsDouble(), zone, elevation));
    }

    @Nullable
    ZoneOffset samClock(Line header) {
        OptionalDouble hours = named(header, ZONE);
        return hours.isEmpty() ? null : checked(() -> Site.zone(hours.getAsDouble()));
    }

    /** The zone is the standard one of the region that the file names, unless that is UTC. */
    @Nullable
    Site openMeteo(Line header) {
        Site site = sam(header, false);
        ZoneOffset standard = cell(header, List.of("timezone"))
                .map(Cell::text)
                .filter(region ->
                        region.contains("/") && ZoneId.getAvailableZoneIds().contains(region))
                .map(region -> ZoneId.of(region).getRules().getStandardOffset(Instant.parse("2025-01-01T00:00:00Z")))
                .orElse(null);
        return site == null ? null : new Site(site.latitude(), site.longitude(), standard, site.elevation());
    }

    @Nullable
    Site pvgis() {
        OptionalDouble latitude = labelled("Latitude");
        OptionalDouble longitude = labelled("Longitude");
        double elevation = labelled("Elevation").orElse(0);
        return latitude.isEmpty() || longitude.isEmpty()
                ? null
                : checked(() -> new Site(latitude.getAsDouble(), longitude.getAsDouble(), null, elevation));
    }

    /** All stations lie west of Greenwich, and older files leave the sign out. */
    Optional<Site> surfrad(Line row) {
        for (Line line : head.above(row)) {
            Matcher parts = SURFRAD_SITE.matcher(line.text());
            if (parts.matches()) {
                List<String> cells = List.of(parts.group(1), parts.group(2), parts.group(3));
                double latitude = number(line, cells, 0, "latitude");
                double west = Math.abs(number(line, cells, 1, "longitude"));
                double elevation = number(line, cells, 2, "elevation");
                return Optional.of(checked(() -> new Site(latitude, -west, null, elevation)));
            }
        }
        return Optional.empty();
    }

    /** The number in a line like "Elevation (m): 250.0". */
    OptionalDouble labelled(String label) {
        Pattern pattern =
                Pattern.compile("(?i)[\\h\"]*+(?:COMMENTS \\d\\W++)?" + label + "[^:]*+:[\\h\",;]*+(.*?)[\\h\",;|]*");
        for (Line line : head.lines()) {
            Matcher parts = pattern.matcher(line.text().length() > 1000 ? "" : line.text());
            if (parts.matches()) {
                return OptionalDouble.of(number(line, List.of(parts.group(1)), 0, label));
            }
        }
        return OptionalDouble.empty();
    }

    double number(Line line, List<String> cells, int index, String what) {
        String cell = index >= 0 && index < cells.size() ? cells.get(index) : "";
        String plain = cell.replace(',', '.').replace('\u2212', '-');
        if (!plain.matches(Numbers.DECIMAL)) {
            throw new BadInputException(
                    file + ", line " + line.number() + ": the " + what + " is " + Names.quote(cell) + ", not a number");
        }
        return Double.parseDouble(plain);
    }

    /** The positions count from the fourth number before the end; the last is the elevation. */
    private Site endingInSite(Line line, List<String> cells, int latitudeAt, int longitudeAt, int zoneAt) {
        // A provider's remark may follow.
        int first = IntStream.iterate(cells.size() - 4, from -> from > 0, from -> from - 1)
                .filter(from -> cells.subList(from, from + 4).stream().allMatch(cell -> cell.matches(NUMBER)))
                .findFirst()
                .orElse(cells.size() - 4);
        double latitude = number(line, cells, first + latitudeAt, "latitude");
        double longitude = number(line, cells, first + longitudeAt, "longitude");
        double zone = number(line, cells, first + zoneAt, "time zone");
        double elevation = number(line, cells, first + 3, "elevation");
        return checked(() -> new Site(latitude, longitude, Site.zone(zone), elevation));
    }

    /** The number below one of these names, in the lines above the header; empty also if its cell is. */
    OptionalDouble named(Line header, List<String> names) {
        return cell(header, names).stream()
                .filter(cell -> !cell.text().isEmpty())
                .mapToDouble(cell -> number(cell.line(), List.of(cell.text()), 0, names.get(0)))
                .findAny();
    }

    private record Cell(Line line, String text) {}

    private Optional<Cell> cell(Line header, List<String> names) {
        List<Line> above = head.above(header);
        for (int i = 1; i < above.size(); i++) {
            List<String> headings = above.get(i).cellsLike(header);
            for (int k = 0; k < headings.size(); k++) {
                String heading = headings.get(k);
                if (names.stream().anyMatch(name -> Names.alike(name, heading))) {
                    List<String> values = above.get(i - 1).cellsLike(header);
                    return Optional.of(new Cell(above.get(i - 1), k < values.size() ? values.get(k) : ""));
                }
            }
        }
        return Optional.empty();
    }

    private <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException e) {
            throw new BadInputException(file + ", above its rows: " + e.getMessage());
        }
    }
}
