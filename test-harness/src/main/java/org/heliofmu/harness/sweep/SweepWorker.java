package org.heliofmu.harness.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.io.FileUtils;
import org.heliofmu.Internal;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.process.ChildProcess;
import org.heliofmu.harness.process.Death;
import org.jspecify.annotations.Nullable;

/**
 * One core of a cluster: turns a run's number into its line of the journal, by a child process that serves many runs.
 * The cluster's adapter loads it by name and knows it only by the JDK's interfaces, so that their libraries never meet.
 * What is the run's fault becomes its row. All else is thrown, and the cluster tries the run again.
 */
@Internal
public final class SweepWorker implements IntFunction<String>, AutoCloseable {
    private static final long NO_LIMIT = Long.MAX_VALUE / 2;

    private final Path parcel;
    private final List<Path> classPath;
    private final Path folder;
    private volatile @Nullable ChildProcess child;

    /** It works in a folder of its own within that of the {@link Parcel}, which the cluster clears. */
    public SweepWorker(Path parcel, List<Path> classPath) throws IOException {
        this.parcel = parcel.toAbsolutePath();
        this.classPath = classPath;
        folder = Files.createTempDirectory(this.parcel, "core");
    }

    @Override
    public String apply(int run) {
        try {
            // The process may have died of what an earlier run did to it, so only a crash in a fresh one counts.
            Optional<String> inUsedProcess = child == null ? Optional.empty() : ask(run);
            return inUsedProcess.isPresent() ? inUsedProcess.get() : inFreshProcess(run);
        } catch (IOException e) {
            throw new RunFailedException("a worker cannot use " + folder + ": " + Reasons.of(e), e);
        } finally {
            // Each quick failure would use up one of a run's attempts. Without an answer, the cluster finds us lost.
            Shutdown.awaitEndIfUnderWay();
        }
    }

    @Override
    public void close() {
        stopChild();
        FileUtils.deleteQuietly(folder.toFile());
    }

    private String inFreshProcess(int run) throws IOException {
        stopChild();
        Path trail = Files.write(folder.resolve("trail"), new byte[0]);
        ChildProcess fresh = ChildProcess.start(
                RunServer.class,
                folder,
                List.of("-XX:+SuppressFatalErrorMessage", "-D" + CallTrail.FILE + "=" + trail),
                List.of(parcel.toString()),
                classPath);
        child = fresh;
        Optional<String> entry = ask(run);
        if (entry.isPresent()) {
            return entry.get();
        }
        var death = new Death(CallTrail.read(trail), fresh.exitStatus());
        stopChild();
        if (death.isInterrupt() || death.suspects().stream().noneMatch(call -> call.run() == run)) {
            throw new RunFailedException(death.message());
        }
        return Journal.line(RunResult.crashed(death.message()), run);
    }

    /** Empty if the process dies. */
    private Optional<String> ask(int run) {
        ChildProcess asked = child;
        if (asked == null) {
            throw new RunFailedException("the worker was closed");
        }
        asked.request(String.valueOf(run));
        var entry = new StringBuilder();
        while (true) {
            String message = asked.next(System.nanoTime() + NO_LIMIT).orElse(null);
            if (message == null) {
                return Optional.empty();
            }
            entry.append(message, 1, message.length());
            if (message.charAt(0) == RunServer.FAULT) {
                throw new RunFailedException(entry.toString());
            }
            if (message.charAt(0) == RunServer.LAST_PART) {
                return Optional.of(entry.toString());
            }
        }
    }

    private void stopChild() {
        ChildProcess stopped = child;
        child = null;
        if (stopped != null) {
            stopped.close();
        }
    }
}
