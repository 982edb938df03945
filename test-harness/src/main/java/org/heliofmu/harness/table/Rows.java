package org.heliofmu.harness.table;

/** Takes a time series row by row. */
@FunctionalInterface
public interface Rows {
    /** Drops them. */
    Rows NONE = (time, values) -> {};

    /** The array is the caller's, and may be overwritten after the call. */
    void add(double time, double[] values);

    /** Gives each row to this, then to the other. */
    default Rows and(Rows other) {
        return (time, values) -> {
            add(time, values);
            other.add(time, values);
        };
    }
}
