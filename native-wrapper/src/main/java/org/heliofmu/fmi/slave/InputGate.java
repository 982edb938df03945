package org.heliofmu.fmi.slave;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Slot;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.simulation.Simulation;

/**
 * Holds back real inputs that are out of range. Importers set their ports one at a time, and a refusal of the first would
 * leave the user to find the others one run at a time. A value that is put right before it is needed does no harm.
 */
final class InputGate {
    /** The characters that the list of faults may take of a message, which must have room for the advice too. */
    private static final int LONGEST_LIST = 550;

    private final Simulation simulation;
    private final UnwiredInputs unwired;
    private final Map<Slot, Double> held = new LinkedHashMap<>();

    InputGate(Simulation simulation, UnwiredInputs unwired) {
        this.simulation = simulation;
        this.unwired = unwired;
    }

    void set(Slot input, double given) {
        double value = input.snapped(given);
        if ((value < input.min() || value > input.max()) && Double.isFinite(value)) {
            held.put(input, value);
            return;
        }
        simulation.set(input, value);
        if (isHolding()) {
            held.remove(input);
        }
    }

    /** What the importer last gave it. */
    double get(Slot input) {
        Double value = isHolding() ? held.get(input) : null;
        return value != null ? value : simulation.get(input);
    }

    boolean isHolding() {
        return !held.isEmpty();
    }

    /** Whether all that it holds could have come from unwired ports. */
    boolean holdsOnlyZeros() {
        return held.values().stream().allMatch(value -> value == 0);
    }

    /** Refuses, in one message, all that it holds. At the start of a run, that message also says what to do. */
    void requireClear(boolean starting) {
        if (isHolding()) {
            String reason = faults() + (starting ? ". " + unwired.advice(held) : "");
            clear();
            throw new Refusal(reason);
        }
    }

    void clear() {
        held.clear();
    }

    private String faults() {
        List<String> inFull = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Map.Entry<Slot, Double> fault : held.entrySet()) {
            Slot input = fault.getKey();
            if (held.size() == 1) {
                return input.outOfRange(fault.getValue());
            }
            String unit = input.unit().symbol();
            names.add(input.name());
            inFull.add(input.name() + " = " + Decimal.of(fault.getValue(), unit) + " ("
                    + Decimal.range(input.min(), input.max(), unit) + ")");
        }
        String list = String.join(", ", inFull);
        return held.size() + " inputs are outside their ranges: "
                + (list.length() <= LONGEST_LIST ? list : String.join(", ", names));
    }
}
