package org.heliofmu.harness.report;

import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;

/**
 * An axis of a plot. Values are given in the model's units, and shown in the axis's.
 *
 * @param label what it measures; may be empty where the plot's title says so
 */
public record Axis(String label, DisplayUnit unit, Scale scale) {
    /** How values are spread along the axis. */
    public enum Scale {
        LINEAR,
        /** Values that are not positive are left out. */
        LOGARITHMIC,
        /** Seconds, shown as hours and days where that is shorter. */
        TIME
    }

    /** Time in seconds. Under one heading, all plots over time zoom together. */
    public static Axis time() {
        return new Axis("time", DisplayUnit.of("s"), Scale.TIME);
    }

    public static Axis linear(String label, String unit) {
        return new Axis(label, DisplayUnit.of(unit), Scale.LINEAR);
    }

    /** Under one heading, all plots over the same logarithmic axis zoom together, as those of a Bode diagram should. */
    public static Axis logarithmic(String label, String unit) {
        return new Axis(label, DisplayUnit.of(unit), Scale.LOGARITHMIC);
    }

    /** A variable under its name, in its display unit. */
    public static Axis of(ModelDescription model, ScalarVariable variable) {
        return new Axis(variable.name(), DisplayUnit.of(model, variable), Scale.LINEAR);
    }

    /** For changes of the quantity; see {@link DisplayUnit#ofDifferences}. */
    public Axis ofDifferences() {
        return new Axis(label, unit.ofDifferences(), scale);
    }

    String title() {
        String symbol = unit.symbol();
        return label.isEmpty() || symbol.isEmpty() ? label + symbol : label + " [" + symbol + "]";
    }
}
