package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A valve or a resistance whose flow is in proportion to the drop, whatever the fluid: m = opening dp nominalFlow /
 * nominalDrop (Altés Buch 2014, eq. 16). It is isenthalpic and passable either way. The opening may exceed 1; a negative
 * one counts as 0.
 */
public final class LinearValve extends FlowElement {
    private final Actuator opening = Actuator.optional(this, "opening", 1);
    private final Parameter nominalFlow;
    private final Parameter nominalDrop;

    /** At an opening of 1 it passes a flow in kg/s at a drop in Pa. */
    public LinearValve(Signal opening, double flow, double drop) {
        this(new ValveData().flow(flow).drop(drop));
        this.opening.follow(opening);
    }

    /** The same between two ports of water. */
    public LinearValve(Water water, FluidPort from, FluidPort to, Signal opening, double flow, double drop) {
        this(opening, flow, drop);
        connect(water, from, to);
    }

    /** One that is open, unless its {@link #opening()} is connected. */
    public LinearValve(ValveData data) {
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, data.flow(), "Flow at the nominal drop when open")
                .range(0, 1e6);
        nominalDrop = parameter("nominalDrop", PASCAL, data.drop(), "Pressure drop at the nominal flow")
                .positive();
    }

    /** 1 for the nominal flow at the nominal drop. */
    public Actuator opening() {
        return opening;
    }

    /** Builds in a non-return flap. */
    public LinearValve nonReturn() {
        blockReverseFlow();
        return this;
    }

    @Override
    protected void flows() {
        double open = Math.max(0, opening.value());
        double conductance = open * nominalFlow.value() / nominalDrop.value();
        double alone = conductance * acting(drop());
        double byPorts = 4 * portResistance(alone) * conductance * Math.abs(alone);
        pass(2 * alone / (1 + Math.sqrt(1 + byPorts)), Math.min(1, open));
    }
}
