package org.heliofmu.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.numerics.DenseSystem;

/** The balances that share a group of states: slopes * rates = inflows, for each element. */
final class BalanceGroup {
    private final Balance[] balances;
    private final int[] declarations;
    private final DenseSystem system;

    private BalanceGroup(List<Balance> members, List<StateVariable> declared) {
        balances = members.toArray(new Balance[0]);
        StateVariable[] states = balances[0].states;
        if (balances.length != states.length) {
            throw new ModelException("The group of " + states.length + " states that starts with " + states[0].name
                    + " has " + balances.length + " balances; it needs one for each state");
        }
        declarations = new int[states.length];
        for (int k = 0; k < states.length; k++) {
            declarations[k] = declared.indexOf(states[k]);
            if (!balances[k].dependsOn[k]) {
                throw new ModelException("The balance that sets " + states[k].name + " must depend on it");
            }
            if (declarations[k] < 0) {
                throw new ModelException(states[k].name + " has a balance, but its component was never added");
            }
        }
        system = new DenseSystem(states.length);
    }

    static BalanceGroup[] of(List<Balance> balances, List<StateVariable> declared) {
        List<BalanceGroup> groups = new ArrayList<>();
        boolean[] taken = new boolean[declared.size()];
        List<Balance> left = new ArrayList<>(balances);
        while (!left.isEmpty()) {
            StateVariable[] states = left.get(0).states;
            List<Balance> members = new ArrayList<>();
            for (Balance balance : left) {
                if (Arrays.equals(balance.states, states)) {
                    members.add(balance);
                }
            }
            left.removeAll(members);
            BalanceGroup group = new BalanceGroup(members, declared);
            for (int d : group.declarations) {
                if (taken[d]) {
                    throw new ModelException(declared.get(d).name + " belongs to two groups of balances");
                }
                taken[d] = true;
            }
            groups.add(group);
        }
        return groups.toArray(new BalanceGroup[0]);
    }

    int size() {
        return balances.length;
    }

    Balance balance(int k) {
        return balances[k];
    }

    /** The place of the group's k-th state among all declared states. */
    int declaration(int k) {
        return declarations[k];
    }

    int volumeCount() {
        return balances.length == 2 ? balances[0].stored.length : 0;
    }

    double determinantOfPair(int element) {
        return slope(0, 0, element) * slope(1, 1, element) - slope(0, 1, element) * slope(1, 0, element);
    }

    private double slope(int balance, int state, int element) {
        return balances[balance].slopes[state][balances[balance].place(state, element)];
    }

    void deriveRates() {
        StateVariable[] states = balances[0].states;
        int n = states.length;
        double[] matrix = system.matrix();
        double[] right = system.right();
        for (int e = 0; e < states[0].rates.length; e++) {
            for (int k = 0; k < n; k++) {
                right[k] = balances[k].inflow[e];
                for (int l = 0; l < n; l++) {
                    matrix[k * n + l] = slope(k, l, e);
                }
            }
            system.solve();
            for (int k = 0; k < n; k++) {
                states[k].rates[e] = right[k];
            }
        }
    }
}
