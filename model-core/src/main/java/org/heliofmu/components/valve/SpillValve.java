package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;

/**
 * Relieves one vessel of a closed cycle into another, so that no water is lost. Unlike a {@link ReliefValve} it lifts at
 * a difference of pressure, is quite tight until then, and warns.
 */
public final class SpillValve extends Component {
    private final Output massFlow =
            output("massFlow", KILOGRAM_PER_SECOND, "What it lets through").local();

    private final FluidPort from;
    private final FluidPort to;
    private final double ratedFlow;
    private final Protection lift;

    /** Takes the warning's message, the difference in Pa at which it lifts, and its flow in kg/s at twice that. */
    public SpillValve(String message, FluidPort from, FluidPort to, double liftsAt, double ratedFlow) {
        this.from = from;
        this.to = to;
        this.ratedFlow = ratedFlow;
        lift = include(new Protection("lifted", message, () -> (from.pressure() - to.pressure()) / liftsAt - 1));
    }

    @Override
    protected void flows() {
        double flow = ratedFlow * lift.opening();
        massFlow.set(flow);
        from.receive(-flow, -flow * from.enthalpy());
        to.receive(flow, flow * from.enthalpy());
    }
}
