package org.heliofmu.builder.pack;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliofmu.builder.BuildFailedException;

/** A file for macOS that holds one Mach-O library, a <em>slice</em>, for each processor (Apple's {@code mach-o/fat.h}). */
final class UniversalLibrary {
    /** The type of processor. */
    static final int ARM = 0x0100000c;

    private static final int UNIVERSAL = 0xcafebabe;
    private static final int MACH_O = 0xfeedfacf;
    private static final int HEAD = 8;
    private static final int ENTRY = 20;

    /** Slices begin on a page of ARM, which has two to this power of bytes. */
    private static final int PAGE_BITS = 14;

    private UniversalLibrary() {}

    /** By the type of processor. Takes a universal library or a single slice. */
    static Map<Integer, byte[]> slices(byte[] library) {
        if (library.length > HEAD && head(library).getInt(0) == MACH_O) {
            return Map.of(head(library).getInt(4), library);
        }
        ByteBuffer file = ByteBuffer.wrap(library);
        if (library.length <= HEAD || file.getInt(0) != UNIVERSAL) {
            throw new BuildFailedException("The compiler for macOS wrote no 64-bit Mach-O library");
        }
        Map<Integer, byte[]> slices = new TreeMap<>();
        for (int at = HEAD; at < HEAD + file.getInt(4) * ENTRY; at += ENTRY) {
            int start = file.getInt(at + 8);
            slices.put(file.getInt(at), Arrays.copyOfRange(library, start, start + file.getInt(at + 12)));
        }
        return slices;
    }

    /** A single slice stays as it is. */
    static byte[] of(SortedMap<Integer, byte[]> slices) {
        if (slices.size() == 1) {
            return slices.values().iterator().next();
        }
        int size = HEAD + slices.size() * ENTRY;
        for (byte[] slice : slices.values()) {
            size = nextPage(size) + slice.length;
        }
        ByteBuffer file = ByteBuffer.allocate(size).putInt(UNIVERSAL).putInt(slices.size());
        int end = HEAD + slices.size() * ENTRY;
        for (byte[] slice : slices.values()) {
            int start = nextPage(end);
            file.putInt(head(slice).getInt(4)).putInt(head(slice).getInt(8));
            file.putInt(start).putInt(slice.length).putInt(PAGE_BITS);
            file.put(start, slice);
            end = start + slice.length;
        }
        return file.array();
    }

    private static ByteBuffer head(byte[] slice) {
        return ByteBuffer.wrap(slice).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int nextPage(int offset) {
        return ((offset - 1 >> PAGE_BITS) + 1) << PAGE_BITS;
    }
}
