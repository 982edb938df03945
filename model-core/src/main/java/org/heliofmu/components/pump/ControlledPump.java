package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A pump whose own fast control delivers the flow that is asked of it. It gives up as its suction turns to steam, and
 * over the last tenth before its highest pressure. Nothing passes it at rest.
 */
public final class ControlledPump extends Pump {
    /** Densities at the suction, kg/m3, between which it loses its grip. */
    private static final double NO_GRIP = 100;

    private static final double FULL_GRIP = 500;

    /** Share of the highest pressure. */
    private static final double FADING = 0.1;

    private static final double DRIVE_EFFICIENCY = 0.95;

    private final Parameter highestPressure;
    private final Parameter efficiency =
            parameter("efficiency", ONE, 0.7, "Isentropic efficiency").range(0.01, 1);

    /** The flow is in kg/s, and the pressure at which it delivers nothing is in Pa. */
    public ControlledPump(Water water, FluidPort from, FluidPort to, Signal flow, double shutOffPressure) {
        this(shutOffPressure);
        command.follow(flow);
        connect(water, from, to);
    }

    /** One that a line connects, and whose {@link #flow()} is connected later. */
    public ControlledPump(double shutOffPressure) {
        super("flow", DRIVE_EFFICIENCY);
        highestPressure = parameter(
                        "highestPressure",
                        PASCAL,
                        shutOffPressure,
                        "Outlet pressure against which the pump delivers nothing")
                .range(1e4, 1e8);
    }

    /** What is asked of it, kg/s. */
    public Actuator flow() {
        return command;
    }

    @Override
    protected void flows() {
        double density = density(from);
        double flow = commanded()
                * Limiter.limit((density - NO_GRIP) / (FULL_GRIP - NO_GRIP), 0, 1)
                * Limiter.limit((1 - to.pressure() / highestPressure.value()) / FADING, 0, 1);
        pass(flow, 0);
        lift(flow / density, efficiency.value());
    }
}
