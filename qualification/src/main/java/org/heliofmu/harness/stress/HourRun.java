package org.heliofmu.harness.stress;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.stress.Ending.Kind;

/** Takes a model through an {@link Hour}, reading all its outputs after each jump and each step. */
public final class HourRun {
    /** Seconds of processor time beyond which a run counts as hanging. */
    private static final double LONGEST = 60;

    private final Stepper stepper;
    private final ModelDescription model;
    private final Audit audit;
    private final Stepper.Channel outputs;
    private final double[] values;
    private final double began = CpuTime.now();
    private double time;

    private HourRun(Stepper stepper) {
        this.stepper = stepper;
        model = stepper.description();
        audit = new Audit(model);
        outputs = stepper.channel(audit.outputs);
        values = new double[audit.outputs.size()];
    }

    /** Runs it on a fresh instance. */
    public static Ending of(Hour hour, Steppers steppers) {
        var warned = new AtomicBoolean();
        try (Stepper stepper = steppers.open(warning -> warned.set(true))) {
            var run = new HourRun(stepper);
            Kind kind;
            String reason;
            try {
                reason = run.through(hour)
                        .map(fault -> "At t = " + Numbers.rounded(run.time, 9) + " s: " + fault)
                        .orElse("");
                kind = reason.isEmpty() ? Kind.FINISHED : Kind.UNSOUND;
            } catch (RunFailedException e) {
                reason = String.valueOf(e.getMessage());
                kind = run.seconds() > LONGEST ? Kind.UNSOUND : Ending.ofError(reason);
            }
            return new Ending(kind, reason, run.audit.largestGap(), warned.get(), run.seconds());
        }
    }

    private Optional<String> through(Hour hour) {
        stepper.beginInitialization(0, OptionalDouble.empty());
        stepper.endInitialization();
        Optional<String> fault = inspect();
        for (int k = 0; k < hour.stretches().size() && fault.isEmpty(); k++) {
            fault = through(hour.stretches().get(k));
        }
        return fault;
    }

    private Optional<String> through(Stretch stretch) {
        stretch.inputs().forEach((name, value) -> set(model.variable(name).orElseThrow(), value));
        Optional<ScalarVariable> jittering = stretch.jitter() > 0 ? new Knobs(model).flow() : Optional.empty();
        var noise = new Random(Double.doubleToLongBits(stretch.jitter()));
        double from = time;
        double end = from + stretch.duration();
        Optional<String> fault = inspect();
        for (int k = 1; time < end && fault.isEmpty(); k++) {
            jittering.ifPresent(flow -> set(flow, Knobs.within(flow, stretch.jitter() * (2 * noise.nextDouble() - 1))));
            double next = from + k * stretch.step();
            double to = k > Stretch.MOST_STEPS || next > end - stretch.step() / 2 ? end : next;
            if (stepper.step(time, to) < to) {
                throw new RunFailedException("the model has ended the run itself");
            }
            time = to;
            fault = inspect();
        }
        return fault;
    }

    private void set(ScalarVariable input, double value) {
        stepper.channel(List.of(input)).set(new double[] {value});
    }

    private Optional<String> inspect() {
        outputs.get(values);
        return seconds() > LONGEST ? Optional.of("the run takes too long") : audit.fault(time, values);
    }

    private double seconds() {
        return CpuTime.now() - began;
    }
}
