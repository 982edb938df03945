package org.heliofmu.harness.stress.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.stress.calls.Importer.Room;

/** The calls that pass saved states. All instances draw on one stock, which keeps the handles that have been freed. */
final class StateCalls {
    private final Importer importer;
    private final Draws draws;
    private final List<Long> handles = new ArrayList<>(List.of(0L, -1L));
    private final List<byte[]> serialized = new ArrayList<>(List.of(new byte[0]));

    StateCalls(Importer importer, Draws draws) {
        this.importer = importer;
        this.draws = draws;
    }

    /** Gives the handle, or 0. */
    long saveAnew(Instance instance) {
        long[] handle = {0};
        importer.call(instance, FmiFunction.GET_STATE, (Object) handle);
        handles.add(handle[0]);
        return handle[0];
    }

    Status call(Instance instance, FmiFunction function) {
        long chosen = draws.chance(0.4) ? draws.oneOf(handles) : saveAnew(instance);
        Room handle = Room.of(long.class, 1);
        long[] held = (long[]) handle.array();
        held[0] = chosen;
        Status status =
                switch (function) {
                    case SET_STATE -> importer.call(instance, function, chosen);
                    case SERIALIZED_STATE_SIZE, SERIALIZE_STATE -> serialize(instance, chosen);
                    case DESERIALIZE_STATE -> deserialize(instance, handle);
                    default -> importer.call(instance, function, draws.orNull(handle));
                };
        handles.add(held[0]);
        return status;
    }

    private Status serialize(Instance instance, long handle) {
        Room size = Room.of(long.class, 1);
        importer.call(instance, FmiFunction.SERIALIZED_STATE_SIZE, handle, draws.orNull(size));
        Room bytes = Room.of(byte.class, draws.count((int) ((long[]) size.array())[0]));
        Status status =
                importer.call(instance, FmiFunction.SERIALIZE_STATE, handle, draws.orNull(bytes), (long) bytes.count());
        if (status.succeeded()) {
            serialized.add(Arrays.copyOf((byte[]) bytes.array(), bytes.count()));
        }
        return status;
    }

    private Status deserialize(Instance instance, Room handle) {
        byte[] whole = draws.oneOf(serialized);
        byte[] bytes = Arrays.copyOf(whole, draws.count(whole.length));
        Status status = importer.call(
                instance,
                FmiFunction.DESERIALIZE_STATE,
                draws.orNull(bytes),
                (long) bytes.length,
                draws.orNull(handle));
        return status.succeeded()
                ? importer.call(instance, FmiFunction.SET_STATE, ((long[]) handle.array())[0])
                : status;
    }
}
