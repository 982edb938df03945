package org.heliofmu.model;

/** A Boolean parameter, input or mode. */
public final class Flag extends Discrete {
    Flag(String name, Role role, boolean start, String description) {
        super(name, role, ValueType.BOOLEAN, start ? 1 : 0, description);
        limit(0, 1);
    }

    /** The present value. */
    public boolean value() {
        return scalar != 0;
    }

    /** Changes a mode. Only in {@code guess()} and {@code update()}. */
    public void set(boolean value) {
        change(value ? 1 : 0);
    }

    /** Makes a mode an output too. */
    public Flag output() {
        expose();
        return this;
    }

    /** Lets the user change a parameter between steps too. */
    public Flag tunable() {
        allowTuning();
        return this;
    }
}
