package org.heliofmu.network;

import org.heliofmu.model.Unit;

/**
 * What a user of the FMU sees of a {@link Loop}.
 *
 * @param name of the input that moves the actuator by hand
 * @param meaning what that input is, to stand alone in an importer's dialog
 * @param start of that input
 * @param highest of that input, whose lowest value is 0
 */
public record LoopData(String name, String meaning, Unit unit, double start, double highest) {
    /** A share from 0 to 1 that starts at 0, unless other data are named. */
    public LoopData(String name, String meaning) {
        this(name, meaning, Unit.ONE, 0, 1);
    }

    public LoopData unit(Unit value) {
        return new LoopData(name, meaning, value, start, highest);
    }

    public LoopData start(double value) {
        return new LoopData(name, meaning, unit, value, highest);
    }

    public LoopData highest(double value) {
        return new LoopData(name, meaning, unit, start, value);
    }
}
