package org.heliofmu.harness.sweep;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.simulate.Signals;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.sweep.RunResult.Status;

/**
 * A plan that is run once for each case of a design. Each run has a fresh instance, so the threads do not matter.
 *
 * @param weathers if the design varies {@link WeatherFiles}, the plan for each file by its name; {@code plan} is then the first
 */
public record Sweep(Plan plan, Design design, List<Measure> measures, Map<String, Plan> weathers) {
    /** The most cells that the table may have, since it is held in memory. */
    public static final long MAX_CELLS = 20_000_000;

    public Sweep {
        if ((long) design.size() * (measures.size() + design.factors().size()) > MAX_CELLS) {
            throw new BadInputException("the table would have more than the limit of " + MAX_CELLS
                    + " cells; ask for fewer with --measure");
        }
        for (Factor factor : design.factors()) {
            if (WeatherFiles.isVariedBy(factor)
                    && !factor.levels().stream().map(Setting::text).allMatch(weathers::containsKey)) {
                throw new IllegalArgumentException("each weather file needs a plan; Sweep.of makes them");
            }
        }
        plans(plan, weathers).forEach(each -> refuseDriven(each, design));
    }

    /** With one plan for all runs. */
    public Sweep(Plan plan, Design design, List<Measure> measures) {
        this(plan, design, measures, Map.of());
    }

    /**
     * For a design that may vary {@link WeatherFiles}. Every file is read and checked before the first run.
     *
     * @param planner gives the plan for a weather file, or for none if they are not varied
     */
    public static Sweep of(Function<Optional<Path>, Plan> planner, Design design, List<Measure> measures) {
        Map<String, Plan> weathers = new LinkedHashMap<>();
        design.factors().stream()
                .filter(WeatherFiles::isVariedBy)
                .flatMap(factor -> factor.levels().stream())
                .forEach(file ->
                        weathers.computeIfAbsent(file.text(), name -> planner.apply(Optional.of(Path.of(name)))));
        Plan first = weathers.values().stream().findFirst().orElseGet(() -> planner.apply(Optional.empty()));
        return new Sweep(first, design, measures, weathers);
    }

    /** A warning if the weather files give runs whose totals cannot be compared. A leap day is not worth one. */
    public Optional<String> unequalDurations() {
        DoubleSummaryStatistics days = plans().stream()
                .mapToDouble(
                        each -> (each.experiment().stop() - each.experiment().start()) / 86_400)
                .summaryStatistics();
        return days.getMax() <= 1.01 * days.getMin()
                ? Optional.empty()
                : Optional.of("The runs last from " + Numbers.rounded(days.getMin(), 4) + " to "
                        + Numbers.rounded(days.getMax(), 4) + " days, by their weather files, so their totals cannot be"
                        + " compared; --start and --stop make them equal.");
    }

    /** Every plan that a run may have. */
    List<Plan> plans() {
        return plans(plan, weathers);
    }

    private static List<Plan> plans(Plan plan, Map<String, Plan> weathers) {
        return weathers.isEmpty() ? List.of(plan) : List.copyOf(weathers.values());
    }

    /** With the settings of a run, which is counted from 0. */
    Plan planOf(int run) {
        Plan chosen = plan;
        List<Setting> settings = new ArrayList<>();
        for (Setting setting : design.settings(run)) {
            if (setting.variable().equals(WeatherFiles.VARIABLE)) {
                chosen = requireNonNull(weathers.get(setting.text()));
            } else {
                settings.add(setting);
            }
        }
        return chosen.with(settings);
    }

    private static void refuseDriven(Plan plan, Design design) {
        try (Signals signals = plan.signals().get()) {
            for (Factor factor : design.factors()) {
                if (signals.variables().contains(factor.variable())) {
                    throw new BadInputException(
                            factor.variable().name() + " cannot be varied, because a table or the weather drives it");
                }
            }
        }
    }

    /** Does every run. One that fails is a row of the table. */
    public SweepTable run(StepperPool pool, Listener listener) {
        return runOn(inThreads(pool, Crashes.NONE), listener);
    }

    /** The same, doing only the runs that the journal lacks, and adding each to it as it ends. */
    public SweepTable resume(StepperPool pool, Journal journal, Listener listener) {
        return resume(pool, journal, Crashes.NONE, listener);
    }

