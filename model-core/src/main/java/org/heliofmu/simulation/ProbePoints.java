package org.heliofmu.simulation;

import java.util.Random;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * The points at which a model is probed. One point shows only the branches that are taken there, so there are many:
 * inputs anywhere in their ranges, parameters that start at zero switched on, every mode, and states scattered enough to
 * reverse flows and change phases. They are the same each time.
 */
final class ProbePoints {
    static final int COUNT = 48;

    /** Factors on one state alone at the first points: enough to take a cell that always boils out of the dome. */
    static final double[] LEAPS = {0.4, 2.5, 0.1, 1.5, 0.7, 4};

    /** Relative scatter of the states about the model's guess, used in turn. */
    private static final double[] SCATTER = {0, 0.003, 0.03, 0.3};

    private final Assembly assembly;
    private final Random random = new Random(1);

    ProbePoints(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Puts the model at the next point, whose number this is. False if it has no guess there. */
    boolean moveTo(int point) {
        assembly.reset();
        for (Slot slot : assembly.slots()) {
            boolean switchedOff = slot.role() == Role.PARAMETER && (slot.type() != ValueType.REAL || slot.start() == 0);
            if (point > 0 && (slot.role() == Role.INPUT || switchedOff) && random.nextBoolean()) {
                slot.store(anyValue(slot));
            }
        }
        try {
            assembly.prepare();
            assembly.guess(0);
        } catch (OutOfRangeException | ModelException unsuitable) {
            return false;
        }
        for (Slot slot : assembly.slots()) {
            if (slot.role() == Role.STATE) {
                double size = slot.stored() == 0 ? slot.nominal() : Math.abs(slot.stored());
                double shift = SCATTER[point % SCATTER.length] * size * (2 * random.nextDouble() - 1);
                slot.store(withinRange(slot, slot.stored() + shift));
            } else if (slot.role() == Role.MODE && point % 2 == 1) {
                slot.store(anyValue(slot));
            }
        }
        return true;
    }

    double anyValue(Slot slot) {
        double reach = slot.type() == ValueType.REAL
                ? 2 * slot.nominal()
                : Math.max(2, slot.items().size());
        if (slot.type() == ValueType.REAL && Double.isFinite(slot.max() - slot.min()) && random.nextInt(3) == 0) {
            // Not always: far from their start values, many combinations are outside the equations' range.
            reach = slot.max() - slot.min();
        }
        double lowest = Math.max(slot.min(), slot.start() - reach);
        double highest = Math.min(slot.max(), slot.start() + reach);
        double value = lowest + (highest - lowest) * random.nextDouble();
        return slot.type() == ValueType.REAL ? value : Math.rint(value);
    }

    static double withinRange(Slot slot, double value) {
        return Math.max(slot.min(), Math.min(slot.max(), value));
    }
}
