package org.heliofmu.components.flow;

import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Signal;

/**
 * The open end of a pipe, at a given pressure. Nothing is known of what lies beyond it, so fluid that flows back is
 * taken to be like that at the pipe's end.
 */
public final class Discharge extends Component implements Accounted {
    private final FluidPort from;
    private final Signal pressure;
    private double massFlow;

    /** The pressure is in Pa. */
    public Discharge(FluidPort from, Signal pressure) {
        this.from = from;
        this.pressure = pressure;
        from.join(this);
    }

    @Override
    protected void flows() {
        massFlow = from.flowTo(pressure.value());
        from.receive(-massFlow, -massFlow * from.enthalpy());
    }

    /** Out of the pipe, kg/s. */
    public double massFlow() {
        Evaluation.needFlows(this);
        return massFlow;
    }

    /** Of the fluid that crosses the end, in either direction, J/kg. */
    public double enthalpy() {
        return from.enthalpy();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.supply(-massFlow, -massFlow * from.enthalpy());
    }

    @Override
    public boolean exchangesMass() {
        return true;
    }
}
