package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/**
 * Finds states and freed values at which an FMU rests and meets its pins, by Newton's method with the natural
 * monotonicity test (P. Deuflhard, Newton Methods for Nonlinear Problems, 2004). Since it works on the FMU's rates, the
 * point need not be stable, and the FMU need not start at rest.
 */
final class Trimmer {
    /** Of {@link TrimEquations#distance}: what is sought, and what will do where the FMU's noise allows no more. */
    private static final double SOUGHT = 1e-11;

    static final double ACCEPTED = 1e-6;

    private static final int MAX_ITERATIONS = 50;
    private static final int MAX_MODES = 6;
    private static final double LEAST_DAMPING = 1e-9;

    /** A search ends after so many steps in a row that gain less than a hundredth of the way. */
    private static final int MAX_CREEPING = 5;

    private static final double CREEPING = 0.01;

    private final ModelDescription model;
    private final Steppers steppers;
    private final List<Signal> pins;
    private final List<ScalarVariable> freed;
    private final List<Signal> watched;

    /** A point at rest, and how to get there. */
    record Trim(Approach approach, List<Signal> freed) {}

    /** Where one search has ended; the obstacle is empty if that is the point. */
    private record Attempt(Trim end, List<Setting> settings, String obstacle) {}

    /** All states on which the pins or the outputs depend are brought to rest. */
    Trimmer(
            ModelDescription model,
            Steppers steppers,
            List<Signal> pins,
            List<ScalarVariable> freed,
            List<ScalarVariable> outputs) {
        this.model = model;
        this.steppers = steppers;
        this.pins = pins;
        this.freed = freed;
        watched = Stream.concat(pins.stream(), outputs.stream().map(one -> Signal.of(one, 0, one.nominal())))
                .toList();
    }

    Trim trim(Plan plan) {
        List<Setting> guess = guess(plan);
        Attempt best = attempt(plan.with(guess));
        if (guess.isEmpty() || !best.obstacle.isEmpty()) {
            best = again(plan, best);
        }
        if (!best.obstacle.isEmpty()) {
            throw new RunFailedException("no trim of " + model.modelName() + " was found: " + best.obstacle
                    + Loops.hints(freed, switches(plan)));
        }
        return best.end;
    }

    private List<Setting> guess(Plan plan) {
        List<Signal> given;
        try (var probe = new Probe(steppers, new Approach(plan), freed, Signal.variables(watched))) {
            given = probe.values();
            if (!equations(probe).restsByItself()) {
                return List.of();
            }
        }
        return new StartSearch(steppers, plan, pins, given).find();
    }

    /**
     * Searches from the FMU's own start with the values reached. That start has the modes that suit them, and the
     * inventory of a closed cycle, which long moves of the states do not keep.
     */
    private Attempt again(Plan plan, Attempt first) {
        try {
            Attempt second = attempt(plan.with(first.settings));
            return second.obstacle.isEmpty() ? second : first;
        } catch (RunFailedException cannotStartThere) {
            return first;
        }
    }

    private Map<String, Boolean> switches(Plan plan) {
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            new Approach(plan).run(stepper, Listener.SILENT);
            return Loops.switches(stepper);
        }
    }

    private Attempt attempt(Plan plan) {
        try (var probe = new Probe(steppers, new Approach(plan), freed, Signal.variables(watched))) {
            String obstacle = "the FMU keeps changing its mode";
            for (int mode = 0; mode < MAX_MODES; mode++) {
                TrimEquations reached = solve(probe, true);
                double distance = reached.distance(reached.residual(), true);
                TrimEquations settled;
                try {
                    probe.settle();
                    settled = equations(probe);
                } catch (RunFailedException e) {
                    obstacle = distance <= ACCEPTED ? String.valueOf(e.getMessage()) : reached.obstacle();
                    break;
                }
                double after = settled.distance(settled.residual(), true);
                if (after <= ACCEPTED) {
                    obstacle = "";
                    break;
                }
                if (!(Math.abs(after - distance) > 1e-3 * distance)) {
                    obstacle = settled.obstacle();
                    break;
                }
            }
            return new Attempt(new Trim(probe.approach(), probe.values()), probe.settings(), obstacle);
        }
    }

    /** In the present mode. Gives the equations of the point at which it ends. */
    private TrimEquations solve(Probe probe, boolean withPins) {
        TrimEquations here = equations(probe);
        boolean rested = false;
        int creeping = 0;
        for (int i = 0; i < MAX_ITERATIONS && here.distance(here.residual(), withPins) > SOUGHT; i++) {
            double share = creeping < MAX_CREEPING && !(withPins && here.isFlat()) ? advance(here, withPins) : 0;
            creeping = share > 0 && share < CREEPING ? creeping + 1 : 0;
            if (share > 0) {
                here = equations(probe);
            } else if (withPins && !rested && here.distance(here.residual(), false) > ACCEPTED) {
                // Only at rest does the next move tell whether a limit is in the way.
                rested = true;
                here = solve(probe, false);
            } else {
                break;
            }
        }
        return here;
    }

    /** Gives the share of Newton's move that it has made. */
    private static double advance(TrimEquations here, boolean withPins) {
        SimpleMatrix newton = here.newton(withPins);
        SimpleMatrix move = newton.mult(here.residual());
        if (move.hasUncountable()) {
            return 0;
        }
        double distance = here.distance(here.residual(), withPins);
        // At the level of the noise, damping gains nothing.
        double least = distance <= ACCEPTED ? 0.1 : LEAST_DAMPING;
        for (double share = here.room(move); share >= least; share /= 3) {
            SimpleMatrix damped = move.scale(share);
            double wanted = (1 - share / 4) * move.normF();
            if (here.residual(damped)
                    .filter(errors ->
                            newton.mult(errors).normF() <= wanted || here.distance(errors, withPins) < distance / 2)
                    .isPresent()) {
                here.apply(share == 1 ? extended(here, newton, move) : damped);
                return share;
            }
        }
        return 0;
    }

    /** Goes on with the same matrix while each correction is under half of the last, which is far cheaper than a new one. */
    private static SimpleMatrix extended(TrimEquations here, SimpleMatrix newton, SimpleMatrix first) {
        SimpleMatrix best = first;
        SimpleMatrix trial = first;
        double last = first.normF();
        for (int i = 0; i < MAX_ITERATIONS && here.room(trial) == 1; i++) {
            Optional<SimpleMatrix> correction = here.residual(trial).map(newton::mult);
            if (correction.isEmpty() || !(correction.get().normF() < last / 2)) {
                break;
            }
            best = trial;
            last = correction.get().normF();
            trial = trial.plus(correction.get());
        }
        return best;
    }

    private TrimEquations equations(Probe probe) {
        return new TrimEquations(probe, model.modelName(), pins, watched);
    }
}
