package org.heliofmu.harness;

/** Hears from work in progress. The harness itself prints nothing. */
@FunctionalInterface
public interface Listener {
    /** Hears nothing. */
    Listener SILENT = text -> {};

    /** Something that the user should know, though the work goes on. */
    void note(String text);

    /** A note that casts doubt on the result. A page counts these, and shows them first. */
    default void warning(String text) {
        note(text);
    }

    /** How much of a run is done, from 0 to 1. Called at every step, so it must be cheap. */
    default void progress(double fraction) {}
}
