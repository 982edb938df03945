package org.heliofmu.model;

/** A real number that the user may set before the start. */
public final class Parameter extends Variable implements Signal {
    /** Stands for an open lower end at zero, which FMI cannot express. */
    private static final double LEAST_POSITIVE = 1e-30;

    Parameter(String name, Unit unit, double start, String description) {
        super(name, Role.PARAMETER, ValueType.REAL, SCALAR, unit, start, description);
    }

    @Override
    public double value() {
        return scalar;
    }

    /** Refuses values outside these limits. */
    public Parameter range(double lowest, double highest) {
        limit(lowest, highest);
        return this;
    }

    /** Refuses zero and negative values. */
    public Parameter positive() {
        return range(LEAST_POSITIVE, Double.POSITIVE_INFINITY);
    }

    /** Lets the user change it between steps too. States keep their values across the change. */
    public Parameter tunable() {
        tunable = true;
        return this;
    }
}
