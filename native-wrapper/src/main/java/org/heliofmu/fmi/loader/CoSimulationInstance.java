package org.heliofmu.fmi.loader;

/** An instance that brings its own solver (FMI 2.0, section 4.2). Status queries answer in the array's first element. */
public final class CoSimulationInstance extends FmuInstance {
    /** fmi2StatusKind, in the standard's order. */
    public enum StatusKind {
        DO_STEP_STATUS,
        PENDING_STATUS,
        LAST_SUCCESSFUL_TIME,
        TERMINATED
    }

    CoSimulationInstance(FmuLibrary library) {
        super(library);
    }

    /** The flag promises that no state from before this time will be restored. */
    public Status doStep(double time, double step, boolean noEarlierState) {
        return call(FmiFunction.DO_STEP, time, step, flag(noEarlierState));
    }

    public Status cancelStep() {
        return call(FmiFunction.CANCEL_STEP);
    }

    public Status setRealInputDerivatives(int[] references, int[] orders, double[] values) {
        long count = count(references, Math.min(orders.length, values.length));
        return call(FmiFunction.SET_REAL_INPUT_DERIVATIVES, references, count, orders, values);
    }

    public Status getRealOutputDerivatives(int[] references, int[] orders, double[] values) {
        long count = count(references, Math.min(orders.length, values.length));
        return call(FmiFunction.GET_REAL_OUTPUT_DERIVATIVES, references, count, orders, values);
    }

    public Status getStatus(StatusKind kind, Status[] value) {
        int[] answer = new int[1];
        Status status = call(FmiFunction.GET_STATUS, kind.ordinal(), answer);
        value[0] = Status.of(answer[0]);
        return status;
    }

    public Status getRealStatus(StatusKind kind, double[] value) {
        double[] answer = new double[1];
        Status status = call(FmiFunction.GET_REAL_STATUS, kind.ordinal(), answer);
        value[0] = answer[0];
        return status;
    }

    public Status getIntegerStatus(StatusKind kind, int[] value) {
        int[] answer = new int[1];
        Status status = call(FmiFunction.GET_INTEGER_STATUS, kind.ordinal(), answer);
        value[0] = answer[0];
        return status;
    }

    public Status getBooleanStatus(StatusKind kind, boolean[] value) {
        int[] answer = new int[1];
        Status status = call(FmiFunction.GET_BOOLEAN_STATUS, kind.ordinal(), answer);
        value[0] = answer[0] != 0;
        return status;
    }

    public Status getStringStatus(StatusKind kind, String[] value) {
        String[] answer = {""};
        Status status = call(FmiFunction.GET_STRING_STATUS, kind.ordinal(), answer);
        value[0] = answer[0];
        return status;
    }
}
