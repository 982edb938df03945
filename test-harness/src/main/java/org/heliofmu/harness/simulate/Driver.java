package org.heliofmu.harness.simulate;

import java.util.Arrays;
import java.util.List;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Stepper.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Takes a stepper through an experiment. Inputs are held between changes, and the first values also hold before their
 * time. A change inside a step splits that step, so the step size decides what is recorded and not what happens.
 *
 * <p>A row holds the outputs as the step to its time left them, because FMI allows no reading between setting an input
 * and stepping. It holds the inputs that apply from its time on, so a result can be replayed as an input table.
 */
public final class Driver {
    private final Stepper stepper;
    private final Experiment experiment;
    private final Signals signals;
    private final Recorder recorder;
    private final Listener listener;
    private final double resolution;
    private final Channel driven;
    private final Channel recorded;
    private final double[] inputs;
    private final double[] applied;
    private final double[] row;
    private final int[] inputInRow;
    private final @Nullable Watcher watcher;
    private final Closeups closeups;
    private int nextExtra;
    private long rows;

    /** How far a run went, and how many rows it recorded. */
    public record Outcome(double start, double end, long rows) {}

    private Driver(Stepper stepper, Experiment experiment, Signals signals, Recorder recorder, Listener listener) {
        this.stepper = stepper;
        this.experiment = experiment;
        this.signals = signals;
        this.recorder = recorder;
        this.listener = listener;
        resolution = experiment.resolution();
        driven = stepper.channel(signals.variables());
        recorded = stepper.channel(recorder.variables());
        inputs = new double[signals.variables().size()];
        applied = new double[inputs.length];
        row = new double[recorder.variables().size()];
        inputInRow = signals.variables().stream()
                .mapToInt(recorder.variables()::indexOf)
                .toArray();
        watcher = recorder.rows() instanceof Watcher closely ? closely : null;
        closeups = new Closeups(stepper, watcher == null ? List.of() : recorder.variables());
    }

    /** Initialises a fresh stepper and runs it. The caller closes the stepper and the signals. */
    public static Outcome run(
            Stepper stepper,
            Experiment experiment,
            List<Setting> settings,
            Signals signals,
            Recorder recorder,
            Listener listener) {
        var driver = new Driver(stepper, experiment, signals, recorder, listener);
        driver.initialize(settings);
        double end = driver.advance();
        return new Outcome(experiment.start(), end, driver.rows);
    }

    private void initialize(List<Setting> settings) {
        for (Setting setting : settings) {
            if (signals.variables().contains(setting.variable())) {
                throw new BadInputException(setting.variable().name() + " is given both by --set and by a column");
            }
        }
        settings.stream().filter(s -> !isInput(s)).forEach(s -> s.applyTo(stepper));
        stepper.beginInitialization(experiment.start(), experiment.tolerance());
        settings.stream().filter(Driver::isInput).forEach(s -> s.applyTo(stepper));
        if (signals.nextTime() < Double.POSITIVE_INFINITY) {
            signals.take(inputs);
        }
        takeInputs(experiment.start());
        applyInputs();
        stepper.endInitialization();
    }

    private double advance() {
        Experiment.Grid grid = experiment.grid();
        boolean anyStep = stepper.takesAnyStep();
        double time = experiment.start();
        double stop = experiment.stop();
        long steps = 1;
        double gridTime = grid.time(steps);
        record(time);
        while (anyStep ? time < stop : gridTime <= stop + resolution) {
            double rowTime = anyStep ? Math.min(gridTime, extraTimeAfter(time)) : gridTime;
            rowTime = rowTime > stop - resolution ? stop : rowTime;
            double target = anyStep && signals.nextTime() < rowTime - resolution ? signals.nextTime() : rowTime;
            if (!Arrays.equals(inputs, applied)) {
                applyInputs();
            }
            closeups.beforeStep(time, target);
            double reached = stepper.step(time, target);
            if (reached < target) {
                listener.note(
                        stepper.description().modelName() + " ended the run at " + Numbers.rounded(reached, 12) + " s");
                if (reached > time) {
                    record(reached);
                }
                return reached;
            }
            time = target;
            takeInputs(time);
            if (time == rowTime) {
                record(time);
            } else if (watcher != null && read() < 0) {
                watcher.between(time, row);
            }
            if (gridTime <= time + resolution) {
                gridTime = grid.time(++steps);
            }
            listener.progress((time - experiment.start()) / (stop - experiment.start()));
        }
        if (watcher != null) {
            closeups.repeat(recorded, watcher);
        }
        return time;
    }

    private double extraTimeAfter(double time) {
        double[] extra = recorder.extraTimes();
        while (nextExtra < extra.length && extra[nextExtra] <= time + resolution) {
            nextExtra++;
        }
        return nextExtra < extra.length ? extra[nextExtra] : Double.POSITIVE_INFINITY;
    }

    private void takeInputs(double time) {
        while (signals.nextTime() <= time + resolution) {
            signals.take(inputs);
        }
    }

    private void applyInputs() {
        driven.set(inputs);
        System.arraycopy(inputs, 0, applied, 0, inputs.length);
    }

    private void record(double time) {
        int bad = read();
        if (bad >= 0) {
            throw new RunFailedException(stepper.description().modelName() + " gave "
                    + recorder.variables().get(bad).name() + " = " + row[bad] + " at " + Numbers.exact(time) + " s");
        }
        recorder.rows().add(time, row);
        rows++;
    }

    /** Fills the row. Gives the place of a value that is not finite, or -1. */
    private int read() {
        recorded.get(row);
        for (int i = 0; i < inputs.length; i++) {
            if (inputInRow[i] >= 0) {
                row[inputInRow[i]] = inputs[i];
            }
        }
        for (int i = 0; i < row.length; i++) {
            if (!Double.isFinite(row[i])) {
                return i;
            }
        }
        closeups.see(row);
        return -1;
    }

    private static boolean isInput(Setting setting) {
        return setting.variable().causality() == Causality.INPUT;
    }
}
