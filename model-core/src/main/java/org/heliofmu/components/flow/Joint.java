package org.heliofmu.components.flow;

import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;

/** Joins two volumes directly, with no loss but their own friction. At least one of them must be a pipe. */
public final class Joint extends Component {
    private final FluidPort from;
    private final FluidPort to;
    private final boolean betweenCells;

    /** Flow counts as positive from the first port to the second. */
    public Joint(FluidPort from, FluidPort to) {
        this(from, to, from.isFront());
    }

    private Joint(FluidPort from, FluidPort to, boolean betweenCells) {
        this.from = from;
        this.to = to;
        this.betweenCells = betweenCells;
        Ends.join(this, null, from, to);
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, null, from, to);
        if (from.isFrictionless() && to.isFrictionless()) {
            throw new ModelException("Nothing sets the flow from " + from + " to " + to
                    + ", and neither has friction. Put a valve, a loss or a pump between them");
        }
    }

    /** One like the faces within a pipe of finite volumes: see {@link Passage#acrossFront}. */
    public static Joint betweenCells(FluidPort from, FluidPort to) {
        return new Joint(from, to, true);
    }

    @Override
    protected void flows() {
        double mass = from.flowTo(to);
        if (betweenCells) {
            mass = Passage.acrossFront(mass, from.pressure() - to.pressure(), from.enthalpy() - to.enthalpy());
        }
        double energy = Passage.energyFlow(mass, from.enthalpy(), to.enthalpy());
        from.receive(-mass, -energy);
        to.receive(mass, energy);
    }
}
