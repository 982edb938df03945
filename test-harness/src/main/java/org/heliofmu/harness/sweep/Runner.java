package org.heliofmu.harness.sweep;

import java.util.function.ObjIntConsumer;

/** Where the runs of a sweep are done: in threads of this process, or on a cluster. */
@FunctionalInterface
public interface Runner {
    /**
     * Does these runs, counted from 0, in any order, and returns once each has a result.
     *
     * @param done takes each result with its run as soon as it is known, from any thread; of two for one run, the first counts
     */
    void run(Sweep sweep, int[] runs, ObjIntConsumer<RunResult> done);
}
