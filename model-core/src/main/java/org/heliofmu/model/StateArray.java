package org.heliofmu.model;

/** One state for each cell. Its elements are numbered from 1 in variable names and from 0 in Java. */
public final class StateArray extends StateVariable {
    StateArray(String name, int size, Unit unit, double start, String description) {
        super(name, size, unit, start, description);
    }

    /** The storage itself, the same array for life. Write to it only in {@code guess()} and {@code update()}. */
    public double[] values() {
        return values;
    }

    /** Where the rates of change per second go. Not for states that belong to a balance. */
    public double[] rates() {
        return rates;
    }

    /** See {@link State#range}. */
    public StateArray range(double lowest, double highest) {
        limit(lowest, highest);
        return this;
    }

    /** See {@link State#nominal}. */
    public StateArray nominal(double typicalSize) {
        scale(typicalSize);
        return this;
    }

    /**
     * Says that differences of this fraction of the value drive the equations, as small differences of pressure drive a
     * flow. The solver then solves each step for it that much more exactly.
     */
    public StateArray resolution(double fraction) {
        resolve(fraction);
        return this;
    }

    /** See {@link State#jumps}. */
    public StateArray jumps() {
        jumps = true;
        return this;
    }

    /** See {@link State#fixedAtStart}. */
    public StateArray fixedAtStart() {
        fixedAtStart = true;
        return this;
    }
}
