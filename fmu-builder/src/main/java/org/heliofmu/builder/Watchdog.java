package org.heliofmu.builder;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.heliofmu.Internal;

/** Gives up on work that does not return. Java cannot stop it, so it is left to a thread that ends with the process. */
@Internal
public final class Watchdog {
    private static final String VARIABLE = "HELIOFMU_TIME_LIMIT";
    private static final Duration USUAL = Duration.ofSeconds(60);

    private Watchdog() {}

    /** For each stage in which a user's code runs. */
    public static Duration limit() {
        String seconds = System.getenv().getOrDefault(VARIABLE, "").strip();
        if (seconds.isEmpty()) {
            return USUAL;
        }
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new InvalidExportException(
                    VARIABLE + " is '" + seconds + "', but must be a whole number of seconds from 1 to 999999");
        }
        return Duration.ofSeconds(Integer.parseInt(seconds));
    }

    public static String advice(Duration limit) {
        return "gave up after " + limit.toSeconds() + " s. If the model is only slow, set " + VARIABLE
                + " to more seconds";
    }

    /** Throws what the work throws, or what {@code stuck} makes of the place where it still is when the time is up. */
    public static <T> T call(Duration limit, Supplier<T> work, Function<StackTraceElement[], RuntimeException> stuck) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "model");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw stuck.apply(thread.getStackTrace());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault
                    ? fault
                    : new InvalidExportException("The model threw " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BuildFailedException("The export was interrupted", e);
        } finally {
            task.cancel(true);
        }
    }
}
