package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.media.Medium;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * Drives a closed circuit of a liquid at a given flow. Friction goes as the square of the flow and so the power as its
 * cube; all of it warms the liquid at the pump.
 */
public final class CirculatingPump extends Component implements Element, Accounted {
    private final Conduit massFlow;
    private final ImposedFlow passage;
    private final Parameter nominalFlow;
    private final Parameter nominalPower;
    private FluidPort to;

    /** It draws a power in W at a flow in kg/s. */
    public CirculatingPump(Signal massFlow, FluidPort from, FluidPort to, double flow, double power) {
        this(Conduit.of(massFlow), flow, power);
        passage.join(from, to);
        this.to = to;
    }

    /** One that carries the flow of the circuit that it is in. */
    public CirculatingPump(CirculatorData data) {
        this(new Conduit(), data.flow(), data.power());
    }

    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    private CirculatingPump(Conduit massFlow, double flow, double power) {
        this.massFlow = massFlow;
        passage = include(new ImposedFlow(massFlow));
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, flow, "Flow at the nominal power")
                .positive();
        nominalPower = parameter("nominalPower", WATT, power, "Power that the motor draws at the nominal flow")
                .range(0, 1e8);
    }

    /** Drawn by the motor, W. */
    public double power() {
        return CirculatorData.powerAt(massFlow.value(), nominalFlow.value(), nominalPower.value());
    }

    @Override
    public void connect(Medium medium, FluidPort before, FluidPort behind) {
        passage.join(before, behind);
        to = behind;
    }

    @Override
    public Conduit conduit() {
        return massFlow;
    }

    @Override
    public double massFlow() {
        return massFlow.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(power());
    }

    @Override
    protected void flows() {
        to.receive(0, power());
    }
}
