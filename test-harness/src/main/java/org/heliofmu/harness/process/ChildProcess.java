package org.heliofmu.harness.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heliofmu.harness.Names.quote;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.heliofmu.Internal;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.RunFailedException;

/** A JVM that serves a {@link ParentProcess}. It shields against accidents, and is no sandbox against malice. */
public final class ChildProcess implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final int MAX_LINE_BYTES = 4096;
    private static final Pattern CRASH = Pattern.compile("#\\s+(SIG[A-Z]+|EXCEPTION_\\w+) .*");

    private final String token = UUID.randomUUID().toString();
    private final BlockingQueue<String> messages = new ArrayBlockingQueue<>(1000);
    private final Path workFolder;
    private final Process process;
    private final Thread reader = new Thread(this::read, "FMU output");
    private volatile String signal = "";
    private volatile String lastPrinted = "";

    private ChildProcess(Class<?> main, Path folder, List<String> options, List<String> arguments, List<Path> code)
            throws IOException {
        workFolder = Files.createTempDirectory(folder, "work").toAbsolutePath();
        String classPath = code.stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                // FMUs expect as deep a stack as a C program has.
                "-Xss16m",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + workFolder);
        builder.command().addAll(options);
        builder.command().addAll(List.of(main.getName(), token));
        builder.command().addAll(arguments);
        builder.environment().put("CLASSPATH", classPath);
        process =
                builder.directory(workFolder.toFile()).redirectErrorStream(true).start();
        reader.setDaemon(true);
    }

    /**
     * Starts one that is ready for requests. None of the FMU's code has run yet, so a failure is not the FMU's.
     *
     * @param main gets a token for {@link ParentProcess}, and then the arguments
     * @param folder where it gets a folder of its own to work in
     * @param options for the JVM
     */
    public static ChildProcess start(Class<?> main, Path folder, List<String> options, List<String> arguments) {
        return start(main, folder, options, arguments, ownClassPath());
    }

    /** The jars and folders of this process. */
    @Internal
    public static List<Path> ownClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** The same from a process that has another class path than its child needs. */
    @Internal
    public static ChildProcess start(
            Class<?> main, Path folder, List<String> options, List<String> arguments, List<Path> classPath) {
        ChildProcess child;
        try {
            child = new ChildProcess(main, folder, options, arguments, classPath);
        } catch (IOException e) {
            throw new RunFailedException("cannot start a process for the FMU: " + Reasons.of(e), e);
        }
        child.reader.start();
        if (child.next(System.nanoTime() + START_LIMIT.toNanos()).isEmpty()) {
            child.close();
            throw new RunFailedException("the process for the FMU did not start: " + child.lastPrinted);
        }
        return child;
    }

    /** Sends one line. */
    public void request(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException alreadyDead) {
            process.destroyForcibly();
        }
    }

    /** Empty once the process has ended, or {@link System#nanoTime} has passed the deadline. */
    public Optional<String> next(long deadline) {
        try {
            while (System.nanoTime() - deadline < 0) {
                boolean ended = !process.isAlive() && !reader.isAlive();
                String message = messages.poll(20, TimeUnit.MILLISECONDS);
                if (message != null || ended) {
                    return Optional.ofNullable(message);
                }
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("the work was interrupted", e);
        }
    }

    /** What it has used so far; empty if it has ended, or the system does not tell. */
    public Optional<Duration> processorTime() {
        return process.info().totalCpuDuration();
    }

    /** Of a process that has ended. */
    @Internal
    public int exitStatus() {
        return process.exitValue();
    }

    /** How the process ended; empty if it still runs. */
    public Optional<String> death() {
        if (process.isAlive()) {
            return Optional.empty();
        }
        return Optional.of(
                signal.isEmpty()
                        ? "exit status " + process.exitValue()
                                + (lastPrinted.isEmpty() ? "" : ", after printing " + quote(lastPrinted))
                        : signal);
    }

    @Override
    public void close() {
        List<ProcessHandle> startedByTheFmu = process.descendants().toList();
        process.destroyForcibly();
        startedByTheFmu.forEach(ProcessHandle::destroyForcibly);
        reader.interrupt();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        FileUtils.deleteQuietly(workFolder.toFile());
    }

    /** Keeps only the start of a long line, so that an FMU that prints without end cannot fill the memory. */
    private void read() {
        byte[] line = new byte[MAX_LINE_BYTES];
        int length = 0;
        try (InputStream in = process.getInputStream()) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    take(new String(line, 0, length, UTF_8));
                    length = 0;
                } else if (length < line.length) {
                    line[length++] = (byte) next;
                }
            }
        } catch (IOException | InterruptedException closed) {
            process.destroyForcibly();
        }
    }

    private void take(String line) throws InterruptedException {
        Matcher crash = CRASH.matcher(line.strip());
        if (line.startsWith(token + " ")) {
            messages.put(line.substring(token.length() + 1));
        } else if (crash.matches()) {
            signal = crash.group(1);
        } else if (!line.isBlank() && !line.startsWith("\tat ")) {
            lastPrinted = line.strip();
        }
    }
}
