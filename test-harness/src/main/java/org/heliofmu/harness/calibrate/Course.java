package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/**
 * The undistorted run through one file, kept step by step so that any part can be run again with distortions. Its knots
 * are the start and the ends of the steps that reach a row. A distortion is held from one knot to the next.
 */
final class Course {
    private final Plan plan;
    private final List<Allowance> allowances;
    private final List<ScalarVariable> measured;

    /** What is set before each step: the distorted variables, then the other driven ones. */
    private final List<ScalarVariable> set;

    /** For the start and the end of each step: the values of what is set, then of what is measured. */
    private final List<double[]> rows = new ArrayList<>();

    private final double[] times;
    private final int[] knots;

    Course(Replay replay, List<Allowance> allowances, List<ScalarVariable> measured, Steppers steppers) {
        this.allowances = allowances;
        this.measured = measured;
        plan = replay.plan();
        Recording recording = replay.recording();
        set = Stream.concat(allowances.stream().map(Allowance::variable), recording.driven().stream())
                .distinct()
                .toList();
        List<Double> ends = new ArrayList<>();
        var recorder = new Recorder(
                Stream.concat(set.stream(), measured.stream()).toList(), recording.times(), (time, row) -> {
                    ends.add(time);
                    rows.add(row.clone());
                });
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            double end = plan.run(stepper, recorder, Listener.SILENT).end();
            if (end < recording.to() - plan.experiment().resolution()) {
                throw ended(end);
            }
        }
        times = ends.stream().mapToDouble(Double::doubleValue).toArray();
        knots = IntStream.concat(
                        IntStream.of(0), Arrays.stream(recording.times()).mapToInt(this::stepTo))
                .distinct()
                .toArray();
    }

    /** Refuses, before any run, a file whose course could not be kept, or could not be followed in reasonable time. */
    static void check(Replay replay, int variables, boolean savesState) {
        Recording recording = replay.recording();
        int rows = recording.times().length;
        double steps = Math.max(
                rows,
                (recording.to() - recording.from()) / replay.plan().experiment().step());
        String remedy = "; choose a shorter window with FILE@FROM..TO" + (steps > rows ? ", or a longer --step" : "");
        if (steps * (1 + variables + recording.driven().size()) > Recording.MAX_CELLS) {
            throw new BadInputException("--distortion keeps every step through " + recording.name()
                    + ", which takes more than the limit of " + Recording.MAX_CELLS + " numbers" + remedy);
        }
        if (!savesState && rows * steps > Rewinder.MAX_REPEATED) {
            throw new BadInputException("the FMU cannot save its state, so --distortion runs it from the start for each"
                    + " row. The " + rows + " rows of " + recording.name() + " times its " + Math.round(steps)
                    + " steps exceed the limit of " + Rewinder.MAX_REPEATED + remedy);
        }
    }

    List<Allowance> allowances() {
        return allowances;
    }

    /** The number of intervals between knots. */
    int intervals() {
        return knots.length - 1;
    }

    boolean isShortEnoughToRepeat() {
        return (double) intervals() * times.length <= Rewinder.MAX_REPEATED;
    }

    double time(int knot) {
        return times[knots[knot]];
    }

    /** The knot that reaches the row at this time. */
    int knotOf(double rowTime) {
        return Arrays.binarySearch(knots, stepTo(rowTime));
    }

    /** The undistorted value of a distorted variable, from a knot on. */
    double value(int variable, int knot) {
        return rows.get(knots[knot])[variable];
    }

    /** An output of the undistorted run, at each of these times. */
    double[] output(int output, double[] at) {
        double[] values =
                rows.stream().mapToDouble(row -> row[set.size() + output]).toArray();
        return Arrays.stream(at)
                .map(time -> Smoothed.between(times, values, time))
                .toArray();
    }

    /** Initialises a fresh stepper as the undistorted run did. */
    Runner start(Stepper stepper) {
        Experiment whole = plan.experiment();
        new Plan(
                        new Experiment(whole.start(), whole.start(), whole.step(), whole.tolerance()),
                        plan.settings(),
                        plan.signals())
                .run(stepper, new Recorder(List.of(), (time, row) -> {}), Listener.SILENT);
        return new Runner(stepper);
    }

    private int stepTo(double rowTime) {
        int found = Arrays.binarySearch(times, rowTime - plan.experiment().resolution());
        return Math.min(found >= 0 ? found : -found - 1, times.length - 1);
    }

    private static RunFailedException ended(double time) {
        return new RunFailedException("the model ended the run at " + Numbers.rounded(time, 12) + " s");
    }

    /** Takes a stepper along the course. */
    final class Runner {
        private final Stepper stepper;
        private final Stepper.Channel inputs;
        private final Stepper.Channel outputs;

        private Runner(Stepper stepper) {
            this.stepper = stepper;
            inputs = stepper.channel(set);
            outputs = stepper.channel(measured);
        }

        /** Goes from one knot to a later one, with these amounts added to the distorted variables. */
        void advance(int from, int to, double[] distortions) {
            double[] applied = {};
            for (int step = knots[from]; step < knots[to]; step++) {
                double[] values = Arrays.copyOf(rows.get(step), set.size());
                for (int j = 0; j < distortions.length; j++) {
                    values[j] = allowances.get(j).within(values[j] + distortions[j]);
                }
                if (!Arrays.equals(values, applied)) {
                    inputs.set(values);
                    applied = values;
                }
                double reached = stepper.step(times[step], times[step + 1]);
                if (reached < times[step + 1]) {
                    throw ended(reached);
                }
            }
        }

        double[] outputs() {
            double[] values = new double[measured.size()];
            outputs.get(values);
            for (int k = 0; k < values.length; k++) {
                if (!Double.isFinite(values[k])) {
                    throw new RunFailedException(
                            "the model gave " + measured.get(k).name() + " = " + values[k]);
                }
            }
            return values;
        }
    }
}
