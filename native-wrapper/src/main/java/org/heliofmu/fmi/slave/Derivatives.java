package org.heliofmu.fmi.slave;

import java.util.Arrays;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.simulation.Sensitivities;
import org.heliofmu.simulation.Simulation;

/** Serves the three FMI functions that pass derivatives. */
final class Derivatives {
    /** The largest relative move of a known when the start is differenced: well above the error of its search. */
    private static final double START_STEP = 1e-4;

    private static final int VALUES = 2;
    private static final int ORDERS = 3;

    private final Simulation simulation;
    private final Values values;
    private final Sensitivities sensitivities;

    Derivatives(Simulation simulation, Values values) {
        this.simulation = simulation;
        this.values = values;
        sensitivities = new Sensitivities(simulation);
    }

    /** The arguments are the references, their count, the values and the orders. */
    void setOfInputs(Call call) {
        int count = countWithOrders(call);
        for (int i = 0; i < count; i++) {
            Slot input = values.slot(call.intAt(0, i), ValueType.REAL);
            simulation.setInputDerivative(input, call.intAt(ORDERS, i), call.realAt(VALUES, i));
        }
    }

    /** The arguments are those of {@link #setOfInputs}. */
    void getOfOutputs(Call call) {
        Slot[] outputs = slots(call, 0, countWithOrders(call));
        for (int i = 0; i < outputs.length; i++) {
            if (call.intAt(ORDERS, i) != 1) {
                throw new Refusal("the derivative of order " + call.intAt(ORDERS, i) + " of " + outputs[i].name()
                        + " is not available, only the first");
            }
        }
        double[] result = new double[outputs.length];
        sensitivities.byTime(outputs, result);
        call.putReals(VALUES, result);
    }

    /** The arguments are the unknowns, their count, the knowns, their count, the seed and the result. */
    void directional(Call call, boolean initializing) {
        int unknownCount = Refusal.count(call, 1);
        int knownCount = Refusal.count(call, 3);
        if (unknownCount > 0) {
            Refusal.ifNull(call, 0, "vUnknown_ref");
            Refusal.ifNull(call, 5, "dvUnknown");
        }
        if (knownCount > 0) {
            Refusal.ifNull(call, 2, "vKnown_ref");
            Refusal.ifNull(call, 4, "dvKnown");
        }
        // Between events a discrete variable neither moves nor is moved. PyFMI asks for those of outputs too.
        int[] moved = placesOfReals(call, 0, unknownCount);
        int[] moving = placesOfReals(call, 2, knownCount);
        Slot[] unknowns = slotsAt(call, 0, moved);
        Slot[] knowns = slotsAt(call, 2, moving);
        double[] seed = new double[moving.length];
        Arrays.setAll(seed, k -> call.realAt(4, moving[k]));
        double[] ofReals = new double[moved.length];
        if (initializing && Arrays.stream(knowns).noneMatch(known -> known.role() == Role.STATE)) {
            ofStart(unknowns, knowns, seed, ofReals);
        } else {
            sensitivities.directional(unknowns, knowns, seed, ofReals);
        }
        for (int k = 0; k < knownCount; k++) {
            if (values.isTime(call.intAt(2, k))) {
                addByTime(unknowns, call.realAt(4, k), ofReals);
            }
        }
        double[] result = new double[unknownCount];
        for (int u = 0; u < moved.length; u++) {
            result[moved[u]] = ofReals[u];
        }
        call.putReals(5, result);
    }

    private void addByTime(Slot[] unknowns, double seed, double[] sums) {
        double[] perSecond = new double[unknowns.length];
        sensitivities.byTimeAlone(unknowns, perSecond);
        for (int u = 0; u < sums.length; u++) {
            sums[u] += seed * perSecond[u];
            if (!Double.isFinite(sums[u])) {
                throw new Refusal("the seed of time is " + Decimal.of(seed) + ", which gives no finite derivative");
            }
        }
    }

    /** Where an array of references names a real variable. The time may stand only among the knowns. */
    private int[] placesOfReals(Call call, int argument, int count) {
        int[] places = new int[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            int reference = call.intAt(argument, i);
            if ((argument == 0 || !values.isTime(reference))
                    && values.slot(reference).type() == ValueType.REAL) {
                places[found++] = i;
            }
        }
        return Arrays.copyOf(places, found);
    }

    private Slot[] slotsAt(Call call, int argument, int[] places) {
        // No stream, here or above: TeaVM's fill the heap when a host passes 100,000 references.
        Slot[] slots = new Slot[places.length];
        Arrays.setAll(slots, k -> values.slot(call.intAt(argument, places[k])));
        return slots;
    }

    /** In initialisation mode the states are unknowns too: the start is found anew on each side of each known. */
    private void ofStart(Slot[] unknowns, Slot[] knowns, double[] seed, double[] result) {
        Arrays.fill(result, 0);
        for (int k = 0; k < knowns.length; k++) {
            Slot known = knowns[k];
            if (!Double.isFinite(seed[k])) {
                throw new Refusal("the seed of " + known.name() + " is " + Decimal.of(seed[k]));
            }
            double held = simulation.get(known);
            double move = START_STEP * Math.max(Math.abs(held), known.nominal());
            double above = Math.min(known.max(), held + move);
            double below = Math.max(known.min(), held - move);
            if (seed[k] != 0 && above > below) {
                try {
                    addStart(known, above, seed[k] / (above - below), unknowns, result);
                    addStart(known, below, -seed[k] / (above - below), unknowns, result);
                } finally {
                    simulation.set(known, held);
                }
            }
        }
    }

    private void addStart(Slot known, double value, double weight, Slot[] unknowns, double[] sums) {
        simulation.set(known, value);
        for (int u = 0; u < unknowns.length; u++) {
            sums[u] += weight * simulation.get(unknowns[u]);
            if (!Double.isFinite(sums[u])) {
                throw new Refusal("the seed of " + known.name() + " is too large for a finite derivative of "
                        + unknowns[u].name());
            }
        }
    }

    private static int countWithOrders(Call call) {
        int count = Values.count(call);
        if (count > 0) {
            Refusal.ifNull(call, ORDERS, "order");
        }
        return count;
    }

    private Slot[] slots(Call call, int argument, int count) {
        Slot[] slots = new Slot[count];
        for (int i = 0; i < count; i++) {
            slots[i] = values.slot(call.intAt(argument, i), ValueType.REAL);
        }
        return slots;
    }
}
