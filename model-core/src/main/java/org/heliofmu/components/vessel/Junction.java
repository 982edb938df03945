package org.heliofmu.components.vessel;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * A point that stores nothing, where a given flow in a trunk meets branches that carry given shares of it. One more
 * branch carries the rest. Any of the flows may be negative: all that enters is mixed, and all that leaves has that
 * enthalpy. It serves water and the liquids alike.
 */
abstract class Junction extends Component {
    private static final int TRUNK = 0;
    private static final int REST = 1;

    private final Signal trunkInflow;
    private final FluidPort[] ports;
    private final Signal[] shares;

    /** From each port into the junction, kg/s. */
    private final double[] inflow;

    private double enthalpy;

    Junction(FluidPort trunk, Signal trunkInflow, FluidPort rest, Branch[] branches) {
        this.trunkInflow = trunkInflow;
        ports = new FluidPort[branches.length + 2];
        shares = new Signal[branches.length];
        inflow = new double[ports.length];
        ports[TRUNK] = trunk;
        ports[REST] = rest;
        for (int i = 0; i < branches.length; i++) {
            ports[i + 2] = branches[i].port();
            shares[i] = branches[i].share();
        }
        for (FluidPort port : ports) {
            port.join(this);
        }
    }

    @Override
    protected final void flows() {
        double total = trunkInflow.value();
        inflow[TRUNK] = total;
        inflow[REST] = -total;
        for (int i = 0; i < shares.length; i++) {
            inflow[i + 2] = -total * shares[i].value();
            inflow[REST] -= inflow[i + 2];
        }
        double mass = 0;
        double energy = 0;
        for (int i = 0; i < ports.length; i++) {
            mass += entering(i);
            energy += entering(i) * ports[i].enthalpy();
        }
        enthalpy = energy / mass;
        for (int i = 0; i < ports.length; i++) {
            ports[i].receive(-inflow[i], -inflow[i] * enthalpy - entering(i) * (ports[i].enthalpy() - enthalpy));
        }
    }

    /** Never zero, so that the mixture is defined at rest and the model's sparsity holds for either direction. */
    private double entering(int port) {
        return Smooth.positivePart(inflow[port], Passage.REVERSAL_FLOW) + Passage.REVERSAL_FLOW / 100;
    }

    /** Of the mixture, J/kg. */
    public double enthalpy() {
        return enthalpy;
    }

    /** From the branch without a share into the junction, kg/s. */
    final double restInflow() {
        return inflow[REST];
    }
}
