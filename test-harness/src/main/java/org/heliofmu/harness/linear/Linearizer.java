package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/**
 * Linearises an FMU where a run of it ends, by Model Exchange if it offers that.
 *
 * @param inputNames none means every continuous input
 * @param outputNames any continuous variables; none means every continuous output that is not a running total
 * @param differences whether to take differences even if the FMU has directional derivatives
 */
public record Linearizer(List<String> inputNames, List<String> outputNames, boolean differences) {
    /** The most states, inputs or outputs. The matrices are dense, and the work grows with the cube of their size. */
    public static final int MAX_SIZE = 1000;

    /** A point is at rest if in {@link #REST_SECONDS} no state would move by more than this share of its size. */
    static final double REST_SHARE = 1e-4;

    private static final double REST_SECONDS = 100;

    public LinearModel linearize(Fmu fmu, Plan plan, Listener listener) {
        return linearize(fmu.description(), steppers(fmu), new Approach(plan), listener);
    }

    /** Each instance loads the library anew, as an FMU of one instance needs. */
    static Steppers steppers(Fmu fmu) {
        ModelDescription model = fmu.description();
        limit(model, model.stateCount(), "states");
        FmiInterface way = model.modelExchange().isPresent() ? FmiInterface.MODEL_EXCHANGE : FmiInterface.usualFor(fmu);
        if (way == FmiInterface.CO_SIMULATION) {
            RestartedPoint.statesOf(model);
        }
        return listener -> way.open(fmu, model.modelName(), listener);
    }

    /** With the channel from a loop's offset to its command, and no others but those that are named. */
    Linearizer around(String loop) {
        return new Linearizer(
                including(inputNames, loop + Loops.OFFSET), including(outputNames, loop + Loops.COMMAND), differences);
    }

    private static List<String> including(List<String> names, String name) {
        return names.contains(name)
                ? names
                : Stream.concat(names.stream(), Stream.of(name)).toList();
    }

    List<ScalarVariable> outputs(ModelDescription model) {
        return choose(
                model,
                outputNames,
                outputNames.isEmpty() ? "output" : "variable",
                v -> !outputNames.isEmpty() || v.causality() == Causality.OUTPUT);
    }

    LinearModel linearize(ModelDescription model, Steppers steppers, Approach approach, Listener listener) {
        List<ScalarVariable> inputs = choose(model, inputNames, "input", v -> v.causality() == Causality.INPUT);
        List<ScalarVariable> outputs = outputs(model);
        // A further instance repeats no warning.
        Supplier<Stepper> fresh = () -> steppers.open(Listener.SILENT);
        LinearModel linear = linearize(steppers.open(listener), fresh, approach, inputs, outputs, listener);
        Supplier<Stepper> atPoint = () -> {
            Stepper stepper = fresh.get();
            try {
                approach.run(stepper, Listener.SILENT);
                return stepper;
            } catch (RuntimeException e) {
                stepper.close();
                throw e;
            }
        };
        return new StepCheck(linear, atPoint, approach.plan().experiment().step())
                .warning()
                .map(linear::withWarning)
                .orElse(linear);
    }

    private LinearModel linearize(
            Stepper stepper,
            Supplier<Stepper> fresh,
            Approach approach,
            List<ScalarVariable> inputVariables,
            List<ScalarVariable> outputVariables,
            Listener listener) {
        ModelDescription model = stepper.description();
        RestartedPoint restarted;
        List<Signal> inputs;
        List<Signal> outputs;
        Map<String, Boolean> switches;
        try (stepper) {
            List<ScalarVariable> shown = outputVariables.isEmpty() && stepper instanceof ModelExchangeStepper solved
                    ? solved.equations().states()
                    : outputVariables;
            if (shown.isEmpty()) {
                throw new BadInputException(model.modelName() + " has no continuous output and no state to show;"
                        + " --outputs can name any continuous variable");
            }
            double end = approach.run(stepper, listener);
            switches = Loops.switches(stepper);
            inputs = Signal.read(stepper, inputVariables);
            outputs = Signal.read(stepper, shown);
            if (stepper instanceof ModelExchangeStepper solved) {
                var point = new ExchangedPoint(solved, end, inputs, outputs);
                return withGaps(linearize(model, point, inputs, outputs, listener), switches);
            }
            restarted = new RestartedPoint(stepper, fresh, approach.plan(), end, inputs, outputs);
        }
        restarted.requireRepeatable();
        return withGaps(linearize(model, restarted, inputs, outputs, listener), switches);
    }

    /** Names the channels that have no path: in one warning the inputs that reach nothing, and in another the rest. */
    private static LinearModel withGaps(LinearModel model, Map<String, Boolean> switches) {
        var coupling = new Coupling(model.system().a());
        List<ScalarVariable> idle = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (int j = 0; j < model.inputs().size(); j++) {
            int input = j;
            List<String> missed = IntStream.range(0, model.outputs().size())
                    .filter(i -> !model.system().connects(coupling, i, input))
                    .mapToObj(i -> model.outputs().get(i).name())
                    .toList();
            if (missed.size() == model.outputs().size()) {
                idle.add(model.inputs().get(j).variable());
            } else if (!missed.isEmpty()) {
                gaps.add("from " + model.inputs().get(j).name() + " to " + Names.list(missed));
            }
        }
        LinearModel warned = idle.isEmpty()
                ? model
                : model.withWarning("at this point no path leads from "
                        + Names.list(idle.stream().map(ScalarVariable::name).toList()) + " to "
                        + (model.outputs().size() == 1 ? model.outputs().get(0).name() : "any output")
                        + Loops.hints(idle, switches));
        return gaps.isEmpty()
                ? warned
                : warned.withWarning("at this point no path leads " + String.join("; nor ", gaps));
    }

