package org.heliofmu.harness.simulate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.InputTable.Span;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Head;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;

/** What drives a run's inputs: a table, the weather, both or neither, on one calendar. */
final class Sources {
    private final ModelDescription model;
    private final @Nullable InputTable table;
    private final @Nullable WeatherInputs weather;
    private final @Nullable Epoch epoch;
    private final boolean datedTable;

    /** From the table's own time to the run's, s. */
    private final double delay;

    /**
     * A choice of column is the table's if that has the column, and otherwise the weather's.
     *
     * @param set the names of the variables that have a setting
     * @param midnight of time 0, unless the weather tells it
     */
    Sources(
            ModelDescription model,
            @Nullable TableSource input,
            @Nullable WeatherRequest request,
            Map<String, String> choices,
            Collection<String> set,
            @Nullable Epoch midnight,
            Listener listener) {
        this.model = model;
        if (input == null && request == null && !choices.isEmpty()) {
            throw new BadInputException("--column needs a table: give one with --input or --weather");
        }
        Map<String, String> forTable = new LinkedHashMap<>(input == null ? Map.of() : choices);
        if (input != null && request != null) {
            Head head = Head.of(input);
            forTable.values()
                    .removeIf(choice -> head.first(line -> line.has(choice)
                                    || line.has(ColumnChoice.of(choice).column()))
                            .isEmpty());
        }
        table = input == null ? null : new InputTable(input, forTable, model);
        List<String> taken = new ArrayList<>(set);
        if (table != null) {
            table.reportUnused(listener);
            table.variables().forEach(variable -> taken.add(variable.name()));
        }
        Map<String, String> rest = new LinkedHashMap<>(choices);
        rest.keySet().removeAll(forTable.keySet());
        weather = request == null ? null : new WeatherInputs(request, rest, model, taken);

        Epoch own = table == null ? null : table.epoch().orElse(null);
        Epoch given = weather == null ? midnight : weather.weather().epoch().orElse(midnight);
        epoch = given == null ? own : given;
        datedTable = own != null;
        delay = own == null || given == null ? 0 : given.seconds(own);
    }

    List<ScalarVariable> variables() {
        List<ScalarVariable> all = new ArrayList<>(table == null ? List.of() : table.variables());
        all.addAll(weather == null ? List.of() : weather.variables());
        return all;
    }

    /** The run's start and stop. Reads the whole table, so that a fault in it shows before the run. */
    Span span(@Nullable Moment start, @Nullable Moment stop, Listener listener) {
        var defaults = model.defaultExperiment();
        double modelStart = requireNonNullElse(defaults.getStartTime(), 0.0);
        double duration = requireNonNullElse(defaults.getStopTime(), modelStart + 1) - modelStart;
        double usualStart = weather == null ? modelStart : weather.weather().start();
        double from = start == null ? usualStart : start.seconds(epoch);
        double to = weather == null ? from + duration : weather.weather().stop();
        double limit = stop == null ? Double.POSITIVE_INFINITY : stop.seconds(epoch);
        if (table != null) {
            Span rows = table.check(
                    start == null && datedTable ? Double.NEGATIVE_INFINITY : from - delay, limit - delay, listener);
            double first = rows.first() + delay;
            double last = rows.last() + delay;
            from = start == null && (datedTable || rows.isFarFromZero()) ? first : from;
            if (weather == null || datedTable) {
                to = last > first || last > from ? last : weather == null ? from + duration : to;
            }
            if (start == null && weather == null && first - from > last - first) {
                listener.warning(
                        "the run starts at " + Numbers.exact(from) + " s, long before the table's first row at "
                                + Numbers.exact(first) + " s; --start changes that"
                                + (rows.mayCountDays()
                                        ? ". If these are a spreadsheet's dates, which count days, save them like 2024-05-17 14:30"
                                        : ""));
            }
        }
        if (weather == null && epoch != null && datedTable) {
            listener.note("time 0 is " + epoch.label(0));
        }
        return new Span(from, stop == null ? to : limit);
    }

    @Nullable
    Epoch epoch() {
        return epoch;
    }

    /** The time between the weather's rows, s. */
    OptionalDouble spacing() {
        return weather == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(weather.weather().spacing());
    }

    void checkWeather(double from, double to, Listener listener) {
        if (weather != null) {
            weather.check(from, to, listener);
        }
    }

    /** Starts a pass, which the caller closes. */
    Signals signals(double from, double to) {
        if (weather == null) {
            return table == null ? Signals.NONE : table.signals(delay);
        }
        return table == null
                ? weather.signals(from, to)
                : new JoinedSignals(table.signals(delay), weather.signals(from, to));
    }
}
