package org.heliofmu.fmi.loader;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalDouble;

/** An instance whose equations the caller integrates (FMI 2.0, section 3.2). */
public final class ModelExchangeInstance extends FmuInstance {
    /** What fmi2NewDiscreteStates reports. */
    public record EventInfo(
            Status status,
            boolean newDiscreteStatesNeeded,
            boolean terminateSimulation,
            boolean nominalsChanged,
            boolean statesChanged,
            OptionalDouble nextEventTime) {}

    /** What fmi2CompletedIntegratorStep reports. */
    public record CompletedStep(Status status, boolean enterEventMode, boolean terminateSimulation) {}

    ModelExchangeInstance(FmuLibrary library) {
        super(library);
    }

    public Status enterEventMode() {
        return call(FmiFunction.ENTER_EVENT_MODE);
    }

    public EventInfo newDiscreteStates() {
        // fmi2EventInfo is five ints, padding, and a double.
        int[] info = new int[8];
        Status status = call(FmiFunction.NEW_DISCRETE_STATES, info);
        ByteBuffer time = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.nativeOrder());
        OptionalDouble next = info[4] != 0
                ? OptionalDouble.of(time.putInt(info[6]).putInt(info[7]).getDouble(0))
                : OptionalDouble.empty();
        return new EventInfo(status, info[0] != 0, info[1] != 0, info[2] != 0, info[3] != 0, next);
    }

    public Status enterContinuousTimeMode() {
        return call(FmiFunction.ENTER_CONTINUOUS_TIME_MODE);
    }

    /** The flag promises that no state from before this time will be restored. */
    public CompletedStep completedIntegratorStep(boolean noEarlierState) {
        int[] event = new int[1];
        int[] end = new int[1];
        Status status = call(FmiFunction.COMPLETED_INTEGRATOR_STEP, flag(noEarlierState), event, end);
        return new CompletedStep(status, event[0] != 0, end[0] != 0);
    }

    public Status setTime(double time) {
        return call(FmiFunction.SET_TIME, time);
    }

    public Status setContinuousStates(double[] states) {
        return call(FmiFunction.SET_CONTINUOUS_STATES, states, size(states.length));
    }

    public Status getContinuousStates(double[] states) {
        return call(FmiFunction.GET_CONTINUOUS_STATES, states, size(states.length));
    }

    public Status getNominalsOfContinuousStates(double[] nominals) {
        return call(FmiFunction.GET_NOMINALS_OF_CONTINUOUS_STATES, nominals, size(nominals.length));
    }

    public Status getDerivatives(double[] derivatives) {
        return call(FmiFunction.GET_DERIVATIVES, derivatives, size(derivatives.length));
    }

    public Status getEventIndicators(double[] indicators) {
        return call(FmiFunction.GET_EVENT_INDICATORS, indicators, size(indicators.length));
    }
}
