package org.heliofmu.harness.sweep;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** While a JVM shuts down, its hooks remove files and stop processes, so what fails then is nobody's fault. */
final class Shutdown {
    private Shutdown() {}

    static boolean isUnderWay() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException inProgress) {
            return true;
        }
    }

    /** Keeps this thread from reporting anything more. */
    static void awaitEndIfUnderWay() {
        while (isUnderWay() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }
}
