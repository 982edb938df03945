package org.heliofmu.builder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs an FMU, or a system of them. The same entries always give the same bytes. */
public final class FmuArchive {
    /** A local time, so that no time zone enters. The first instant of 1980 would add a zoned extra field. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private FmuArchive() {}

    /** Writes beside the target and then moves, so that a failure leaves an earlier FMU as it was. */
    public static void write(SortedMap<String, byte[]> entries, Path target) {
        Draft.write(target, out -> zip(entries, out));
    }

    private static void zip(SortedMap<String, byte[]> entries, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(content.getValue());
                zip.closeEntry();
            }
        }
    }
}
