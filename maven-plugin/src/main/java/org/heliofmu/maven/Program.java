package org.heliofmu.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoExecutionException;

/** A child process that ends with its time limit, or with Maven, and whose output cannot fill the memory or the log. */
final class Program {
    static final int MOST_LINES_SHOWN = 2000;
    private static final int LONGEST_LINE = 2000;
    private static final int LINES_KEPT = 40;
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Process process;
    private final Consumer<String> log;
    private final Deque<String> last = new ArrayDeque<>();
    private long lines;

    /**
     * How it ended.
     *
     * @param status empty if it was stopped at its time limit
     * @param said the last lines of its output
     */
    record Ending(OptionalInt status, String said) {
        boolean succeeded() {
            return status.equals(OptionalInt.of(0));
        }
    }

    private Program(Process process, Consumer<String> log) {
        this.process = process;
        this.log = log;
    }

    static Ending run(ProcessBuilder command, Duration limit, Consumer<String> log)
            throws IOException, MojoExecutionException {
        var program = new Program(command.redirectErrorStream(true).start(), log);
        var stopper = new Thread(program::stop);
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            return program.await(limit);
        } catch (InterruptedException e) {
            program.stop();
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("The build was interrupted", e);
        } finally {
            forget(stopper);
        }
    }

    private static boolean forget(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            return false;
        }
    }

    private Ending await(Duration limit) throws IOException, InterruptedException {
        process.getOutputStream().close();
        var reader = new Thread(this::read, "heliofmu output");
        reader.setDaemon(true);
        reader.start();
        boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        if (!ended) {
            stop();
        }
        // Something that the FMU has started may hold the pipe open.
        reader.join(GRACE.toMillis());
        synchronized (last) {
            return new Ending(
                    ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), String.join("\n", last));
        }
    }

    /** Asks first, so that the command deletes its temporary files. The handle leaves its output open to be read. */
    private void stop() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroy();
        process.onExit()
                .completeOnTimeout(process, GRACE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private void read() {
        var line = new StringBuilder();
        try (Reader in = new BufferedReader(process.inputReader(UTF_8))) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    take(line);
                } else if (line.length() < LONGEST_LINE) {
                    line.append((char) next);
                }
            }
        } catch (IOException e) {
            line.append(" (the rest could not be read: ").append(e.getMessage()).append(')');
        }
        if (!line.isEmpty()) {
            take(line);
        }
    }

    private void take(StringBuilder line) {
        String text = line.toString().stripTrailing();
        line.setLength(0);
        if (++lines <= MOST_LINES_SHOWN) {
            log.accept(text);
        } else if (lines == MOST_LINES_SHOWN + 1) {
            log.accept("Output beyond " + MOST_LINES_SHOWN + " lines is not shown");
        }
        synchronized (last) {
            last.addLast(text);
            if (last.size() > LINES_KEPT) {
                last.removeFirst();
            }
        }
    }
}
