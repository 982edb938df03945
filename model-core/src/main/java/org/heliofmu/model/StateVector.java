package org.heliofmu.model;

import static org.heliofmu.model.Unit.ONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Scattered;
import org.heliofmu.numerics.Sparsity;

/**
 * The states of all components as one vector y, under the laws d(stored)/dt = inflow. A state without a balance stores
 * itself, and its inflow is its rate.
 */
public final class StateVector {
    private static final double[] ONE = {1};

    private final Slot[] slots;
    private final Slot[] limited;
    private final Signal[] stiffnesses;

    private final Scattered values;
    private final Scattered stored;
    private final Scattered inflow;
    private final Scattered slopes;

    private final BalanceGroup[] groups;
    private final Sparsity groupPattern;
    private final Sparsity slopePattern;

    StateVector(List<Slot> states, List<Balance> balances) {
        slots = states.toArray(new Slot[0]);
        List<StateVariable> declared = new ArrayList<>();
        List<Slot> withLimits = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot.element == 0) {
                declared.add((StateVariable) slot.variable);
            }
            if (Double.isFinite(slot.min()) || Double.isFinite(slot.max())) {
                withLimits.add(slot);
            }
        }
        limited = withLimits.toArray(new Slot[0]);
        stiffnesses = stiffnessesOf(declared);
        groups = BalanceGroup.of(balances, declared);
        double[][] valueParts = new double[declared.size()][];
        double[][] storedParts = new double[declared.size()][];
        double[][] inflowParts = new double[declared.size()][];
        int[] first = new int[declared.size()];
        for (int d = 0; d < declared.size(); d++) {
            valueParts[d] = declared.get(d).values;
            storedParts[d] = valueParts[d];
            inflowParts[d] = declared.get(d).rates;
            first[d] = d == 0 ? 0 : first[d - 1] + valueParts[d - 1].length;
        }

        int[][] rows = new int[slots.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new int[] {i};
        }
        int[][] slopeRows = rows.clone();
        for (BalanceGroup group : groups) {
            for (int k = 0; k < group.size(); k++) {
                int d = group.declaration(k);
                storedParts[d] = group.balance(k).stored;
                inflowParts[d] = group.balance(k).inflow;
                for (int e = 0; e < valueParts[d].length; e++) {
                    int[] row = new int[group.size()];
                    for (int l = 0; l < row.length; l++) {
                        row[l] = first[group.declaration(l)] + e;
                    }
                    rows[first[d] + e] = row;
                    slopeRows[first[d] + e] = chosen(row, group.balance(k).dependsOn);
                }
            }
        }
        groupPattern = new Sparsity(rows);
        slopePattern = new Sparsity(slopeRows);
        values = Scattered.joining(valueParts);
        stored = Scattered.joining(storedParts);
        inflow = Scattered.joining(inflowParts);
        slopes = locateSlopes(first);
    }

    private static Signal[] stiffnessesOf(List<StateVariable> declared) {
        List<Signal> told = new ArrayList<>();
        for (StateVariable state : declared) {
            if (state.stiffness != null) {
                told.add(state.stiffness);
            }
        }
        return told.toArray(new Signal[0]);
    }

    private static int[] chosen(int[] all, boolean[] wanted) {
        int[] some = new int[all.length];
        int count = 0;
        for (int l = 0; l < all.length; l++) {
            if (wanted[l]) {
                some[count++] = all[l];
            }
        }
        return Arrays.copyOf(some, count);
    }

    private Scattered locateSlopes(int[] first) {
        double[][] slopeArray = new double[slopePattern.entries()][];
        int[] slopeElement = new int[slopePattern.entries()];
        Arrays.fill(slopeArray, ONE);
        for (BalanceGroup group : groups) {
            for (int k = 0; k < group.size(); k++) {
                Balance balance = group.balance(k);
                for (int l = 0; l < group.size(); l++) {
                    for (int e = 0; e < balance.stored.length && balance.dependsOn[l]; e++) {
                        int entry = slopePattern.find(first[group.declaration(k)] + e, first[group.declaration(l)] + e);
                        slopeArray[entry] = balance.slopes[l];
                        slopeElement[entry] = balance.place(l, e);
                    }
                }
            }
        }
        return new Scattered(slopeArray, slopeElement);
    }

    /** The number of states. */
    public int size() {
        return slots.length;
    }

    /** The state at a place in the vector. */
    public Slot slot(int i) {
        return slots[i];
    }

    /** Whether a state follows a {@link Balance} rather than a rate. */
    public boolean hasBalance(int i) {
        return slopes.arrayOf(slopePattern.find(i, i)) != ONE;
    }

    /** See {@link State#fixedAtStart()}. */
    public boolean isFixedAtStart(int i) {
        return ((StateVariable) slots[i].variable).fixedAtStart;
    }

    /** See {@link State#jumps()}. */
    public boolean isDeclaredToJump(int i) {
        return ((StateVariable) slots[i].variable).jumps;
    }

    /** See {@link StateArray#resolution(double)}. */
    public double resolution(int i) {
        return ((StateVariable) slots[i].variable).resolution;
    }

    /** See {@link State#idleWhile}. */
    public boolean isIdle(int i) {
        return ((StateVariable) slots[i].variable).idle.getAsBoolean();
    }

    /** The number of states that tell their {@link State#stiffness}. */
    public int stiffnessCount() {
        return stiffnesses.length;
    }

    /** Collects what they tell. */
    public void stiffnesses(double[] result) {
        for (int k = 0; k < stiffnesses.length; k++) {
            result[k] = stiffnesses[k].value();
        }
    }

    /** The states whose rates are solved for together with that of this one, itself included. */
    public int[] group(int i) {
        return groupPattern.row(i);
    }

    /** Which states each stored amount depends on. */
    public Sparsity slopePattern() {
        return slopePattern;
    }

    /** Where the values lie, which are the only ones to be scattered, and then the amounts, inflows and slopes. */
    public List<Scattered> layouts() {
        return List.of(values, stored, inflow, slopes);
    }

    /** Hands y to the components. */
    public void load(double[] y) {
        values.scatter(y);
    }

    /** Collects y from the components. */
    public void values(double[] y) {
        values.gather(y);
    }

    /** Collects the stored amounts of the last evaluation. */
    public void stored(double[] result) {
        stored.gather(result);
    }

    /** Collects the net inflows of the last evaluation. */
    public void inflows(double[] result) {
        inflow.gather(result);
    }

    /** Collects the slopes of the stored amounts, in the order of {@link #slopePattern()}. */
    public void slopes(double[] result) {
        slopes.gather(result);
    }

    /** The number of pairs of states with two balances, as a volume has its pressure and enthalpy. */
    public int volumeCount() {
        int count = 0;
        for (BalanceGroup group : groups) {
            count += group.volumeCount();
        }
        return count;
    }

    /** Collects, for each such pair, the determinant of its slopes. A fluid's is in proportion to its compressibility. */
    public void compliances(double[] result) {
        int at = 0;
        for (BalanceGroup group : groups) {
            for (int e = 0; e < group.volumeCount(); e++) {
                result[at++] = group.determinantOfPair(e);
            }
        }
    }

    /** Derives the rates of the states that belong to balances from the last evaluation, and collects dy/dt. */
    public void rates(double[] result) {
        for (BalanceGroup group : groups) {
            group.deriveRates();
        }
        for (int i = 0; i < slots.length; i++) {
            result[i] = ((StateVariable) slots[i].variable).rates[slots[i].element];
        }
    }

    /** Throws {@link OutOfRangeException} if a state is outside its declared range. */
    public void checkRanges(double[] y) {
        for (Slot slot : limited) {
            double value = y[slot.stateIndex];
            if (!(value >= slot.variable.min && value <= slot.variable.max)) {
                throw new OutOfRangeException(slot.outOfRange(value));
            }
        }
    }
}
