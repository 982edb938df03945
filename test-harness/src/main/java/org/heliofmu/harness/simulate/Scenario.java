package org.heliofmu.harness.simulate;

import static java.util.Objects.requireNonNullElse;

import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Rows;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.table.TableWriter;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;

/**
 * A run as the user asks for it, with whatever is left open taken from the weather, the table and the model. The setters change this
 * scenario; running does not, so one that is complete may be run from several threads.
 */
public final class Scenario {
    private static final int DEFAULT_STEPS = 500;

    private @Nullable TableSource input;
    private Map<String, String> columns = Map.of();
    private Map<String, String> values = Map.of();
    private Function<ModelDescription, Map<String, String>> parameters = model -> Map.of();
    private @Nullable WeatherRequest weather;
    private @Nullable Epoch epoch;
    private @Nullable Moment start;
    private @Nullable Moment stop;
    private @Nullable Double step;
    private @Nullable Double tolerance;

    private List<String> recorded = List.of();

    public Scenario() {}

    /** Names or patterns of the variables that the CSV has, in place of the inputs and outputs. */
    public Scenario record(List<String> words) {
        recorded = List.copyOf(words);
        return this;
    }

    /** See {@link InputTable} for the choices of columns. */
    public Scenario input(@Nullable TableSource table, Map<String, String> choices) {
        input = table;
        columns = choices;
        return this;
    }

    /** The weather drives the inputs that are named like its quantities, unless a setting or a column does. */
    public Scenario weather(@Nullable WeatherRequest request) {
        weather = request;
        return this;
    }

    /** The midnight of time 0 in a run with no weather. By default that before the first date of the table. */
    public Scenario epoch(@Nullable Epoch midnight) {
        epoch = midnight;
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

    /** By default the first time of a table with dates, or of the weather, or else the model's own start, or 0. */
    public Scenario start(@Nullable Double seconds) {
        return from(seconds == null ? null : Moment.of(seconds));
    }

    /** As {@link #start}, for a time that may be a date. */
    public Scenario from(@Nullable Moment moment) {
        start = moment;
        return this;
    }

    /** By default the last time of the weather or the table; with neither, the model's own duration, or 1 s. */
    public Scenario stop(@Nullable Double seconds) {
        return until(seconds == null ? null : Moment.of(seconds));
    }

    /** As {@link #stop}, for a time that may be a date. */
    public Scenario until(@Nullable Moment moment) {
        stop = moment;
        return this;
    }

    /** By default the weather's spacing, or else the model's own step, or a 500th of the run. */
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

    /** Also gives each row of inputs and outputs to a watcher, which is chosen once the plan is known. */
    public Driver.Outcome run(Stepper stepper, Writer csv, Function<Plan, Rows> watcher, Listener listener) {
        List<ScalarVariable> shown = Selection.of(stepper.description(), recorded, listener);
        Plan plan = plan(stepper, listener);
        Rows watching = watcher.apply(plan);
        List<ScalarVariable> watched =
                watching.equals(Rows.NONE) ? List.of() : Recorder.inputsAndOutputs(stepper.description());
        List<ScalarVariable> numbers = Stream.concat(watched.stream(), shown.stream())
                .filter(variable -> variable.type() != Type.STRING)
                .distinct()
                .toList();
        Map<ScalarVariable, Integer> places = new HashMap<>();
        numbers.forEach(variable -> places.put(variable, places.size()));
        int[] columns = shown.stream()
                .mapToInt(variable -> places.getOrDefault(variable, -1))
                .toArray();
        var table =
                new TableWriter(csv, shown.stream().map(ScalarVariable::name).toList());
        Rows rows = (time, values) -> {
            table.add(
                    time,
                    columns.length,
                    k -> columns[k] < 0
                            ? TableWriter.cell(stepper.getString(shown.get(k)))
                            : Numbers.exact(values[columns[k]]));
            watching.add(time, Arrays.copyOf(values, watched.size()));
        };
        Rows all = watching instanceof Watcher closely ? closely.withRows(rows) : rows;
        return plan.run(stepper, new Recorder(numbers, all), listener);
    }

    /** Runs a fresh stepper. All of the table and every setting are checked before the first step. */
    public Driver.Outcome run(Stepper stepper, Recorder recorder, Listener listener) {
        return plan(stepper, listener).run(stepper, recorder, listener);
    }

    /** Checks the table and the settings against a model, once for any number of runs. */
    public Plan plan(ModelDescription model, Listener listener) {
        Map<String, String> given = Setting.notBuiltIn(model, parameters.apply(model));
        var sources = new Sources(model, input, weather, columns, values.keySet(), epoch, listener);
        sources.variables().forEach(driven -> given.remove(driven.name()));

        given.putAll(values);
        List<Setting> settings = Setting.parse(model, given);
        InputTable.Span span = sources.span(start, stop, listener);
        double from = span.first();
        double to = span.last();
        double usual = requireNonNullElse(
                model.defaultExperiment().getStepSize(), to > from ? (to - from) / DEFAULT_STEPS : 1);
        var experiment = new Experiment(
                from,
                to,
                requireNonNullElse(step, sources.spacing().orElse(usual)),
                tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance));
        sources.checkWeather(from, to, listener);
        return new Plan(experiment, settings, () -> sources.signals(from, to), sources.epoch());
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
