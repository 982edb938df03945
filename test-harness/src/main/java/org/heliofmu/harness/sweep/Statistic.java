package org.heliofmu.harness.sweep;

import java.util.Locale;

/** One number that sums up a variable over a run. */
public enum Statistic {
    FINAL,
    MEAN,
    MIN,
    MAX,
    INTEGRAL;

    /** As it is typed and written. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
