package org.heliofmu.builder.describe;

import org.heliofmu.builder.ShownVariable;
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

    Fmi2ScalarVariable describe(ShownVariable shown) {
        Fmi2ScalarVariable variable = new Fmi2ScalarVariable();
        variable.setName(shown.name());
        variable.setValueReference(shown.slot().index());
        variable.setDescription(XmlText.orNull(shown.description()));
        variable.setCausality(shown.causality());
        variable.setVariability(shown.variability());
        if (!shown.isInput()) {
            variable.setInitial(shown.hasStart() ? "exact" : "calculated");
        }
        switch (shown.type()) {
            case REAL -> variable.setReal(real(shown));
            case INTEGER -> variable.setInteger(integer(shown));
            case BOOLEAN -> variable.setBoolean(flag(shown));
            case ENUMERATION -> variable.setEnumeration(enumeration(shown));
            case STRING -> variable.setString(text(shown));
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

    private Fmi2ScalarVariable.Real real(ShownVariable shown) {
        Slot slot = shown.slot();
        Fmi2ScalarVariable.Real real = withUnit(slot.unit());
        real.setStart(shown.hasStart() ? slot.start() : null);
        real.setMin(Double.isFinite(slot.min()) ? slot.min() : null);
        real.setMax(Double.isFinite(slot.max()) ? slot.max() : null);
        real.setNominal(
                slot.role() != Role.PARAMETER && slot.type() == ValueType.REAL && slot.nominal() != 1
                        ? slot.nominal()
                        : null);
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

    private static Fmi2ScalarVariable.Integer integer(ShownVariable shown) {
        Slot slot = shown.slot();
        Fmi2ScalarVariable.Integer integer = new Fmi2ScalarVariable.Integer();
        integer.setStart(wholeStart(shown));
        integer.setMin(slot.min() > Integer.MIN_VALUE ? (int) slot.min() : null);
        integer.setMax(slot.max() < Integer.MAX_VALUE ? (int) slot.max() : null);
        return integer;
    }

    private static Fmi2ScalarVariable.Boolean flag(ShownVariable shown) {
        Slot slot = shown.slot();
        Fmi2ScalarVariable.Boolean flag = new Fmi2ScalarVariable.Boolean();
        flag.setStart(shown.hasStart() ? slot.start() != 0 : null);
        return flag;
    }

    private Fmi2ScalarVariable.Enumeration enumeration(ShownVariable shown) {
        Slot slot = shown.slot();
        Fmi2ScalarVariable.Enumeration enumeration = new Fmi2ScalarVariable.Enumeration();
        enumeration.setDeclaredType(enumerations.add(slot.typeName(), slot.items()));
        enumeration.setStart(wholeStart(shown));
        return enumeration;
    }

    private static Fmi2ScalarVariable.String text(ShownVariable shown) {
        Slot slot = shown.slot();
        Fmi2ScalarVariable.String text = new Fmi2ScalarVariable.String();
        text.setStart(shown.hasStart() ? XmlText.exact(slot.startText(), "The start value of " + slot.name()) : null);
        return text;
    }

    private static @Nullable Integer wholeStart(ShownVariable shown) {
        return shown.hasStart() ? (int) shown.slot().start() : null;
    }
}
