package org.heliofmu.fmi.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Which call each thread is in, kept in a file that is mapped into memory. It costs no call to the system and outlasts a
 * crash, so another process can say where that was. Without the system property {@link #FILE}, nothing is kept.
 */
public final class CallTrail {
    /** The system property that names the file. */
    public static final String FILE = "heliofmu.trail";

    private static final int SLOTS = 1100;
    private static final int SLOT_BYTES = 512;
    private static final int HEAD_BYTES = 8192;

    // Places in the head, and in a slot.
    private static final int FINISHED = 0;
    private static final int KEPT = 4;
    private static final int FUNCTION = 0;
    private static final int INSIDE = 4;
    private static final int RUN = 8;
    private static final int NAME = 12;

    private static final @Nullable ByteBuffer MAP = map();
    private static final AtomicInteger THREADS = new AtomicInteger();
    private static final ThreadLocal<Slot> OWN = ThreadLocal.withInitial(Slot::new);

    /**
     * A thread's last call.
     *
     * @param function empty for the loading of a library
     * @param run the number that {@link #beginRun} gave, or -1
     */
    public record Call(String instance, String function, boolean returned, int run) {}

    /**
     * What a process left.
     *
     * @param kept says where its results are, or is empty
     */
    public record Left(boolean finished, String kept, List<Call> calls) {}

    private static final class Slot {
        final int at = HEAD_BYTES + THREADS.getAndIncrement() % SLOTS * SLOT_BYTES;
        String name = "";
    }

    private CallTrail() {}

    /** Whether a crash would be reported, so that results should be written out as they come. */
    public static boolean isKept() {
        return MAP != null;
    }

    /** Says that the process has come to its proper end. */
    public static void finish() {
        if (MAP != null) {
            MAP.putInt(FINISHED, 1);
        }
    }

    /** A sentence for the report of a crash. */
    public static void keep(String sentence) {
        if (MAP != null) {
            put(MAP, KEPT, HEAD_BYTES - KEPT, sentence);
        }
    }

    /** Gives this thread's next calls the number of a run; -1 for none. */
    public static void beginRun(int run) {
        if (MAP != null) {
            MAP.putInt(OWN.get().at + RUN, run + 1);
        }
    }

    /** Reads the file of a process that has ended. */
    public static Left read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(Files.readAllBytes(file), HEAD_BYTES + SLOTS * SLOT_BYTES));
        List<Call> calls = new ArrayList<>();
        for (int at = HEAD_BYTES; at < bytes.limit(); at += SLOT_BYTES) {
            int code = bytes.getInt(at + FUNCTION);
            if (code > 0 && code <= FmiFunction.values().length + 1) {
                calls.add(new Call(
                        text(bytes, at + NAME, SLOT_BYTES - NAME),
                        code == 1 ? "" : FmiFunction.values()[code - 2].symbol(),
                        bytes.getInt(at + INSIDE) == 0,
                        bytes.getInt(at + RUN) - 1));
            }
        }
        return new Left(bytes.getInt(FINISHED) != 0, text(bytes, KEPT, HEAD_BYTES - KEPT), calls);
    }

    static void enter(String name, @Nullable FmiFunction function) {
        if (MAP != null) {
            Slot slot = OWN.get();
            if (!name.equals(slot.name)) {
                slot.name = name;
                put(MAP, slot.at + NAME, SLOT_BYTES - NAME, name);
            }
            MAP.putInt(slot.at + FUNCTION, function == null ? 1 : function.ordinal() + 2)
                    .putInt(slot.at + INSIDE, 1);
        }
    }

    static void leave() {
        if (MAP != null) {
            MAP.putInt(OWN.get().at + INSIDE, 0);
        }
    }

    private static void put(ByteBuffer map, int at, int room, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        int length = Math.min(bytes.length, room - Integer.BYTES);
        map.putInt(at, length).put(at + Integer.BYTES, bytes, 0, length);
    }

    private static String text(ByteBuffer bytes, int at, int room) {
        int length = Math.max(0, Math.min(bytes.getInt(at), room - Integer.BYTES));
        return new String(bytes.array(), at + Integer.BYTES, length, UTF_8);
    }

    private static @Nullable ByteBuffer map() {
        String file = System.getProperty(FILE);
        if (file == null) {
            return null;
        }
        try (FileChannel channel = FileChannel.open(Path.of(file), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, HEAD_BYTES + SLOTS * SLOT_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
