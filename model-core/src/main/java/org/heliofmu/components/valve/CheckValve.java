package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;

/**
 * Passes flow one way: dp = cracking pressure + coefficient m^2 / density (after El Hefni and Bouskela 2019, section
 * 13.11). It opens gradually over 20 Pa where theirs switches with hysteresis, so it needs no events and cannot chatter.
 */
public final class CheckValve extends FlowElement {
    private final Parameter coefficient;
    private final Parameter crackingPressure = parameter(
                    "crackingPressure", PASCAL, 0, "Drop at which it starts to open")
            .range(0, 1e8);

    /** A coefficient in 1/m4. */
    public CheckValve(double startCoefficient) {
        coefficient = parameter(
                        "coefficient", PER_QUARTIC_METRE, startCoefficient, "Drop times density over the flow squared")
                .positive();
        blockReverseFlow();
    }

    /** The same between two ports of water. */
    public CheckValve(Water water, FluidPort from, FluidPort to, double startCoefficient) {
        this(startCoefficient);
        connect(water, from, to);
    }

    @Override
    protected void flows() {
        pass(flowAt(drop() - crackingPressure.value(), 1 / Math.sqrt(coefficient.value()), 0), 1);
    }
}
