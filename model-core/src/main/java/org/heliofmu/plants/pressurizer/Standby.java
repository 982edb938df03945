package org.heliofmu.plants.pressurizer;

import java.util.function.BooleanSupplier;
import org.heliofmu.Internal;
import org.heliofmu.components.control.Controller;
import org.heliofmu.components.control.Handover;
import org.heliofmu.components.control.PiController;

/** A PI controller that rests at a given output until it is switched on, and then takes over without a bump. */
@Internal
public final class Standby implements Controller {
    private final PiController law;
    private final BooleanSupplier on;
    private final double rest;

    /** The law has been added as a part. */
    public Standby(PiController law, BooleanSupplier on, double rest) {
        this.law = law;
        this.on = on;
        this.rest = rest;
    }

    @Override
    public void obey(Handover loop) {
        BooleanSupplier manual = loop.manual();
        law.obey(new Handover(
                () -> manual.getAsBoolean() || !on.getAsBoolean(),
                () -> manual.getAsBoolean() ? loop.given().value() : rest,
                loop.offset()));
    }

    @Override
    public double command() {
        return on.getAsBoolean() ? law.command() : rest;
    }

    @Override
    public double value() {
        return law.value();
    }
}
