package org.heliofmu.fmi.slave;

import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.simulation.Simulation;

/**
 * Gets and sets variables. A value reference is a slot's index, and the one after the last slot is the time. The
 * arguments of each call are the references, their count and the values.
 */
final class Values {
    private static final int REFERENCES = 0;
    private static final int COUNT = 1;
    private static final int VALUES = 2;

    private final Simulation simulation;
    private final InputGate gate;
    private final ModelExchange exchange;
    private final boolean anyNumber;
    private final Slot[] slots;

    /** With {@code anyNumber}, the functions for Real and for Integer serve every variable that is not a text. */
    Values(Simulation simulation, InputGate gate, ModelExchange exchange, boolean anyNumber) {
        this.simulation = simulation;
        this.gate = gate;
        this.exchange = exchange;
        this.anyNumber = anyNumber;
        slots = simulation.assembly().slots().toArray(new Slot[0]);
    }

    /** Gives the number of variables in the call, having made sure that its arrays are there. */
    static int count(Call call) {
        int count = Refusal.count(call, COUNT);
        if (count > 0) {
            Refusal.ifNull(call, REFERENCES, "vr");
            Refusal.ifNull(call, VALUES, "value");
        }
        return count;
    }

    /** Whether a call to get asks only for what the importer sets, and so needs no start. */
    boolean asksOnlyForGiven(Call call) {
        for (int i = count(call) - 1; i >= 0; i--) {
            int reference = call.intAt(REFERENCES, i);
            Role role = isTime(reference) ? Role.INPUT : slot(reference).role();
            if (role != Role.INPUT && role != Role.PARAMETER && role != Role.STRUCTURE) {
                return false;
            }
        }
        return true;
    }

    void get(Call call, ValueType type) {
        int count = count(call);
        for (int i = 0; i < count; i++) {
            int reference = call.intAt(REFERENCES, i);
            if (type == ValueType.REAL) {
                call.putReal(VALUES, i, isTime(reference) ? simulation.time() : gate.get(slot(reference, type)));
            } else if (type == ValueType.STRING) {
                call.putText(VALUES, i, simulation.getText(slot(reference, type)));
            } else {
                call.putInt(VALUES, i, (int) simulation.get(slot(reference, type)));
            }
        }
    }

    /** States may be set while the importer's own solver integrates (FMI 2.0, section 3.2.3). */
    void set(Call call, ValueType type, boolean statesToo) {
        int count = count(call);
        for (int i = 0; i < count; i++) {
            Slot slot = slot(call.intAt(REFERENCES, i), type);
            if (type == ValueType.REAL) {
                setReal(slot, call.realAt(VALUES, i), statesToo);
            } else if (type == ValueType.INTEGER) {
                simulation.set(slot, call.intAt(VALUES, i));
            } else if (type == ValueType.BOOLEAN) {
                simulation.set(slot, call.intAt(VALUES, i) != 0 ? 1 : 0);
            } else {
                String text = call.textAt(VALUES, i);
                if (text == null) {
                    throw new Refusal("the value for " + slot.name() + " is a null pointer");
                }
                simulation.setText(slot, text);
            }
        }
    }

    private void setReal(Slot slot, double value, boolean statesToo) {
        Role role = slot.role();
        if (role == Role.INPUT) {
            gate.set(slot, value);
        } else if (role == Role.STATE && statesToo) {
            exchange.setState(slot, value);
        } else {
            simulation.set(slot, value);
        }
    }

    boolean isTime(int reference) {
        return reference == slots.length;
    }

    /** FMI passes enumerations as integers. */
    Slot slot(int reference, ValueType type) {
        Slot slot = slot(reference);
        ValueType held = slot.type();
        if (held == type
                || (held == ValueType.ENUMERATION && type == ValueType.INTEGER)
                || (anyNumber && held != ValueType.STRING && (type == ValueType.REAL || type == ValueType.INTEGER))) {
            return slot;
        }
        throw new Refusal(slot.name() + " has the type " + held + ", not " + type);
    }

    Slot slot(int reference) {
        if (reference >= 0 && reference < slots.length) {
            return slots[reference];
        }
        throw new Refusal(
                isTime(reference)
                        ? "time can only be read, with fmi2GetReal"
                        : "no variable has the value reference " + (reference & 0xffffffffL));
    }
}
