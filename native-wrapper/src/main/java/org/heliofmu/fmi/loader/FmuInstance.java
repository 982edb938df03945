package org.heliofmu.fmi.loader;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The functions common to both kinds of FMU (FMI 2.0, section 2.1). One thread at a time may use an instance. Results
 * are written into the caller's arrays, which must be at least as long as the array of value references.
 */
public abstract sealed class FmuInstance implements AutoCloseable permits CoSimulationInstance, ModelExchangeInstance {
    private final FmuLibrary library;
    private String name = "";
    private Binary.@Nullable Instance component;

    FmuInstance(FmuLibrary library) {
        this.library = library;
    }

    /** No categories means all of them. */
    public Status setDebugLogging(boolean on, List<String> categories) {
        String[] array = categories.isEmpty() ? null : categories.toArray(String[]::new);
        return call(FmiFunction.SET_DEBUG_LOGGING, flag(on), size(categories.size()), array);
    }

    public Status setupExperiment(OptionalDouble tolerance, double startTime, OptionalDouble stopTime) {
        return call(
                FmiFunction.SETUP_EXPERIMENT,
                flag(tolerance.isPresent()),
                tolerance.orElse(0),
                startTime,
                flag(stopTime.isPresent()),
                stopTime.orElse(0));
    }

    public Status enterInitializationMode() {
        return call(FmiFunction.ENTER_INITIALIZATION_MODE);
    }

    public Status exitInitializationMode() {
        return call(FmiFunction.EXIT_INITIALIZATION_MODE);
    }

    public Status terminate() {
        return call(FmiFunction.TERMINATE);
    }

    public Status reset() {
        return call(FmiFunction.RESET);
    }

    public Status getReal(int[] references, double[] values) {
        return call(FmiFunction.GET_REAL, references, count(references, values.length), values);
    }

    public Status setReal(int[] references, double[] values) {
        return call(FmiFunction.SET_REAL, references, count(references, values.length), values);
    }

    public Status getInteger(int[] references, int[] values) {
        return call(FmiFunction.GET_INTEGER, references, count(references, values.length), values);
    }

    public Status setInteger(int[] references, int[] values) {
        return call(FmiFunction.SET_INTEGER, references, count(references, values.length), values);
    }

    /** Booleans are C ints, 0 for false. */
    public Status getBoolean(int[] references, int[] values) {
        return call(FmiFunction.GET_BOOLEAN, references, count(references, values.length), values);
    }

    /** Booleans are C ints, 0 for false. */
    public Status setBoolean(int[] references, int[] values) {
        return call(FmiFunction.SET_BOOLEAN, references, count(references, values.length), values);
    }

    public Status getString(int[] references, String[] values) {
        return call(FmiFunction.GET_STRING, references, count(references, values.length), values);
    }

    public Status setString(int[] references, String[] values) {
        return call(FmiFunction.SET_STRING, references, count(references, values.length), values);
    }

    public Status getState(SavedState into) {
        return call(FmiFunction.GET_STATE, into.handle);
    }

    public Status setState(SavedState state) {
        return call(FmiFunction.SET_STATE, state.handle[0]);
    }

    public Status freeState(SavedState state) {
        return call(FmiFunction.FREE_STATE, state.handle);
    }

    /** Writes the number of bytes into the array's first element. */
    public Status serializedStateSize(SavedState state, long[] size) {
        long[] result = new long[1];
        Status status = call(FmiFunction.SERIALIZED_STATE_SIZE, state.handle[0], result);
        size[0] = result[0];
        return status;
    }

    public Status serializeState(SavedState state, byte[] bytes) {
        return call(FmiFunction.SERIALIZE_STATE, state.handle[0], bytes, size(bytes.length));
    }

    public Status deserializeState(byte[] bytes, SavedState into) {
        return call(FmiFunction.DESERIALIZE_STATE, bytes, size(bytes.length), into.handle);
    }

    /** How the unknowns change when the knowns change by the seed. */
    public Status getDirectionalDerivative(int[] unknowns, int[] knowns, double[] seed, double[] result) {
        return call(
                FmiFunction.GET_DIRECTIONAL_DERIVATIVE,
                unknowns,
                count(unknowns, result.length),
                knowns,
                count(knowns, seed.length),
                seed,
                result);
    }

    /** Frees the instance, unless the library has answered fmi2Fatal, after which even that is forbidden. */
    @Override
    public void close() {
        Binary.Instance freed = component;
        component = null;
        library.forget(this);
        if (freed != null && !library.ruined()) {
            CallTrail.enter(name, FmiFunction.FREE_INSTANCE);
            library.require(FmiFunction.FREE_INSTANCE);
            freed.free();
            CallTrail.leave();
        }
    }

    boolean create(int type, Instantiation request) {
        name = Objects.requireNonNullElse(request.instanceName(), "");
        CallTrail.enter(name, FmiFunction.INSTANTIATE);
        component = library.require(FmiFunction.INSTANTIATE).instantiate(type, request);
        CallTrail.leave();
        return component != null;
    }

    final Status call(FmiFunction function, @Nullable Object... arguments) {
        Binary.Instance called = component;
        if (called == null) {
            throw new IllegalStateException("the instance has been freed");
        }
        library.require(function);
        CallTrail.enter(name, function);
        Status status = called.call(function, arguments);
        CallTrail.leave();
        if (status == Status.FATAL) {
            library.markRuined();
        }
        return status;
    }

    /** JNA would pass true as -1, where FMI defines it as 1. */
    static int flag(boolean value) {
        return value ? 1 : 0;
    }

    /** A size_t. */
    static long size(int count) {
        return count;
    }

    /** Keeps the FMU from running past the end of an array of values. */
    static long count(int[] references, int room) {
        if (room < references.length) {
            throw new IllegalArgumentException(references.length + " value references, but " + room + " values");
        }
        return size(references.length);
    }
}
