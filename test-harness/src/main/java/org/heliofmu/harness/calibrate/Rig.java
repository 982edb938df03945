package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.calibrate.Replay.Run;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.StepperPool;

/** Tries values of the unknowns on the files, using all of a pool, and keeps count of the runs. */
final class Rig {
    private final List<Unknown> unknowns;
    private final List<ScalarVariable> measured;
    private final List<Replay> replays;
    private final int fitted;
    private final double settling;
    private final StepperPool pool;
    private final Listener listener;
    private final List<Series> series = new ArrayList<>();
    private int size;
    private int runs;
    private int failures;
    private String lastFailure = "";

    private record Job(Replay replay, List<Setting> settings) {}

    /** So many of the replays are fitted, and the rest only predicted. */
    Rig(
            List<Unknown> unknowns,
            List<ScalarVariable> measured,
            List<Replay> replays,
            int fitted,
            double settling,
            StepperPool pool,
            Listener listener) {
        this.unknowns = unknowns;
        this.measured = measured;
        this.replays = replays;
        this.fitted = fitted;
        this.settling = settling;
        this.pool = pool;
        this.listener = listener;
        IntStream.range(0, replays.size()).forEach(this::takeSeries);
        for (int k = 0; k < measured.size(); k++) {
            int output = k;
            if (series.stream().noneMatch(one -> one.output() == output)) {
                throw new BadInputException("no file that is fitted has a measurement of "
                        + measured.get(k).name() + " that counts");
            }
        }
        if (size <= unknowns.size()) {
            throw new BadInputException(
                    "a fit needs more measurements than parameters, but has " + size + " for " + unknowns.size());
        }
    }

    Problem problem(double tolerance) {
        return new Problem(unknowns, List.copyOf(series), tolerance, this::trials);
    }

    ScalarVariable measured(int output) {
        return measured.get(output);
    }

    Fit.Effort effort() {
        return new Fit.Effort(runs, failures, lastFailure);
    }

    /** Every file against the model, before and after the fit. Only now are the model's warnings passed on. */
    List<Comparison> compare(double[] start, double[] best) {
        List<Run> before = run(replays, List.of(start), Listener.SILENT);
        List<Run> after = run(replays, List.of(best), this::note);
        List<Comparison> comparisons = new ArrayList<>();
        for (int file = 0; file < replays.size(); file++) {
            Recording recording = replays.get(file).recording();
            List<Trace> traces = new ArrayList<>();
            for (int k = 0; k < measured.size(); k++) {
                int[] rows = recording.counted(k, settling);
                if (rows.length > 0) {
                    traces.add(new Trace(
                            measured.get(k),
                            recording.measured(k),
                            rows,
                            before.get(file).values()[k],
                            after.get(file).values()[k]));
                }
            }
            comparisons.add(new Comparison(
                    recording.name(),
                    file < fitted,
                    recording.times(),
                    recording.from() + settling,
                    traces,
                    after.get(file).failure()));
        }
        return comparisons;
    }

    private void takeSeries(int file) {
        Recording recording = replays.get(file).recording();
        boolean any = false;
        for (int k = 0; k < measured.size(); k++) {
            int[] rows = recording.counted(k, settling);
            any |= rows.length > 0;
            if (rows.length > 0 && file < fitted) {
                double[] all = recording.measured(k);
                series.add(new Series(
                        file,
                        k,
                        size,
                        rows,
                        Arrays.stream(rows).mapToDouble(i -> all[i]).toArray()));
                size += rows.length;
            }
        }
        if (!any) {
            throw new BadInputException(recording.name() + " has no measurement between "
                    + Numbers.exact(recording.from() + settling) + " s"
                    + (settling > 0 ? ", when the settling time ends," : "") + " and the end of its window at "
                    + Numbers.exact(recording.to()) + " s");
        }
    }

    private List<Trial> trials(List<double[]> points) {
        List<Run> done = run(replays.subList(0, fitted), points, Listener.SILENT);
        return IntStream.range(0, points.size())
                .mapToObj(i -> trial(points.get(i), done.subList(i * fitted, (i + 1) * fitted)))
                .toList();
    }

    private Trial trial(double[] point, List<Run> byFile) {
        runs += byFile.size();
        List<String> reasons = byFile.stream()
                .map(Run::failure)
                .filter(reason -> !reason.isEmpty())
                .toList();
        if (!reasons.isEmpty()) {
            failures += reasons.size();
            lastFailure = reasons.get(0);
            return new Trial(point, new double[0], lastFailure);
        }
        double[] errors = new double[size];
        for (Series one : series) {
            double[] values = byFile.get(one.file()).values()[one.output()];
            for (int i = 0; i < one.size(); i++) {
                errors[one.offset() + i] = values[one.rows()[i]] - one.measured()[i];
            }
        }
        return new Trial(point, errors, "");
    }

    private List<Run> run(List<Replay> files, List<double[]> points, Listener warnings) {
        List<Job> jobs = new ArrayList<>();
        for (double[] point : points) {
            List<Setting> settings = IntStream.range(0, point.length)
                    .mapToObj(j -> unknowns.get(j).at(point[j]))
                    .toList();
            files.forEach(replay -> jobs.add(new Job(replay, settings)));
        }
        int[] finished = {0};
        return pool.map(jobs, (steppers, job) -> {
            Run run = job.replay().run(steppers, job.settings(), warnings);
            synchronized (this) {
                listener.progress(++finished[0] / (double) jobs.size());
            }
            return run;
        });
    }

    private synchronized void note(String text) {
        listener.note(text);
    }
}
