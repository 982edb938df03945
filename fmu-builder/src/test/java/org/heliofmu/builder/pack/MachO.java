package org.heliofmu.builder.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a library for macOS, with none of the exporter's code. */
public record MachO(byte[] bytes) {
    public static final int X86 = 0x01000007;
    public static final int ARM = 0x0100000c;

    private static final int SEGMENT = 0x19;
    private static final int SYMBOLS = 0x2;
    private static final int LOADED_LIBRARY = 0xc;
    private static final int SIGNATURE = 0x1d;

    /** The slices of a universal library, each of which must lie on a page and be what its entry says. */
    public static List<MachO> slicesOf(byte[] universal) {
        ByteBuffer head = ByteBuffer.wrap(universal);
        assertThat(head.getInt()).isEqualTo(0xcafebabe);
        List<MachO> slices = new ArrayList<>();
        for (int left = head.getInt(); left > 0; left--) {
            long processor = head.getLong();
            int start = head.getInt();
            var slice = new MachO(Arrays.copyOfRange(universal, start, start + head.getInt()));
            assertThat(start % (1 << head.getInt())).isZero();
            assertThat(processor).isEqualTo((long) slice.processor() << 32 | slice.word(8));
            slices.add(slice);
        }
        return slices;
    }

    public int processor() {
        assertThat(word(0)).isEqualTo(0xfeedfacf);
        return word(4);
    }

    /** The paths of the libraries that it needs. */
    public List<String> needs() {
        return commands(LOADED_LIBRARY).stream()
                .map(at -> text(at + word(at + 8)))
                .toList();
    }

    /** The symbols that it defines for others. */
    public List<String> exports() {
        int table = commands(SYMBOLS).get(0);
        List<String> names = new ArrayList<>();
        for (int i = 0, at = word(table + 8); i < word(table + 12); i++, at += 16) {
            // External, not private, and in a section.
            if (bytes[at + 4] == 0x0f) {
                names.add(text(word(table + 16) + word(at)));
            }
        }
        return names;
    }

    /** Whether a signature ends the file and its last segment, and has the hash of every page before it. */
    public boolean isSigned() throws NoSuchAlgorithmException {
        if (commands(SIGNATURE).size() != 1) {
            return false;
        }
        int start = word(commands(SIGNATURE).get(0) + 8);
        int last = commands(SEGMENT).get(commands(SEGMENT).size() - 1);
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int directory = start + file.getInt(start + 16);
        int page = 1 << bytes[directory + 39];
        boolean whole = start + word(commands(SIGNATURE).get(0) + 12) == bytes.length
                && word(last + 40) + word(last + 48) == bytes.length
                && word(last + 32) >= word(last + 48)
                && file.getInt(start) == 0xfade0cc0
                && file.getInt(directory) == 0xfade0c02
                && file.getInt(directory + 32) == start
                && file.getInt(directory + 28) == (start + page - 1) / page;
        for (int from = 0, at = directory + file.getInt(directory + 16); from < start; from += page, at += 32) {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(Arrays.copyOfRange(bytes, from, Math.min(start, from + page)));
            whole &= Arrays.equals(hash, Arrays.copyOfRange(bytes, at, at + 32));
        }
        return whole;
    }

    /** As it was before its linker signed it, which was the last thing that it did. */
    byte[] unsigned() {
        int command = commands(SIGNATURE).get(0);
        ByteBuffer file =
                ByteBuffer.wrap(Arrays.copyOf(bytes, word(command + 8))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(command + 16).isEqualTo(32 + word(20));
        return file.putInt(16, word(16) - 1)
                .putInt(20, word(20) - 16)
                .put(command, new byte[16])
                .array();
    }

    private List<Integer> commands(int kind) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0, at = 32; i < word(16); i++, at += word(at + 4)) {
            if (word(at) == kind) {
                found.add(at);
            }
        }
        return found;
    }

    private int word(int at) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
    }

    private String text(int start) {
        int end = start;
        while (bytes[end] != 0) {
            end++;
        }
        return new String(bytes, start, end - start, US_ASCII);
    }
}
