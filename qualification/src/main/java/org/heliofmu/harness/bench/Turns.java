package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.heliofmu.harness.CpuTime;

/** Times rivals by turns, so that what disturbs the machine falls on all of them. */
final class Turns {
    private static final int LEAST_ROUNDS = 3;

    /** The processor seconds for which each is repeated, on average: by then the JVM has compiled it. */
    private static final double SECONDS_EACH = 2;

    private Turns() {}

    /** The least that each measurement gives. */
    static double[] least(DoubleSupplier... measurements) {
        double[] least = new double[measurements.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        double end = CpuTime.now() + SECONDS_EACH * measurements.length;
        for (int round = 0; round < LEAST_ROUNDS || CpuTime.now() < end; round++) {
            Arrays.setAll(least, i -> Math.min(least[i], measurements[i].getAsDouble()));
        }
        return least;
    }

    /** A measurement of the processor seconds that the work takes. */
    static DoubleSupplier timing(Runnable work) {
        return () -> {
            double start = CpuTime.now();
            work.run();
            return CpuTime.now() - start;
        };
    }
}
