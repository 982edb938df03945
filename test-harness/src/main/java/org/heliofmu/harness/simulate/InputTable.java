package org.heliofmu.harness.simulate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.LikelyMark;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/** A table whose columns drive a model's inputs and tunable parameters. It is streamed, never held in memory. */
public final class InputTable {
    private final TableSource source;
    private final ColumnChoice time;
    private final Map<String, BoundColumn> bound = new LinkedHashMap<>();
    private final List<Column> unused = new ArrayList<>();
    private final ModelDescription model;

    /** The first and last time of a table, in seconds. */
    public record Span(double first, double last) {
        /** Whether the times count from some date, as Unix seconds do. */
        boolean isFarFromZero() {
            return first >= TableReader.LONGEST_RUN;
        }

        /** Whether the times look like a spreadsheet's dates, from 1968 to 2064, which count days. */
        public boolean mayCountDays() {
            return first > 25_000 && last < 60_000 && (first != Math.rint(first) || last != Math.rint(last));
        }
    }

    /**
     * Matches columns to variables. Columns named like inputs match by themselves.
     *
     * @param choices for a variable's name, or for {@code time}: {@code COLUMN} or {@code COLUMN[UNIT]}
     */
    public InputTable(TableSource source, Map<String, String> choices, ModelDescription model) {
        this.source = source;
        this.model = model;
        time = ColumnChoice.of(choices.getOrDefault("time", "time"));
        try (TableReader table = open()) {
            choices.forEach((name, choice) -> {
                if (!name.equals("time")) {
                    bound.put(
                            name,
                            BoundColumn.of(table, ColumnChoice.of(choice).in(table), drivable(model, name), model));
                }
            });
            List<Integer> chosen =
                    bound.values().stream().map(b -> b.column().index()).toList();
            table.columns().stream().filter(c -> !chosen.contains(c.index())).forEach(c -> match(table, c, choices));
        }
    }

    public List<ScalarVariable> variables() {
        return bound.values().stream().map(BoundColumn::variable).toList();
    }

    /** The midnight from which its times count, if it has dates. */
    public Optional<Epoch> epoch() {
        try (TableReader table = open()) {
            table.next();
            return table.epoch();
        }
    }

    /** False if its times are seconds only because nothing says otherwise. */
    public boolean statesTimeUnit() {
        try (TableReader table = open()) {
            table.next();
            return !(time.unit() + table.timeColumn().unit()).isEmpty()
                    || !table.text(table.timeColumn()).matches("[\\d.,]+");
        }
    }

    /** Refuses a table that drives nothing, and tells of columns that are left out. */
    public void reportUnused(Listener listener) {
        List<String> free = drivableNames(model).stream()
                .filter(name -> !bound.containsKey(name))
                .toList();
        List<String> notes = new ArrayList<>();
        for (Column column : unused) {
            notes.add(Names.quote(column.heading())
                    + Names.nearest(column.name(), free)
                            .map(near -> " (did you mean " + near + "?)")
                            .orElse(""));
        }
        String unusedColumns =
                String.join(", ", notes.subList(0, Math.min(notes.size(), 12))) + (notes.size() > 12 ? ", ..." : "");
        if (bound.isEmpty()) {
            throw new BadInputException(source.name() + " has no column named like an input of " + model.modelName()
                    + (notes.isEmpty() ? "" : ", only " + unusedColumns) + "; use --column NAME=COLUMN"
                    + (free.isEmpty() ? "" : ", where NAME is one of " + Names.list(free)));
        }
        reportDriven(listener);
        if (!notes.isEmpty()) {
            listener.note(source.name() + ": columns not used: " + unusedColumns);
        }
    }

    /** Says which column drives which variable, and in which unit. */
    @Internal
    public void reportDriven(Listener listener) {
        if (!bound.isEmpty()) {
            listener.note(source.name() + " drives "
                    + bound.values().stream().map(BoundColumn::describe).collect(joining(", ")));
        }
    }

    /** Reads the whole table, so that a fault shows before the run. Ranges are checked between the given times. */
    public Span check(double from, double to) {
        return check(from, to, Listener.SILENT);
    }

