package org.heliofmu.harness.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Rows;

/**
 * The inputs that a weather file gives a model, as rows for another tool. Most tools join rows by straight lines, where
 * heliofmu holds them. So each value is repeated just before the next, and both kinds of tool see the same steps.
 */
public final class WeatherTable {
    /** How long before a change the old values are repeated, s. At the same time, FMPy would step late. */
    private static final double EDGE = 1e-3;

    private final Weather weather;
    private final double from;
    private final double to;
    private final List<Quantity> columns;
    private final List<String> description = new ArrayList<>();

    /**
     * Goes through the weather, and tells how it is read.
     *
     * @param wanted the columns; none for all that the file can give
     */
    public WeatherTable(Weather weather, List<Quantity> wanted, double from, double to, Listener listener) {
        if (!(to > from && Double.isFinite(to - from))) {
            throw new BadInputException("a table cannot go from " + Numbers.exact(from) + " s to " + Numbers.exact(to)
                    + " s; its stop must come after its start");
        }
        this.weather = weather;
        this.from = from;
        this.to = to;
        List<Quantity> asked = wanted.isEmpty() ? Arrays.asList(Quantity.values()) : wanted;
        columns = asked.stream().distinct().filter(weather::offers).toList();
        List<String> lacking = asked.stream()
                .filter(quantity -> !weather.offers(quantity))
                // Few models take humidity, so it is missed only where it was asked for.
                .filter(quantity -> quantity != Quantity.RELATIVE_HUMIDITY || !wanted.isEmpty())
                .map(Quantity::input)
                .toList();
        if (asked.contains(Quantity.RELATIVE_HUMIDITY)) {
            weather.humidityWarnings().forEach(listener::note);
        }
        if (!wanted.isEmpty() && !lacking.isEmpty()) {
            throw new BadInputException(weather.name() + " has no " + String.join(" and no ", lacking));
        }
        Listener keeper = note -> {
            description.add(note.strip());
            listener.note(note);
        };
        weather.check(quantities(), from, to, "choose the other columns with --only", keeper);
        if (!lacking.isEmpty()) {
            keeper.note("  not in the file, so not in the table: " + String.join(", ", lacking));
        }
    }

    /** Those after the time. */
    public List<Quantity> columns() {
        return columns;
    }

    /** What it was made from and how, line by line. */
    public List<String> description() {
        return List.copyOf(description);
    }

    public double start() {
        return from;
    }

    public double stop() {
        return to;
    }

    /** Reads the weather once more to count them. */
    public long countRows() {
        long[] count = {0};
        writeTo((time, values) -> count[0]++);
        return count[0];
    }

    /** Gives each row, from one at the start to one at the stop. */
    public void writeTo(Rows rows) {
        try (Weather.Pass pass = weather.pass(quantities(), from)) {
            double since = from;
            double[] held = values(pass.next().orElseThrow());
            for (var next = pass.next(); next.isPresent() && next.get().time() < to; next = pass.next()) {
                double time = next.get().time();
                if (time > since) {
                    rows.add(since, held);
                    if (time - since > 2 * EDGE) {
                        rows.add(time - EDGE, held);
                    }
                    since = time;
                }
                held = values(next.get());
            }
            rows.add(since, held);
            rows.add(to, held);
        }
    }

    private double[] values(Weather.Change change) {
        return columns.stream()
                .mapToDouble(column -> change.values().getOrDefault(column, Double.NaN))
                .toArray();
    }

    private Set<Quantity> quantities() {
        return EnumSet.copyOf(columns);
    }
}
