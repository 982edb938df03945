package org.heliofmu.harness.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.heliofmu.Internal;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** What all files in MATLAB's binary format of level 5 are written with. */
@Internal
public final class MatFiles {
    private MatFiles() {}

    /** In UTF-16, which is how MATLAB counts characters. */
    public static Array text(String text) {
        return Mat5.newString(text, CharEncoding.Utf16);
    }

    /** Entries of any shape, given row by row. */
    public static Array cells(int rows, int columns, List<Array> entries) {
        Cell table = Mat5.newCell(rows, columns);
        for (int k = 0; k < entries.size(); k++) {
            table.set(k / columns, k % columns, entries.get(k));
        }
        return table;
    }

    /** The whole file. */
    public static byte[] bytes(Map<String, Array> entries) {
        var bytes = new ByteArrayOutputStream();
        try (MatFile file = Mat5.newMatFile();
                Sink sink = Sinks.wrapNonSeeking(bytes)) {
            entries.forEach(file::addArray);
            Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
