package org.heliofmu.simulation;

import java.util.BitSet;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.Sparsity;

/** Which states and inputs each equation and each output reads. Found by trial, so a model need not declare it. */
public final class Dependencies {
    /** By slot: for a rate, what its state's inflow reads; for an output, what it reads; otherwise nothing. */
    private final int[][] read;

    /** By slot, as above: whether the time is read too. The solver does not ask, so it is not encoded. */
    private final BitSet timed;

    Dependencies(int[][] read, BitSet timed) {
        this.read = read;
        this.timed = timed;
    }

    /** Probes a model. It takes some thousand evaluations, and leaves every variable at its start value. */
    public static Dependencies probe(Assembly assembly) {
        return new DependencyProbe(assembly).run();
    }

    /** From what {@link #encode()} gave for the same model and structure. */
    public static Dependencies decode(int[] code) {
        int[][] read = new int[code[0]][];
        int at = 1;
        for (int i = 0; i < read.length; i++) {
            read[i] = new int[code[at++]];
            System.arraycopy(code, at, read[i], 0, read[i].length);
            at += read[i].length;
        }
        return new Dependencies(read, new BitSet());
    }

    /** As plain numbers, for an exporter to embed. */
    public int[] encode() {
        int size = 1 + read.length;
        for (int[] row : read) {
            size += row.length;
        }
        int[] code = new int[size];
        code[0] = read.length;
        int at = 1;
        for (int[] row : read) {
            code[at++] = row.length;
            System.arraycopy(row, 0, code, at, row.length);
            at += row.length;
        }
        return code;
    }

    /** The indices, ascending, of the states and inputs that an output or a rate depends on at one instant. */
    public int[] of(Assembly assembly, Slot slot) {
        if (slot.role() != Role.RATE) {
            return read[slot.index()].clone();
        }
        // The rates of a group of balances are solved for together.
        StateVector states = assembly.states();
        int[] group = states.group(slot.stateIndex());
        BitSet all = new BitSet();
        for (int member : group) {
            for (int index : read[slot.index() - slot.stateIndex() + member]) {
                all.set(index);
            }
            if (states.hasBalance(member)) {
                all.set(states.slot(member).index());
            }
        }
        return indices(all);
    }

    /** Whether an output or a rate changes with the time alone. Known only after {@link #probe}. */
    public boolean onTime(Assembly assembly, Slot slot) {
        if (slot.role() != Role.RATE) {
            return timed.get(slot.index());
        }
        boolean any = false;
        for (int member : assembly.states().group(slot.stateIndex())) {
            any |= timed.get(slot.index() - slot.stateIndex() + member);
        }
        return any;
    }

    Sparsity inflowPattern(Assembly assembly) {
        int n = assembly.states().size();
        int[][] rows = new int[n][];
        for (int i = 0; i < n; i++) {
            BitSet columns = new BitSet();
            for (int index : read[read.length - n + i]) {
                int state = assembly.slots().get(index).stateIndex();
                if (state >= 0) {
                    columns.set(state);
                }
            }
            rows[i] = indices(columns);
        }
        return new Sparsity(rows);
    }

    static int[] indices(BitSet set) {
        int[] result = new int[set.cardinality()];
        int count = 0;
        for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            result[count++] = i;
        }
        return result;
    }
}
