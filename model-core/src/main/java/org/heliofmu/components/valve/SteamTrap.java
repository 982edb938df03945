package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;

/** Drains the water that condenses in a volume of steam, and passes no steam. */
public final class SteamTrap extends Component implements Element {
    /** The wetness at which it passes its nominal flow. Below a fifth of that, it is shut. */
    private static final double NOMINAL_WETNESS = 0.05;
    /** It passes nothing unless the drain's pressure is lower, and all once that is lower by this share. */
    private static final double LEAST_DROP = 0.2;

    private final Water water;
    private final Parameter nominalFlow;
    private final Output massFlow =
            output("massFlow", KILOGRAM_PER_SECOND, "Flow of condensate").local();
    private final Saturation line = new Saturation();
    private FluidPort from;
    private FluidPort to;

    /** The start value of its flow is in kg/s. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public SteamTrap(Water water, double flow) {
        this.water = water;
        nominalFlow = parameter(
                        "nominalFlow", KILOGRAM_PER_SECOND, flow, "Flow of condensate from steam with 5 % of water")
                .range(0, 1e4);
    }

    @Override
    public void connect(Medium medium, FluidPort before, FluidPort behind) {
        Ends.join(this, from, before, behind);
        from = before;
        to = behind;
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, water, from, to);
    }

    @Override
    protected void flows() {
        double p = Math.min(from.pressure(), 0.99 * Water.CRITICAL_PRESSURE);
        water.saturation(p, line);
        double wetness = (line.vapourEnthalpy - from.enthalpy()) / (line.vapourEnthalpy - line.liquidEnthalpy);
        double flow = nominalFlow.value()
                * Limiter.limit(1.25 * wetness / NOMINAL_WETNESS - 0.25, 0, 1)
                * Limiter.limit((1 - to.pressure() / p) / LEAST_DROP, 0, 1);
        double energy = flow * Math.min(line.liquidEnthalpy, from.enthalpy());
        from.receive(-flow, -energy);
        to.receive(flow, energy);
        massFlow.set(flow);
    }

    @Override
    public double massFlow() {
        Evaluation.needFlows(this);
        return massFlow.value();
    }
}
