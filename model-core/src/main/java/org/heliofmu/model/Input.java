package org.heliofmu.model;

/** A real number that the user may set at any time. */
public final class Input extends Variable implements Signal {
    Input(String name, Unit unit, double start, String description) {
        super(name, Role.INPUT, ValueType.REAL, SCALAR, unit, start, description);
    }

    @Override
    public double value() {
        return scalar;
    }

    /** Refuses values outside these limits. */
    public Input range(double lowest, double highest) {
        limit(lowest, highest);
        return this;
    }

    /**
     * Says that most users leave it at its start value. Simulink gives an unwired port 0, so the FMU warns of a run that
     * begins with it at 0.
     */
    public Input optional() {
        optional = true;
        return this;
    }

    /** Says that it has no effect unless this Boolean input is true, so that neither need be wired. */
    public Input onlyWhile(Flag on) {
        on.dormant = true;
        dormant = true;
        return this;
    }

    /** Its typical size, if the start value does not show it. */
    public Input nominal(double typicalSize) {
        scale(typicalSize);
        return this;
    }
}
