package org.heliofmu.components.loss;

import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;

/**
 * A pipe or a fitting known by one coefficient: dp = coefficient m |m| / density + static head (El Hefni and Bouskela
 * 2019, section 13.4). The density is the upstream one. Flow may stop or reverse.
 */
public final class PressureLoss extends FlowElement {
    private final Parameter coefficient;
    private final Parameter rise =
            parameter("rise", METRE, 0, "Height of the outlet above the inlet").range(-1e3, 1e3);

    /** A coefficient in 1/m4. */
    public PressureLoss(double startCoefficient) {
        coefficient = parameter(
                        "coefficient", PER_QUARTIC_METRE, startCoefficient, "Drop times density over the flow squared")
                .positive();
    }

    /** The same between two ports of water. */
    public PressureLoss(Water water, FluidPort from, FluidPort to, double startCoefficient) {
        this(startCoefficient);
        connect(water, from, to);
    }

    /** The coefficient with which a flow in kg/s, at a density in kg/m3, loses a drop in Pa. */
    public static double coefficientFor(double flow, double drop, double density) {
        return drop * density / (flow * flow);
    }

    @Override
    protected void flows() {
        pass(flowAt(drop() - staticHead(rise.value()), 1 / Math.sqrt(coefficient.value()), 0), 1);
    }
}
