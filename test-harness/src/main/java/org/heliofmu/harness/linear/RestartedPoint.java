package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.check.rules.Structure;
import org.heliofmu.harness.simulate.InputTable;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.step.Stepper;

/**
 * The operating point of an FMU that offers only co-simulation. Its equations show at one time alone: when a new instance
 * has been initialised from given states. So it must list its derivatives, and let the states' start values be set.
 */
final class RestartedPoint implements OperatingPoint {
    private static final double REPEATS_WITHIN = 1e-6;

    private final Supplier<Stepper> steppers;
    private final Plan plan;
    private final double time;
    private final List<Signal> states;
    private final List<ScalarVariable> derivatives;
    private final List<ScalarVariable> inputs;
    private final List<ScalarVariable> unknowns;
    private final List<Signal> others;
    private final double[] found;
    private final double[] inputValues;

    /** Reads the point from a stepper that stands there, which must be closed before anything is evaluated. */
    RestartedPoint(
            Stepper stepper,
            Supplier<Stepper> steppers,
            Plan plan,
            double time,
            List<Signal> inputs,
            List<Signal> outputs) {
        this.steppers = steppers;
        this.plan = plan;
        this.time = time;
        this.inputs = Signal.variables(inputs);
        ModelDescription model = stepper.description();
        derivatives = Structure.of(model).derivatives().stream()
                .map(rate -> Structure.variable(model, rate.index()))
                .toList();
        unknowns = Stream.concat(derivatives.stream(), Signal.variables(outputs).stream())
                .toList();
        states = Signal.read(stepper, statesOf(model));
        others = Signal.read(
                stepper,
                model.variables().stream()
                        .filter(one ->
                                InputTable.canDrive(one) && one.type() != Type.STRING && !this.inputs.contains(one))
                        .toList());
        found = Signal.values(Signal.read(stepper, unknowns));
        inputValues = Signal.values(inputs);
    }

    /** Refuses a description that does not allow it. */
    static List<ScalarVariable> statesOf(ModelDescription model) {
        List<Structure.Unknown> listed = Structure.of(model).derivatives();
        List<ScalarVariable> stateVariables = listed.stream()
                .map(rate -> Structure.stateOf(model, rate.index()))
                .filter(index -> index > 0)
                .map(index -> Structure.variable(model, index))
                .filter(ScalarVariable::settable)
                .toList();
        if (listed.isEmpty() || stateVariables.size() < listed.size()) {
            throw new BadInputException(
                    model.modelName() + " has no Model Exchange interface, and co-simulation hides the"
                            + " equations unless every state is listed and has a start value that can be set");
        }
        return stateVariables;
    }

    /** Refuses an FMU that holds more than its states, as a switch that has been thrown on the way. */
    void requireRepeatable() {
        double[] again = evaluate(Signal.values(states), inputValues).orElse(new double[0]);
        for (int i = 0; i < found.length; i++) {
            double size = Math.max(
                    Math.abs(found[i]),
                    i < states.size() ? states.get(i).size() : unknowns.get(i).nominal());
            if (again.length == 0 || !(Math.abs(again[i] - found[i]) <= REPEATS_WITHIN * size)) {
                throw new RunFailedException(
                        "a new instance that starts from the states of the operating point does not" + " repeat "
                                + unknowns.get(i).name() + "; export the model with Model Exchange");
            }
        }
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
        return states.stream()
                .mapToDouble(state -> state.variable().startNumber())
                .toArray();
    }

    @Override
    public double resolution(int state) {
        return 1;
    }

    @Override
    public Optional<double[]> evaluate(double[] point, double[] values) {
        try (Stepper stepper = steppers.get()) {
            plan.settings().stream()
                    .filter(setting -> setting.variable().causality() != Causality.INPUT)
                    .forEach(setting -> setting.applyTo(stepper));
            stepper.channel(Signal.variables(states)).set(point);
            stepper.beginInitialization(time, plan.experiment().tolerance());
            stepper.channel(Signal.variables(others)).set(Signal.values(others));
            stepper.channel(inputs).set(values);
            stepper.endInitialization();
            return Optional.of(Signal.values(Signal.read(stepper, unknowns)));
        } catch (RunFailedException refused) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<double[]> stated(List<ScalarVariable> asked, ScalarVariable known) {
        return Optional.empty();
    }
}
