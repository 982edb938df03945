package org.heliofmu.harness.stress.calls;

import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.fmi.loader.UncheckedCalls;
import org.heliofmu.harness.stress.isolated.Fault;
import org.heliofmu.harness.stress.isolated.Outcome;
import org.jspecify.annotations.Nullable;

/** Makes the calls of one sequence, and throws a {@link Fault} at an answer that no call deserves. */
final class Importer {
    private static final byte UNTOUCHED = 0x5a;
    private static final int ELEMENTS_SHOWN = 4;

    private final List<String> messages = new ArrayList<>();
    private final UncheckedCalls calls;
    private final Consumer<String> trace;
    private int served;
    private int refused;

    /** An array for the FMU to fill. It has one element more than the FMU is told, which must stay as it is. */
    record Room(Object array) {
        static Room reals(int count) {
            double[] array = new double[count + 1];
            Arrays.fill(array, Double.NaN);
            array[count] = UNTOUCHED;
            return new Room(array);
        }

        /** Of ints, longs or bytes. */
        static Room of(Class<?> element, int count) {
            Object array = Array.newInstance(element, count + 1);
            Array.setByte(array, count, UNTOUCHED);
            return new Room(array);
        }

        int count() {
            return Array.getLength(array) - 1;
        }
    }

    Importer(FmuLibrary library, Consumer<String> trace) {
        this.trace = trace;
        calls = new UncheckedCalls(library, (status, category, message) -> messages.add(message));
    }

    Outcome outcome() {
        return new Outcome(served, refused, "");
    }

    /** The instance's address is null if the FMU refuses. */
    Instance instantiate(
            int number, @Nullable String name, int type, @Nullable String guid, boolean logged, int loggingOn) {
        announce(number, FmiFunction.INSTANTIATE, name, type, guid, logged ? "callbacks" : null, loggingOn);
        Pointer address = calls.instantiate(name, type, guid, null, logged ? calls.callbacks() : null, 0, loggingOn);
        judge(address == null ? Status.ERROR : Status.OK, logged);
        return new Instance(number, address, type == Instance.CO_SIMULATION, logged && address != null);
    }

    void free(Instance instance) {
        announce(instance.number, FmiFunction.FREE_INSTANCE);
        calls.free(instance.address);
        judge(Status.OK, false);
    }

    /** The arguments are those after the instance. */
    Status call(Instance instance, FmiFunction function, @Nullable Object... arguments) {
        announce(instance.number, function, arguments);
        @Nullable Object[] passed = new Object[arguments.length + 1];
        passed[0] = instance.address;
        for (int i = 0; i < arguments.length; i++) {
            passed[i + 1] = arguments[i] instanceof Room room ? room.array() : arguments[i];
        }
        Status status = calls.call(function, passed);
        judge(status, instance.logged);
        for (Object argument : arguments) {
            if (argument instanceof Room room) {
                inspect(room, status);
            }
        }
        return status;
    }

    private void judge(Status status, boolean logged) {
        messages.forEach(message -> trace.accept("    " + message));
        messages.forEach(Fault::ifInternal);
        if (status.succeeded()) {
            served++;
        } else if (status != Status.DISCARD && status != Status.ERROR) {
            throw new Fault("it returned " + status + ": " + String.join(" ", messages));
        } else if (status == Status.ERROR && logged && messages.isEmpty()) {
            throw new Fault("it returned fmi2Error and logged no reason");
        } else {
            refused++;
        }
        messages.clear();
    }

    private static void inspect(Room room, Status status) {
        if (Array.getDouble(room.array(), room.count()) != UNTOUCHED) {
            throw new Fault("it wrote past the end of an array");
        }
        if (status.succeeded()
                && room.array() instanceof double[] reals
                && !Arrays.stream(reals).allMatch(Double::isFinite)) {
            throw new Fault("it succeeded, and gave a value that is not finite");
        }
    }

    private void announce(int instance, FmiFunction function, @Nullable Object... arguments) {
        var text = new StringJoiner(", ", function.symbol() + "(", ")").add("#" + instance);
        for (Object argument : arguments) {
            text.add(words(argument));
        }
        trace.accept(text.toString());
    }

    private static String words(@Nullable Object argument) {
        if (argument instanceof Room room) {
            return "room for " + room.count();
        }
        if (argument == null || !argument.getClass().isArray()) {
            return String.valueOf(argument);
        }
        int length = Array.getLength(argument);
        var text = new StringJoiner(" ", "[", length > ELEMENTS_SHOWN ? " ...]" : "]");
        for (int i = 0; i < Math.min(length, ELEMENTS_SHOWN); i++) {
            text.add(String.valueOf(Array.get(argument, i)));
        }
        return text.toString();
    }
}
