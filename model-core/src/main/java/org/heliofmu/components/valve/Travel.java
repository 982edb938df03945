package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * A mass that moves between two stops, at 0 and at 1. Near a stop its acceleration is limited to that of a critically
 * damped approach, so it neither bounces nor passes the stop, and needs no events.
 */
final class Travel extends Component {
    /** The range of acceleration, 1/s2, over which a stop takes over. */
    private static final double TAKING_OVER = 1e-2;

    /** Shows the probe for a model's sparsity what will move a mass that rests on a stop. */
    private static final double TRACE = 1e-9;

    private final Parameter stopTime = parameter(
                    "stopTime", SECOND, 1e-3, "Time constant with which a stop brakes the motion")
            .range(1e-6, 1);
    private final State position = state("position", ONE, 0, "Share of the way from the seat to the open stop");
    private final State speed = state("speed", ONE.perSecond(), 0, "Rate of the position");
    private final Signal freeAcceleration;

    /** Takes the acceleration of the position, 1/s2, that the forces would give without stops. */
    Travel(Signal freeAcceleration) {
        this.freeAcceleration = freeAcceleration;
    }

    double position() {
        return position.value();
    }

    /** 1/s. */
    double speed() {
        return speed.value();
    }

    @Override
    protected void equations() {
        double time = stopTime.value();
        double free = freeAcceleration.value();
        double lowest = -(position.value() / time + 2 * speed.value()) / time;
        double highest = lowest + 1 / (time * time);
        position.rate(speed.value());
        speed.rate((1 + TRACE) * free
                + Smooth.positivePart(lowest - free, TAKING_OVER)
                - Smooth.positivePart(free - highest, TAKING_OVER));
    }
}
