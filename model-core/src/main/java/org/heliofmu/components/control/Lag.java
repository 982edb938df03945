package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;

/** A first-order lag: a sensor, an actuator or a filter. Its value is a state, so it may be read in any phase. */
public final class Lag extends Component implements Signal {
    private final Signal input;
    private final Parameter timeConstant;
    private final State output;

    /** A time constant in s. The typical value, which is not zero, scales the errors and is the first guess. */
    public Lag(Signal input, Unit unit, double seconds, double typical) {
        this.input = input;
        timeConstant = parameter("timeConstant", SECOND, seconds, "Time to cover 63 % of a step")
                .range(1e-6, 1e9)
                .tunable();
        output = state("output", unit, typical, "Output of the first-order lag");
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
        output.rate((input.value() - output.value()) / timeConstant.value());
    }
}
