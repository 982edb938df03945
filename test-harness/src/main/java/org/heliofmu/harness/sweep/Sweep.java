package org.heliofmu.harness.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Signals;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.sweep.RunResult.Status;

/** A plan that is run once for each case of a design. Each run has a fresh instance, so the threads do not matter. */
public record Sweep(Plan plan, Design design, List<Measure> measures) {
    /** The most cells that the table may have, since it is held in memory. */
    public static final long MAX_CELLS = 20_000_000;

    public Sweep {
        if ((long) design.size() * (measures.size() + design.factors().size()) > MAX_CELLS) {
            throw new BadInputException("the table would have more than the limit of " + MAX_CELLS
                    + " cells; ask for fewer with --measure");
        }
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
        return run(pool, Map.of(), Crashes.NONE, (result, run) -> {}, listener);
    }

    /** The same, doing only the runs that the journal lacks, and adding each to it as it ends. */
    public SweepTable resume(StepperPool pool, Journal journal, Listener listener) {
        return resume(pool, journal, Crashes.NONE, listener);
    }

    /** The same after crashes. A run that has crashed alone is a row that has failed. */
    public SweepTable resume(StepperPool pool, Journal journal, Crashes crashes, Listener listener) {
        if (!journal.earlier().isEmpty() && crashes.suspects().isEmpty()) {
            listener.note("Resuming: " + journal.earlier().size() + " of " + design.size() + " runs are done");
        }
        return run(pool, journal.earlier(), crashes, journal::add, listener);
    }

    private SweepTable run(
            StepperPool pool,
            Map<Integer, RunResult> earlier,
            Crashes crashes,
            ObjIntConsumer<RunResult> keep,
            Listener listener) {
        Map<Integer, RunResult> results = new TreeMap<>(earlier);
        ObjIntConsumer<Steppers> task = (steppers, run) -> {
            String crash = crashes.guilty().get(run);
            CallTrail.beginRun(run);
            RunResult result =
                    crash == null ? runOne(steppers, run) : new RunResult(Status.FAILED, new double[0], crash);
            CallTrail.beginRun(-1);
            // All that the threads share: one line to the journal, and the count.
            synchronized (results) {
                keep.accept(result, run);
                results.put(run, result);
                listener.progress((double) results.size() / design.size());
            }
        };
        listener.progress((double) results.size() / design.size());
        crashes.suspects().stream()
                .filter(run -> !earlier.containsKey(run))
                .forEach(run -> pool.forEach(1, (steppers, only) -> task.accept(steppers, run)));
        int[] missing = IntStream.range(0, design.size())
                .filter(run -> !results.containsKey(run))
                .toArray();
        pool.forEach(missing.length, (steppers, index) -> task.accept(steppers, missing[index]));
        return new SweepTable(this, List.copyOf(results.values()));
    }

    private RunResult runOne(Steppers steppers, int run) {
        List<String> notes = new ArrayList<>();
        var tally = new Tally(measures);
        List<ScalarVariable> variables =
                measures.stream().map(Measure::variable).toList();
        // An FMU that cannot be loaded is no fault of this case, and ends the sweep.
        Stepper stepper = steppers.open(notes::add);
        try (stepper) {
            double end = plan.with(design.settings(run))
                    .run(stepper, new Recorder(variables, tally), notes::add)
                    .end();
            // One that takes only equal steps may stop short of the end by less than a step, and says nothing.
            boolean ended = end
                    < plan.experiment().stop()
                            - (stepper.takesAnyStep() ? 0 : plan.experiment().step());
            String message = notes.isEmpty() ? "" : notes.get(ended ? notes.size() - 1 : 0);
            return new RunResult(ended ? Status.ENDED : Status.OK, tally.figures(), message);
        } catch (RunFailedException e) {
            return new RunResult(Status.FAILED, new double[0], String.valueOf(e.getMessage()));
        }
    }
}
