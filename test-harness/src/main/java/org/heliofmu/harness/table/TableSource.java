package org.heliofmu.harness.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.jspecify.annotations.Nullable;

/** The bytes of a table, which can be read more than once. */
public final class TableSource {
    private static final long MAX_REWRITTEN = 16_000_000;
    private static final int MAX_PIPED_BYTES = 128 << 20;

    private final String name;
    private final IOSupplier<InputStream> bytes;

    /** The numbers that stand for a missing value; null if the user has not said. */
    final @Nullable Set<Double> marks;

    private TableSource(String name, IOSupplier<InputStream> bytes) {
        this(name, bytes, null);
    }

    private TableSource(String name, IOSupplier<InputStream> bytes, @Nullable Set<Double> marks) {
        this.name = name;
        this.bytes = bytes;
        this.marks = marks;
    }

    /** A file is streamed, whatever its size. A pipe can be read only once, so it is held in memory. */
    public static TableSource of(Path file) {
        if (Files.isRegularFile(file)) {
            return new TableSource(file.toString(), () -> Files.newInputStream(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] all = in.readNBytes(MAX_PIPED_BYTES + 1);
            if (all.length > MAX_PIPED_BYTES) {
                throw new BadInputException(file + ": a piped table is limited to 128 MiB; save it as a file");
            }
            return of(file.toString(), all);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }

    public static TableSource of(String name, byte[] bytes) {
        return new TableSource(name, () -> new ByteArrayInputStream(bytes));
    }

    /** The same bytes under another name. */
    public TableSource named(String other) {
        return new TableSource(other, bytes, marks);
    }

    /** The same table, in which just these numbers stand for a missing value. Null leaves that open. */
    public TableSource withMarks(@Nullable Collection<Double> missing) {
        return new TableSource(name, bytes, missing == null ? marks : Set.copyOf(missing));
    }

    /** For a format of fixed width: the table with each line rewritten. It is held in memory. */
    @Internal
    public TableSource withLines(UnaryOperator<String> rewrite) {
        try (InputStream in = open();
                Reader text = TextDecoder.decode(in)) {
            var all = new StringWriter();
            if (IOUtils.copyLarge(text, all, 0, MAX_REWRITTEN + 1) > MAX_REWRITTEN) {
                throw new BadInputException(name + " is longer than the limit of its format, 16 million characters");
            }
            byte[] lines =
                    all.toString().lines().map(rewrite).collect(joining("\n")).getBytes(UTF_8);
            return new TableSource(name, () -> new ByteArrayInputStream(lines), marks);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + name, e);
        }
    }

    /** What messages call the table. */
    public String name() {
        return name;
    }

    InputStream open() throws IOException {
        return bytes.get();
    }
}
