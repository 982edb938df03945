package org.heliofmu.model;

/** An integer parameter, input or mode. */
public final class Count extends Discrete {
    Count(String name, Role role, int start, String description) {
        super(name, role, ValueType.INTEGER, start, description);
        limit(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** The present value. */
    public int value() {
        return (int) scalar;
    }

    /** Changes a mode. Only in {@code guess()} and {@code update()}. */
    public void set(int value) {
        change(value);
    }

    /** Refuses values outside these limits. */
    public Count range(int lowest, int highest) {
        limit(lowest, highest);
        return this;
    }

    /** Makes a mode an output too. */
    public Count output() {
        expose();
        return this;
    }

    /** Lets the user change a parameter between steps too. */
    public Count tunable() {
        allowTuning();
        return this;
    }
}
