package org.heliofmu.harness.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/** A running program that answers with lines of numbers. It is ended if it keeps silent for too long. */
final class Dialogue implements AutoCloseable {
    private static final int TIME_LIMIT_MINUTES = 5;

    private final String name;
    private final Path complaints;
    private final Process process;

    /** The file takes what the program writes as errors. */
    Dialogue(ProcessBuilder program, Path complaints) {
        name = program.command().get(0);
        this.complaints = complaints;
        try {
            process = program.redirectError(complaints.toFile()).start();
        } catch (IOException e) {
            throw new RunFailedException("cannot run " + name + ": " + Reasons.of(e), e);
        }
    }

    double[] ask(String request) {
        return withinLimit(() -> {
            process.outputWriter().append(request).append('\n').flush();
            return numbers(process.inputReader().readLine());
        });
    }

    /** For a program that takes no request: all that it prints, if it succeeds. */
    double[] await() {
        return withinLimit(() -> {
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new EOFException();
            }
            return numbers(printed);
        });
    }

    private static double[] numbers(@Nullable String line) throws EOFException {
        if (line == null) {
            throw new EOFException();
        }
        return Arrays.stream(line.strip().split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private <T> T withinLimit(Callable<T> talk) {
        var alarm = new CompletableFuture<Boolean>().completeOnTimeout(true, TIME_LIMIT_MINUTES, TimeUnit.MINUTES);
        CompletableFuture<Void> ended = alarm.thenRun(process::destroyForcibly);
        try {
            return talk.call();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException(name + " was interrupted", e);
        } catch (Exception e) {
            throw new RunFailedException(name + (alarm.isDone() ? " did not end: " : " failed: ") + complaint(), e);
        } finally {
            ended.cancel(false);
            alarm.cancel(false);
        }
    }

    private String complaint() {
        try {
            String text = new String(Files.readAllBytes(complaints), UTF_8).strip();
            return text.isEmpty() ? "it gave no reason" : text;
        } catch (IOException e) {
            return Reasons.of(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
