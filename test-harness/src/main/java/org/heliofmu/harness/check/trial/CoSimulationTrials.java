package org.heliofmu.harness.check.trial;

import static org.heliofmu.harness.Names.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.Status;

/** What only a co-simulation FMU does. */
final class CoSimulationTrials {
    private static final int MAX_ORDER = 10;

    private CoSimulationTrials() {}

    static void pastTheStopTime(Subject subject) {
        double step = subject.stepSize();
        try (var run = new CoSimulationRun(subject, true)) {
            run.initialize(OptionalDouble.of(subject.startTime() + 2 * step)).advance(2);
            Status status = run.tryStep(step);
            if (status.succeeded()) {
                subject.error("from the stop time on, " + run.describe(FmiFunction.DO_STEP, status));
            }
        }
    }

    static void variableSteps(Subject subject) {
        double share = subject.nudge();
        try (Run run = subject.instantiate()) {
            run.start(share);
            boolean warned = false;
            for (double factor : new double[] {1, 2, 0.5, 1.0 / 3, 0.01, 2.7}) {
                run.step(factor * subject.stepSize());
                Sample sample = run.sample();
                for (ScalarVariable clock : subject.continuous(Causality.INDEPENDENT)) {
                    if (!warned && Math.abs((Double) sample.get(clock) - run.time) > 1e-3 * subject.stepSize()) {
                        // The standard lets an FMU's own solver keep to a fixed step, as its Reference FMUs do.
                        subject.warning("after a step to " + run.time + " s, " + quote(clock.name()) + " is "
                                + sample.get(clock) + ": its solver may keep to a step of its own");
                        warned = true;
                    }
                }
            }
        }
        if (!subject.declared().onlyOncePerProcess()) {
            List<List<Double>> usual = course(subject, share, 1);
            if (usual.stream().distinct().count() == usual.size() && usual.equals(course(subject, share, 3))) {
                subject.error("the results change with each step, but are the same for steps three times as long");
            }
        }
    }

    /** The continuous results after each of a few steps, less those that only repeat the time. */
    private static List<List<Double>> course(Subject subject, double share, int factor) {
        List<ScalarVariable> results = Stream.of(Causality.OUTPUT, Causality.LOCAL)
                .flatMap(causality -> subject.continuous(causality).stream())
                .toList();
        List<List<Double>> course = new ArrayList<>();
        try (Run run = subject.instantiate()) {
            run.start(share);
            for (int i = 0; i < Subject.STEPS; i++) {
                run.step(factor * subject.stepSize());
                course.add(Arrays.stream(run.getReal(results))
                        .filter(value -> value != run.time)
                        .boxed()
                        .toList());
            }
        }
        return course;
    }

    static void inputDerivatives(Subject subject) {
        List<ScalarVariable> inputs = subject.continuous(Causality.INPUT);
        if (inputs.isEmpty()) {
            return;
        }
        double share = subject.nudge();
        double[] slopes = inputs.stream()
                .mapToDouble(input -> (Run.moved(input, share) - Run.moved(input, 0)) / subject.stepSize())
                .toArray();
        double[] ramped;
        try (var run = new CoSimulationRun(subject, true)) {
            run.start(0);
            run.must(
                    FmiFunction.SET_REAL_INPUT_DERIVATIVES,
                    () -> run.instance().setRealInputDerivatives(Run.references(inputs), orders(inputs, 1), slopes));
            ramped = run.advance(1).getReal(subject.continuous(Causality.OUTPUT));
        }
        if (share != 0
                && Arrays.equals(ramped, outputs(subject, 0))
                && !Arrays.equals(ramped, outputs(subject, share))) {
            subject.warning("the outputs answer to a jump of the inputs, but not to their derivatives");
        }
    }

    static void outputDerivatives(Subject subject) {
        List<ScalarVariable> outputs = subject.continuous(Causality.OUTPUT);
        long highest = subject.model().coSimulation().orElseThrow().getMaxOutputDerivativeOrder();
        double share = subject.nudge();
        try (var run = new CoSimulationRun(subject, true)) {
            run.start(share).advance(1);
            double[] values = new double[outputs.size()];
            for (int order = 1; order <= Math.min(highest, MAX_ORDER) && values.length > 0; order++) {
                int[] orders = orders(outputs, order);
                Arrays.fill(values, Double.NaN);
                run.must(
                        FmiFunction.GET_REAL_OUTPUT_DERIVATIVES,
                        () -> run.instance().getRealOutputDerivatives(Run.references(outputs), orders, values));
                for (int i = 0; i < values.length; i++) {
                    if (!Double.isFinite(values[i])) {
                        subject.error("derivative " + order + " of "
                                + quote(outputs.get(i).name()) + " is not given, or not finite");
                    }
                }
            }
        }
    }

    private static double[] outputs(Subject subject, double share) {
        try (Run run = subject.instantiate()) {
            return run.start(share).advance(1).getReal(subject.continuous(Causality.OUTPUT));
        }
    }

    private static int[] orders(List<ScalarVariable> variables, int order) {
        return variables.stream().mapToInt(variable -> order).toArray();
    }
}
