package org.heliofmu.harness.stress;

import java.util.Optional;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.step.Stepper;
import org.jspecify.annotations.Nullable;

/**
 * A long run, whose balances are audited at every row.
 *
 * @param fault what ended it early or is wrong with it
 * @param energyGap the largest gap in the balance, as a share
 * @param growth of the memory, from the end of the first day to that of the last
 * @param seconds of processor time
 */
public record YearRun(
        Optional<String> fault, double days, double energyGap, double massGap, Memory growth, double seconds) {
    /** The time between rows that the audit needs, s. */
    public static final double STEP = HotStreams.LONGEST_GAP;

    private static final double DAY = 86_400;

    /** MiB. Less than three bytes for each minute of a year. */
    private static final double FLAT = 1.5;

    /** Runs a fresh stepper, which the caller closes. */
    public static YearRun of(Plan plan, Stepper stepper, Listener listener) {
        var watch = new Watch(new Audit(stepper.description()), plan.experiment());
        double began = CpuTime.now();
        Optional<String> fault = Optional.empty();
        try {
            plan.run(stepper, new Recorder(watch.audit.outputs, watch::row), listener);
        } catch (RunFailedException e) {
            fault = Optional.of(String.valueOf(e.getMessage()));
        }
        double seconds = CpuTime.now() - began;
        Memory growth = watch.growth;
        return new YearRun(
                fault.or(() -> Optional.of("the memory grows").filter(grows -> growth.heap() > FLAT)),
                (watch.reached - watch.start) / DAY,
                watch.audit.energy.map(Books::largestGap).orElse(Double.NaN),
                watch.audit.mass.map(Books::largestGap).orElse(Double.NaN),
                growth,
                seconds);
    }

    private static final class Watch {
        private final Audit audit;
        private final double start;
        private final double stop;
        private double reached;
        private Memory growth = new Memory(Double.NaN, Double.NaN);
        private @Nullable Memory firstDay;

        Watch(Audit audit, Experiment experiment) {
            this.audit = audit;
            start = experiment.start();
            stop = experiment.stop();
            reached = start;
        }

        void row(double time, double[] outputs) {
            reached = time;
            audit.fault(time, outputs).ifPresent(fault -> {
                throw new RunFailedException("At t = " + Numbers.exact(time) + " s: " + fault);
            });
            if (firstDay == null && time >= start + DAY) {
                firstDay = Memory.now();
            } else if (firstDay != null && time == stop) {
                growth = Memory.now().less(firstDay);
            }
        }
    }
}
