package org.heliofmu.model;

/** A parameter, an input or a mode that is not a real number. */
public abstract class Discrete extends Variable {
    Discrete(String name, Role role, ValueType type, double start, String description) {
        super(name, role, type, SCALAR, Unit.ONE, start, description);
    }

    final void requireRole(Role needed, String action) {
        if (role != needed) {
            throw new ModelException(
                    name + " cannot " + action + ": it is not a " + (needed == Role.MODE ? "mode" : "parameter"));
        }
    }

    final void change(double value) {
        requireRole(Role.MODE, "be set by the model");
        scalar = value;
    }

    final void expose() {
        requireRole(Role.MODE, "be an output");
        output = true;
    }

    final void allowTuning() {
        requireRole(Role.PARAMETER, "be tunable");
        tunable = true;
    }
}
