package org.heliofmu.harness.calibrate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.jspecify.annotations.Nullable;

/**
 * Finds for each file the distortions that make the model follow it.
 *
 * <p>The method as published needs outputs that are states, on which the parameters act at once. Meeting any other
 * output at the very next row takes distortions that alternate or grow. Such a pass is repeated, looking twice as far
 * ahead each time. Whatever a pass finds is run again on a fresh instance, and only that run is judged.
 */
final class Distorter {
    private static final int MAX_AHEAD = 32;

    /** Looking further ahead blurs the distortions, so it must lower their cost to this share. */
    private static final double WORTHWHILE = 0.9;

    private final Setup setup;
    private final List<Allowance> allowances;
    private final @Nullable Double smoothing;
    private final StepperPool pool;
    private final Listener listener;
    private final boolean savesState;

    /** Refuses what can be refused before the fit, which may take hours. */
    Distorter(
            Setup setup, List<Allowance> allowances, @Nullable Double smoothing, StepperPool pool, Listener listener) {
        this.setup = setup;
        this.allowances = allowances;
        this.smoothing = smoothing;
        this.pool = pool;
        this.listener = listener;
        if (smoothing != null && !(smoothing >= 0 && Double.isFinite(smoothing))) {
            throw new BadInputException("--smooth is " + Numbers.exact(smoothing) + " s, but must be 0 or positive");
        }
        if (setup.measured().size() > allowances.size()) {
            throw new BadInputException("the " + setup.measured().size() + " measured variables ("
                    + Names.list(
                            setup.measured().stream().map(ScalarVariable::name).toList())
                    + ") cannot all be met by distorting " + allowances.size()
                    + "; give --distortion for at least as many, or choose fewer with --measure");
        }
        savesState =
                pool.map(List.of(0), (steppers, unused) -> canSave(steppers)).get(0);
        for (Replay replay : setup.replays()) {
            Recording recording = replay.recording();
            if (IntStream.range(0, setup.measured().size())
                    .allMatch(k -> recording.counted(k, setup.settling()).length < 2)) {
                throw new BadInputException(
                        recording.name() + " has fewer than two measurements in its window after the settling time");
            }
            Course.check(replay, allowances.size() + setup.measured().size(), savesState);
        }
    }

    Distortion judge(ModelDescription model, Optional<Fit> fit) {
        List<Setting> fitted = fit.stream()
                .flatMap(found -> found.estimates().stream())
                .map(estimate -> estimate.unknown().at(estimate.value()))
                .toList();
        List<Replay> replays =
                setup.replays().stream().map(replay -> replay.with(fitted)).toList();
        listener.note("Finding the distortions"
                + (savesState ? "" : ". The FMU cannot save its state, so it runs from the start for each row"));
        List<Distorted> files = pool.map(replays, this::distort);
        List<Track> tracks = files.subList(0, setup.fitted()).stream()
                .flatMap(file -> file.track().stream())
                .toList();
        Optional<Shortcut> shortcut = tracks.size() < setup.fitted()
                ? Optional.empty()
                : Optional.of(Shortcut.of(setup, replays.subList(0, setup.fitted()), tracks, pool));
        return new Distortion(model, fit, setup.held(), allowances, files, shortcut);
    }

