package org.heliofmu.model;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the solver integrates: a {@link State} or a {@link StateArray}. */
public abstract class StateVariable extends Variable {
    final double[] rates;
    /** Where it stands among the states of its balances. */
    int placeInGroup;

    @Nullable
    Signal stiffness;

    boolean fixedAtStart;
    boolean jumps;
    double resolution = 1;
    BooleanSupplier idle = () -> false;

    StateVariable(String name, int size, Unit unit, double start, String description) {
        super(name, Role.STATE, ValueType.REAL, size, unit, start, description);
        rates = new double[values.length];
        // A rate that the equations forget stays NaN, and is reported by name.
        Arrays.fill(rates, Double.NaN);
    }

    final void resolve(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new ModelException("The resolution of " + name + " must be above 0 and at most 1");
        }
        resolution = fraction;
    }
}
