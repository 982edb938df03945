package org.heliofmu.model;

import java.util.Arrays;
import org.heliofmu.InBounds;

/**
 * A conservation law, d(stored)/dt = inflow, in place of a state's rate.
 *
 * <p>The stored amount is a function of a group of states, such as the mass of a cell of its pressure and enthalpy, and
 * of parameters and modes, but not of inputs or time. A group has as many balances as states; the first balance should
 * be the one that chiefly sets the first state, and so on. For arrays there is one law for each element.
 *
 * <p>The solver integrates the stored amounts themselves, so it conserves them whatever its step, and a kink in them
 * costs it little. The states' rates are derived from the slopes.
 */
@InBounds("A state's place is checked, and each array has at least one element")
public final class Balance {
    final StateVariable[] states;
    final double[] stored;
    final double[] inflow;
    final double[][] slopes;

    /** Whether the stored amount may depend on each of the states. */
    final boolean[] dependsOn;

    /** Whether all the states are scalars. Their slopes then share one array. */
    private final boolean isScalar;

    Balance(StateVariable[] states) {
        if (states.length == 0) {
            throw new ModelException("A balance needs at least one state");
        }
        this.states = states;
        int size = states[0].values.length;
        stored = unset(size);
        inflow = unset(size);
        slopes = new double[states.length][];
        dependsOn = new boolean[states.length];
        Arrays.fill(dependsOn, true);
        isScalar = areScalars(states);
        double[] row = new double[states.length];
        for (int k = 0; k < states.length; k++) {
            if (states[k].values.length != size) {
                throw new ModelException(
                        states[k].name + " and " + states[0].name + " share a balance, but differ in size");
            }
            states[k].placeInGroup = k;
            slopes[k] = isScalar ? row : new double[size];
        }
    }

    private static boolean areScalars(StateVariable[] states) {
        for (StateVariable state : states) {
            if (!(state instanceof State)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Says that the stored amount depends on these states of the group alone, which spares the solver the other slopes.
     * Among them must be the state that this balance chiefly sets.
     */
    public Balance onlyOf(StateVariable... some) {
        boolean[] named = new boolean[states.length];
        for (StateVariable state : some) {
            named[position(state)] = true;
        }
        System.arraycopy(named, 0, dependsOn, 0, named.length);
        return this;
    }

    /** Gives the stored amount and its net inflow per second, for scalar states. */
    public void set(double amount, double netInflow) {
        stored[0] = amount;
        inflow[0] = netInflow;
    }

    /** Gives the partial derivative of the stored amount by one of its states. It is zero until given. */
    public void slope(State state, double value) {
        int k = position(state);
        slopes[k][place(k, 0)] = value;
    }

    /** Where the slopes by all states go, in the order of the group. In a large one this is faster than {@link #slope}. */
    public double[] scalarSlopes() {
        if (!isScalar) {
            throw new ModelException("The balance of " + states[0].name + " has arrays among its states");
        }
        return slopes[0];
    }

    /** Where the stored amounts go. */
    public double[] stored() {
        return stored;
    }

    /** The sum of the stored amounts. */
    public double total() {
        double sum = 0;
        for (double amount : stored) {
            sum += amount;
        }
        return sum;
    }

    /** Where the net inflows per second go. */
    public double[] inflow() {
        return inflow;
    }

    /** Where the partial derivatives of the stored amounts by one of their states go. */
    public double[] slopes(StateArray state) {
        return slopes[position(state)];
    }

    private int position(StateVariable state) {
        int k = state.placeInGroup;
        if (k >= states.length || states[k] != state || !dependsOn[k]) {
            throw foreign(state);
        }
        return k;
    }

    private static ModelException foreign(StateVariable state) {
        return new ModelException(state.name + " is not one of the states of this balance");
    }

    /** Where in {@code slopes[k]} the slope of an element by the k-th state stands. */
    int place(int k, int element) {
        return isScalar ? k : element;
    }

    private static double[] unset(int size) {
        double[] array = new double[size];
        Arrays.fill(array, Double.NaN);
        return array;
    }
}
