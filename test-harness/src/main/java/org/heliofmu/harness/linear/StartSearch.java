package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/**
 * Gives a trim its guess on an FMU that starts at rest by itself: Newton's method on the freed values alone, with a new
 * start for each trial. The FMU's own search copes with long moves, as of a boiling front through many cells.
 */
final class StartSearch {
    /** Factors on a guess at which a pin shows no slope, as the temperature of wet steam does. */
    private static final double[] GUESSES = {1, 0.8, 0.64, 1.25, 0.5, 0.4, 1.6, 0.32, 0.25, 2, 3};

    /** All of these are shares of the sizes. */
    private static final double MET = 1e-5;

    private static final double DIFFERENCE = 1e-4;
    private static final double SAME_PLATEAU = 1e-3;
    /** A longer move shows that there is as good as no slope. */
    private static final double LONGEST_MOVE = 10;

    private static final int MAX_TRIALS = 30;

    private final Steppers steppers;
    private final Plan plan;
    private final List<Signal> pins;
    private final List<Signal> guess;

    StartSearch(Steppers steppers, Plan plan, List<Signal> pins, List<Signal> guess) {
        this.steppers = steppers;
        this.plan = plan;
        this.pins = pins;
        this.guess = guess;
    }

    /** The values whose start meets the pins; none if they are not found. */
    List<Setting> find() {
        Optional<SimpleMatrix> first = Optional.empty();
        for (double factor : GUESSES) {
            SimpleMatrix values = limited(Matrices.of(
                    guess.size(),
                    1,
                    (j, only) -> factor * guess.get(j).value() / guess.get(j).size()));
            Optional<SimpleMatrix> errors = errors(values);
            boolean repeated = first.flatMap(known -> errors.map(known::minus))
                    .filter(change -> change.normF() < SAME_PLATEAU)
                    .isPresent();
            first = first.or(() -> errors);
            Optional<SimpleMatrix> found = repeated ? Optional.empty() : errors.flatMap(own -> from(values, own));
            if (found.isPresent()) {
                return settings(found.get());
            }
        }
        return List.of();
    }

    private Optional<SimpleMatrix> from(SimpleMatrix start, SimpleMatrix startErrors) {
        SimpleMatrix values = start;
        SimpleMatrix errors = startErrors;
        Optional<SimpleMatrix> move = move(values, errors);
        for (int trial = 0; trial < MAX_TRIALS && errors.normF() > MET && move.isPresent(); trial++) {
            SimpleMatrix next = limited(values.plus(move.get()));
            if (next.minus(values).normF() < DIFFERENCE * MET) {
                break;
            }
            double last = errors.normF();
            Optional<SimpleMatrix> better = errors(next).filter(own -> own.normF() < last);
            // A point on a plateau may be nearer to the pin, but there is no way on from it.
            Optional<SimpleMatrix> onward = better.flatMap(own -> move(next, own));
            if (onward.isPresent()) {
                values = next;
                errors = better.orElseThrow();
                move = onward;
            } else {
                move = Optional.of(next.minus(values).divide(3));
            }
        }
        return errors.normF() <= MET ? Optional.of(values) : Optional.empty();
    }

    private Optional<SimpleMatrix> move(SimpleMatrix values, SimpleMatrix errors) {
        if (errors.normF() <= MET) {
            return Optional.of(errors.scale(0));
        }
        var slopes = new SimpleMatrix(pins.size(), guess.size());
        for (int j = 0; j < guess.size(); j++) {
            Signal value = guess.get(j);
            double step = (values.get(j) + DIFFERENCE) * value.size()
                            > value.variable().max()
                    ? -DIFFERENCE
                    : DIFFERENCE;
            SimpleMatrix moved = values.copy();
            moved.set(j, values.get(j) + step);
            Optional<SimpleMatrix> there = errors(moved);
            if (there.isEmpty()) {
                return Optional.empty();
            }
            slopes.setColumn(j, there.get().minus(errors).divide(step));
        }
        return Optional.of(Matrices.inverseOrNaN(slopes).mult(errors).negative())
                .filter(move -> !move.hasUncountable() && move.normF() <= LONGEST_MOVE);
    }

    /** Empty if the FMU cannot start there. */
    private Optional<SimpleMatrix> errors(SimpleMatrix values) {
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            new Approach(plan.with(settings(values))).run(stepper, Listener.SILENT);
            double[] results = Signal.values(Signal.read(stepper, Signal.variables(pins)));
            return Optional.of(Matrices.of(
                            pins.size(),
                            1,
                            (k, only) -> (results[k] - pins.get(k).value())
                                    / pins.get(k).size()))
                    .filter(errors -> !errors.hasUncountable());
        } catch (RunFailedException refused) {
            return Optional.empty();
        }
    }

    private SimpleMatrix limited(SimpleMatrix values) {
        return Matrices.of(
                guess.size(), 1, (j, only) -> number(values, j) / guess.get(j).size());
    }

    private List<Setting> settings(SimpleMatrix values) {
        return IntStream.range(0, guess.size())
                .mapToObj(
                        j -> new Setting(guess.get(j).variable(), Numbers.exact(number(values, j)), number(values, j)))
                .toList();
    }

    private double number(SimpleMatrix values, int j) {
        ScalarVariable variable = guess.get(j).variable();
        return Math.max(
                variable.min(),
                Math.min(variable.max(), values.get(j) * guess.get(j).size()));
    }
}
