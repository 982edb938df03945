package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/**
 * All that has been found at one operating point.
 *
 * @param pins and the freed values that meet them; both are empty without a trim
 * @param sampled the reduced model if there is one, or else the full one, for inputs that are held between samples
 */
record Finding(
        Analysis analysis, List<Signal> pins, List<Signal> freed, Optional<OpenLoop> loop, Optional<Sampled> sampled) {

    /** x(k+1) = A x(k) + B u(k), with this many seconds between samples. */
    record Sampled(StateSpace system, double seconds) {
        /** The exponential is taken with each state counted in its size. */
        static Sampled of(Analysis analysis, double seconds) {
            StateSpace system = analysis.smallest();
            double[] sizes = analysis.smallestSizes();
            double[] inputs = StateSpace.ones(system.inputs());
            double[] outputs = StateSpace.ones(system.outputs());
            StateSpace sampled = StepResponse.sampled(system.scaled(sizes, inputs, outputs), seconds)
                    .scaled(StateSpace.inverses(sizes), inputs, outputs);
            if (sampled.a().hasUncountable() || sampled.b().hasUncountable()) {
                throw new RunFailedException("the model is unstable, and outgrows all numbers within one --sample of "
                        + Numbers.exact(seconds) + " s");
            }
            return new Sampled(sampled, seconds);
        }
    }

    Finding(Analysis analysis) {
        this(analysis, List.of(), List.of(), Optional.empty(), Optional.empty());
    }

    LinearModel model() {
        return analysis.model();
    }

    /** What was trimmed and sampled, a sentence each. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!pins.isEmpty()) {
            remarks.add("At rest with " + Signal.describe(pins) + " for " + Signal.describe(freed));
        }
        sampled.ifPresent(discrete -> remarks.add("Sampled every " + Numbers.exact(discrete.seconds)
                + " s with the inputs held (Ad, Bd, Cd, Dd), from the "
                + (analysis.reduction().isPresent() ? "reduced" : "full") + " model."));
        return remarks;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(new Summary(analysis).warnings());
        loop.filter(cut -> !cut.stable())
                .ifPresent(cut -> warnings.add("the closed loop " + cut.name()
                        + " is unstable, so its margins tell where a pole crosses the axis, and no reserve"));
        return warnings;
    }
}