    /** The same, and warns of an outage in a table with dates. */
    @Internal
    public Span check(double from, double to, Listener listener) {
        try (TableReader table = open()) {
            List<LikelyMark> marks = bound.values().stream()
                    .map(input -> new LikelyMark(input.column()))
                    .toList();
            var outage = new Outage();
            double first = Double.NaN;
            while (table.next()) {
                for (BoundColumn input : bound.values()) {
                    checkCell(table, input, Double.isNaN(first), table.time() >= from && table.time() <= to);
                }
                first = Double.isNaN(first) ? table.time() : first;
                marks.forEach(mark -> mark.watch(table));
                outage.watch(table, from, to);
            }
            marks.forEach(mark -> mark.refuse(table));
            outage.warning(table).ifPresent(listener::warning);
            return new Span(first, table.time());
        }
    }

    private static void checkCell(TableReader table, BoundColumn input, boolean isFirst, boolean inRun) {
        if (table.isMarked(input.column())) {
            if (isFirst) {
                throw table.fault(input.column(), "the first row's value is missing, so there is none to hold");
            }
            return;
        }
        double value = Values.snapped(input.variable(), input.read(table));
        if (inRun) {
            Values.objection(input.variable(), value).ifPresent(objection -> {
                throw table.fault(
                        input.column(),
                        objection + LikelyMark.hint(table, input.column()).orElse(unitHint(input)));
            });
        }
    }

    /** Starts a pass through the table. */
    public Signals signals() {
        return signals(0);
    }

    /** Starts a pass in which every row comes so many seconds later. */
    Signals signals(double delay) {
        return new Pass(open(), delay);
    }

    /** Opens the table with its time as chosen, for a caller that reads other columns too. */
    public TableReader open() {
        return TableReader.open(source, time.column(), time.unit());
    }

    private void match(TableReader table, Column column, Map<String, String> choices) {
        ScalarVariable variable = BoundColumn.namesake(column, model).orElse(null);
        if (variable != null && (variable.causality() == Causality.OUTPUT || variable.causality() == Causality.LOCAL)) {
            // A result can be replayed as it is.
            return;
        }
        if (variable == null || !canDrive(variable) || choices.containsKey(variable.name())) {
            unused.add(column);
        } else if (bound.put(variable.name(), BoundColumn.of(table, column, variable, model)) != null) {
            throw new BadInputException(source.name() + " has two columns for " + variable.name()
                    + "; choose with --column '" + variable.name() + "=COLUMN'");
        }
    }

    static ScalarVariable drivable(ModelDescription model, String name) {
        return model.variable(name).filter(InputTable::canDrive).orElseThrow(() -> {
            List<String> names = new ArrayList<>(List.of("time"));
            names.addAll(drivableNames(model));
            return new BadInputException(
                    model.modelName() + " has no input " + Names.quote(name) + Names.hint(name, names));
        });
    }

    private static List<String> drivableNames(ModelDescription model) {
        return model.variables().stream()
                .filter(InputTable::canDrive)
                .map(ScalarVariable::name)
                .toList();
    }

    /** Whether a column can drive the variable: inputs and tunable parameters. */
    public static boolean canDrive(ScalarVariable variable) {
        return variable.causality() == Causality.INPUT
                || variable.causality() == Causality.PARAMETER && variable.variability() == Variability.TUNABLE;
    }

    private static String unitHint(BoundColumn input) {
        return input.column().unit().isEmpty() && !input.variable().unit().isEmpty()
                ? "; if the column has another unit, use --column '"
                        + input.variable().name() + "=COLUMN[UNIT]'"
                : "";
    }

    private final class Pass implements Signals {
        private final TableReader table;
        private final BoundColumn[] inputs = bound.values().toArray(BoundColumn[]::new);
        private final double[] held = new double[inputs.length];
        private final double delay;
        private boolean more;

        Pass(TableReader table, double delay) {
            this.table = table;
            this.delay = delay;
            more = table.next();
        }

        @Override
        public List<ScalarVariable> variables() {
            return InputTable.this.variables();
        }

        @Override
        public double nextTime() {
            return more ? table.time() + delay : Double.POSITIVE_INFINITY;
        }

        @Override
        public void take(double[] values) {
            for (int i = 0; i < inputs.length; i++) {
                if (!table.isMarked(inputs[i].column())) {
                    held[i] = Values.snapped(inputs[i].variable(), inputs[i].read(table));
                }
                values[i] = held[i];
            }
            more = table.next();
        }

        @Override
        public void close() {
            table.close();
        }
    }
}
