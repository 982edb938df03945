package org.heliofmu.harness.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.ModelExchangeStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * Gives the FMU itself small steps from its operating point, and holds its answers against those of the linear model.
 *
 * <p>The steps are of up to 0.1 %, and are followed until the response settles or the operating point has drifted by
 * 1 %. An output is named if the two differ by over 10 %, also for a ten times smaller step.
 */
final class StepCheck {
    /** The step, and the most that an output is to move, as shares of their sizes. */
    private static final double STEP = 1e-3;

    private static final double LARGEST_ANSWER = 3e-3;

    /** The FMU is solved to this tolerance, and differences below the noise do not count; shares of a size. */
    private static final double TOLERANCE = 1e-8;

    private static final double NOISE = 3e-6;

    /** Of an output's largest answer. */
    private static final double TOLERATED = 0.1;

    /** A point that is not at rest is followed until a state has moved by this share of its size. */
    private static final double DRIFT = 0.01;

    /** Each run takes time, so more inputs than this are stepped together. */
    private static final int MOST_RUNS = 3;

    private static final int INSTANTS = 16;

    /** Co-simulation may solve no more finely than it is stepped. */
    private static final int STEPS_BETWEEN = 64;

    private final LinearModel model;
    private final StateSpace system;
    private final Supplier<Stepper> atPoint;
    private final double ownStep;

    /** The supplier gives an instance that has been run to the operating point. */
    StepCheck(LinearModel model, Supplier<Stepper> atPoint, double ownStep) {
        this.model = model;
        this.atPoint = atPoint;
        this.ownStep = ownStep;
        system = model.system()
                .scaled(Signal.sizes(model.states()), Signal.sizes(model.inputs()), Signal.sizes(model.outputs()));
    }

    /** Empty if the two agree. */
    Optional<String> warning() {
        try {
            double interval = interval();
            double[][] base = run(new double[system.inputs()], 0, interval);
            if (system.inputs() == 0) {
                return fromMovedStates(base, interval);
            }
            int runs = Math.min(MOST_RUNS, system.inputs());
            return IntStream.range(0, runs)
                    .mapToObj(group -> fromSteps(j -> j % runs == group, base, interval))
                    .flatMap(Optional::stream)
                    .findFirst();
        } catch (RunFailedException | OutOfRangeException e) {
            return Optional.of(
                    "the linear model could not be compared with a small step of the FMU: " + e.getMessage());
        }
    }

    private double interval() {
        StateSpace balanced = system.balanced();
        double duration = system.inputs() == 0 ? 1 : StepResponse.duration(balanced, balanced.poles());
        for (int i = 0; i < system.order(); i++) {
            // A fast state's rate says little of how far it goes, and a total's nothing of the others.
            double rate = Math.abs(model.rates()[i]) / model.states().get(i).size();
            boolean arrives = rate < -DRIFT * system.a().get(i, i);
            if (!arrives && system.a().getColumn(i).normF() > 0) {
                duration = Math.min(duration, DRIFT / rate);
            }
        }
        boolean equalSteps = model.description().modelExchange().isEmpty()
                && !model.description().coSimulation().orElseThrow().isCanHandleVariableCommunicationStepSize();
        return equalSteps
                ? ownStep * Math.max(1, Math.min(STEPS_BETWEEN, Math.rint(duration / INSTANTS / ownStep)))
                : Math.min(duration, 1e4) / INSTANTS;
    }

    private Optional<String> fromSteps(IntPredicate chosen, double[][] base, double interval) {
        List<Signal> inputs = model.inputs();
        double[] steps = IntStream.range(0, inputs.size())
                .mapToDouble(j -> !chosen.test(j) ? 0 : hasRoomAbove(inputs.get(j)) ? 1 : -1)
                .toArray();
        SimpleMatrix direction = Matrices.of(steps.length, 1, (j, only) -> steps[j]);
        var single = new StateSpace(
                system.a(), system.b().mult(direction), system.c(), system.d().mult(direction));
        List<SimpleMatrix> unit = StepResponse.of(single, interval, INSTANTS);
        List<String> names = IntStream.range(0, steps.length)
                .filter(chosen)
                .mapToObj(j -> inputs.get(j).name())
                .toList();
        return compare(
                        unit,
                        size -> run(
                                Arrays.stream(steps).map(step -> step * size).toArray(), 0, interval),
                        base,
                        interval)
                .map(text -> "after a small step of " + Names.list(names) + ", " + text);
    }

