package org.heliofmu.harness.weather;

import java.util.EnumMap;
import java.util.Map;

/**
 * A stretch of the run's time, and the values that apply over it.
 *
 * @param toUtc added to a time of the run, gives the seconds since 1970 in UTC at which the weather took place
 * @param line of the file; for rows that the file leaves out, the line after them
 * @param values in the quantities' units; one that is missing has no entry
 */
record Interval(double start, double end, double toUtc, long line, Map<Quantity, Double> values) {
    double middle() {
        return (start + end) / 2;
    }

    /** Another stretch of the same row, with values of its own. */
    Interval part(double from, double to) {
        var own = new EnumMap<Quantity, Double>(Quantity.class);
        own.putAll(values);
        return new Interval(from, to, toUtc, line, own);
    }
}
