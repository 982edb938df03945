package org.heliofmu.model;

import java.util.function.BooleanSupplier;
import org.heliofmu.InBounds;

/** A real number that follows its rate of change, or a {@link Balance}. */
@InBounds("A scalar has one element")
public final class State extends StateVariable implements Signal {
    State(String name, Unit unit, double start, String description) {
        super(name, SCALAR, unit, start, description);
    }

    @Override
    public double value() {
        return values[0];
    }

    /** Gives the rate of change per second. Not for a state that belongs to a balance. */
    public void rate(double perSecond) {
        rates[0] = perSecond;
    }

    /** Moves the state. Only in {@link Component#guess()} and {@link Component#update()}. */
    public void set(double value) {
        values[0] = value;
    }

    /** Makes it an output too. */
    public State output() {
        output = true;
        return this;
    }

    /** Ends the run with an error that names the state if it leaves these limits. */
    public State range(double lowest, double highest) {
        limit(lowest, highest);
        return this;
    }

    /** Its typical size, below which errors count as absolute. The default is that of its start value, or 1. */
    public State nominal(double typicalSize) {
        scale(typicalSize);
        return this;
    }

    /** See {@link StateArray#resolution}. */
    public State resolution(double fraction) {
        resolve(fraction);
        return this;
    }

    /** Says in which modes no rate or inflow depends on it, which spares the solver differentiating by it. */
    public State idleWhile(BooleanSupplier modes) {
        idle = modes;
        return this;
    }

    /**
     * For a state that a stop or a dead band drags along at some times and leaves free at others: how fast it would settle
     * after the last evaluation, 1/s. The solver cannot see it come free, and its old Jacobian would go on dragging it.
     */
    public State stiffness(Signal perSecond) {
        stiffness = perSecond;
        return this;
    }

    /** Says that {@link Component#update()} moves it. Needed only where that is too rare for the export to find by trial. */
    public State jumps() {
        jumps = true;
        return this;
    }

    /** Leaves it out of the search for the steady state, as a level or a running total must be. */
    public State fixedAtStart() {
        fixedAtStart = true;
        return this;
    }
}