    private LinearModel linearize(
            ModelDescription model,
            OperatingPoint point,
            List<Signal> inputs,
            List<Signal> outputs,
            Listener listener) {
        List<Signal> states = point.states();
        var jacobian = new Jacobian(point, model.modelName(), inputs, outputs);
        double[] rates = jacobian.rates();
        StateSpace whole = jacobian.system(!differences, listener);

        double[] initial = point.initialStates();
        List<ScalarVariable> totals = IntStream.range(0, rates.length)
                .filter(i -> initial[i] == 0 && whole.a().getColumn(i).normF() == 0)
                .mapToObj(i -> states.get(i).variable())
                .toList();
        int[] shown = outputNames.isEmpty() ? besides(totals, outputs, listener) : StateSpace.upTo(outputs.size());
        // A state that nothing moves, such as one of a zone that is absent, would pass for an integrator.
        int[] seen = new Coupling(whole.a())
                .seenBy(whole.c(), shown).stream()
                        .filter(i -> rates[i] != 0
                                || whole.a().getRow(i).normF()
                                                + whole.b().getRow(i).normF()
                                        > 0)
                        .toArray();
        StateSpace system = whole.select(seen, StateSpace.upTo(inputs.size()), shown);
        List<Signal> kept = pick(states, seen);
        double[] keptRates = Arrays.stream(seen).mapToDouble(i -> rates[i]).toArray();

        List<String> warnings = new ArrayList<>();
        unrest(system, kept, keptRates, totals).ifPresent(warnings::add);
        inputs.forEach(input -> atLimit(input).ifPresent(warnings::add));
        jacobian.warning().ifPresent(warnings::add);
        return new LinearModel(
                model,
                point.time(),
                kept,
                inputs,
                pick(outputs, shown),
                keptRates,
                system,
                jacobian.method(),
                List.copyOf(warnings));
    }

    /** A running total starts at zero and acts on no state. It would only add a pole at zero. */
    private static int[] besides(List<ScalarVariable> totals, List<Signal> outputs, Listener listener) {
        Predicate<Signal> total = output -> totals.stream()
                .anyMatch(state -> state.valueReference() == output.variable().valueReference());
        List<String> names = outputs.stream().filter(total).map(Signal::name).toList();
        if (names.isEmpty() || names.size() == outputs.size()) {
            return StateSpace.upTo(outputs.size());
        }
        listener.note("Left out the running totals " + Names.list(names) + "; --outputs can name them");
        return IntStream.range(0, outputs.size())
                .filter(i -> !total.test(outputs.get(i)))
                .toArray();
    }

    /** Judges by one implicit step, since the rate of a fast state is large even when it has almost no way to go. */
    private static Optional<String> unrest(
            StateSpace system, List<Signal> states, double[] rates, List<ScalarVariable> totals) {
        double[] sizes = Signal.sizes(states);
        SimpleMatrix scaledRates = Matrices.of(rates.length, 1, (i, j) -> rates[i] / sizes[i]);
        SimpleMatrix a = StateSpace.autonomous(system.a())
                .scaled(sizes, new double[0], new double[0])
                .a();
        // The odd factor keeps the step's matrix regular where a pole is a round number.
        SimpleMatrix moves = Matrices.inverse(Matrices.shifted(a.negative(), Math.PI / 3 / REST_SECONDS))
                .mult(scaledRates);
        return IntStream.range(0, rates.length)
                .filter(i -> !totals.contains(states.get(i).variable()) && Math.abs(moves.get(i)) > REST_SHARE)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.min(Math.abs(moves.get(i)), REST_SECONDS * Math.abs(scaledRates.get(i)))))
                .map(i -> "the operating point is not at rest, so the model holds only for a while: "
                        + states.get(i).name() + " is "
                        + Numbers.quantity(states.get(i).value(), states.get(i).unit()) + " and changes by "
                        + Numbers.rounded(rates[i], 3) + " a second");
    }

    private static Optional<String> atLimit(Signal input) {
        boolean upper = input.value() >= input.variable().max();
        return upper || input.value() <= input.variable().min()
                ? Optional.of(input.name() + " is at its " + (upper ? "upper" : "lower") + " limit, "
                        + Numbers.quantity(input.value(), input.unit()) + ", so the model holds only as it "
                        + (upper ? "falls" : "rises"))
                : Optional.empty();
    }

    private static List<ScalarVariable> choose(
            ModelDescription model, List<String> names, String kind, Predicate<ScalarVariable> role) {
        List<ScalarVariable> allowed = model.variables().stream()
                .filter(v -> v.type() == Type.REAL && v.variability() == Variability.CONTINUOUS)
                .filter(role)
                .toList();
        List<ScalarVariable> chosen = new ArrayList<>(names.isEmpty() ? allowed : List.of());
        for (String name : names) {
            ScalarVariable variable = model.variable(name)
                    .filter(allowed::contains)
                    .orElseThrow(() -> new BadInputException(
                            Names.missing(model, "continuous real " + kind, name, allowed::contains)));
            if (chosen.contains(variable)) {
                throw new BadInputException(name + " is named twice");
            }
            chosen.add(variable);
        }
        limit(model, chosen.size(), kind + "s");
        return chosen;
    }

    private static void limit(ModelDescription model, int count, String things) {
        if (count > MAX_SIZE) {
            throw new BadInputException("a linear model of " + model.modelName() + " would have " + count + " " + things
                    + ", and the limit is " + MAX_SIZE);
        }
    }

    private static List<Signal> pick(List<Signal> signals, int[] indices) {
        return Arrays.stream(indices).mapToObj(signals::get).toList();
    }
}
