package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;

/** Says where a search for the steady state is stuck: in which variable of which part, and in which modes. */
final class Unrest {
    static final int MOST_NAMED = 5;

    private Unrest() {}

    /** The end of a message; empty if the equations do not hold at that point. */
    static String describe(Assembly assembly, ModelEquations equations, double time, double[] y, BitSet held) {
        double[] rates = new double[y.length];
        try {
            equations.evaluate(time, y);
            assembly.states().rates(rates);
        } catch (OutOfRangeException unsuitable) {
            return "";
        }
        Slot worst = null;
        double fastest = 0;
        for (int i = 0; i < y.length; i++) {
            Slot state = assembly.states().slot(i);
            double pace = Math.abs(rates[i]) / Math.max(Math.abs(y[i]), state.nominal());
            if (!held.get(i) && pace > fastest) {
                worst = state;
                fastest = pace;
            }
        }
        return worst == null
                ? ""
                : ". Farthest from rest is " + worst.name() + " = "
                        + Decimal.of(worst.stored(), worst.unit().symbol()) + modesAround(assembly, worst);
    }

    /** A mode's value as users write it. */
    static String word(Slot mode, double value) {
        return switch (mode.type()) {
            case ENUMERATION -> mode.items().get((int) value - 1);
            case BOOLEAN -> value != 0 ? "true" : "false";
            default -> Decimal.of(value);
        };
    }

    /** Those of the state's part and of the parts around it, the innermost first. */
    private static String modesAround(Assembly assembly, Slot state) {
        List<String> named = new ArrayList<>();
        for (Slot mode : assembly.slots()) {
            String part = mode.name().substring(0, mode.name().lastIndexOf('.') + 1);
            boolean telling = mode.role() == Role.MODE && mode.type() != ValueType.STRING && !mode.isWarning();
            if (telling && state.name().startsWith(part)) {
                named.add(0, mode.name() + " = " + word(mode, mode.stored()));
            }
        }
        return named.isEmpty()
                ? ""
                : ", with " + String.join(", ", named.subList(0, Math.min(named.size(), MOST_NAMED)));
    }
}
