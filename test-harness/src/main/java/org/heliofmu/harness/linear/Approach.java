package org.heliofmu.harness.linear;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Rows;

/** How a fresh instance gets to an operating point: by a run, and then by jumps to states and inputs that a trim found. */
record Approach(Plan plan, List<Jump> jumps) {
    private static final double TOLERANCE = 1e-6;

    /** Ends in an event, at which the FMU chooses its modes anew. Without states, it sets only the inputs. */
    record Jump(double[] states, List<Setting> inputs) {}

    Approach(Plan plan) {
        this(plan, List.of());
    }

    /** Gives the time of the point. */
    double run(Stepper stepper, Listener listener) {
        double end =
                plan.run(stepper, new Recorder(List.of(), Rows.NONE), listener).end();
        if (end < plan.experiment().stop()) {
            throw new RunFailedException(stepper.description().modelName() + " does not reach the operating point at "
                    + Numbers.exact(plan.experiment().stop()) + " s");
        }
        for (Jump jump : jumps) {
            if (jump.states.length > 0) {
                ((ModelExchangeStepper) stepper)
                        .restart(jump.states, plan.experiment().tolerance().orElse(TOLERANCE));
            }
            stepper.channel(jump.inputs.stream().map(Setting::variable).toList())
                    .set(jump.inputs.stream().mapToDouble(Setting::number).toArray());
        }
        return end;
    }

    Approach with(List<Setting> settings) {
        return new Approach(plan.with(settings), jumps);
    }

    /** For Model Exchange. */
    Approach then(Jump jump) {
        return new Approach(plan, Stream.concat(jumps.stream(), Stream.of(jump)).toList());
    }

    /** For co-simulation, whose states can only be given as start values. */
    Approach startingAtItsEnd(List<Setting> settings) {
        Experiment whole = plan.experiment();
        var instant = new Experiment(whole.stop(), whole.stop(), whole.step(), whole.tolerance());
        return new Approach(new Plan(instant, plan.with(settings).settings(), plan.signals(), plan.epoch()));
    }
}
