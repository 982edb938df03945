package org.heliofmu.fmi.loader;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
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
    private @Nullable Pointer component;
    private @Nullable Callbacks callbacks;
    // Some FMUs keep the pointers that they were given, though the standard tells them to copy.
    private @Nullable StringArray names;

    FmuInstance(FmuLibrary library) {
        this.library = library;
    }

    /** No categories means all of them. */
    public Status setDebugLogging(boolean on, List<String> categories) {
        Pointer array = categories.isEmpty() ? null : new StringArray(categories.toArray(String[]::new), "UTF-8");
        return call(FmiFunction.SET_DEBUG_LOGGING, component(), flag(on), size(categories.size()), array);
    }

    public Status setupExperiment(OptionalDouble tolerance, double startTime, OptionalDouble stopTime) {
        return call(
                FmiFunction.SETUP_EXPERIMENT,
                component(),
                flag(tolerance.isPresent()),
                tolerance.orElse(0),
                startTime,
                flag(stopTime.isPresent()),
                stopTime.orElse(0));
    }

    public Status enterInitializationMode() {
        return call(FmiFunction.ENTER_INITIALIZATION_MODE, component());
    }

    public Status exitInitializationMode() {
        return call(FmiFunction.EXIT_INITIALIZATION_MODE, component());
    }

    public Status terminate() {
        return call(FmiFunction.TERMINATE, component());
    }

    public Status reset() {
        return call(FmiFunction.RESET, component());
    }

    public Status getReal(int[] references, double[] values) {
        return call(FmiFunction.GET_REAL, component(), references, count(references, values.length), values);
    }

    public Status setReal(int[] references, double[] values) {
        return call(FmiFunction.SET_REAL, component(), references, count(references, values.length), values);
    }

    public Status getInteger(int[] references, int[] values) {
        return call(FmiFunction.GET_INTEGER, component(), references, count(references, values.length), values);
    }

    public Status setInteger(int[] references, int[] values) {
        return call(FmiFunction.SET_INTEGER, component(), references, count(references, values.length), values);
    }

    /** Booleans are C ints, 0 for false. */
    public Status getBoolean(int[] references, int[] values) {
        return call(FmiFunction.GET_BOOLEAN, component(), references, count(references, values.length), values);
    }

    /** Booleans are C ints, 0 for false. */
    public Status setBoolean(int[] references, int[] values) {
        return call(FmiFunction.SET_BOOLEAN, component(), references, count(references, values.length), values);
    }

    public Status getString(int[] references, String[] values) {
        Object count = count(references, values.length);
        try (var pointers = new Memory((references.length + 1L) * Native.POINTER_SIZE)) {
            pointers.clear();
            Status status = call(FmiFunction.GET_STRING, component(), references, count, pointers);
            for (int i = 0; status.succeeded() && i < references.length; i++) {
                values[i] = Callbacks.text(pointers.getPointer((long) i * Native.POINTER_SIZE));
            }
            return status;
        }
    }

    public Status setString(int[] references, String[] values) {
        Object count = count(references, values.length);
        return call(FmiFunction.SET_STRING, component(), references, count, new StringArray(values, "UTF-8"));
    }

    public Status getState(SavedState into) {
        return call(FmiFunction.GET_STATE, component(), into.handle);
    }

    public Status setState(SavedState state) {
        return call(FmiFunction.SET_STATE, component(), state.handle.getValue());
    }

    public Status freeState(SavedState state) {
        return call(FmiFunction.FREE_STATE, component(), state.handle);
    }

    /** Writes the number of bytes into the array's first element. */
    public Status serializedStateSize(SavedState state, long[] size) {
        long[] result = new long[1];
        Status status = call(FmiFunction.SERIALIZED_STATE_SIZE, component(), state.handle.getValue(), result);
        size[0] = result[0];
        return status;
    }

    public Status serializeState(SavedState state, byte[] bytes) {
        return call(FmiFunction.SERIALIZE_STATE, component(), state.handle.getValue(), bytes, size(bytes.length));
    }

    public Status deserializeState(byte[] bytes, SavedState into) {
        return call(FmiFunction.DESERIALIZE_STATE, component(), bytes, size(bytes.length), into.handle);
    }

    /** How the unknowns change when the knowns change by the seed. */
    public Status getDirectionalDerivative(int[] unknowns, int[] knowns, double[] seed, double[] result) {
        return call(
                FmiFunction.GET_DIRECTIONAL_DERIVATIVE,
                component(),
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
        Pointer freed = component;
        component = null;
        library.forget(this);
        if (freed != null && !library.ruined()) {
            CallTrail.enter(name, FmiFunction.FREE_INSTANCE);
            library.function(FmiFunction.FREE_INSTANCE).invokeVoid(new Object[] {freed});
            CallTrail.leave();
            callbacks = null;
            names = null;
        }
    }

    boolean create(int type, Instantiation request) {
        names = new StringArray(
                new String[] {request.instanceName(), request.guid(), request.resourceLocation()}, "UTF-8");
        callbacks = new Callbacks(request.logger());
        Pointer[] text = names.getPointerArray(0, 3);
        name = Objects.requireNonNullElse(request.instanceName(), "");
        CallTrail.enter(name, FmiFunction.INSTANTIATE);
        component = library.function(FmiFunction.INSTANTIATE).invokePointer(new Object[] {
            text[0], type, text[1], text[2], callbacks.pointer(), flag(false), flag(request.loggingOn())
        });
        CallTrail.leave();
        return component != null;
    }

    final Status call(FmiFunction function, @Nullable Object... arguments) {
        CallTrail.enter(name, function);
        Status status = Status.of(library.function(function).invokeInt(arguments));
        CallTrail.leave();
        if (status == Status.FATAL) {
            library.markRuined();
        }
        return status;
    }

    final Pointer component() {
        if (component == null) {
            throw new IllegalStateException("the instance has been freed");
        }
        return component;
    }

    /** JNA would pass true as -1, where FMI defines it as 1. */
    static int flag(boolean value) {
        return value ? 1 : 0;
    }

    /** A size_t. */
    static Object size(int count) {
        return Native.SIZE_T_SIZE == 8 ? (Object) (long) count : (Object) count;
    }

    /** Keeps the FMU from running past the end of an array of values. */
    static Object count(int[] references, int room) {
        if (room < references.length) {
            throw new IllegalArgumentException(references.length + " value references, but " + room + " values");
        }
        return size(references.length);
    }
}
