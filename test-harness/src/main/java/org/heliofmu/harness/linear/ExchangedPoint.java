package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.FmuEquations;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.numerics.OutOfRangeException;

/** The operating point of a Model Exchange instance. */
final class ExchangedPoint implements OperatingPoint {
    private final ModelExchangeStepper stepper;
    private final FmuEquations equations;
    private final double time;
    private final List<Signal> states;
    private final List<Signal> inputs;
    private final Stepper.Channel outputs;
    private final int outputCount;
    private final double[] applied;

    ExchangedPoint(ModelExchangeStepper stepper, double time, List<Signal> inputs, List<Signal> outputs) {
        this.stepper = stepper;
        this.time = time;
        this.inputs = inputs;
        this.outputs = stepper.channel(Signal.variables(outputs));
        equations = stepper.equations();
        outputCount = outputs.size();
        applied = Signal.values(inputs);
        double[] values = equations.stateValues();
        states = IntStream.range(0, values.length)
                .mapToObj(i -> Signal.of(equations.states().get(i), values[i], equations.nominal(i)))
                .toList();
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
        return equations.derivatives();
    }

    @Override
    public double[] initialStates() {
        return stepper.initialStates();
    }

    @Override
    public double resolution(int state) {
        return equations.resolution(state);
    }

    @Override
    public Optional<double[]> evaluate(double[] point, double[] values) {
        double[] result = new double[point.length + outputCount];
        double[] read = new double[outputCount];
        try {
            for (int j = 0; j < values.length; j++) {
                if (values[j] != applied[j]) {
                    applied[j] = values[j];
                    equations.moveInput(inputs.get(j).variable(), values[j]);
                }
            }
            equations.evaluate(time, point);
            equations.inflows(result);
            equations.moveTo(time, point);
        } catch (OutOfRangeException discarded) {
            return Optional.empty();
        }
        outputs.get(read);
        System.arraycopy(read, 0, result, point.length, read.length);
        return Optional.of(result);
    }

    @Override
    public Optional<double[]> stated(List<ScalarVariable> unknowns, ScalarVariable known) {
        try {
            return stepper.description()
                    .modelExchange()
                    .filter(kind -> kind.isProvidesDirectionalDerivative() && !unknowns.isEmpty())
                    .map(kind -> equations.directionalDerivatives(unknowns, known));
        } catch (RunFailedException e) {
            throw new RunFailedException(e.getMessage() + "\n--differences does without that function", e);
        }
    }
}
