package org.heliofmu.spark;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.util.AccumulatorV2;

/**
 * Carries a task's results to the command. Spark merges an accumulator on the driver as each task succeeds, where an
 * action of its Java API would hold every result back until the last, and a stopped sweep would keep none.
 */
final class Results extends AccumulatorV2<String, List<String>> {
    private static final long serialVersionUID = 1L;

    /** Heartbeats read it while a task adds to it. */
    private final CopyOnWriteArrayList<String> entries = new CopyOnWriteArrayList<>();

    @Override
    public boolean isZero() {
        return entries.isEmpty();
    }

    @Override
    public Results copy() {
        var copy = new Results();
        copy.entries.addAll(entries);
        return copy;
    }

    @Override
    public void reset() {
        entries.clear();
    }

    @Override
    public void add(String entry) {
        entries.add(entry);
    }

    @Override
    public void merge(AccumulatorV2<String, List<String>> task) {
        task.value().forEach(Command::result);
    }

    @Override
    public List<String> value() {
        return List.copyOf(entries);
    }
}
