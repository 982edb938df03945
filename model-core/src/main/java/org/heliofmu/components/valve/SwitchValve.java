package org.heliofmu.components.valve;

import java.util.function.BooleanSupplier;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;

/**
 * A valve that is open or shut, and changes at once (El Hefni and Bouskela 2019, section 13.10). While open it is
 * passable either way, with dp = coefficient m |m| / density.
 */
public final class SwitchValve extends FlowElement {
    private final BooleanSupplier open;
    private final Parameter coefficient;

    /** Follows a Boolean input or a mode, never a comparison of states. The coefficient is in 1/m4. */
    public SwitchValve(BooleanSupplier open, double startCoefficient) {
        this.open = open;
        coefficient = parameter(
                        "coefficient", PER_QUARTIC_METRE, startCoefficient, "Drop times density over the flow squared")
                .positive();
    }

    /** The same between two ports of water. */
    public SwitchValve(Water water, FluidPort from, FluidPort to, BooleanSupplier open, double startCoefficient) {
        this(open, startCoefficient);
        connect(water, from, to);
    }

    @Override
    protected void flows() {
        double opening = open.getAsBoolean() ? 1 : 0;
        pass(flowAt(drop(), opening / Math.sqrt(coefficient.value()), 0), opening);
    }
}
