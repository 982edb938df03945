package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.Medium;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;

/**
 * Relieves one vessel of a closed cycle into another, so that no water is lost. Unlike a {@link ReliefValve} it lifts at
 * a difference of pressure, is quite tight until then, and warns.
 */
public final class SpillValve extends Component implements Element {
    private final Output massFlow = output("massFlow", KILOGRAM_PER_SECOND, "Flow through the spill valve")
            .local();

    private FluidPort from;
    private FluidPort to;
    private final double ratedFlow;
    private final Protection lift;

    /** Takes the warning's message, the difference in Pa at which it lifts, and its flow in kg/s at twice that. */
    public SpillValve(String message, FluidPort from, FluidPort to, double liftsAt, double ratedFlow) {
        this(message, new ValveData().flow(ratedFlow).drop(liftsAt));
        join(from, to);
    }

    /** One that a line connects. It lifts at the drop of the data, and passes their flow at twice that. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public SpillValve(String message, ValveData data) {
        ratedFlow = data.flow();
        double liftsAt = data.drop();
        lift = include(new Protection("lifted", message, () -> drop() / liftsAt - 1));
    }

    @Override
    public void connect(Medium medium, FluidPort before, FluidPort behind) {
        join(before, behind);
    }

    private void join(FluidPort before, FluidPort behind) {
        Ends.join(this, from, before, behind);
        from = before;
        to = behind;
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, null, from, to);
    }

    private double drop() {
        return from.pressure() - to.pressure();
    }

    @Override
    public double massFlow() {
        Evaluation.needFlows(this);
        return massFlow.value();
    }

    @Override
    protected void flows() {
        double flow = ratedFlow * lift.opening();
        massFlow.set(flow);
        from.receive(-flow, -flow * from.enthalpy());
        to.receive(flow, flow * from.enthalpy());
    }
}
