package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** An electric heater in a volume. All that it draws goes into the fluid. */
public final class ImmersionHeater extends VesselHeat {
    private final Actuator load = Actuator.required(this, "load");
    private final Parameter ratedPower;

    /** The load is a share of the rated power, which is in W. */
    public ImmersionHeater(FluidPort into, Signal load, double rated) {
        super(into);
        ratedPower = declareRating(rated);
        this.load.follow(load);
    }

    /** One whose vessel and {@link #load()} are connected later. The rated power is in W. */
    public ImmersionHeater(double rated) {
        ratedPower = declareRating(rated);
    }

    private Parameter declareRating(double rated) {
        return parameter("ratedPower", WATT, rated, "Power that the heater draws at full load")
                .range(0, 1e9);
    }

    /** A share of the rated power. */
    public Actuator load() {
        return load;
    }

    /** W. */
    public double power() {
        return ratedPower.value() * load.value();
    }

    @Override
    double heatFlow() {
        return power();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(power());
    }
}
