package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.InBounds;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.SolverException;
import org.jspecify.annotations.Nullable;

/** Lets the components update their modes and states at one instant, until they are all content. */
@InBounds("Its arrays were made with matching sizes, and y is the vector of the simulation")
final class ModeIteration {
    private static final int MAX_ROUNDS = 100;

    private final Assembly assembly;
    private final ModelEquations equations;
    private final boolean needed;
    private final Slot[] modes;
    private final Slot[] texts;
    private final double[] before;
    private final String[] textBefore;
    private final double[] updated;

    ModeIteration(Assembly assembly, ModelEquations equations) {
        this.assembly = assembly;
        this.equations = equations;
        needed = isNeeded(assembly);
        modes = modes(assembly, false);
        texts = modes(assembly, true);
        before = new double[modes.length];
        textBefore = new String[texts.length];
        updated = new double[assembly.states().size()];
    }

    private static Slot[] modes(Assembly assembly, boolean textual) {
        List<Slot> found = new ArrayList<>();
        for (Slot slot : assembly.slots()) {
            if (slot.role() == Role.MODE && (slot.type() == ValueType.STRING) == textual) {
                found.add(slot);
            }
        }
        return found.toArray(new Slot[0]);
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
        return needed;
    }

    /** Updates the modes and y, and says whether anything changed. */
    boolean run(double time, double[] y) {
        for (int round = 0; needed; round++) {
            equations.evaluate(time, y);
            Slot changed = update(y);
            if (changed == null) {
                return round > 0;
            }
            if (round == MAX_ROUNDS) {
                throw new SolverException(
                        "At t = " + Decimal.of(time, "s") + ", " + changed.name() + " switches without end");
            }
            System.arraycopy(updated, 0, y, 0, y.length);
        }
        return false;
    }

    /** Gives a mode or else a state that the components have changed, if there is one. */
    private @Nullable Slot update(double[] y) {
        for (int k = 0; k < modes.length; k++) {
            before[k] = modes[k].stored();
        }
        for (int k = 0; k < texts.length; k++) {
            textBefore[k] = texts[k].storedText();
        }
        assembly.update();
        assembly.states().values(updated);
        for (int k = 0; k < modes.length; k++) {
            if (before[k] != modes[k].stored()) {
                return modes[k];
            }
        }
        for (int k = 0; k < texts.length; k++) {
            if (!textBefore[k].equals(texts[k].storedText())) {
                return texts[k];
            }
        }
        double[] now = updated;
        for (int i = 0, n = now.length; i < n; i++) {
            if (y[i] != now[i]) {
                return assembly.states().slot(i);
            }
        }
        return null;
    }
}
