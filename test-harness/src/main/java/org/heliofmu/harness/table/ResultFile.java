package org.heliofmu.harness.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IOFunction;
import org.heliofmu.builder.Replacement;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Writes a result as {@code day.partial.csv} and renames it to {@code day.csv} once it is whole. A run that fails or is
 * killed thus keeps its rows, under a name that says what they are, and leaves an older result alone.
 */
public final class ResultFile {
    private ResultFile() {}

    /** Writes a result that is already whole. */
    public static void write(Path file, String text) {
        write(file, out -> {
            try {
                return out.append(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Gives what the work gives. If the work throws a {@link RunFailedException}, its message gains the file's name. */
    public static <T> T write(Path file, Function<Writer, T> work) {
        return place(file, device -> fill(device, work), partial -> fillOrExplain(partial, work));
    }

    /** Writes a binary result that is already whole. */
    public static void write(Path file, byte[] bytes) {
        IOFunction<Path, Path> fill = path -> Files.write(path, bytes);
        place(file, fill, fill);
    }

    private static <T> T place(Path file, IOFunction<Path, T> fillDevice, IOFunction<Path, T> fillPartial) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must not be replaced.
                return fillDevice.apply(file);
            }
            Path target = Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file;
            Path partial = reserve(target);
            try {
                Replacement.prepare(partial, target);
            } catch (IOException e) {
                Files.delete(partial);
                throw e;
            }
            T result = fillPartial.apply(partial);
            Files.move(partial, target, ATOMIC_MOVE);
            return result;
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file, e);
        } catch (UncheckedIOException e) {
            throw new BadInputException("cannot write " + file, requireNonNull(e.getCause()));
        }
    }

    /** Keeps a slip on the command line from destroying a file that the command reads. */
    public static void refuseToOverwrite(Path output, @Nullable Path source) {
        OutputPlace.refuseToOverwrite(
                "--output", output, Stream.ofNullable(source).toList());
    }

    private static <T> T fillOrExplain(Path partial, Function<Writer, T> work) throws IOException {
        try {
            CallTrail.keep("The rows up to there are kept in " + partial);
            return fill(partial, work);
        } catch (RuntimeException e) {
            if (!hasRows(partial)) {
                Files.delete(partial);
                throw e;
            }
            if (e instanceof RunFailedException) {
                throw new RunFailedException(e.getMessage() + "\nThe rows up to there are kept in " + partial, e);
            }
            throw e;
        } finally {
            CallTrail.keep("");
        }
    }

    private static <T> T fill(Path file, Function<Writer, T> work) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            return work.apply(out);
        }
    }

    private static boolean hasRows(Path file) throws IOException {
        try (var lines = Files.lines(file)) {
            return lines.skip(1).findAny().isPresent();
        }
    }

    private static Path reserve(Path target) throws IOException {
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        String name = String.valueOf(target.getFileName());
        String stem = FilenameUtils.removeExtension(name);
        for (int attempt = 1; ; attempt++) {
            String mark = attempt == 1 ? ".partial" : ".partial-" + attempt;
            Path partial = target.resolveSibling(stem + mark + name.substring(stem.length()));
            try {
                Files.newOutputStream(partial, CREATE_NEW).close();
                return partial;
            } catch (FileAlreadyExistsException keptFromAnotherRun) {
                continue;
            }
        }
    }
}
