package org.heliofmu.harness.check.trial;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.ModelExchangeInstance;
import org.heliofmu.fmi.loader.ModelExchangeInstance.CompletedStep;
import org.heliofmu.fmi.loader.ModelExchangeInstance.EventInfo;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.step.Events;
import org.jspecify.annotations.Nullable;

/**
 * A Model Exchange instance on trial. It is integrated to exercise its calls and not for accuracy: by the linearly
 * implicit Euler method on the Jacobian of the start, which keeps stiff models stable, with events taken at steps' ends.
 * The stepper that runs use cannot serve here: a trial needs a bounded number of calls, and a finding for each wrong answer.
 */
final class ModelExchangeRun extends Run {
    /** Above this many states the method is explicit, and only the limit on a state's change holds it. */
    private static final int MAX_IMPLICIT_STATES = 600;
    /** No step moves a state by more than this share of its size, so that the model stays where it is valid. */
    private static final double MAX_CHANGE = 2e-3;

    private static final int MAX_SUBSTEPS = 4;
    private static final int MAX_INDICATORS = 1 << 20;

    private final ModelExchangeInstance instance;
    private final int stateCount;
    private final int indicatorCount;
    private double nextEvent = Double.POSITIVE_INFINITY;
    private double[] scales = {};
    private @Nullable SimpleMatrix jacobian;

    ModelExchangeRun(Subject subject, boolean loggingOn) {
        super(subject);
        stateCount = subject.model().stateCount();
        long indicators = subject.model().eventIndicatorCount();
        if (indicators < 0 || indicators > MAX_INDICATORS) {
            throw subject.skip("the number of event indicators is beyond the limit of " + MAX_INDICATORS);
        }
        indicatorCount = (int) indicators;
        instance = create(subject.library()::instantiateModelExchange, loggingOn);
    }

    @Override
    ModelExchangeInstance instance() {
        return instance;
    }

    @Override
    void initialized() {
        settleEvent();
        double[] states = states();
        scales = nominals();
        Arrays.setAll(scales, i -> Math.max(Math.abs(states[i]), scales[i] > 0 ? scales[i] : 1));
        jacobian = stateCount > 0 && stateCount <= MAX_IMPLICIT_STATES ? jacobian(states) : null;
    }

    @Override
    void change(Runnable setting) {
        must(FmiFunction.ENTER_EVENT_MODE, instance::enterEventMode);
        setting.run();
        settleEvent();
    }

    @Override
    Consumer<Run> bookmark() {
        double then = nextEvent;
        return super.bookmark().andThen(run -> ((ModelExchangeRun) run).nextEvent = then);
    }

    @Override
    void step(double size) {
        double end = time + size;
        for (int i = 0; i < MAX_SUBSTEPS && time < end; i++) {
            double[] before = indicators();
            integrate(Math.min(end, nextEvent));
            double[] after = indicators();
            CompletedStep[] completed = new CompletedStep[1];
            must(FmiFunction.COMPLETED_INTEGRATOR_STEP, () -> {
                completed[0] = instance.completedIntegratorStep(false);
                return completed[0].status();
            });
            if (completed[0].terminateSimulation()) {
                throw subject.skip("the FMU ended the run itself");
            }
            if (Events.crossed(before, after) || completed[0].enterEventMode() || time >= nextEvent) {
                change(() -> {});
            }
        }
    }

    /** Discard asks for a shorter step, which is the integrator's trouble and no fault of the FMU. */
    @Override
    void require(FmiFunction function, Status status) {
        if (status == Status.DISCARD
                && (function.group() == FmiFunction.Group.MODEL_EXCHANGE || function == FmiFunction.GET_REAL)) {
            throw subject.skip(describe(function, status));
        }
        super.require(function, status);
    }

    double[] states() {
        return vector(FmiFunction.GET_CONTINUOUS_STATES, instance::getContinuousStates, stateCount);
    }

