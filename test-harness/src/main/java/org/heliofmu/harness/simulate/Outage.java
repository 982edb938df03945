package org.heliofmu.harness.simulate;

import java.util.Optional;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.TableReader;

/** Looks for the longest time without rows in a logger's table, over which its last values would be held. */
final class Outage {
    private static final double LEAST = 3600;
    private static final double TIMES_THE_USUAL = 10;

    private double before = Double.NaN;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;
    private long line;

    /** Only what lies between these times counts. */
    void watch(TableReader table, double from, double to) {
        double step = table.time() - before;
        shortest = step > 0 ? Math.min(shortest, step) : shortest;
        if (step > longest && table.time() > from && before < to) {
            longest = step;
            line = table.line();
        }
        before = table.time();
    }

    Optional<String> warning(TableReader table) {
        return table.epoch().isPresent() && longest > Math.max(LEAST, TIMES_THE_USUAL * shortest)
                ? Optional.of(table.name() + ", line " + line + ": warning: there is no row for "
                        + Numbers.rounded(longest / 3600, 3)
                        + " h before this one, and the last values are held that long")
                : Optional.empty();
    }
}
