package org.heliofmu.spark;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Tells the user of lost workers, and of a cluster that gives no core, for which Spark would wait for ever. */
final class Watch extends SparkListener {
    private static final int SECONDS_TO_NOTE = 15;

    private final String master;
    private final long patience;
    private final Set<Long> running = ConcurrentHashMap.newKeySet();
    private final Set<String> working = ConcurrentHashMap.newKeySet();
    private volatile long lastWork = System.nanoTime();
    private volatile boolean noted;

    Watch(String master, Duration patience) {
        this.master = master;
        this.patience = patience.toSeconds();
    }

    /** Counts from now, and ends the process when its patience does. */
    void start() {
        lastWork = System.nanoTime();
        Executors.newSingleThreadScheduledExecutor().scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart event) {
        running.add(event.taskInfo().taskId());
        working.add(event.taskInfo().executorId());
        noted = false;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
        lastWork = System.nanoTime();
        running.remove(event.taskInfo().taskId());
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
        if (working.remove(event.executorId())) {
            Command.note("Spark has lost executor " + event.executorId() + "; any run that it had begun is done again");
        }
    }

    private void look() {
        long idle = running.isEmpty() ? TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastWork) : 0;
        if (idle >= patience) {
            Command.end(
                    "failed",
                    master + " has given no core for " + patience + " s. Its workers may be missing or busy, have less"
                            + " memory than spark.executor.memory, or be unable to reach this machine at"
                            + " spark.driver.host; --spark-wait waits longer");
        } else if (idle >= SECONDS_TO_NOTE && !noted) {
            noted = true;
            Command.note("Waiting for " + master + " to give a core, for up to " + patience + " s");
        }
    }
}
