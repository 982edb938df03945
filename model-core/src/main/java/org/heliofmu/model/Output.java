package org.heliofmu.model;

import org.jspecify.annotations.Nullable;

/** A computed real number. Those of the model are its outputs; those of its parts can be read as local variables. */
public final class Output extends Variable implements Signal {
    /** Gives its value, if no component does. */
    @Nullable
    Signal shown;

    Output(String name, Unit unit, String description) {
        super(name, Role.COMPUTED, ValueType.REAL, SCALAR, unit, Double.NaN, description);
        output = true;
    }

    @Override
    public double value() {
        return shown == null ? scalar : shown.value();
    }

    /** Gives the value, in any phase of an evaluation. */
    public void set(double value) {
        scalar = value;
    }

    /** Its typical size, by which differences from a reference are judged near zero. */
    public Output nominal(double typicalSize) {
        scale(typicalSize);
        return this;
    }

    /** Keeps it readable, but off the model's outputs. */
    public Output local() {
        output = false;
        return this;
    }
}
