package org.heliofmu.fmi.slave;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.heliofmu.model.Assembly;
import org.heliofmu.simulation.Simulation;

/** The states that an importer has saved of one instance. It holds numbers, not pointers, so a stale one is noticed. */
final class SavedStates {
    /** Shared, so that no instance takes another's handle for its own. On the JVM, no lock guards it. */
    private static final AtomicLong LAST_HANDLE = new AtomicLong();

    private final StateBytes stateBytes;
    private final Map<Long, SavedState> states = new HashMap<>();

    SavedStates(String guid, Assembly assembly) {
        stateBytes = new StateBytes(guid, assembly);
    }

    SavedState find(long handle) {
        SavedState state = states.get(handle);
        if (state == null) {
            throw new Refusal("the state is null, has been freed or belongs to another instance");
        }
        return state;
    }

    /** The argument points to a handle, which is reused unless it is null. */
    void save(Call call, Simulation simulation, Phase phase, double stopTime) {
        Refusal.ifNull(call, 0, "FMUstate");
        long handle = call.wordAt(0);
        SavedState state = new SavedState(simulation.save(), phase, stopTime);
        // Some importers pass a handle that they never initialised; it cannot be told from a stale one.
        call.putWord(0, keep(states.containsKey(handle) ? handle : LAST_HANDLE.incrementAndGet(), state));
    }

    private long keep(long handle, SavedState state) {
        states.put(handle, state);
        return handle;
    }

    void free(Call call) {
        long handle = call.isNull(0) ? 0 : call.wordAt(0);
        if (handle != 0) {
            find(handle);
            states.remove(handle);
            call.putWord(0, 0);
        }
    }

    /** The arguments are the handle and where to put the size. */
    void measure(Call call) {
        Refusal.ifNull(call, 1, "size");
        call.putWord(1, stateBytes.write(find(call.integer(0))).length);
    }

    /** The arguments are the handle, the buffer and its size. */
    void serialize(Call call) {
        byte[] bytes = stateBytes.write(find(call.integer(0)));
        Refusal.ifNull(call, 1, "serializedState");
        if (Refusal.count(call, 2) < bytes.length) {
            throw new Refusal("the state needs " + bytes.length + " bytes, but the buffer has " + call.integer(2));
        }
        for (int i = 0; i < bytes.length; i++) {
            call.putByte(1, i, bytes[i]);
        }
    }

    /** The arguments are the bytes, their number and where to put the handle. */
    void deserialize(Call call) {
        Refusal.ifNull(call, 0, "serializedState");
        Refusal.ifNull(call, 2, "FMUstate");
        int size = Refusal.count(call, 1);
        if (size > StateFrame.LONGEST) {
            throw new Refusal("a saved state has at most " + StateFrame.LONGEST + " bytes, not " + size);
        }
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = call.byteAt(0, i);
        }
        SavedState state = stateBytes.read(bytes, doubt -> Log.warning(call, doubt));
        call.putWord(2, keep(LAST_HANDLE.incrementAndGet(), state));
    }
}
