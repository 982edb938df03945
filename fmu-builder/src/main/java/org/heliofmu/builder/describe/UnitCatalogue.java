package org.heliofmu.builder.describe;

import java.util.Map;
import java.util.TreeMap;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.description.fmi2.FmiModelDescription.UnitDefinitions;
import org.heliofmu.model.Unit;
import org.jspecify.annotations.Nullable;

/** Gathers the units that a model uses, each with all the ways in which it is shown. */
final class UnitCatalogue {
    private record Entry(Unit.Dimension dimension, Map<String, Unit.Display> displays) {}

    private final Map<String, Entry> entries = new TreeMap<>();

    static boolean isShownOtherwise(Unit unit) {
        return !unit.display().symbol().equals(unit.symbol());
    }

    /** Gives the name under which the unit is defined. */
    String add(Unit unit) {
        // A pure number needs a unit only to be shown otherwise, as in per cent.
        String name = unit.symbol().isEmpty() ? "1" : XmlText.exact(unit.symbol(), "A unit");
        Entry entry = entries.computeIfAbsent(name, key -> new Entry(unit.dimension(), new TreeMap<>()));
        if (!entry.dimension().equals(unit.dimension())) {
            throw new InvalidExportException("The unit " + name + " is declared with two different dimensions");
        }
        if (isShownOtherwise(unit)) {
            Unit.Display display = unit.display();
            Unit.Display earlier = entry.displays().put(XmlText.exact(display.symbol(), "A display unit"), display);
            if (earlier != null && !earlier.equals(display)) {
                throw new InvalidExportException(
                        "The unit " + name + " is shown as " + display.symbol() + " with two different conversions");
            }
        }
        return name;
    }

    /** Null if there are none, since the schema forbids an empty list. */
    @Nullable
    UnitDefinitions definitions() {
        UnitDefinitions definitions = new UnitDefinitions();
        entries.forEach((name, entry) -> {
            Fmi2Unit unit = new Fmi2Unit();
            unit.setName(name);
            unit.setBaseUnit(baseUnit(entry.dimension()));
            entry.displays().values().forEach(display -> unit.getDisplayUnit().add(displayUnit(display)));
            definitions.getUnit().add(unit);
        });
        return entries.isEmpty() ? null : definitions;
    }

    private static Fmi2Unit.BaseUnit baseUnit(Unit.Dimension dimension) {
        Fmi2Unit.BaseUnit base = new Fmi2Unit.BaseUnit();
        base.setKg(unlessZero(dimension.kilogram()));
        base.setM(unlessZero(dimension.metre()));
        base.setS(unlessZero(dimension.second()));
        base.setK(unlessZero(dimension.kelvin()));
        base.setRad(unlessZero(dimension.radian()));
        return base;
    }

    private static Fmi2Unit.DisplayUnit displayUnit(Unit.Display display) {
        Fmi2Unit.DisplayUnit shown = new Fmi2Unit.DisplayUnit();
        shown.setName(display.symbol());
        shown.setFactor(display.factor() == 1 ? null : display.factor());
        shown.setOffset(display.offset() == 0 ? null : display.offset());
        return shown;
    }

    private static @Nullable Integer unlessZero(int exponent) {
        return exponent == 0 ? null : exponent;
    }
}
