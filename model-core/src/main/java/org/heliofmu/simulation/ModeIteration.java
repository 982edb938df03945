package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.SolverException;

/** Lets the components update their modes and states at one instant, until they are all content. */
final class ModeIteration {
    private static final int MAX_ROUNDS = 100;

    private final Assembly assembly;
    private final ModelEquations equations;
    private final Slot[] watched;
    private final double[] before;
    private final String[] textBefore;

    ModeIteration(Assembly assembly, ModelEquations equations) {
        this.assembly = assembly;
        this.equations = equations;
        List<Slot> found = new ArrayList<>();
        for (Slot slot : assembly.slots()) {
            if (slot.role() == Role.MODE) {
                found.add(slot);
            }
        }
        if (isNeeded(assembly)) {
            for (int i = 0; i < assembly.states().size(); i++) {
                found.add(assembly.states().slot(i));
            }
        }
        watched = found.toArray(new Slot[0]);
        before = new double[watched.length];
        textBefore = new String[watched.length];
    }

    /** Whether the model has a mode, an event or a discrete input. */
    static boolean isNeeded(Assembly assembly) {
        boolean needed = assembly.eventCount() > 0;
        for (Slot slot : assembly.slots()) {
            needed |= slot.role() == Role.MODE || (slot.role() == Role.INPUT && slot.type() != ValueType.REAL);
        }
        return needed;
    }

    /** Whether a {@link #run} leaves the equations evaluated at the y and the modes that it ends with. */
    boolean evaluates() {
        return watched.length > 0;
    }

    /** Updates the modes and y, and says whether anything changed. */
    boolean run(double time, double[] y) {
        for (int round = 0; watched.length > 0; round++) {
            equations.evaluate(time, y);
            for (int k = 0; k < watched.length; k++) {
                before[k] = watched[k].stored();
                textBefore[k] = text(watched[k]);
            }
            assembly.update();
            int k = 0;
            while (k < watched.length && before[k] == watched[k].stored() && textBefore[k].equals(text(watched[k]))) {
                k++;
            }
            if (k == watched.length) {
                return round > 0;
            }
            if (round == MAX_ROUNDS) {
                throw new SolverException(
                        "At t = " + Decimal.of(time, "s") + ", " + watched[k].name() + " switches without end");
            }
            assembly.states().values(y);
        }
        return false;
    }

    private static String text(Slot slot) {
        return slot.type() == ValueType.STRING ? slot.storedText() : "";
    }
}
