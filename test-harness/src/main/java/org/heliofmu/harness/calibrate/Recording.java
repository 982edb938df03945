package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.BoundColumn;
import org.heliofmu.harness.simulate.InputTable;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.simulate.Signals;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.LikelyMark;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/** The window of a data file, held in memory because it is replayed for every trial. */
final class Recording {
    /** The most numbers that a window may hold. */
    static final int MAX_CELLS = 5_000_000;

    private final String name;
    private final double from;
    private final double to;
    private final List<ScalarVariable> driven;
    private final List<Row> inputs = new ArrayList<>();
    private final List<Row> measurements = new ArrayList<>();

    private record Row(double time, double[] values) {}

    Recording(DataFile file, InputTable table, List<Sensor> sensors, ModelDescription model) {
        name = file.table().name();
        driven = table.variables();
        double earliest = seconds(file.from(), table, Double.NEGATIVE_INFINITY);
        double latest = seconds(file.to(), table, Double.POSITIVE_INFINITY);
        InputTable.Span span = table.check(earliest, latest);
        from = Math.max(earliest, span.first());
        to = Math.min(latest, span.last());
        if (from > to) {
            throw new BadInputException("the window of " + name + " is empty: its rows go from "
                    + Numbers.exact(span.first()) + " s to " + Numbers.exact(span.last()) + " s");
        }
        readMeasurements(table, sensors, model);
        readInputs(table);
    }

    String name() {
        return name;
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    List<ScalarVariable> driven() {
        return driven;
    }

    /** The times of the rows in the window. */
    double[] times() {
        return measurements.stream().mapToDouble(Row::time).toArray();
    }

    /** A value for each row, NaN in a gap. */
    double[] measured(int sensor) {
        return measurements.stream().mapToDouble(row -> row.values()[sensor]).toArray();
    }

    /** The rows in which the sensor has a value, once the model has settled for so many seconds. */
    int[] counted(int sensor, double settling) {
        return IntStream.range(0, measurements.size())
                .filter(i -> measurements.get(i).time() >= from + settling
                        && !Double.isNaN(measurements.get(i).values()[sensor]))
                .toArray();
    }

    /** Starts a pass through the inputs. */
    Signals signals() {
        return signals(values -> {});
    }

    /** The same, with a change to each row. */
    Signals signals(Consumer<double[]> change) {
        return new Signals() {
            private int next;

            @Override
            public List<ScalarVariable> variables() {
                return driven;
            }

            @Override
            public double nextTime() {
                return next < inputs.size() ? inputs.get(next).time() : Double.POSITIVE_INFINITY;
            }

            @Override
            public void take(double[] values) {
                System.arraycopy(inputs.get(next++).values(), 0, values, 0, values.length);
                change.accept(values);
            }

            @Override
            public void close() {}
        };
    }

    private static double seconds(@Nullable Moment end, InputTable table, double open) {
        return end == null ? open : end.seconds(table.epoch().orElse(null));
    }

    private void readMeasurements(InputTable source, List<Sensor> sensors, ModelDescription model) {
        try (TableReader table = source.open()) {
            List<BoundColumn> columns = sensors.stream()
                    .map(s -> BoundColumn.of(table, ColumnChoice.of(s.column()).in(table), s.variable(), model))
                    .toList();
            List<LikelyMark> marks = columns.stream()
                    .map(bound -> new LikelyMark(bound.column()))
                    .toList();
            int mostRows = MAX_CELLS / (1 + driven.size() + sensors.size());
            // Only at its end can the reader tell that a decimal mark is in doubt.
            while (table.next()) {
                if (table.time() < from || table.time() > to) {
                    continue;
                }
                if (measurements.size() == mostRows) {
                    throw new BadInputException("the window of " + name + " has more than the limit of " + MAX_CELLS
                            + " numbers; choose a shorter one with FILE@FROM..TO");
                }
                double[] values = new double[columns.size()];
                Arrays.setAll(values, k -> measurement(table, columns.get(k)));
                measurements.add(new Row(table.time(), values));
                marks.forEach(mark -> mark.watch(table));
            }
            marks.forEach(mark -> mark.refuse(table));
        }
    }

    private static double measurement(TableReader table, BoundColumn bound) {
        return table.isGap(bound.column()) ? Double.NaN : bound.read(table);
    }

    private void readInputs(InputTable table) {
        try (Signals signals = table.signals()) {
            while (signals.nextTime() <= to) {
                var row = new Row(signals.nextTime(), new double[driven.size()]);
                signals.take(row.values());
                // Of the rows up to the start, only the last still holds.
                if (row.time() <= from) {
                    inputs.clear();
                }
                inputs.add(row);
            }
        }
    }
}
