package org.heliofmu.harness.simulate;

import static java.util.Objects.requireNonNullElse;

import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Rows;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.table.TableWriter;
import org.jspecify.annotations.Nullable;

/**
 * A run as the user asks for it, with whatever is left open taken from the table and the model. The setters change this
 * scenario; running does not, so one that is complete may be run from several threads.
 */
public final class Scenario {
    private static final int DEFAULT_STEPS = 500;

    private @Nullable TableSource input;
    private Map<String, String> columns = Map.of();
    private Map<String, String> values = Map.of();
    private Function<ModelDescription, Map<String, String>> parameters = model -> Map.of();
    private @Nullable Double start;
    private @Nullable Double stop;
    private @Nullable Double step;
    private @Nullable Double tolerance;

    public Scenario() {}

    /** One that can be changed without changing this. */
    public Scenario copy() {
        var copy = new Scenario();
        copy.input = input;
        copy.columns = columns;
        copy.values = values;
        copy.parameters = parameters;
        copy.start = start;
        copy.stop = stop;
        copy.step = step;
        copy.tolerance = tolerance;
        return copy;
    }

    /** A copy with these settings as well, which win over its own. */
    public Scenario with(Map<String, String> settings) {
        Map<String, String> all = new LinkedHashMap<>(values);
        all.putAll(settings);
        return copy().set(all);
    }

    /** See {@link InputTable} for the choices of columns. */
    public Scenario input(@Nullable TableSource table, Map<String, String> choices) {
        input = table;
        columns = choices;
        return this;
    }

    /** See {@link Setting#parse} for the values. */
    public Scenario set(Map<String, String> settings) {
        values = settings;
        return this;
    }

    /** The values of a parameter file for a given model. Settings and columns win over them. */
    public Scenario parameters(Function<ModelDescription, Map<String, String>> file) {
        parameters = file;
        return this;
    }

    /** By default the model's own start, or 0. */
    public Scenario start(@Nullable Double seconds) {
        start = seconds;
        return this;
    }

    /** By default the table's last time; with no table or a table of one instant, the model's own duration, or 1 s. */
    public Scenario stop(@Nullable Double seconds) {
        stop = seconds;
        return this;
    }

    /** By default the model's own step, or a 500th of the run. */
    public Scenario step(@Nullable Double seconds) {
        step = seconds;
        return this;
    }

    /** By default the model's own. */
    public Scenario tolerance(@Nullable Double relative) {
        tolerance = relative;
        return this;
    }

    /** Runs a fresh stepper and writes its inputs and outputs as CSV. */
    public Driver.Outcome run(Stepper stepper, Writer csv, Listener listener) {
        return run(stepper, csv, plan -> Rows.NONE, listener);
    }

    /** Also gives each row of the CSV to a watcher, which is chosen once the plan is known. */
    public Driver.Outcome run(Stepper stepper, Writer csv, Function<Plan, Rows> watcher, Listener listener) {
        Plan plan = plan(stepper, listener);
        List<ScalarVariable> variables = Recorder.inputsAndOutputs(stepper.description());
        var table = new TableWriter(
                csv, variables.stream().map(ScalarVariable::name).toList());
        return plan.run(stepper, new Recorder(variables, table.and(watcher.apply(plan))), listener);
    }

    /** Runs a fresh stepper. All of the table and every setting are checked before the first step. */
    public Driver.Outcome run(Stepper stepper, Recorder recorder, Listener listener) {
        return plan(stepper, listener).run(stepper, recorder, listener);
    }

    /** Checks the table and the settings against a model, once for any number of runs. */
    public Plan plan(ModelDescription model, Listener listener) {
        Map<String, String> given = new LinkedHashMap<>(parameters.apply(model));
        var defaults = model.defaultExperiment();
        double defaultStart = requireNonNullElse(defaults.getStartTime(), 0.0);
        double from = requireNonNullElse(start, defaultStart);
        double defaultStop = requireNonNullElse(defaults.getStopTime(), defaultStart + 1);
        double to = requireNonNullElse(stop, from + (defaultStop - defaultStart));
        InputTable table = null;
        if (input != null) {
            table = new InputTable(input, columns, model);
            table.reportUnused(listener);
            table.variables().forEach(driven -> given.remove(driven.name()));
            InputTable.Span span = table.check(from, requireNonNullElse(stop, Double.POSITIVE_INFINITY));
            if (stop == null && (span.last() > span.first() || span.last() > from)) {
                to = span.last();
            }
            if (start == null && span.first() - from > span.last() - span.first()) {
                listener.note("the run starts at " + Numbers.exact(from) + " s, long before the table's first row at "
                        + Numbers.exact(span.first()) + " s; --start changes that");
            }
        } else if (!columns.isEmpty()) {
            throw new BadInputException("--column needs a table: give one with --input");
        }
        double interval = step != null
                ? step
                : requireNonNullElse(defaults.getStepSize(), to > from ? (to - from) / DEFAULT_STEPS : 1);
        var experiment = new Experiment(
                from, to, interval, tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance));
        given.putAll(values);
        return new Plan(experiment, Setting.parse(model, given), table == null ? () -> Signals.NONE : table::signals);
    }

    private Plan plan(Stepper stepper, Listener listener) {
        Plan plan = plan(stepper.description(), listener);
        if (!stepper.takesAnyStep()) {
            listener.note(stepper.description().modelName()
                    + " takes only equal steps: inputs change, and the run ends, at whole steps");
        }
        return plan;
    }
}
