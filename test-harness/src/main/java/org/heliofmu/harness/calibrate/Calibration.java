package org.heliofmu.harness.calibrate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.InputTable;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/** A fit as the user asks for it. All of it is checked, and the files are read, before the first run. */
public final class Calibration {
    private static final int MAX_UNKNOWNS = 100;

    /** For an FMU that states none. */
    private static final double USUAL_TOLERANCE = 1e-4;

    private final ModelDescription model;
    private List<String> unknowns = List.of();
    private List<DataFile> data = List.of();
    private List<DataFile> validation = List.of();
    private Map<String, String> columns = Map.of();
    private List<String> sensors = List.of();
    private Map<String, String> deviations = Map.of();
    private Map<String, String> parameters = Map.of();
    private Map<String, String> values = Map.of();
    private @Nullable Set<Double> missing;
    private double settling;
    private @Nullable Double step;
    private @Nullable Double tolerance;

    public Calibration(ModelDescription model) {
        this.model = model;
    }

    /** Each is {@code NAME} or {@code NAME=LOW..HIGH}; a bound that is left out is the declared one. */
    public Calibration fit(List<String> namesAndBounds) {
        unknowns = namesAndBounds;
        return this;
    }

    /** The files that are fitted, with {@link InputTable}'s choices of columns, which hold for all files. */
    public Calibration data(List<DataFile> files, Map<String, String> choices) {
        data = files;
        columns = choices;
        return this;
    }

    /** The files that are only predicted. */
    public Calibration validate(List<DataFile> files) {
        validation = files;
        return this;
    }

    /**
     * What was measured.
     *
     * @param namesAndColumns each {@code NAME} or {@code NAME=COLUMN[UNIT]}; with none, the first file's headings tell
     * @param standardDeviations by name; those that are left out are estimated
     */
    public Calibration measure(List<String> namesAndColumns, Map<String, String> standardDeviations) {
        sensors = namesAndColumns;
        deviations = standardDeviations;
        return this;
    }

    /** Numbers that stand for a gap in a measurement, such as -9999. */
    public Calibration missing(@Nullable List<Double> marks) {
        missing = marks == null ? null : Set.copyOf(marks);
        return this;
    }

    /** Values that are held, or the first guess of what is fitted. See {@link Setting#parse}. */
    public Calibration set(Map<String, String> settings) {
        values = settings;
        return this;
    }

    /** The values of a parameter file. Settings and columns win over them. */
    public Calibration parameters(Map<String, String> file) {
        parameters = file;
        return this;
    }

    /** How much of the start of each window is run but not compared. */
    public Calibration settle(double seconds) {
        settling = seconds;
        return this;
    }

    /** The longest communication step. By default the model's own, or else the mean time between rows. */
    public Calibration step(@Nullable Double seconds) {
        step = seconds;
        return this;
    }

    /** By default the model's own. */
    public Calibration tolerance(@Nullable Double relative) {
        tolerance = relative;
        return this;
    }

    /** The pool must be one of this model. The result does not depend on its number of threads. */
    public Fit run(StepperPool pool, Search search, Listener listener) {
        checkSize(1);
        return fit(prepare(listener), pool, search, listener);
    }

    /**
     * Fits as {@link #run} does, if anything is to be fitted, and then judges the model by the method of distortion.
     *
     * @param allowed by the name of a tunable parameter or an input, the standard deviation that it is allowed
     * @param smoothing the time over which noise is smoothed out; by default it is chosen from the data
     */
    public Distortion distort(
            Map<String, String> allowed,
            @Nullable Double smoothing,
            StepperPool pool,
            Search search,
            Listener listener) {
        checkSize(0);
        List<Allowance> allowances = allowed.entrySet().stream()
                .map(entry -> Allowance.parse(entry.getKey(), entry.getValue(), model))
                .toList();
        Setup setup = prepare(listener);
        var distorter = new Distorter(setup, allowances, smoothing, pool, listener);
        return distorter.judge(
                model, unknowns.isEmpty() ? Optional.empty() : Optional.of(fit(setup, pool, search, listener)));
    }

    private void checkSize(int fewestUnknowns) {
        if (unknowns.size() < fewestUnknowns || unknowns.size() > MAX_UNKNOWNS || data.isEmpty()) {
            throw new BadInputException("a fit needs a data file, and from 1 to " + MAX_UNKNOWNS + " parameters");
        }
    }

    private Fit fit(Setup setup, StepperPool pool, Search search, Listener listener) {
        var rig = new Rig(setup.sought(), setup.measured(), setup.replays(), setup.fitted(), settling, pool, listener);
        return new Fitter(rig, setup.tolerance(), setup.sigmas(), listener).fit(model, setup.held(), search);
    }

