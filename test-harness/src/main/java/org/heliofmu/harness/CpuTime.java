package org.heliofmu.harness;

import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;

/** The processor time of the calling thread, which leaves out other processes and the JVM's compiler. */
public final class CpuTime {
    private static final int LEAST_ROUNDS = 3;

    /** Seconds for which work is repeated, by when the JVM has compiled it. */
    private static final double WARM_UP = 1;

    private CpuTime() {}

    /** Seconds. */
    public static double now() {
        return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** The seconds that the work takes at best. */
    public static double of(Runnable work) {
        return least(() -> {
            double start = now();
            work.run();
            return now() - start;
        });
    }

    /** The least of many measurements: a cold JVM and a busy machine can only add to a time. */
    public static double least(DoubleSupplier measurement) {
        double end = now() + WARM_UP;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < LEAST_ROUNDS || now() < end; round++) {
            least = Math.min(least, measurement.getAsDouble());
        }
        return least;
    }
}
