package org.heliofmu.builder;

import org.heliofmu.Internal;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;

/** A scalar as the model description shows it, with the causality and variability of FMI 2.0, section 2.2.7. */
@Internal
public record ShownVariable(
        Slot slot, String name, ValueType type, String causality, String variability, String description) {

    /** As it was declared. */
    public static ShownVariable of(Slot slot, String description) {
        String causality =
                switch (slot.role()) {
                    case PARAMETER -> "parameter";
                    case INPUT -> "input";
                    case STRUCTURE, STATE, RATE, COMPUTED, MODE -> slot.isOutput() ? "output" : "local";
                };
        String variability =
                switch (slot.role()) {
                    case STRUCTURE -> "constant";
                    case PARAMETER -> slot.isTunable() ? "tunable" : "fixed";
                    case INPUT, STATE, RATE, COMPUTED, MODE ->
                        slot.type() == ValueType.REAL ? "continuous" : "discrete";
                };
        return new ShownVariable(slot, slot.name(), slot.type(), causality, variability, description);
    }

    public boolean isInput() {
        return causality.equals("input");
    }

    public boolean isOutput() {
        return causality.equals("output");
    }

    public boolean isParameter() {
        return causality.equals("parameter");
    }

    public boolean isInputWithoutPort() {
        return slot.role() == Role.INPUT && !isInput();
    }

    ShownVariable asTunableParameter() {
        return new ShownVariable(slot, name, type, "parameter", "tunable", description);
    }

    public ShownVariable asFixedParameter() {
        return new ShownVariable(slot, name, type, "parameter", "fixed", description);
    }

    /** States have none: every model finds its own start. */
    public boolean hasStart() {
        return isInput() || isParameter() || variability.equals("constant");
    }

    public ShownVariable asDiscrete() {
        return new ShownVariable(slot, name, type, causality, "discrete", description);
    }

    ShownVariable asLocal() {
        return new ShownVariable(slot, name, type, "local", variability, description);
    }

    /** As a plain number, whose description then says what each value means. */
    public ShownVariable asNumber(ValueType plain) {
        StringBuilder values = new StringBuilder(type == ValueType.BOOLEAN ? "0 false, 1 true" : "");
        for (int i = 0; i < slot.items().size(); i++) {
            values.append(i == 0 ? "" : ", ")
                    .append(i + 1)
                    .append(' ')
                    .append(slot.items().get(i));
        }
        String explained = values.isEmpty() ? description : description + " (" + values + ")";
        return new ShownVariable(slot, name, plain, causality, variability, explained);
    }

    public ShownVariable named(String other) {
        return new ShownVariable(slot, other, type, causality, variability, description);
    }
}