    private Setup prepare(Listener listener) {
        if (!(settling >= 0)) {
            throw new BadInputException("--settle is " + Numbers.exact(settling) + " s, but cannot be negative");
        }
        Map<String, String> given = Setting.notBuiltIn(model, parameters);
        given.putAll(values);
        List<Setting> settings = Setting.parse(model, given);
        List<Unknown> sought = unknowns.stream()
                .map(text -> Unknown.parse(text, model, settings))
                .toList();
        refuseRepeats("fitted", sought.stream().map(Unknown::name).toList());
        List<Sensor> measured = sensors();
        refuseRepeats("measured", measured.stream().map(Sensor::name).toList());
        double[] sigmas = Sensor.deviations(measured, deviations, model);

        List<Replay> replays = new ArrayList<>();
        for (List<DataFile> files : List.of(data, validation)) {
            files.forEach(file -> replays.add(replay(file, measured, sought, settings, listener)));
        }
        double accuracy = toleranceOfRuns().orElse(USUAL_TOLERANCE);
        List<Setting> held = settings.stream()
                .filter(setting -> sought.stream().noneMatch(u -> u.variable().equals(setting.variable())))
                .toList();
        return new Setup(sought, held, variables(measured), sigmas, replays, data.size(), settling, accuracy);
    }

    private List<Sensor> sensors() {
        if (!sensors.isEmpty()) {
            return sensors.stream().map(text -> Sensor.parse(text, model)).toList();
        }
        try (TableReader table = new InputTable(data.get(0).table(), columns, model).open()) {
            return Sensor.in(table, model);
        }
    }

    private Replay replay(
            DataFile file, List<Sensor> measured, List<Unknown> sought, List<Setting> settings, Listener listener) {
        var table = new InputTable(file.table().withMarks(missing), columns, model);
        var recording = new Recording(file, table, measured, model);
        table.reportDriven(listener);
        for (ScalarVariable driven : recording.driven()) {
            boolean fitted = sought.stream().anyMatch(u -> u.variable().equals(driven));
            if (fitted || values.containsKey(driven.name())) {
                throw new BadInputException(driven.name() + " is given both by " + (fitted ? "--fit" : "--set")
                        + " and by a column of " + recording.name());
            }
        }
        List<Setting> undriven = settings.stream()
                .filter(setting -> !recording.driven().contains(setting.variable()))
                .toList();
        // A heading that is misspelt would otherwise be made up for by the parameters.
        List<String> idle = model.variables(Causality.INPUT).stream()
                .filter(input -> !recording.driven().contains(input))
                .filter(input -> settings.stream().noneMatch(s -> s.variable().equals(input)))
                .filter(input -> sought.stream().noneMatch(u -> u.variable().equals(input)))
                .map(ScalarVariable::name)
                .toList();
        if (!idle.isEmpty()) {
            listener.note(recording.name() + " has no column for these inputs, which keep their start values: "
                    + Names.list(idle));
        }
        var plan = new Plan(experiment(recording), undriven, recording::signals);
        return new Replay(recording, plan, variables(measured));
    }

    private Experiment experiment(Recording recording) {
        double length = recording.to() - recording.from();
        double spacing = length > 0 ? length / Math.max(1, recording.times().length - 1) : 1;
        double interval = requireNonNullElse(
                step, requireNonNullElse(model.defaultExperiment().getStepSize(), spacing));
        boolean onlyEqual = model.coSimulation()
                .filter(kind -> !kind.isCanHandleVariableCommunicationStepSize())
                .isPresent();
        // With equal steps the run must pass the last row. The margin is for rounding.
        double stop = onlyEqual && interval > 0 ? recording.to() + interval * (1 - 1e-6) : recording.to();
        return new Experiment(recording.from(), stop, interval, toleranceOfRuns());
    }

    /** The one that the FMU proposes is passed to it, so that the fit knows how exact the runs are. */
    private OptionalDouble toleranceOfRuns() {
        if (tolerance != null) {
            return OptionalDouble.of(tolerance);
        }
        double proposed = requireNonNullElse(model.defaultExperiment().getTolerance(), 0.0);
        return proposed > 0 && proposed < 1 ? OptionalDouble.of(proposed) : OptionalDouble.empty();
    }

    private static List<ScalarVariable> variables(List<Sensor> sensors) {
        return sensors.stream().map(Sensor::variable).toList();
    }

    private static void refuseRepeats(String use, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInputException(name + " is " + use + " twice");
            }
        }
    }
}
