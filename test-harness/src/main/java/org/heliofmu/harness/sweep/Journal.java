package org.heliofmu.harness.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.sweep.RunResult.Status;

/**
 * The runs that a sweep has finished, kept beside its table until that is written. The first line says which sweep it
 * is. Each other line is one run, with a checksum: one that a crash has torn is passed over, and its run done again.
 */
public final class Journal implements AutoCloseable {
    private static final String KIND = "heliofmu-sweep ";
    private static final String FORMAT = KIND + "2 ";

    /** Its lines end with the message. Those of format 2 go on with the number of warnings, and the warnings. */
    private static final String FORMAT_1 = KIND + "1 ";

    private static final int FIELDS_1 = 5;
    private static final int MAX_HEADER = 4096;

    private final Path file;
    private final FileChannel channel;
    private final Map<Integer, RunResult> earlier = new HashMap<>();
    private boolean needed = true;

    private Journal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Where the journal of this table lies. */
    public static Path beside(Path table) {
        return table.resolveSibling(table.getFileName() + ".journal");
    }

    /** Begins a journal or takes one up. One of a different sweep is refused, unless the sweep is to restart. */
    public static Journal open(Path file, Path fmu, Sweep sweep, boolean restart) {
        return open(file, Fingerprint.of(fmu, sweep), sweep, restart);
    }

    /** The same for an FMU that is open, which may be a model on the JVM. */
    public static Journal open(Path file, Fmu fmu, Sweep sweep, boolean restart) {
        return open(file, Fingerprint.of(fmu, sweep), sweep, restart);
    }

    private static Journal open(Path file, Map<String, String> fingerprint, Sweep sweep, boolean restart) {
        FileChannel channel = null;
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            channel = FileChannel.open(file, CREATE, READ, WRITE);
            var journal = new Journal(file, channel);
            journal.lock();
            journal.takeUp(sweep, fingerprint, restart);
            return journal;
        } catch (IOException e) {
            IOUtils.closeQuietly(channel);
            throw new BadInputException("cannot write " + file, e);
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(channel);
            throw e;
        }
    }

    /** The table is written, so the journal goes when it is closed. */
    public void finish() {
        needed = false;
    }

    @Override
    public void close() {
        try {
            channel.close();
            if (!needed) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new BadInputException("cannot remove " + file, e);
        }
    }

    /** The runs that were done before it was opened. */
    Map<Integer, RunResult> earlier() {
        return earlier;
    }

    /** The line is with the operating system at once, so it outlasts this process. */
    void add(RunResult result, int run) {
        // Shutting down removes the unpacked FMU, which may be all that made this run fail.
        if (result.status() != Status.OK && Shutdown.isUnderWay()) {
            return;
        }
        try {
            append(line(result, run) + "\n");
            needed = true;
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file, e);
        }
    }

    /** A run as one line of ASCII, with its checksum. Workers send their results so too. */
    static String line(RunResult result, int run) {
        String figures =
                Arrays.stream(result.figures()).mapToObj(Double::toString).collect(joining(" "));
        String entry = String.join(
                "\t",
                "",
                String.valueOf(run),
                result.status().name(),
                figures,
                StringEscapeUtils.escapeJava(result.message()),
                result.warnings().size()
                        + result.warnings().stream()
                                .map(warning -> "\t" + StringEscapeUtils.escapeJava(warning))
                                .collect(joining()));
        return checksum(entry) + entry;
    }

    /** The run and its result; empty if the line is torn, or is no run of this sweep whatever its checksum. */
    static Optional<Map.Entry<Integer, RunResult>> parse(String line, Sweep sweep) {
        String[] fields = line.split("\t", -1);
        return fields.length < FIELDS_1 || !fields[0].equals(checksum(line.substring(fields[0].length())))
                ? Optional.empty()
                : parse(fields).filter(run -> fits(run.getKey(), run.getValue(), sweep));
    }

    private void lock() throws IOException {
        boolean free;
        try {
            free = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            free = false;
        }
        if (!free) {
            throw new BadInputException("another sweep is writing " + file);
        }
    }

    private void takeUp(Sweep sweep, Map<String, String> fingerprint, boolean restart) throws IOException {
        String header = fingerprint.entrySet().stream().map(Object::toString).collect(joining(" ", FORMAT, ""));
        String start = new String(Channels.newInputStream(channel).readNBytes(MAX_HEADER), ISO_8859_1);
        if (!start.startsWith(KIND) && !KIND.startsWith(start)) {
            throw new BadInputException(file + " is in the way: it is not the journal of a sweep");
        }
        int end = start.indexOf('\n');
        if (restart || end < 0 || end == start.length() - 1) {
            channel.truncate(0);
            append(header + "\n");
        } else {
            refuseOther(start.substring(0, end), fingerprint);
            // The reader is left open, since closing it would close the channel.
            var lines = new BufferedReader(Channels.newReader(channel.position(end + 1), ISO_8859_1));
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                read(line, sweep);
            }
            // Ends a line that was torn.
            append("\n");
            channel.write(ByteBuffer.wrap(FORMAT.getBytes(ISO_8859_1)), 0);
        }
        needed = !earlier.isEmpty();
    }

    private void refuseOther(String header, Map<String, String> fingerprint) {
        String remedy = "; --restart discards it, and another --output keeps it";
        if (!header.startsWith(FORMAT) && !header.startsWith(FORMAT_1)) {
            throw new BadInputException(file + " is the journal of another version of heliofmu" + remedy);
        }
        List<String> differing = fingerprint.entrySet().stream()
                .filter(part -> !header.contains(" " + part))
                .map(Map.Entry::getKey)
                .toList();
        if (!differing.isEmpty()) {
            throw new BadInputException(file + " holds an unfinished sweep that differs from this one in its "
                    + String.join(" and ", differing) + remedy);
        }
    }

    private void read(String line, Sweep sweep) {
        parse(line, sweep)
                .filter(run -> Arrays.stream(run.getValue().figures()).allMatch(Double::isFinite))
                .ifPresent(run -> earlier.put(run.getKey(), run.getValue()));
    }

    private static Optional<Map.Entry<Integer, RunResult>> parse(String[] fields) {
        try {
            double[] figures = Arrays.stream(fields[3].split(" "))
                    .filter(figure -> !figure.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            var result = new RunResult(Status.valueOf(fields[2]), figures, StringEscapeUtils.unescapeJava(fields[4]));
            List<String> warnings = fields.length == FIELDS_1
                    ? result.warnings().stream()
                            .map(first -> first + " (the journal of an earlier version kept no later warning)")
                            .toList()
                    : Arrays.stream(fields, FIELDS_1 + 1, fields.length)
                            .map(StringEscapeUtils::unescapeJava)
                            .toList();
            if (fields.length > FIELDS_1 && Integer.parseInt(fields[FIELDS_1]) != warnings.size()) {
                return Optional.empty();
            }
            return Optional.of(Map.entry(
                    Integer.valueOf(fields[1]), new RunResult(result.status(), figures, result.message(), warnings)));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean fits(int run, RunResult result, Sweep sweep) {
        int figures = result.status() == Status.FAILED ? 0 : sweep.measures().size();
        return run >= 0 && run < sweep.design().size() && result.figures().length == figures;
    }

    private void append(String text) throws IOException {
        var bytes = ByteBuffer.wrap(text.getBytes(ISO_8859_1));
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    /** What stands before an entry, which is the rest of its line from the first tab on. */
    public static String checksum(String entry) {
        var crc = new CRC32();
        crc.update(entry.getBytes(ISO_8859_1));
        return Long.toHexString(crc.getValue());
    }
}