    /** With x = z + e, a move e of the states is a step of size A e on z. Only Model Exchange lets them be moved. */
    private Optional<String> fromMovedStates(double[][] base, double interval) {
        if (system.order() == 0 || model.description().modelExchange().isEmpty()) {
            return Optional.empty();
        }
        SimpleMatrix move = Matrices.of(system.order(), 1, (i, only) -> 1);
        List<SimpleMatrix> unit = StepResponse.of(
                new StateSpace(
                        system.a(),
                        system.a().mult(move),
                        system.c(),
                        system.c().mult(move)),
                interval,
                INSTANTS);
        return compare(unit, size -> run(new double[0], size, interval), base, interval)
                .map(text -> "after a small move of the states, " + text);
    }

    private static boolean hasRoomAbove(Signal input) {
        return input.value() + STEP * input.size() <= input.variable().max();
    }

    private static double size(List<SimpleMatrix> unit) {
        double largest =
                unit.stream().mapToDouble(SimpleMatrix::elementMaxAbs).max().orElse(0);
        return Math.min(STEP, LARGEST_ANSWER / largest);
    }

    /** A difference that a ten times smaller step does not show is the FMU's curvature, and no fault of the model. */
    private Optional<String> compare(
            List<SimpleMatrix> unit, DoubleFunction<double[][]> run, double[][] base, double interval) {
        double size = size(unit);
        return compare(unit, size, NOISE, run.apply(size), base, interval)
                .flatMap(first -> compare(unit, size / 10, NOISE / 10, run.apply(size / 10), base, interval));
    }

    private Optional<String> compare(
            List<SimpleMatrix> unit, double size, double noise, double[][] stepped, double[][] base, double interval) {
        for (int i = 0; i < system.outputs(); i++) {
            Signal output = model.outputs().get(i);
            double largest = 0;
            double worst = 0;
            int at = 0;
            for (int k = 1; k <= INSTANTS; k++) {
                double own = (stepped[k][i] - base[k][i]) / output.size();
                double linear = size * unit.get(k).get(i);
                largest = Math.max(largest, Math.max(Math.abs(own), Math.abs(linear)));
                at = Math.abs(own - linear) <= worst ? at : k;
                worst = Math.max(worst, Math.abs(own - linear));
            }
            if (!(worst <= TOLERATED * largest + noise * Math.max(1, Math.abs(base[at][i]) / output.size()))) {
                return Optional.of("the FMU itself differs from the linear model: " + output.name() + " has moved by "
                        + Numbers.rounded(stepped[at][i] - base[at][i], 3) + " after "
                        + Numbers.rounded(at * interval, 3)
                        + " s, and not by "
                        + Numbers.rounded(size * unit.get(at).get(i) * output.size(), 3));
            }
        }
        return Optional.empty();
    }

    /** The outputs at each instant. The steps and the move of the states are shares of their sizes. */
    private double[][] run(double[] steps, double move, double interval) {
        try (Stepper stepper = atPoint.get()) {
            int parts = !stepper.takesAnyStep() ? (int) Math.rint(interval / ownStep) : STEPS_BETWEEN;
            if (stepper instanceof ModelExchangeStepper solved) {
                double[] states = solved.equations().stateValues();
                model.states()
                        .forEach(one ->
                                states[solved.equations().states().indexOf(one.variable())] += move * one.size());
                solved.restart(states, TOLERANCE);
                parts = 1;
            }
            double[] inputs = Signal.values(model.inputs());
            Arrays.setAll(
                    inputs, j -> inputs[j] + steps[j] * model.inputs().get(j).size());
            stepper.channel(Signal.variables(model.inputs())).set(inputs);
            Stepper.Channel outputs = stepper.channel(Signal.variables(model.outputs()));
            double[][] rows = new double[INSTANTS + 1][system.outputs()];
            for (int n = 1; n <= INSTANTS * parts; n++) {
                double end = model.time() + interval * n / parts;
                if (stepper.step(model.time() + interval * (n - 1) / parts, end) < end) {
                    throw new RunFailedException("it has ended the run");
                }
                outputs.get(rows[(n + parts - 1) / parts]);
            }
            return rows;
        }
    }
}
