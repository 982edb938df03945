package org.heliofmu.builder;

import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.Unit;
import org.heliofmu.model.ValueType;
import org.jspecify.annotations.Nullable;

/** Says of one scalar what FMI 2.0 (section 2.2.7) wants to know. Its value reference is its place in the model. */
final class VariableDescriber {
    static final String TIME = "time";

    private final UnitCatalogue units;
    private final EnumerationCatalogue enumerations;

    VariableDescriber(UnitCatalogue units, EnumerationCatalogue enumerations) {
        this.units = units;
        this.enumerations = enumerations;
    }

    Fmi2ScalarVariable describe(Slot slot, String description) {
        Fmi2ScalarVariable variable = new Fmi2ScalarVariable();
        variable.setName(slot.name());
        variable.setValueReference(slot.index());
        variable.setDescription(XmlText.orNull(description));
        variable.setCausality(causality(slot));
        variable.setVariability(variability(slot));
        if (slot.role() != Role.INPUT) {
            variable.setInitial(hasStart(slot) ? "exact" : "calculated");
        }
        switch (slot.type()) {
            case REAL -> variable.setReal(real(slot));
            case INTEGER -> variable.setInteger(integer(slot));
            case BOOLEAN -> variable.setBoolean(flag(slot));
            case ENUMERATION -> variable.setEnumeration(enumeration(slot));
            case STRING -> variable.setString(text(slot));
        }
        return variable;
    }

    Fmi2ScalarVariable time(int valueReference) {
        Fmi2ScalarVariable variable = new Fmi2ScalarVariable();
        variable.setName(TIME);
        variable.setValueReference(valueReference);
        variable.setDescription("Simulation time");
        variable.setCausality("independent");
        variable.setVariability("continuous");
        variable.setReal(withUnit(Unit.SECOND));
        return variable;
    }

    /** States have none: every model finds its own start. */
    static boolean hasStart(Slot slot) {
        return slot.role() == Role.STRUCTURE || slot.role() == Role.PARAMETER || slot.role() == Role.INPUT;
    }

    private static String causality(Slot slot) {
        return switch (slot.role()) {
            case PARAMETER -> "parameter";
            case INPUT -> "input";
            case STRUCTURE, STATE, RATE, COMPUTED, MODE -> slot.isOutput() ? "output" : "local";
        };
    }

    private static String variability(Slot slot) {
        return switch (slot.role()) {
            case STRUCTURE -> "constant";
            case PARAMETER -> slot.isTunable() ? "tunable" : "fixed";
            case INPUT, STATE, RATE, COMPUTED, MODE -> slot.type() == ValueType.REAL ? "continuous" : "discrete";
        };
    }

    private Fmi2ScalarVariable.Real real(Slot slot) {
        Fmi2ScalarVariable.Real real = withUnit(slot.unit());
        real.setStart(hasStart(slot) ? slot.start() : null);
        real.setMin(Double.isFinite(slot.min()) ? slot.min() : null);
        real.setMax(Double.isFinite(slot.max()) ? slot.max() : null);
        real.setNominal(slot.role() != Role.PARAMETER && slot.nominal() != 1 ? slot.nominal() : null);
        return real;
    }

    private Fmi2ScalarVariable.Real withUnit(Unit unit) {
        Fmi2ScalarVariable.Real real = new Fmi2ScalarVariable.Real();
        if (!unit.symbol().isEmpty() || UnitCatalogue.isShownOtherwise(unit)) {
            real.setUnit(units.add(unit));
            real.setDisplayUnit(
                    UnitCatalogue.isShownOtherwise(unit) ? unit.display().symbol() : null);
            real.setRelativeQuantity(unit.difference() ? Boolean.TRUE : null);
        }
        return real;
    }

    private static Fmi2ScalarVariable.Integer integer(Slot slot) {
        Fmi2ScalarVariable.Integer integer = new Fmi2ScalarVariable.Integer();
        integer.setStart(wholeStart(slot));
        integer.setMin(slot.min() > Integer.MIN_VALUE ? (int) slot.min() : null);
        integer.setMax(slot.max() < Integer.MAX_VALUE ? (int) slot.max() : null);
        return integer;
    }

    private static Fmi2ScalarVariable.Boolean flag(Slot slot) {
        Fmi2ScalarVariable.Boolean flag = new Fmi2ScalarVariable.Boolean();
        flag.setStart(hasStart(slot) ? slot.start() != 0 : null);
        return flag;
    }

    private Fmi2ScalarVariable.Enumeration enumeration(Slot slot) {
        Fmi2ScalarVariable.Enumeration enumeration = new Fmi2ScalarVariable.Enumeration();
        enumeration.setDeclaredType(enumerations.add(slot.typeName(), slot.items()));
        enumeration.setStart(wholeStart(slot));
        return enumeration;
    }

    private static Fmi2ScalarVariable.String text(Slot slot) {
        Fmi2ScalarVariable.String text = new Fmi2ScalarVariable.String();
        text.setStart(hasStart(slot) ? XmlText.exact(slot.startText(), "The start value of " + slot.name()) : null);
        return text;
    }

    private static @Nullable Integer wholeStart(Slot slot) {
        return hasStart(slot) ? (int) slot.start() : null;
    }
}
