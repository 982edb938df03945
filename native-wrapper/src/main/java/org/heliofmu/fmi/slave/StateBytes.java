package org.heliofmu.fmi.slave;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.heliofmu.model.Assembly;
import org.heliofmu.simulation.NamedSnapshot;
import org.heliofmu.simulation.Snapshot;
import org.heliofmu.simulation.SnapshotNames;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of one FMU's saved states, the same on every platform. Inside a {@link StateFrame} stand the GUID, the
 * phase (4 bytes) and the stop time (8), and then:
 *
 * <ul>
 *   <li>in format 1, which is only read: the values and the texts by position, and the solver's memory;
 *   <li>in format 2: the model's name; the structure, the numbers and the texts of a {@link NamedSnapshot}, each an array
 *       of a name and its value; and the solver's memory, which only an FMU of the same GUID uses.
 * </ul>
 */
final class StateBytes {
    private static final int VERSION = 2;
    private static final double[] NO_MEMORY = {};

    /** A name or a text takes ten times its stored size, so a state of nothing else could fill the FMU's heap. */
    private static final int MOST_ENTRIES = 200_000;

    private final String guid;
    private final Assembly assembly;

    /** Made at first use, since most importers never serialise. */
    private @Nullable SnapshotNames names;

    StateBytes(String guid, Assembly assembly) {
        this.guid = guid;
        this.assembly = assembly;
    }

    byte[] write(SavedState state) {
        NamedSnapshot named = names().name(state.snapshot());
        StateFrame out = StateFrame.begin(VERSION);
        out.putText(guid);
        out.put(state.phase().ordinal(), Integer.BYTES);
        out.putNumber(state.stopTime());
        out.putText(named.model());
        putNamed(out, named.structure(), out::putNumber);
        putNamed(out, named.numbers(), out::putNumber);
        putNamed(out, named.texts(), out::putText);
        out.putNumbers(state.snapshot().solverMemory());
        return out.finish();
    }

    /** The listener hears of a state that fits, but might be another FMU's. */
    SavedState read(byte[] bytes, Consumer<String> doubts) {
        StateFrame in = StateFrame.open(bytes);
        int version = in.takeVersion(VERSION);
        String savedBy = in.takeText();
        long phase = in.take(Integer.BYTES);
        double stopTime = in.takeNumber();
        if (phase >= Phase.values().length || Double.isNaN(stopTime)) {
            throw StateFrame.damaged();
        }
        Snapshot snapshot = version == 1 ? readFormat1(in, savedBy, doubts) : readFormat2(in, savedBy);
        return new SavedState(snapshot, Phase.values()[(int) phase], stopTime);
    }

    private Snapshot readFormat2(StateFrame in, String savedBy) {
        NamedSnapshot named = new NamedSnapshot(
                in.takeText(),
                takeNamed(in, in::takeNumber),
                takeNamed(in, in::takeNumber),
                takeNamed(in, in::takeText));
        double[] memory = in.takeNumbers();
        return names().arrange(named, savedBy.equals(guid) ? memory : NO_MEMORY);
    }

    /** The memory is that of an earlier solver, and is passed over. */
    private Snapshot readFormat1(StateFrame in, String savedBy, Consumer<String> doubts) {
        double[] values = in.takeNumbers();
        String[] texts = new String[takeEntryCount(in)];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = in.takeText();
        }
        String model = Format1Guids.modelOf(savedBy);
        if (model != null) {
            names().requireOrigin(model, Map.of());
        }
        Snapshot snapshot = names().arrange(names().nameFormat1(values, texts), NO_MEMORY);
        if (model == null && !savedBy.equals(guid)) {
            doubts.accept("The state has format 1 and comes from another export. Its values fit in number and range,"
                    + " but it cannot be confirmed that " + assembly.model().name() + " with this structure saved it");
        }
        return snapshot;
    }

    private SnapshotNames names() {
        if (names == null) {
            names = new SnapshotNames(assembly);
        }
        return names;
    }

    private static <T> void putNamed(StateFrame out, Map<String, T> entries, Consumer<T> putValue) {
        out.put(entries.size(), Integer.BYTES);
        for (Map.Entry<String, T> entry : entries.entrySet()) {
            out.putText(entry.getKey());
            putValue.accept(entry.getValue());
        }
    }

    private static int takeEntryCount(StateFrame in) {
        int count = in.takeCount(Integer.BYTES);
        if (count > MOST_ENTRIES) {
            throw new Refusal("a saved state has at most " + MOST_ENTRIES + " values of a kind, not " + count);
        }
        return count;
    }

    private static <T> Map<String, T> takeNamed(StateFrame in, Supplier<T> takeValue) {
        Map<String, T> entries = new LinkedHashMap<>();
        for (int left = takeEntryCount(in); left > 0; left--) {
            if (entries.put(in.takeText(), takeValue.get()) != null) {
                throw StateFrame.damaged();
            }
        }
        return entries;
    }
}
