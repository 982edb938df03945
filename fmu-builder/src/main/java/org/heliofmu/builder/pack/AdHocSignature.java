package org.heliofmu.builder.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.heliofmu.builder.BuildFailedException;

/**
 * Signs a Mach-O library as linkers sign those for ARM: with the hash of each page, and with no identity. They leave those
 * for x86-64 unsigned, and a universal library counts as signed only if each slice is. The layout is that of Apple's
 * {@code mach-o/loader.h} and {@code kern/cs_blobs.h}.
 */
final class AdHocSignature {
    private static final int HEADER = 32;
    private static final int COMMAND_COUNT = 16;
    private static final int COMMAND_BYTES = 20;
    private static final int SEGMENT = 0x19;
    private static final int SIGNATURE = 0x1d;
    private static final int SIGNATURE_COMMAND = 16;

    // Within a segment's command.
    private static final int MEMORY_SIZE = 32;
    private static final int FILE_OFFSET = 40;
    private static final int FILE_SIZE = 48;
    private static final int FIRST_SECTION_OFFSET = 120;

    private static final int ENVELOPE = 20;
    private static final int DIRECTORY = 88;
    private static final int HASH = 32;
    private static final byte[] IDENTIFIER = "library.dylib\0".getBytes(US_ASCII);

    private AdHocSignature() {}

    /** Gives the library itself if it has a signature. */
    static byte[] on(byte[] library) {
        ByteBuffer old = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        // The first segment holds the code, and the last one the linker's tables, to which the signature is added.
        int text = 0;
        int tables = 0;
        int end = HEADER + old.getInt(COMMAND_BYTES);
        for (int at = HEADER; at < end; at += old.getInt(at + 4)) {
            if (old.getInt(at) == SIGNATURE) {
                return library;
            }
            if (old.getInt(at) == SEGMENT) {
                text = text == 0 ? at : text;
                tables = at;
            }
        }
        if (text == 0 || end + SIGNATURE_COMMAND > old.getInt(text + FIRST_SECTION_OFFSET)) {
            throw new BuildFailedException("The library for macOS has no room for a signature in its header");
        }
        int pageBits = old.getInt(4) == UniversalLibrary.ARM ? 14 : 12;
        int signed = roundedUp(library.length, 16);
        int pages = roundedUp(signed, 1 << pageBits) >> pageBits;
        int size = roundedUp(ENVELOPE + DIRECTORY + IDENTIFIER.length + pages * HASH, 8);

        ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(library, signed + size)).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(COMMAND_COUNT, old.getInt(COMMAND_COUNT) + 1);
        file.putInt(COMMAND_BYTES, end - HEADER + SIGNATURE_COMMAND);
        file.position(end)
                .putInt(SIGNATURE)
                .putInt(SIGNATURE_COMMAND)
                .putInt(signed)
                .putInt(size);
        int tableBytes = signed + size - (int) old.getLong(tables + FILE_OFFSET);
        file.putLong(tables + FILE_SIZE, tableBytes);
        file.putLong(tables + MEMORY_SIZE, roundedUp(tableBytes, 1 << pageBits));
        write(file.position(signed).order(ByteOrder.BIG_ENDIAN), pages, pageBits, old.getLong(text + FILE_SIZE));
        return file.array();
    }

    /** Signs all that lies before the buffer's position. */
    private static void write(ByteBuffer file, int pages, int pageBits, long codeBytes) {
        int signed = file.position();
        int hashes = DIRECTORY + IDENTIFIER.length;
        // An envelope with one entry, the code directory.
        file.putInt(0xfade0cc0)
                .putInt(ENVELOPE + hashes + pages * HASH)
                .putInt(1)
                .putInt(0)
                .putInt(ENVELOPE);
        // Its length, its version, and the flags "ad hoc" and "signed by a linker", which lets codesign replace it.
        file.putInt(0xfade0c02).putInt(hashes + pages * HASH).putInt(0x20400).putInt(0x20002);
        file.putInt(hashes).putInt(DIRECTORY).putInt(0).putInt(pages).putInt(signed);
        // SHA-256, and no platform, scatter table, team or 64-bit limit.
        file.put((byte) HASH).put((byte) 2).put((byte) 0).put((byte) pageBits).put(new byte[24]);
        file.putLong(0).putLong(codeBytes).putLong(0).put(IDENTIFIER);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (int start = 0; start < signed; start += 1 << pageBits) {
                digest.update(file.array(), start, Math.min(1 << pageBits, signed - start));
                file.put(digest.digest());
            }
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static int roundedUp(int size, int step) {
        return (size + step - 1) / step * step;
    }
}
