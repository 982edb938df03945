package org.heliofmu.components.flow;

import org.heliofmu.media.Medium;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Signal;

/**
 * Carries a given flow from one volume to the next, in either direction, with the enthalpy of the side from which it
 * comes. It joins the parts of a liquid circuit: these store no mass and ignore pressure, so every element of the
 * circuit is given the same flow.
 */
public final class ImposedFlow extends Component implements Element {
    private final Signal massFlow;
    private FluidPort from;
    private FluidPort to;
    private boolean oneWay;
    private double energyFlow;

    /** The flow, kg/s, counts as positive from the first port to the second. */
    public ImposedFlow(Signal massFlow, FluidPort from, FluidPort to) {
        this(massFlow);
        join(from, to);
    }

    /** One that a line connects: a branch that takes a given flow. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public ImposedFlow(Signal massFlow) {
        this.massFlow = massFlow;
    }

    /** For a flow that is never negative, as in a bypass: it carries what is before it, with no corner where it is nil. */
    public ImposedFlow nonReturn() {
        oneWay = true;
        return this;
    }

    @Override
    public void connect(Medium medium, FluidPort before, FluidPort behind) {
        join(before, behind);
    }

    /** The same, whatever the medium. */
    public void join(FluidPort before, FluidPort behind) {
        Ends.join(this, from, before, behind);
        from = before;
        to = behind;
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, null, from, to);
    }

    @Override
    public double massFlow() {
        return massFlow.value();
    }

    @Override
    protected void flows() {
        double mass = massFlow.value();
        energyFlow = oneWay ? mass * from.enthalpy() : Passage.energyFlow(mass, from.enthalpy(), to.enthalpy());
        from.receive(-mass, -energyFlow);
        to.receive(mass, energyFlow);
    }

    /** From the first port to the second, W. */
    public double energyFlow() {
        Evaluation.needFlows(this);
        return energyFlow;
    }
}
