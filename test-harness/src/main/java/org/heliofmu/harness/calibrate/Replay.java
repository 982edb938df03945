package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.table.Rows;

/** Runs the model through a recording, and reads the measured variables at the time of each row. */
final class Replay {
    private final Recording recording;
    private final Plan plan;
    private final List<ScalarVariable> measured;
    private final double[] times;

    /**
     * What a run gave.
     *
     * @param values by variable and row; NaN from where the run failed
     * @param failure why it failed, or empty
     */
    record Run(double[][] values, String failure) {}

    Replay(Recording recording, Plan plan, List<ScalarVariable> measured) {
        this.recording = recording;
        this.plan = plan;
        this.measured = measured;
        times = recording.times();
    }

    Recording recording() {
        return recording;
    }

    Plan plan() {
        return plan;
    }

    /** The same with these settings, which win over its own. */
    Replay with(List<Setting> settings) {
        return new Replay(recording, plan.with(settings), measured);
    }

    /** The same with each value of a driven variable changed. */
    Replay changing(ScalarVariable driven, DoubleUnaryOperator change) {
        int column = recording.driven().indexOf(driven);
        var changed = new Plan(
                plan.experiment(),
                plan.settings(),
                () -> recording.signals(values -> values[column] = change.applyAsDouble(values[column])));
        return new Replay(recording, changed, measured);
    }

    Run run(Steppers steppers, List<Setting> trial, Listener listener) {
        var sampler = new Sampler();
        try (Stepper stepper = steppers.open(listener)) {
            double end = plan.with(trial)
                    .run(stepper, new Recorder(measured, times, sampler), listener)
                    .end();
            if (sampler.next < times.length) {
                throw new RunFailedException("the model ended the run at " + Numbers.rounded(end, 12) + " s");
            }
            return new Run(sampler.values, "");
        } catch (RunFailedException e) {
            return new Run(sampler.values, recording.name() + ": " + e.getMessage());
        }
    }

    /** Interpolates, because an FMU that takes only equal steps cannot stop at the rows. */
    private final class Sampler implements Rows {
        private final double[][] values = new double[measured.size()][times.length];
        private final double[] before = new double[measured.size()];
        private final double resolution = plan.experiment().resolution();
        private double timeBefore;
        private int next;

        Sampler() {
            Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        }

        @Override
        public void add(double time, double[] row) {
            for (; next < times.length && times[next] <= time + resolution; next++) {
                double back = times[next] >= time - resolution ? 0 : (time - times[next]) / (time - timeBefore);
                for (int k = 0; k < row.length; k++) {
                    values[k][next] = row[k] + back * (before[k] - row[k]);
                }
            }
            timeBefore = time;
            System.arraycopy(row, 0, before, 0, row.length);
        }
    }
}
