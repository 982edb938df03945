package org.heliofmu.harness.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Adds the sun to a file's rows. Within a long row the sun moves in steps: it stands where it is at the nearest multiple
 * of the step, so the angles are exact at round times and do not depend on the format or on what is recorded. A row no
 * longer than the step has the sun of its middle.
 */
record Sky(Site site, Axis axis, double step) {
    /** The longest row that is taken to hold at most one sunrise or sunset, s. */
    private static final double SHORT_ROW = 3600;

    /** The row in parts, each with the sun's angles among its values. */
    List<Interval> divide(Interval row) {
        boolean whole = row.end() - row.start() <= step;
        if (whole || isNight(row)) {
            return List.of(lit(row, row.start(), row.end(), row.middle()));
        }
        List<Interval> parts = new ArrayList<>();
        for (double k = Math.floor(row.start() / step + 0.5); (k - 0.5) * step < row.end(); k++) {
            double from = Math.max(row.start(), (k - 0.5) * step);
            parts.add(lit(row, from, Math.min(row.end(), (k + 0.5) * step), k * step));
        }
        return parts;
    }

    /** Whether the sun is down throughout a row. One of over an hour is never taken for night. */
    boolean isNight(Interval row) {
        if (row.end() - row.start() > SHORT_ROW) {
            return false;
        }
        Sun middle = at(row, row.middle());
        // In half an hour the sun rises by 7.5 degrees at most, and refraction adds under one.
        return middle.elevation() < Math.toRadians(-9)
                || !middle.isUp()
                        && !at(row, row.start()).isUp()
                        && !at(row, row.end()).isUp();
    }

    private Interval lit(Interval row, double from, double to, double time) {
        Sun sun = at(row, time);
        if (!sun.isUp() && row.values().getOrDefault(Quantity.DNI, 0.0) > 0 && row.end() - row.start() <= SHORT_ROW) {
            sun = nearestUp(row, time, sun);
        }
        Interval part = row.part(from, to);
        Map<Quantity, Double> values = part.values();
        values.put(Quantity.INCIDENCE_ANGLE, sun.isUp() ? axis.incidence(sun) : Math.PI / 2);
        values.put(Quantity.TRACKING_ANGLE, sun.isUp() ? axis.tracking(sun) : 0);
        values.put(Quantity.SUN_AZIMUTH, sun.azimuth());
        values.put(Quantity.SUN_ELEVATION, sun.elevation());
        return part;
    }

    /** The light of a row that holds a sunrise or a sunset came while the sun was up, and is not to be lost. */
    private Sun nearestUp(Interval row, double time, Sun down) {
        if (isNight(row)) {
            return down;
        }
        double reach = Math.max(row.end() - time, time - row.start());
        for (int steps = 1; (steps - 1) * step < reach; steps++) {
            for (double other :
                    new double[] {Math.min(time + steps * step, row.end()), Math.max(time - steps * step, row.start())
                    }) {
                Sun sun = at(row, other);
                if (sun.isUp()) {
                    return sun;
                }
            }
        }
        return down;
    }

    private Sun at(Interval row, double time) {
        return Sun.at(site, time + row.toUtc());
    }
}
