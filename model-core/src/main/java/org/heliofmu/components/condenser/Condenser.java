package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;

/**
 * A shell whose steam and hot well are saturated, and whose tubes take heat from it. The pressure is a state: it rises
 * while more steam comes than the tubes condense. Any number of inlets share the steam port.
 */
public abstract class Condenser extends Component implements Volume, Accounted {
    private final EquilibriumVessel shell;
    private final Component tubes;
    private final Output heatFlow = output("heatFlow", WATT, "Heat flow from the shell to the tubes")
            .nominal(1e6)
            .local();

    /** Takes a shell that has not been added anywhere. */
    Condenser(EquilibriumVessel vessel) {
        // Ahead of the shell, which takes its port's sums, and after all flows, on which the heat may depend.
        tubes = include(new Component() {
            @Override
            protected void equations() {
                heatFlow.set(cool());
                vessel.steam().receive(0, -heatFlow.value());
            }
        });
        shell = add("shell", vessel);
    }

    /** Gives the tubes' own equations, and returns the heat that they take from the shell, W. */
    abstract double cool();

    /** With its ports, pressure and level. */
    public final EquilibriumVessel shell() {
        return shell;
    }

    /** From the shell to the tubes, W, from {@code equations()} on. */
    public final double heatFlow() {
        Evaluation.needEquations(tubes);
        return heatFlow.value();
    }

    /** Of water and steam, kg. */
    @Override
    public final double storedMass() {
        return shell.storedMass();
    }

    /** From 0 degC, J. */
    @Override
    public double storedEnergy() {
        return shell.storedEnergy();
    }

    /** The steam space. */
    @Override
    public final FluidPort inlet() {
        return shell.steam();
    }

    /** The hot well. */
    @Override
    public final FluidPort outlet() {
        return shell.liquid();
    }
}
