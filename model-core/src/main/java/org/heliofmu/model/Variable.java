package org.heliofmu.model;

import java.util.Arrays;
import java.util.List;

/** One declaration, of a scalar or an array, with its storage. All that is said of a variable derives from it. */
public abstract class Variable {
    /** In place of a size, for a variable that is not an array. */
    static final int SCALAR = -1;

    private static final double[] NO_VALUES = {};

    /** The storage of a scalar that is no state. An array of one would cost each read another line of the cache. */
    double scalar;

    /** That of an array or a state; else empty. */
    final double[] values;

    final String name;
    final String description;
    final Unit unit;
    final ValueType type;
    Role role;
    final boolean array;
    double declaredStart;

    double start;
    double min = Double.NEGATIVE_INFINITY;
    double max = Double.POSITIVE_INFINITY;
    double nominal;
    boolean output;
    boolean tunable;
    boolean warning;
    boolean optional;
    boolean dormant;
    boolean afterFormat1;

    Variable(String name, Role role, ValueType type, int size, Unit unit, double start, String description) {
        this.name = name;
        this.role = role;
        this.type = type;
        this.unit = unit;
        this.start = start;
        declaredStart = start;
        this.description = description;
        array = size != SCALAR;
        values = array || role == Role.STATE ? new double[array ? size : 1] : NO_VALUES;
        scalar = start;
        Arrays.fill(values, start);
    }

    /** In {@link Component#onAssembly()}: gives a start value to a variable that was declared with NaN for one. */
    public final void startUnlessGiven(double value) {
        if (Double.isNaN(start)) {
            start = value;
            declaredStart = value;
            reset();
        }
    }

    /** The names of an enumeration's items. */
    List<String> items() {
        return List.of();
    }

    /** The name of an enumeration's type. */
    String typeName() {
        return "";
    }

    /** How many scalars it has. */
    final int size() {
        return array ? values.length : 1;
    }

    final double get(int element) {
        return values.length == 0 ? scalar : values[element];
    }

    final void put(int element, double value) {
        if (values.length == 0) {
            scalar = value;
        } else {
            values[element] = value;
        }
    }

    void reset() {
        scalar = start;
        Arrays.fill(values, start);
    }

    final void limit(double lowest, double highest) {
        if (!(lowest <= highest)) {
            throw new ModelException("The range of " + name + " is empty: its lower end must come first");
        }
        min = lowest;
        max = highest;
    }

    final void scale(double typicalSize) {
        if (!(typicalSize > 0 && typicalSize < Double.POSITIVE_INFINITY)) {
            throw new ModelException("The nominal value of " + name + " must be positive and finite");
        }
        nominal = typicalSize;
    }
}
