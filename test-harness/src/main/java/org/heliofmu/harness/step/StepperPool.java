package org.heliofmu.harness.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Fmu;

/**
 * Does many runs of one model at the same time. Each thread loads its own copy of an FMU's library, because a library
 * may have global data or, like ours, one lock around every call. One thread at a time may use a pool.
 */
public final class StepperPool implements AutoCloseable {
    /** The most threads that a pool may have. */
    public static final int MAX_JOBS = 1024;

    /** Beside Java's own frames, more than the 8 MiB of a C program's main thread, with which an FMU was tested. */
    public static final long STACK_BYTES = 16L << 20;

    private static final Executor NEW_THREAD = work -> new Thread(null, work, "heliofmu-run", STACK_BYTES).start();

    private final List<? extends Steppers> workers;
    private final Runnable release;

    private StepperPool(List<? extends Steppers> workers, Runnable release) {
        this.workers = workers;
        this.release = release;
    }

    /** For an FMU, which must stay open until the pool is closed. */
    public static StepperPool of(Fmu fmu, int jobs) {
        List<FmuCopy> copies =
                Stream.generate(() -> new FmuCopy(fmu)).limit(checked(jobs)).toList();
        return new StepperPool(copies, () -> copies.forEach(FmuCopy::close));
    }

    /** For a source that every thread may use at once, such as one of {@link JvmStepper}s. */
    public static StepperPool of(Steppers steppers, int jobs) {
        return new StepperPool(Collections.nCopies(checked(jobs), steppers), () -> {});
    }

    /** The number of jobs that keeps every core busy. */
    public static int cores() {
        return Math.min(Runtime.getRuntime().availableProcessors(), MAX_JOBS);
    }

    /** The results in the order of the cases. A task that throws ends the work as in {@link #forEach}. */
    public <T, R> List<R> map(List<T> cases, BiFunction<Steppers, T, R> task) {
        var results = new ConcurrentSkipListMap<Integer, R>();
        forEach(cases.size(), (steppers, index) -> results.put(index, task.apply(steppers, cases.get(index))));
        return List.copyOf(results.values());
    }

    /**
     * Calls the task once for each index below the count, and waits for all. Once a task has thrown no other begins,
     * and the exception of the lowest index is thrown on, so that it does not depend on the number of threads.
     */
    public void forEach(int count, ObjIntConsumer<Steppers> task) {
        var next = new AtomicInteger();
        var failures = new ConcurrentSkipListMap<Integer, Throwable>();
        List<CompletableFuture<Void>> threads = new ArrayList<>();
        for (Steppers steppers : workers.subList(0, Math.min(count, workers.size()))) {
            Runnable work = () -> {
                for (int index; failures.isEmpty() && (index = next.getAndIncrement()) < count; ) {
                    try {
                        task.accept(steppers, index);
                    } catch (RuntimeException | Error e) {
                        failures.put(index, e);
                    }
                }
            };
            threads.add(CompletableFuture.runAsync(work, NEW_THREAD));
        }
        threads.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    @Override
    public void close() {
        release.run();
    }

    private static int checked(int jobs) {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new BadInputException("--jobs is " + jobs + ", but must lie between 1 and " + MAX_JOBS);
        }
        return jobs;
    }
}
