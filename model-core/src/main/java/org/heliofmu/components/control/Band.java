package org.heliofmu.components.control;

import org.heliofmu.model.Unit;

/**
 * The measurements between which a proportional law goes through its range. Either may be the higher.
 *
 * @param from where it begins to act
 * @param to where it acts in full
 */
public record Band(Unit unit, double from, double to) {
    /** Data to be named one by one. */
    public Band(Unit unit) {
        this(unit, Double.NaN, Double.NaN);
    }

    public Band from(double value) {
        return new Band(unit, value, to);
    }

    public Band to(double value) {
        return new Band(unit, from, value);
    }

    /** From 0 before the band to 1 beyond it, at a measurement. */
    public double share(double measured) {
        return Limiter.limit((measured - from) / (to - from), 0, 1);
    }
}
