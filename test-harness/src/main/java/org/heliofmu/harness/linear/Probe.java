package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;
import org.jspecify.annotations.Nullable;

/**
 * An FMU whose states and freed values a trim moves about. Its "inputs" are the freed values and its "outputs" the
 * watched variables. A parameter is moved by starting a new instance, and so is an instance replaced that has failed.
 */
final class Probe implements OperatingPoint, AutoCloseable {
    private final Steppers steppers;
    private final List<ScalarVariable> freed;
    private final List<ScalarVariable> watched;
    private final double[] initialStates;
    private final List<ScalarVariable> derivatives;
    private final double time;
    private Approach approach;
    private boolean exchanged;
    private @Nullable Stepper stepper;
    private @Nullable OperatingPoint point;
    /** The freed values with which the present instance came to its point. */
    private List<Signal> opened = List.of();

    private List<Signal> states;
    private List<Signal> values;

    /** Stands where the approach ends. */
    Probe(Steppers steppers, Approach approach, List<ScalarVariable> freed, List<ScalarVariable> watched) {
        this.steppers = steppers;
        this.approach = approach;
        this.freed = freed;
        this.watched = watched;
        OperatingPoint first = open(approach);
        states = first.states();
        values = opened;
        initialStates = first.initialStates();
        derivatives = first.derivatives();
        time = first.time();
    }

    /** The way to the point of the last {@link #settle}. */
    Approach approach() {
        return approach;
    }

    /** The freed values. */
    List<Signal> values() {
        return values;
    }

    List<Setting> settings() {
        return settings(freed, Signal.values(values));
    }

    void moveTo(double[] newStates, double[] newValues) {
        states = moved(states, newStates);
        values = moved(values, newValues);
    }

    /** Lets the FMU choose its modes for the present point. It may also move states. */
    void settle() {
        List<Setting> inputs = settings().stream().filter(Probe::isInput).toList();
        approach = exchanged
                ? approach.with(parameters(Signal.values(values)))
                        .then(new Approach.Jump(Signal.values(states), inputs))
                : approach.with(settings()).startingAtItsEnd(settings(Signal.variables(states), Signal.values(states)));
        states = open(approach).states();
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public List<Signal> states() {
        return states;
    }

    @Override
    public List<ScalarVariable> derivatives() {
        return derivatives;
    }

    @Override
    public double[] initialStates() {
        return initialStates.clone();
    }

    @Override
    public double resolution(int state) {
        return point == null ? 1 : point.resolution(state);
    }

    @Override
    public Optional<double[]> evaluate(double[] at, double[] given) {
        try {
            boolean same = IntStream.range(0, given.length)
                    .allMatch(j ->
                            isInput(freed.get(j)) || given[j] == opened.get(j).value());
            OperatingPoint ready = same && point != null ? point : open(approach.with(parameters(given)));
            return ready.evaluate(
                    at,
                    IntStream.range(0, given.length)
                            .filter(j -> isInput(freed.get(j)))
                            .mapToDouble(j -> given[j])
                            .toArray());
        } catch (RunFailedException refused) {
            close();
            return Optional.empty();
        }
    }

    /** A search needs no more than differences, and FMI defines none of its own by a parameter. */
    @Override
    public Optional<double[]> stated(List<ScalarVariable> unknowns, ScalarVariable known) {
        return Optional.empty();
    }

    @Override
    public void close() {
        Stepper last = stepper;
        stepper = null;
        point = null;
        if (last != null) {
            try {
                last.close();
            } catch (RunFailedException leftAtAPointThatItRefuses) {
                return;
            }
        }
    }

    private OperatingPoint open(Approach way) {
        close();
        Stepper fresh = steppers.open(Listener.SILENT);
        stepper = fresh;
        try {
            double end = way.run(fresh, Listener.SILENT);
            opened = Signal.read(fresh, freed);
            List<Signal> inputs =
                    opened.stream().filter(one -> isInput(one.variable())).toList();
            List<Signal> outputs = Signal.read(fresh, watched);
            if (fresh instanceof ModelExchangeStepper solved) {
                exchanged = true;
                point = new ExchangedPoint(solved, end, inputs, outputs);
                return point;
            }
            var restarted =
                    new RestartedPoint(fresh, () -> steppers.open(Listener.SILENT), way.plan(), end, inputs, outputs);
            close();
            point = restarted;
            return restarted;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private List<Setting> parameters(double[] given) {
        return settings(freed, given).stream().filter(one -> !isInput(one)).toList();
    }

    private static List<Setting> settings(List<ScalarVariable> variables, double[] numbers) {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> new Setting(variables.get(i), Numbers.exact(numbers[i]), numbers[i]))
                .toList();
    }

    /** A size never shrinks, so that a value which tends to zero keeps a scale. */
    private static List<Signal> moved(List<Signal> signals, double[] numbers) {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> Signal.of(
                        signals.get(i).variable(), numbers[i], signals.get(i).size()))
                .toList();
    }

    private static boolean isInput(Setting setting) {
        return isInput(setting.variable());
    }

    private static boolean isInput(ScalarVariable variable) {
        return variable.causality() == Causality.INPUT;
    }
}