    /** The same after crashes. A run that has crashed alone is a row that has failed. */
    public SweepTable resume(StepperPool pool, Journal journal, Crashes crashes, Listener listener) {
        Runner threads = inThreads(pool, crashes);
        return crashes.suspects().isEmpty()
                ? resumeOn(threads, journal, listener)
                : complete(threads, journal.earlier(), journal::add, listener);
    }

    /** Has a runner, such as a {@link SparkCluster}, do every run. */
    public SweepTable runOn(Runner runner, Listener listener) {
        return complete(runner, Map.of(), (result, run) -> {}, listener);
    }

    /** The same for the runs that the journal lacks, wherever the others were done. */
    public SweepTable resumeOn(Runner runner, Journal journal, Listener listener) {
        if (!journal.earlier().isEmpty()) {
            listener.note("Resuming: " + journal.earlier().size() + " of " + design.size() + " runs are done");
        }
        return complete(runner, journal.earlier(), journal::add, listener);
    }

    private SweepTable complete(
            Runner runner, Map<Integer, RunResult> earlier, ObjIntConsumer<RunResult> keep, Listener listener) {
        Map<Integer, RunResult> results = new TreeMap<>(earlier);
        int[] missing = IntStream.range(0, design.size())
                .filter(run -> !results.containsKey(run))
                .toArray();
        listener.progress((double) results.size() / design.size());
        if (missing.length > 0) {
            runner.run(this, missing, (result, run) -> {
                // All that the threads share: one line to the journal, and the count.
                synchronized (results) {
                    if (results.putIfAbsent(run, result) == null) {
                        keep.accept(result, run);
                        listener.progress((double) results.size() / design.size());
                    }
                }
            });
        }
        if (results.size() != design.size()) {
            throw new RunFailedException("only " + results.size() + " of " + design.size() + " runs gave a result");
        }
        return new SweepTable(this, List.copyOf(results.values()));
    }

    /** The suspects of a crash go first, each alone. */
    private static Runner inThreads(StepperPool pool, Crashes crashes) {
        return (sweep, runs, done) -> {
            ObjIntConsumer<Steppers> task = (steppers, run) -> {
                String crash = crashes.guilty().get(run);
                done.accept(crash == null ? sweep.runTraced(steppers, run) : RunResult.crashed(crash), run);
            };
            IntPredicate suspect = crashes.suspects()::contains;
            Arrays.stream(runs)
                    .filter(suspect)
                    .forEach(run -> pool.forEach(1, (steppers, only) -> task.accept(steppers, run)));
            int[] others = Arrays.stream(runs).filter(suspect.negate()).toArray();
            pool.forEach(others.length, (steppers, index) -> task.accept(steppers, others[index]));
        };
    }

    /** Does one run, under its number in the trail that a crash leaves. */
    RunResult runTraced(Steppers steppers, int run) {
        CallTrail.beginRun(run);
        RunResult result = runOne(steppers, planOf(run));
        CallTrail.beginRun(-1);
        return result;
    }

    private RunResult runOne(Steppers steppers, Plan plan) {
        List<String> notes = new ArrayList<>();
        List<String> ending = new ArrayList<>();
        var tally = new Tally(measures);
        List<ScalarVariable> variables =
                measures.stream().map(Measure::variable).toList();
        // An FMU that cannot be loaded is no fault of this case, and ends the sweep.
        Stepper stepper = steppers.open(notes::add);
        try (stepper) {
            double end = plan.run(stepper, new Recorder(variables, tally), ending::add)
                    .end();
            // One that takes only equal steps may stop short of the end by less than a step, and says nothing.
            boolean ended = end
                    < plan.experiment().stop()
                            - (stepper.takesAnyStep() ? 0 : plan.experiment().step());
            List<String> all = Stream.concat(notes.stream(), ending.stream()).toList();
            String message = all.isEmpty() ? "" : all.get(ended ? all.size() - 1 : 0);
            return new RunResult(ended ? Status.ENDED : Status.OK, tally.figures(), message, List.copyOf(notes));
        } catch (RunFailedException e) {
            return new RunResult(Status.FAILED, new double[0], String.valueOf(e.getMessage()), List.copyOf(notes));
        }
    }
}
