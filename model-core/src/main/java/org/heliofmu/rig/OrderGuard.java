package org.heliofmu.rig;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;

/**
 * Finds a part that reads a value before it has been computed, and so gets that of the last evaluation. It evaluates a
 * model at its present states twice, each time after other states, and demands the same bits.
 */
public final class OrderGuard {
    /** How far the other states lie from the present ones, as a share. */
    private static final double ASIDE = 1e-5;

    private static final int MOST_NAMED = 5;

    private OrderGuard() {}

    /** Checks a run that has started, in its present modes, and leaves it as it was. */
    public static void check(Simulation run) {
        Assembly assembly = run.assembly();
        Snapshot present = run.save();
        double[] y = new double[assembly.states().size()];
        assembly.states().values(y);
        double[] first = after(assembly, run.time(), y, ASIDE);
        double[] second = after(assembly, run.time(), y, -ASIDE);
        run.restore(present);
        List<String> stale = new ArrayList<>();
        for (Slot slot : assembly.slots()) {
            if (Double.compare(first[slot.index()], second[slot.index()]) != 0 && stale.size() < MOST_NAMED) {
                stale.add(slot.name());
            }
        }
        for (int i = 0; i < assembly.eventCount(); i++) {
            int at = assembly.slots().size() + i;
            if (Double.compare(first[at], second[at]) != 0 && stale.size() < MOST_NAMED) {
                stale.add("the event '" + assembly.eventDescription(i) + "'");
            }
        }
        if (!stale.isEmpty()) {
            throw new AssertionError("In " + assembly.model().name() + ", these depend on the evaluation before: "
                    + String.join(", ", stale) + ". A part reads a value before it is computed");
        }
    }

    /** All variables and then the event indicators at y, after an evaluation beside it. */
    private static double[] after(Assembly assembly, double time, double[] y, double aside) {
        StateVector states = assembly.states();
        double[] other = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            other[i] = y[i]
                    + aside
                            * (1 + i % 7)
                            / 7
                            * (Math.abs(y[i]) + ASIDE * states.slot(i).nominal());
        }
        for (double[] point : new double[][] {other, y}) {
            states.load(point);
            assembly.evaluate(time);
            assembly.outputs();
        }
        double[] rates = new double[y.length];
        states.rates(rates);
        double[] indicators = new double[assembly.eventCount()];
        assembly.indicators(indicators);
        int count = assembly.slots().size();
        double[] values = new double[count + indicators.length];
        for (Slot slot : assembly.slots()) {
            values[slot.index()] = slot.role() == Role.RATE ? rates[slot.stateIndex()] : slot.stored();
        }
        System.arraycopy(indicators, 0, values, count, indicators.length);
        return values;
    }
}
