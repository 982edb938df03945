package org.heliofmu.components.flow;

import java.util.Arrays;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Signal;

/** Forces a flow into a volume, whatever its pressure unless it is limited. A negative flow draws the volume's own fluid. */
public final class Feed extends Component implements Accounted {
    private final Signal massFlow;
    private final Signal enthalpy;
    private final FluidPort into;
    private FeedLimit[] limits = {};
    private double energyFlow;

    /** A flow in kg/s, and the enthalpy in J/kg that it has while positive. */
    public Feed(Signal massFlow, Signal enthalpy, FluidPort into) {
        this.massFlow = massFlow;
        this.enthalpy = enthalpy;
        this.into = into;
        into.join(this);
    }

    /** Lets the flow fade at a limit, which the owner adds as a part of its own. */
    public Feed limitedBy(FeedLimit limit) {
        limits = Arrays.copyOf(limits, limits.length + 1);
        limits[limits.length - 1] = limit;
        limit.watch(into);
        return this;
    }

    @Override
    protected void flows() {
        // The flow is given, not solved for, so its change of sign needs no smoothing; a shut feed brings nothing.
        double mass = massFlow();
        energyFlow = mass * (mass > 0 ? enthalpy.value() : into.enthalpy());
        into.receive(mass, energyFlow);
    }

    /** What really flows into the volume, kg/s. If it is limited, that is known after {@code properties()}. */
    public double massFlow() {
        double flow = massFlow.value();
        for (FeedLimit limit : limits) {
            flow = limit.apply(flow, into.pressure());
        }
        return flow;
    }

    /** The flow that is asked for, kg/s. */
    public double demand() {
        return massFlow.value();
    }

    /** The volume that it feeds. */
    public FluidPort port() {
        return into;
    }

    /** Of the supply, J/kg. */
    public double enthalpy() {
        return enthalpy.value();
    }

    /** Into the volume, W. */
    public double energyFlow() {
        Evaluation.needFlows(this);
        return energyFlow;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.supply(massFlow(), energyFlow);
    }

    @Override
    public boolean exchangesMass() {
        return true;
    }
}