    double[] derivatives() {
        return vector(FmiFunction.GET_DERIVATIVES, instance::getDerivatives, stateCount);
    }

    double[] nominals() {
        return vector(
                FmiFunction.GET_NOMINALS_OF_CONTINUOUS_STATES, instance::getNominalsOfContinuousStates, stateCount);
    }

    void setStates(double[] states) {
        if (stateCount > 0) {
            must(FmiFunction.SET_CONTINUOUS_STATES, () -> instance.setContinuousStates(states));
        }
    }

    double[] indicators() {
        return vector(FmiFunction.GET_EVENT_INDICATORS, instance::getEventIndicators, indicatorCount);
    }

    private double[] vector(FmiFunction function, Function<double[], Status> call, int size) {
        double[] values = new double[size];
        if (size > 0) {
            must(function, () -> call.apply(values));
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            subject.error(Rule.MODEL_EQUATIONS, describe(function, Status.OK) + ", with a value that is not finite");
            throw new Halt();
        }
        return values;
    }

    private EventInfo newDiscreteStates() {
        EventInfo[] info = new EventInfo[1];
        must(FmiFunction.NEW_DISCRETE_STATES, () -> {
            info[0] = instance.newDiscreteStates();
            return info[0].status();
        });
        return info[0];
    }

    private void settleEvent() {
        EventInfo info = Events.settle(this::newDiscreteStates).orElseThrow(() -> {
            subject.error(
                    Rule.MODEL_EQUATIONS,
                    "fmi2NewDiscreteStates still asks for more after " + Events.MAX_ITERATIONS + " calls");
            return new Halt();
        });
        if (info.terminateSimulation()) {
            throw subject.skip("the FMU ended the run itself");
        }
        double announced = info.nextEventTime().orElse(Double.POSITIVE_INFINITY);
        if (!(announced > time)) {
            subject.warning(
                    Rule.MODEL_EQUATIONS, "at " + time + " s the next time event is announced for " + announced + " s");
        }
        nextEvent = Events.nextTime(info, time);
        must(FmiFunction.ENTER_CONTINUOUS_TIME_MODE, instance::enterContinuousTimeMode);
    }

    /** In states divided by their scales. */
    private SimpleMatrix jacobian(double[] states) {
        double share = 1e-7;
        double[] base = derivatives();
        SimpleMatrix matrix = new SimpleMatrix(stateCount, stateCount);
        for (int column = 0; column < stateCount; column++) {
            double[] moved = states.clone();
            moved[column] += share * scales[column];
            setStates(moved);
            double[] rates = derivatives();
            for (int row = 0; row < stateCount; row++) {
                matrix.set(row, column, (rates[row] - base[row]) / (share * scales[row]));
            }
        }
        setStates(states);
        return matrix;
    }

    private void integrate(double target) {
        double[] states = states();
        double[] rates = derivatives();
        Arrays.setAll(rates, i -> rates[i] / scales[i]);
        double size = target - time;
        double[] change = scaledChange(rates, size);
        while (size > 0 && !Arrays.stream(change).allMatch(share -> Math.abs(share) <= MAX_CHANGE)) {
            size /= 8;
            change = scaledChange(rates, size);
        }
        for (int i = 0; i < stateCount; i++) {
            states[i] += change[i] * scales[i];
        }
        time = size == target - time ? target : time + size;
        must(FmiFunction.SET_TIME, () -> instance.setTime(time));
        setStates(states);
    }

    private double[] scaledChange(double[] rates, double size) {
        double[] explicit = Arrays.stream(rates).map(rate -> rate * size).toArray();
        if (jacobian == null) {
            return explicit;
        }
        SimpleMatrix newton = SimpleMatrix.identity(stateCount).minus(jacobian.scale(size));
        try {
            return newton.solve(new SimpleMatrix(explicit)).getDDRM().getData();
        } catch (SingularMatrixException e) {
            return explicit;
        }
    }
}
