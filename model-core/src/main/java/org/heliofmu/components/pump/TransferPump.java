package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.media.Medium;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/** Moves a given flow of a liquid either way, for a fixed work on each kilogram. All of that work warms the liquid. */
public final class TransferPump extends Component implements Element, Accounted {
    /** Rounds the power where the flow turns round, kg/s. */
    private static final double TURNING_FLOW = 0.1;

    private final ImposedFlow passage;
    private final Parameter specificWork;
    private FluidPort from;
    private FluidPort to;
    private double power;

    /** Takes the flow in kg/s, and the start value of the work in J/kg. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public TransferPump(Signal massFlow, double work) {
        passage = include(new ImposedFlow(massFlow));
        specificWork = parameter(
                        "specificWork", JOULE_PER_KILOGRAM, work, "Electricity that the pump draws for each kilogram")
                .range(0, 1e4);
    }

    @Override
    public void connect(Medium medium, FluidPort before, FluidPort behind) {
        passage.join(before, behind);
        from = before;
        to = behind;
    }

    @Override
    public double massFlow() {
        return passage.massFlow();
    }

    @Override
    protected void flows() {
        double flow = massFlow();
        power = specificWork.value() * flow * flow / Smooth.abs(flow, TURNING_FLOW);
        (flow >= 0 ? to : from).receive(0, power);
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(power);
    }
}
