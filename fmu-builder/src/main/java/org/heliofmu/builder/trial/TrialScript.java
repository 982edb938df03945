package org.heliofmu.builder.trial;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;

/**
 * The course of a {@link Trial}. Stage 0 is the start. Each later one is a step: with the real inputs raised, with them
 * lowered, and with the other inputs changed.
 *
 * @param watched the outputs, states and modes
 * @param step s
 */
@Internal
public record TrialScript(List<Slot> inputs, List<Slot> parameters, List<Slot> watched, double step, double tolerance) {
    public static final int STAGES = 4;

    /** Of a value's size: enough to set every state moving, and too little to upset a plant. */
    private static final double MOVE = 0.01;

    /** The model's proposed steps in one of ours. */
    private static final int STRIDE = 5;

    static TrialScript of(Assembly assembly) {
        List<Slot> numbers = assembly.slots().stream()
                .filter(slot -> slot.type() != ValueType.STRING)
                .toList();
        Experiment proposed = assembly.model().experiment();
        return new TrialScript(
                numbers.stream().filter(slot -> slot.role() == Role.INPUT).toList(),
                numbers.stream()
                        .filter(slot -> slot.role() == Role.PARAMETER && slot.type() == ValueType.REAL)
                        .toList(),
                numbers.stream()
                        .filter(slot -> slot.isOutput() || slot.role() == Role.STATE || slot.role() == Role.MODE)
                        .toList(),
                Math.min(STRIDE * proposed.stepSize(), proposed.stopTime() / (STAGES - 1)),
                proposed.tolerance());
    }

    double end(int stage) {
        return stage * step;
    }

    /** What an input is during a step. */
    static double value(Slot input, int stage) {
        if (input.type() == ValueType.REAL) {
            return stage < STAGES - 1 ? moved(input, stage == 1 ? 1 : -1) : input.start();
        }
        if (stage < STAGES - 1) {
            return input.start();
        }
        return input.start() + 1 <= input.max() ? input.start() + 1 : Math.max(input.min(), input.start() - 1);
    }

    /** A real start value, moved up (1) or down (-1) as far as its range allows. */
    static double moved(Slot slot, int direction) {
        double size = slot.start() == 0 ? slot.nominal() : Math.abs(slot.start());
        return Math.max(slot.min(), Math.min(slot.max(), slot.start() + direction * MOVE * size));
    }
}