    private static boolean canSave(Steppers steppers) {
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            return stepper.checkpoint().isPresent();
        }
    }

    private Distorted distort(Steppers steppers, Replay replay) {
        Recording recording = replay.recording();
        try {
            var course = new Course(replay, allowances, setup.measured(), steppers);
            List<Target> targets = new ArrayList<>();
            for (int k = 0; k < setup.measured().size(); k++) {
                int[] rows = recording.counted(k, setup.settling());
                if (rows.length > 0) {
                    targets.add(Target.of(
                            course, recording, setup.measured().get(k), k, rows, smoothing, setup.tolerance()));
                }
            }
            if (Track.first(targets) == Track.end(targets)) {
                throw new RunFailedException("its measurements all lie within one step");
            }
            var job = new Job(course, targets, deviations(course, targets), steppers);
            return new Distorted(recording, Optional.of(job.best()), "");
        } catch (RunFailedException e) {
            return new Distorted(recording, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private double[] deviations(Course course, List<Target> targets) {
        double[] deviations = new double[allowances.size()];
        Arrays.setAll(deviations, j -> {
            double level = Math.sqrt(Track.mean(course, targets, i -> Math.pow(course.value(j, i), 2)));
            double deviation = allowances.get(j).deviation(level);
            if (deviation == 0) {
                throw new RunFailedException(allowances.get(j).name()
                        + " is 0, so a percentage allows it nothing; give its deviation in its unit");
            }
            return deviation;
        });
        return deviations;
    }

    /** The passes through one file. */
    private final class Job {
        private final Course course;
        private final List<Target> targets;
        private final double[] deviations;
        private final Steppers steppers;
        private final Listener progress = new Listener() {
            @Override
            public void note(String text) {
                synchronized (Distorter.this) {
                    listener.note(text);
                }
            }

            @Override
            public void progress(double share) {
                synchronized (Distorter.this) {
                    listener.progress(share);
                }
            }
        };

        Job(Course course, List<Target> targets, double[] deviations, Steppers steppers) {
            this.course = course;
            this.targets = targets;
            this.deviations = deviations;
            this.steppers = steppers;
        }

        Track best() {
            boolean restoring = savesState && restoresFaithfully();
            if (savesState && !restoring) {
                String fault = "The FMU does not repeat its steps from a saved state";
                if (!course.isShortEnoughToRepeat()) {
                    throw new RunFailedException(fault + ", and the window is too long to be run from its start for"
                            + " each row; choose a shorter one, or a longer --step");
                }
                progress.note(fault + ", so it runs from the start for each row");
            }
            Track best = null;
            RunFailedException failure = null;
            // A look ahead must leave most of the rows to be met.
            for (int ahead = 1; ahead <= Math.max(1, Math.min(MAX_AHEAD, course.intervals() / 4)); ahead *= 2) {
                try {
                    Track track = track(ahead, restoring);
                    if (best != null && best.meets() && !track.meets()) {
                        break;
                    }
                    best = best == null || isBetter(track, best) ? track : best;
                    // Once the distortions take hold, two more passes that gain nothing show that the rest would not.
                    if ((track.meets() && !track.rings()) || (ahead >= 4 * best.ahead() && best.helps())) {
                        break;
                    }
                } catch (RunFailedException e) {
                    failure = e;
                }
            }
            if (best == null) {
                throw requireNonNull(failure);
            }
            return best;
        }

        private boolean isBetter(Track track, Track best) {
            return best.meets()
                    ? track.cost() < WORTHWHILE * best.cost()
                    : track.meets() || track.miss() < WORTHWHILE * best.miss();
        }

        /** Holding a distortion over several rows biases it. A second pass, aimed off, takes most of that out. */
        private Track track(int ahead, boolean restoring) {
            Track first = track(targets, ahead, restoring);
            if (ahead == 1 || !first.helps()) {
                return first;
            }
            try {
                List<Target> aims = targets.stream()
                        .map(one -> one.aimedOff(first.outputs()))
                        .toList();
                Track second = track(aims, ahead, restoring);
                return second.miss() < first.miss() ? second : first;
            } catch (RunFailedException e) {
                return first;
            }
        }

        private Track track(List<Target> aims, int ahead, boolean restoring) {
            Tracker.Pass pass;
            try (Rewinder model =
                    restoring ? new Rewinder.Restoring(course, steppers) : new Rewinder.Repeating(course, steppers)) {
                pass = Tracker.follow(course, aims, deviations, model, ahead, progress);
            }
            double[][] outputs = new double[course.intervals() + 1][];
            try (Stepper stepper = steppers.open(Listener.SILENT)) {
                Course.Runner runner = course.start(stepper);
                outputs[0] = runner.outputs();
                for (int knot = 0; knot < course.intervals(); knot++) {
                    runner.advance(knot, knot + 1, pass.distortions()[knot]);
                    outputs[knot + 1] = runner.outputs();
                }
            }
            return new Track(course, targets, deviations, ahead, pass, outputs);
        }

        /** Some FMUs offer to save their state, but leave out their solver's. A detour must then leave a trace. */
        private boolean restoresFaithfully() {
            int until = Math.min(2, course.intervals());
            double[] none = new double[deviations.length];
            try {
                double[] direct;
                try (Rewinder model = new Rewinder.Repeating(course, steppers)) {
                    direct = model.attempt(none, until);
                }
                try (Rewinder model = new Rewinder.Restoring(course, steppers)) {
                    detour(model, until);
                    double[] again = model.attempt(none, until);
                    return targets.stream()
                            .allMatch(one -> Math.abs(again[one.output()] - direct[one.output()])
                                    <= 1e-9 * Math.abs(direct[one.output()]) + 1e-6 * one.slack());
                }
            } catch (RunFailedException e) {
                return false;
            }
        }

        private void detour(Rewinder model, int until) {
            try {
                model.attempt(deviations, until);
            } catch (RunFailedException e) {
                // A state must also be restored after a failure.
            }
        }
    }
}
