package org.heliofmu.fmi.slave;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;

/** Finds the ports that are 0 although their start value is not, which is how Simulink leaves those that are unwired. */
final class UnwiredInputs {
    private static final String CAUSE = "Simulink gives an unwired port 0, not its start value. ";
    private static final String REMEDY = "For an FMU with fewer ports, use: heliofmu export MODEL --inputs A,B";

    private final Slot[] candidates;

    UnwiredInputs(Assembly assembly, Presentation presentation) {
        candidates = assembly.slots().stream()
                .filter(slot -> slot.role() == Role.INPUT && slot.type() == ValueType.REAL)
                .filter(slot -> slot.start() != 0 && !slot.isDormant())
                .filter(slot -> !presentation.inputsWithoutPort().contains(slot.name()))
                .toArray(Slot[]::new);
    }

    /** Only an optional input at 0 is a sign: sun, wind and set points are often 0 on purpose. */
    boolean areLikely() {
        for (Slot input : candidates) {
            if (input.isOptional() && input.stored() == 0) {
                return true;
            }
        }
        return false;
    }

    /** Adds the advice to the failure of a start, if zeros may be its cause. */
    RuntimeException explain(RuntimeException failure) {
        return atZero(List.of()).isEmpty() ? failure : new Refusal(failure.getMessage() + ". " + warning());
    }

    String warning() {
        return "The run begins with these inputs at 0: " + atZero(List.of()) + ". " + CAUSE + REMEDY;
    }

    /** For a start that is refused for the sake of these inputs. */
    String advice(Map<Slot, Double> refused) {
        String zeros = atZero(refused.keySet());
        return refused.containsValue(0.0)
                ? CAUSE + REMEDY + (zeros.isEmpty() ? "" : ". These are 0 too: " + zeros)
                : REMEDY;
    }

    private String atZero(Collection<Slot> passedOver) {
        List<String> named = new ArrayList<>();
        for (Slot input : candidates) {
            if (input.stored() == 0 && !passedOver.contains(input)) {
                named.add(input.name() + " (start value "
                        + Decimal.of(input.start(), input.unit().symbol()) + ")");
            }
        }
        return String.join(", ", named);
    }
}
