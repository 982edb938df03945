package org.heliofmu.builder;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Packs an FMU, or a system of them. The same entries always give the same bytes. */
public final class FmuArchive {
    /** A local time, so that no time zone enters. The first instant of 1980 would add a zoned extra field. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** By the identity of the content: the FMUs of one export share their libraries and sources, which are large. */
    private final Map<byte[], byte[]> deflated = new ConcurrentHashMap<>();

    FmuArchive() {}

    /** Writes beside the target and then moves, so that a failure leaves an earlier FMU as it was. */
    public static void write(SortedMap<String, byte[]> entries, Path target) {
        new FmuArchive().pack(entries, target);
    }

    /** As {@link #write}, but compresses no content that an earlier archive has held. */
    void pack(SortedMap<String, byte[]> entries, Path target) {
        Draft.write(target, out -> zip(entries, out));
    }

    private void zip(SortedMap<String, byte[]> entries, OutputStream out) throws IOException {
        try (var zip = new ZipArchiveOutputStream(out)) {
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
                byte[] packed = deflated.computeIfAbsent(content.getValue(), FmuArchive::deflate);
                var checksum = new CRC32();
                checksum.update(content.getValue());
                var entry = new ZipArchiveEntry(content.getKey());
                entry.setTime(
                        ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                entry.setMethod(ZipArchiveEntry.DEFLATED);
                entry.setSize(content.getValue().length);
                entry.setCompressedSize(packed.length);
                entry.setCrc(checksum.getValue());
                zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
            }
        }
    }

    private static byte[] deflate(byte[] content) {
        var deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setInput(content);
            deflater.finish();
            var packed = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 16];
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
