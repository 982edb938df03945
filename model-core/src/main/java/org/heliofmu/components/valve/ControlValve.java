package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A valve known by its flow coefficient Cv (El Hefni and Bouskela 2019, section 13.8), isenthalpic and passable either
 * way: dp Cv^2 = 1.732189e12 m |m| / (999 density). Steam expands and chokes by the factor Y = 1 - x / (3 xT) of IEC
 * 60534-2-1, x being the drop over the upstream pressure. An opening beyond 0 to 1 counts as that limit.
 */
public class ControlValve extends FlowElement {
    private final Actuator command = Actuator.required(this, "opening");
    private final Characteristic characteristic;
    private final Parameter flowCoefficient;
    private final Parameter chokingRatio;
    private final Output opening =
            output("opening", ONE, "Opening of the valve, from 0 to 1").local();

    /** The opening runs from 0 to 1. */
    public ControlValve(Signal opening, Trim trim) {
        this(trim);
        this.command.follow(opening);
    }

    /** The same between two ports of water. */
    public ControlValve(Water water, FluidPort from, FluidPort to, Signal opening, Trim trim) {
        this(opening, trim);
        connect(water, from, to);
    }

    /** One whose {@link #opening()} is connected later. */
    public ControlValve(ValveData data) {
        this(data.trim());
    }

    ControlValve(Trim trim) {
        characteristic = trim.characteristic();
        flowCoefficient = parameter("flowCoefficient", ONE, trim.flowCoefficient(), "Cv when fully open, in US units")
                .range(0, 1e7);
        chokingRatio = parameter(
                        "chokingRatio",
                        ONE,
                        trim.chokingRatio(),
                        "Drop over upstream pressure at which steam chokes; 0 for a liquid")
                .range(0, 1);
    }

    /** From 0 to 1. */
    public final Actuator opening() {
        return command;
    }

    /** Builds in a non-return flap. */
    public final ControlValve nonReturn() {
        blockReverseFlow();
        return this;
    }

    /** The most that the valve's own protection lets it open, as a factor on the command. */
    protected double permitted() {
        return 1;
    }

    @Override
    protected final void flows() {
        opening.set(Math.max(0, Math.min(1, command.value())) * permitted());
        double share = characteristic.at(opening.value());
        double relativeDrop = Math.abs(drop()) / Math.max(from.pressure(), to.pressure());
        double area = Trim.AREA_PER_COEFFICIENT
                * flowCoefficient.value()
                * share
                * Trim.expansion(relativeDrop, chokingRatio.value());
        pass(flowAt(drop(), area, 0), share);
    }
}
