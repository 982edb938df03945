package org.heliofmu.components.control;

import java.util.function.BooleanSupplier;
import org.heliofmu.model.Signal;

/**
 * The switch by which a loop gives up its actuator, and the signal that then moves it.
 *
 * @param manual true while the loop is off
 * @param offset added to what the loop asks for while it is on
 */
public record Handover(BooleanSupplier manual, Signal given, Signal offset) {
    /** No switch: the loop is always on. */
    public static final Handover NONE = new Handover(() -> false, () -> 0);

    /** One without an offset. */
    public Handover(BooleanSupplier manual, Signal given) {
        this(manual, given, () -> 0);
    }

    /** The automatic signal, or the given one while the loop is off. */
    public Signal or(Signal automatic) {
        return () -> manual.getAsBoolean() ? given.value() : automatic.value() + offset.value();
    }

    /** Puts this switch on a controller, whose return to automatic makes no bump. */
    public PiController of(PiController controller) {
        controller.obey(this);
        return controller;
    }
}
