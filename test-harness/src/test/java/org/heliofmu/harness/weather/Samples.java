package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.table.TableSource;

/**
 * The same made-up hours, written in each format. The DNI of the local hour h is 10 h + 1, at 20.5 degC and 3.5 m/s.
 *
 * @param from the beginning of the first hour, in local standard time
 */
record Samples(double latitude, double longitude, int zone, LocalDateTime from, int hours) {
    static final Set<Quantity> ALL = EnumSet.allOf(Quantity.class);

    String text(String format) {
        var text = new StringBuilder(titles(format));
        for (int i = 0; i < hours; i++) {
            text.append(row(format, from.plusHours(i))).append('\n');
        }
        return text + (format.equals("PVGIS") ? "\nT2m: air temperature (degree Celsius)\nPVGIS (c) nobody\n" : "");
    }

    /** With the site and the date, where the format cannot hold them. */
    Weather open(String format, byte[] bytes) {
        boolean plain = format.equals("plain");
        Site site = plain || format.equals("MIDC") ? new Site(latitude, longitude, Site.zone(zone), 100) : null;
        return new Weather(new WeatherRequest(
                TableSource.of("w", bytes),
                site,
                plain ? from.toLocalDate() : null,
                Axis.NORTH_SOUTH,
                null,
                600,
                Map.of()));
    }

    Weather open(String format) {
        return open(format, text(format).getBytes(UTF_8));
    }

    static Weather read(String text) {
        return new Weather(WeatherRequest.of(TableSource.of("w", text.getBytes(UTF_8))));
    }

    /** The values that apply at a time. */
    static Map<Quantity, Double> at(Weather weather, Set<Quantity> wanted, double time) {
        List<Weather.Change> changes = changes(weather, wanted, time, time);
        return changes.get(changes.size() - 1).values();
    }

    static List<Weather.Change> changes(Weather weather, Set<Quantity> wanted, double from, double to) {
        List<Weather.Change> changes = new ArrayList<>();
        try (Weather.Pass pass = weather.pass(wanted, from)) {
            for (var next = pass.next(); next.isPresent() && next.get().time() <= to; next = pass.next()) {
                changes.add(next.get());
            }
        }
        return changes;
    }

    /** The DNI that a whole run is given, Wh/m2. */
    static double total(Weather weather) {
        Set<Quantity> dni = Set.of(Quantity.DNI);
        weather.check(dni, weather.start(), weather.stop(), Listener.SILENT);
        List<Weather.Change> changes = changes(weather, dni, weather.start(), weather.stop());
        double sum = 0;
        for (int i = 0; i < changes.size(); i++) {
            double end = i + 1 < changes.size() ? changes.get(i + 1).time() : weather.stop();
            sum += changes.get(i).values().get(Quantity.DNI)
                    * (end - Math.max(weather.start(), changes.get(i).time()));
        }
        return sum / 3600;
    }

    private String titles(String format) {
        String site = latitude + "," + longitude;
        return switch (format) {
            case "SAM" ->
                "Source,Latitude,Longitude,Time Zone,Elevation\nmade up," + site + "," + zone
                        + ",100\nYear,Month,Day,Hour,Minute,DNI,Temperature,Wind Speed,,\n";
            case "TMY3" ->
                "1,\"NO WHERE\",XX," + zone + "," + site
                        + ",100\nDate (MM/DD/YYYY),Time (HH:MM),DNI (W/m^2),DNI source,Dry-bulb (C),Wspd (m/s)\n";
            case "EPW" ->
                "LOCATION,Nowhere,-,XXX,made up,1," + site + "," + zone
                        + ",100\nCOMMENTS 1,none\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n";
            case "PVGIS" ->
                "Latitude (decimal degrees): " + latitude + "\nLongitude (decimal degrees): " + longitude
                        + "\nElevation (m): 100\nIrradiance Time Offset (h): 0.5\nmonth,year\n1,2021\ntime(UTC),T2m,Gb(n),WS10m\n";
            case "SURFRAD" -> " Nowhere\n  " + latitude + " " + -longitude + " 100 m version 1\n";
            case "MIDC" -> "Year,DOY,UTC,Direct Normal [W/m^2],Air Temperature [deg C],Avg Wind Speed @ 3m [m/s]\n";
            default -> "time_s,dni_W_m2,T_amb_degC,wind_m_s\n";
        };
    }

    private String row(String format, LocalDateTime start) {
        int dni = 10 * start.getHour() + 1;
        int end = start.getHour() + 1;
        String values = "," + dni + ",20.5,3.5";
        LocalDateTime utc = start.minusHours(zone);
        return switch (format) {
            case "SAM" -> print("uuuu,M,d,H", start) + ",30" + values + ",,";
            case "TMY3" -> print("MM/dd/uuuu,", start) + end + ":00," + dni + ",1,20.5,3.5";
            case "EPW" ->
                print("uuuu,M,d,", start) + end + ",60,?,20.5" + ",0".repeat(7) + "," + dni + ",0".repeat(6) + ",3.5,0";
            case "PVGIS" -> print("uuuuMMdd:HHmm", utc) + ",20.5," + dni + ",3.5";
            case "SURFRAD" ->
                print(" uuuu  D M d H m", utc.plusHours(1)) + zeros(6) + " " + dni + zeros(25) + " 20.5" + zeros(3)
                        + " 3.5" + zeros(5);
            case "MIDC" -> print("uuuu,D,Hmm", utc.plusHours(1)) + values;
            default ->
                Duration.between(from.toLocalDate().atStartOfDay(), start).toSeconds() + values;
        };
    }

    private static String zeros(int count) {
        return " 0".repeat(count);
    }

    private static String print(String pattern, LocalDateTime time) {
        return time.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    }
}
