package org.heliofmu.harness.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.FmuEquations;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.numerics.OutOfRangeException;

/** The derivatives of an FMU's rates and outputs by its states and inputs, at the point where its stepper stands. */
final class Jacobian {
    /** The move for a difference, as a share of the variable's size. Larger ones would reverse slow flows. */
    private static final double RELATIVE_STEP = 1e-6;

    private final FmuEquations equations;
    private final String model;
    private final double time;
    private final double[] point;
    private final List<Signal> knowns;
    private final List<ScalarVariable> unknowns;
    private final Stepper.Channel outputs;
    private final int order;

    Jacobian(
            ModelExchangeStepper stepper, double time, List<Signal> states, List<Signal> inputs, List<Signal> outputs) {
        this.time = time;
        equations = stepper.equations();
        model = stepper.description().modelName();
        order = states.size();
        point = Signal.values(states);
        knowns = Stream.concat(states.stream(), inputs.stream()).toList();
        List<ScalarVariable> read = outputs.stream().map(Signal::variable).toList();
        unknowns =
                Stream.concat(equations.derivatives().stream(), read.stream()).toList();
        this.outputs = stepper.channel(read);
    }

    /** The rates of the states. */
    double[] rates() {
        return Arrays.copyOf(
                evaluate(point).orElseThrow(() -> new RunFailedException(model + " has no finite rates at this point")),
                order);
    }

    /** Uses the FMU's directional derivatives if asked to, where FMI defines them: not for local variables. */
    StateSpace system(boolean directional, Listener listener) {
        int[] stated = IntStream.range(0, unknowns.size())
                .filter(i -> directional && (i < order || unknowns.get(i).causality() == Causality.OUTPUT))
                .toArray();
        List<ScalarVariable> asked =
                Arrays.stream(stated).mapToObj(unknowns::get).toList();
        double[][] columns = new double[knowns.size()][];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = stated.length < unknowns.size() ? differences(k) : new double[stated.length];
            if (stated.length > 0) {
                double[] slopes =
                        equations.directionalDerivatives(asked, knowns.get(k).variable());
                for (int i = 0; i < stated.length; i++) {
                    columns[k][stated[i]] = slopes[i];
                }
            }
            refuseInfinite(columns[k], knowns.get(k));
            listener.progress((k + 1.0) / columns.length);
        }
        int inputCount = knowns.size() - order;
        int outputCount = unknowns.size() - order;
        return new StateSpace(
                Matrices.of(order, order, (i, j) -> columns[j][i]),
                Matrices.of(order, inputCount, (i, j) -> columns[order + j][i]),
                Matrices.of(outputCount, order, (i, j) -> columns[j][order + i]),
                Matrices.of(outputCount, inputCount, (i, j) -> columns[order + j][order + i]));
    }

    /** Central, or one-sided where a limit or the FMU forbids the other side. */
    private double[] differences(int k) {
        Signal known = knowns.get(k);
        double step = RELATIVE_STEP * known.size() * (k < order ? equations.resolution(k) : 1);
        Optional<double[]> above = moved(k, known.value() + step);
        Optional<double[]> below = moved(k, known.value() - step);
        double[] middle = moved(k, known.value()).orElseThrow(() -> noDerivative("its equations", known));
        if (above.isEmpty() && below.isEmpty()) {
            throw noDerivative("its equations", known);
        }
        double span = above.isPresent() && below.isPresent() ? 2 * step : step;
        return IntStream.range(0, middle.length)
                .mapToDouble(i -> (above.orElse(middle)[i] - below.orElse(middle)[i]) / span)
                .toArray();
    }

    private Optional<double[]> moved(int k, double value) {
        Signal known = knowns.get(k);
        if (value > Math.max(known.variable().max(), known.value())
                || value < Math.min(known.variable().min(), known.value())) {
            return Optional.empty();
        }
        double[] states = point.clone();
        if (k < order) {
            states[k] = value;
            return evaluate(states);
        }
        try {
            equations.moveInput(known.variable(), value);
        } catch (OutOfRangeException refused) {
            return Optional.empty();
        }
        return evaluate(states);
    }

    /** The rates and then the outputs, unless the FMU discards the point or has no finite answer there. */
    private Optional<double[]> evaluate(double[] states) {
        try {
            equations.evaluate(time, states);
        } catch (OutOfRangeException discarded) {
            return Optional.empty();
        }
        double[] values = new double[unknowns.size()];
        double[] read = new double[values.length - order];
        equations.inflows(values);
        outputs.get(read);
        System.arraycopy(read, 0, values, order, read.length);
        return Optional.of(values).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
    }

    private void refuseInfinite(double[] column, Signal known) {
        for (int i = 0; i < column.length; i++) {
            if (!Double.isFinite(column[i])) {
                throw noDerivative(unknowns.get(i).name(), known);
            }
        }
    }

    private RunFailedException noDerivative(String unknown, Signal known) {
        return new RunFailedException(model + " has no finite derivative of " + unknown + " by " + known.name() + " at "
                + Numbers.quantity(known.value(), known.unit()));
    }
}
