package org.heliofmu.components.flow;

import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;

/**
 * The two open ends of a liquid circuit: a supply at a given temperature, and a drain that takes the same flow. Nothing
 * is known of what lies beyond the drain, so liquid that flows back is taken to be like that at the circuit's end, unless
 * the supply is {@link #reversible()}.
 */
public final class LiquidEnds extends Component implements Accounted {
    private final Feed supply;
    private final Feed drain;
    private boolean cools;
    private boolean reverses;

    /** A flow in kg/s, which enters the inlet at a temperature in K and leaves by the outlet. */
    public LiquidEnds(Liquid liquid, Signal massFlow, Signal temperature, FluidPort inlet, FluidPort outlet) {
        supply = include(new Feed(massFlow, () -> liquid.enthalpy(temperature.value()), inlet));
        drain = include(
                new Feed(() -> -massFlow.value(), () -> reverses ? supply.enthalpy() : outlet.enthalpy(), outlet));
    }

    /** Counts the heat that it carries off as lost, where otherwise the heat that it brings counts as absorbed. */
    public LiquidEnds asCoolant() {
        cools = true;
        return this;
    }

    /** Lets a negative flow enter the circuit's end at the temperature of the supply. */
    public LiquidEnds reversible() {
        reverses = true;
        return this;
    }

    @Override
    public void account(Accounts accounts) {
        if (cools) {
            accounts.lose(heatCarriedOff());
        } else {
            accounts.absorb(-heatCarriedOff());
        }
    }

    /** The enthalpy that leaves less that which enters, W. */
    public double heatCarriedOff() {
        return -supply.energyFlow() - drain.energyFlow();
    }
}
