package org.heliofmu.harness.calibrate;

import java.io.File;
import java.nio.file.Path;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.simulate.Range;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** A table of inputs and measurements, and the window of it that is run. An open end is null. */
public record DataFile(
        TableSource table, @Nullable Moment from, @Nullable Moment to) {
    /** The whole table. */
    public DataFile(TableSource table) {
        this(table, null, null);
    }

    /** Reads {@code FILE} or {@code FILE@FROM..TO}. */
    public static DataFile parse(String text) {
        Path file = path(text);
        int at = windowAt(text);
        Range window = at < 0 ? Range.OPEN : Range.parse(text.substring(at + 1), "the window of " + Names.quote(text));
        return new DataFile(
                TableSource.of(file),
                window.from().isEmpty() ? null : Moment.parse(window.from()),
                window.to().isEmpty() ? null : Moment.parse(window.to()));
    }

    /** The file that such a text names. */
    public static Path path(String text) {
        int at = windowAt(text);
        return Path.of(at < 0 ? text : text.substring(0, at));
    }

    /** A file's own name may hold the sign. */
    private static int windowAt(String text) {
        int at = text.lastIndexOf('@');
        return at > 0 && !new File(text).exists() && !text.substring(at).contains(File.separator) ? at : -1;
    }
}
