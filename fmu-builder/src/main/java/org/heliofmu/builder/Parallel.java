package org.heliofmu.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Unlike a parallel stream, this ends all its work before it reports a failure, and so leaves no file half written. */
final class Parallel {
    private Parallel() {}

    static void run(List<Runnable> tasks) {
        map(tasks, task -> {
            task.run();
            return task;
        });
    }

    static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Callable<R>> tasks = new ArrayList<>();
        items.forEach(item -> tasks.add(() -> work.apply(item)));
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> result : threads.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault
                    ? fault
                    : new BuildFailedException("The export failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BuildFailedException("The export was interrupted", e);
        } finally {
            threads.shutdownNow();
        }
    }
}
