package org.heliofmu.harness.weather;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/** One pass through a file's rows, as intervals that follow each other with no space. Rows left out have no values. */
final class Intervals implements AutoCloseable {
    private static final double PART_OF_NIGHT = 900;

    private final Format format;
    private final @Nullable Humidity humidity;
    private final Timeline timeline;
    private final double spacing;
    private final boolean even;
    private final boolean dated;
    private final double shift;
    private final TableReader table;
    private final Deque<Interval> ready = new ArrayDeque<>();
    private @Nullable Stamp stamp;
    private int newYears;

    /** The row that was read last, as an instant: its end depends on the next. */
    private @Nullable Interval held;

    private double heldFrom;

    /** The shift, in seconds, moves the whole file in the run's time. */
    Intervals(Format format, @Nullable Humidity humidity, Survey survey, Timeline timeline, double shift) {
        this.humidity = humidity;
        this.format = format;
        this.timeline = timeline;
        this.shift = shift;
        spacing = survey.spacing();
        even = survey.even() || format.stamping() != null;
        dated = survey.first().date() != null;
        heldFrom = timeline.begin() + shift;
        table = format.rows().get();
    }

    /** Null after the last. */
    @Nullable
    Interval next() {
        while (ready.isEmpty() && (held != null || stamp == null)) {
            Interval row = table.nextInAnyOrder() ? read() : null;
            if (held != null) {
                release(held, row);
            }
            held = row;
        }
        return ready.poll();
    }

    @Override
    public void close() {
        table.close();
    }

    private Interval read() {
        Stamp now = format.stamp().apply(table);
        newYears += stamp != null && Survey.isNewYear(stamp, now) ? 1 : 0;
        stamp = now;
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        for (Field field : format.fields().values()) {
            double value = field.read(table);
            if (!Double.isNaN(value)) {
                values.put(field.quantity(), value);
            }
        }
        double share = humidity == null ? Double.NaN : humidity.read(table);
        if (!Double.isNaN(share)) {
            values.put(Quantity.RELATIVE_HUMIDITY, share);
        }
        double time = timeline.time(now, newYears) + shift;
        return new Interval(time, time, timeline.utc(now) - time, table.line(), values);
    }

    private void release(Interval row, @Nullable Interval next) {
        double after = 1 - timeline.stamping().share();
        double step = next == null ? spacing : next.start() - row.start();
        if (next != null && step < 0.99 * Survey.MIN_SPACING) {
            throw new BadInputException(table.name() + ", line " + next.line() + ": its time is "
                    + (step < 0 ? Numbers.rounded(-step, 7) + " s before" : "not 0.1 s after") + " that of line "
                    + row.line()
                    + "; rows must be in order, and in standard time unless they state their offset from UTC");
        }
        // A table that a person has typed has rows only where something changes, but then it has no dates.
        boolean outage = step > Math.max(dated ? GapFiller.LONGEST : Stamp.DAY, 3 * spacing);
        boolean gap = even && step > 1.5 * spacing || outage;
        double end = row.start() + after * (gap ? spacing : step);
        ready.add(row.part(heldFrom, end));
        heldFrom = end;
        if (gap && next != null) {
            heldFrom = next.start() - (1 - after) * spacing;
            double length = heldFrom - end;
            // A night that is left out is cut up, so that its dark parts can be told from its ends.
            double part = length > GapFiller.LONGEST ? PART_OF_NIGHT : spacing;
            long rows = length > GapFiller.LONGEST_NIGHT ? 1 : Math.max(1, Math.round(length / part));
            var absent = new Interval(end, heldFrom, row.toUtc(), next.line(), Map.of());
            for (long i = 0; i < rows; i++) {
                ready.add(absent.part(end + length * i / rows, end + length * (i + 1) / rows));
            }
        }
    }
}
