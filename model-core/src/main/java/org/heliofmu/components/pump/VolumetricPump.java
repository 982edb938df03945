package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.CUBIC_METRE_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A displacement pump, whose flow ignores the head (Altés Buch 2014, eqs. 6 and 7). Nothing passes it at rest, and a
 * shut line behind it needs a relief valve.
 *
 * <p>It moves a volume of the fluid at its suction, where the source takes a fixed density, so it cannot empty a dry
 * vessel further. The motor's loss goes to the air, where the source gives it to the fluid.
 */
public final class VolumetricPump extends Pump {
    private final Parameter capacity;
    private final Parameter efficiency;

    /** The speed is a share of the full one, at which it delivers a flow in m3/s. */
    public VolumetricPump(
            Water water,
            FluidPort from,
            FluidPort to,
            Signal speed,
            double fullFlow,
            double isentropicEfficiency,
            double driveEfficiency) {
        this(new PumpData(fullFlow, isentropicEfficiency, driveEfficiency));
        command.follow(speed);
        connect(water, from, to);
    }

    /** One that a line connects, and whose {@link #speed()} is connected later. */
    public VolumetricPump(PumpData data) {
        super("speed", data.driveEfficiency());
        capacity = parameter(
                        "capacity",
                        CUBIC_METRE_PER_SECOND,
                        data.capacity(),
                        "Swept flow at full speed times the volumetric efficiency")
                .range(0, 1e3);
        efficiency = parameter("efficiency", ONE, data.efficiency(), "Isentropic efficiency")
                .range(0.01, 1);
    }

    /** A share of the full speed. */
    public Actuator speed() {
        return command;
    }

    /** kg/s. The same as {@link #massFlow()}, but computed anew. */
    public double delivery() {
        return volumeFlow() * density(from);
    }

    private double volumeFlow() {
        return capacity.value() * Math.min(1, commanded());
    }

    @Override
    protected void flows() {
        double volumeFlow = volumeFlow();
        pass(volumeFlow * density(from), 0);
        lift(volumeFlow, efficiency.value());
    }
}
