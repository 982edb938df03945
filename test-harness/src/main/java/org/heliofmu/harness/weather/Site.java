package org.heliofmu.harness.weather;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A place on the earth.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 * @param zone of its standard time, if that is known
 * @param elevation metres above the sea
 */
public record Site(
        double latitude, double longitude, @Nullable ZoneOffset zone, double elevation) {
    private static final String FORM = "write LATITUDE,LONGITUDE[,ZONE[,ELEVATION]], like 39.742,-105.179,-7,1829"
            + " or 39.742N,105.179W,UTC-7,1829m";
    private static final Pattern ANGLE = Pattern.compile("(" + Numbers.DECIMAL + ")\\h*+\u00b0?\\h*+([NSEW]?)");
    private static final Pattern ZONE = Pattern.compile("(?:UTC|GMT)?([+-]?)(\\d\\d?(?:\\.\\d++)?)(?::([0-5]\\d))?");
    private static final Pattern METRES = Pattern.compile("(" + Numbers.DECIMAL + ")\\h*+M?");
    private static final int MAX_ZONE_HOURS = 14;

    public Site {
        within("latitude", latitude, -90, 90);
        within("longitude", longitude, -180, 180);
        within("elevation", elevation, -500, 9000);
    }

    /** Reads what {@code --site} takes. An elevation that no zone could be taken for may come before the zone. */
    public static Site parse(String text) {
        String[] parts = text.strip().toUpperCase(Locale.ROOT).split("\\h*+,\\h*+", -1);
        var unclear = new BadInputException("--site " + Names.quote(text) + " is not clear; " + FORM);
        if (parts.length < 2 || parts.length > 4) {
            throw unclear;
        }
        ZoneOffset zone = null;
        Double elevation = null;
        for (int i = 2; i < parts.length; i++) {
            Matcher hours = ZONE.matcher(parts[i].replaceFirst("^(UTC|GMT)$", "0"));
            Matcher metres = METRES.matcher(parts[i]);
            if (zone == null && hours.matches() && Double.parseDouble(hours.group(2)) <= MAX_ZONE_HOURS) {
                double minutes = hours.group(3) == null ? 0 : Double.parseDouble(hours.group(3));
                zone = zone(
                        (hours.group(1).equals("-") ? -1 : 1) * (Double.parseDouble(hours.group(2)) + minutes / 60));
            } else if (elevation == null && metres.matches()) {
                elevation = Double.valueOf(metres.group(1));
            } else {
                throw unclear;
            }
        }
        return new Site(
                angle(parts[0], "NS", unclear),
                angle(parts[1], "EW", unclear),
                zone,
                elevation == null ? 0 : elevation);
    }

    static ZoneOffset zone(double hours) {
        within("time zone", hours, -MAX_ZONE_HOURS, MAX_ZONE_HOURS);
        return ZoneOffset.ofTotalSeconds((int) Math.round(hours * 60) * 60);
    }

    /** The zone whose meridian is nearest. */
    ZoneOffset nominalZone() {
        return zone(Math.rint(longitude / 15));
    }

    /** For messages. */
    String label() {
        return Numbers.rounded(Math.abs(latitude), 6)
                + (latitude < 0 ? " S, " : " N, ")
                + Numbers.rounded(Math.abs(longitude), 6)
                + (longitude < 0 ? " W" : " E");
    }

    private static double angle(String text, String sides, BadInputException unclear) {
        Matcher parts = ANGLE.matcher(text);
        if (!parts.matches() || !sides.contains(parts.group(2)) || text.matches("-.*[NSEW]")) {
            throw unclear;
        }
        return (sides.endsWith(parts.group(2)) && !parts.group(2).isEmpty() ? -1 : 1)
                * Double.parseDouble(parts.group(1));
    }

    private static void within(String what, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    "the " + what + " is " + Numbers.exact(value) + ", but must lie between " + least + " and " + most);
        }
    }
}
