package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;

/**
 * Follows a signal no faster than given rates. Within them it is a short lag, so it needs no events. Its value is a
 * state, and may be read in any phase.
 */
public final class RateLimit extends Component implements Signal {
    private final Signal input;
    private final Parameter rise;
    private final Parameter fall;
    private final Parameter timeConstant =
            parameter("timeConstant", SECOND, 0.1, "Lag while no limit acts").range(1e-6, 1e9);
    private final State output;
    private double stiffness;

    /** Both rates are positive and per second. The typical value, not zero, scales the errors and is the first guess. */
    public RateLimit(Signal input, Unit unit, double fastestRise, double fastestFall, double typical) {
        this.input = input;
        rise = parameter("fastestRise", unit.perSecond(), fastestRise, "Largest rate upwards")
                .positive()
                .tunable();
        fall = parameter("fastestFall", unit.perSecond(), fastestFall, "Largest rate downwards")
                .positive()
                .tunable();
        output = state("output", unit, typical, "Output of the rate limiter").stiffness(() -> stiffness);
    }

    /** Lets the owner's {@code guess()} give a better start. */
    public void startFrom(double value) {
        output.set(value);
    }

    @Override
    public double value() {
        return output.value();
    }

    @Override
    protected void equations() {
        double wanted = (input.value() - output.value()) / timeConstant.value();
        // Each side has its own span, so that a fast limit does not round off a slow one.
        double fastest = wanted > 0 ? rise.value() : fall.value();
        stiffness = Math.abs(wanted) < fastest ? 1 / timeConstant.value() : 0;
        output.rate(Limiter.limit(wanted, -fastest, fastest));
    }
}
