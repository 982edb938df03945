package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/**
 * A round opening in the side of a {@link Tank}, to a volume outside (El Hefni and Bouskela 2019, section 14.5.2). Water
 * enters through all of it, and leaves through the part below the level, which is taken as a cubic of the depth.
 */
public final class TankNozzle extends Component {
    private final Tank tank;
    private final FluidPort outside;
    private final Parameter elevation;
    private final Parameter diameter;
    private final Parameter lossCoefficient =
            parameter("lossCoefficient", ONE, 1, "Velocity heads lost").range(1e-3, 1e6);
    private final Output massFlow =
            output("massFlow", KILOGRAM_PER_SECOND, "Flow out of the tank").local();

    /** The height of its centre above the tank's bottom port and its diameter are in m. */
    public TankNozzle(Tank tank, double centre, double bore, FluidPort outside) {
        this.tank = tank;
        this.outside = outside;
        Ends.join(this, null, tank.bottom(), outside);
        elevation = parameter("elevation", METRE, centre, "Height of the nozzle's centre above the bottom port")
                .range(0, 200);
        diameter = parameter("diameter", METRE, bore, "Inner diameter of the nozzle")
                .range(1e-3, 10);
    }

    @Override
    protected void flows() {
        double area = Math.PI / 4 * diameter.value() * diameter.value();
        double resistance = lossCoefficient.value() / (2 * tank.density() * area * area);
        double full = Passage.massFlow(tank.pressureAt(elevation.value()) - outside.pressure(), resistance);
        double wetted = Smooth.step(tank.level() - elevation.value(), diameter.value()) * tank.covered();
        // Outflow fades in from zero, so that an uncovered nozzle passes exactly nothing.
        double leaving = full * Smooth.step(full - Passage.REVERSAL_FLOW / 2, Passage.REVERSAL_FLOW);
        double mass = full - (1 - wetted) * leaving;
        double energy = Passage.energyFlow(mass, tank.bottom().enthalpy(), outside.enthalpy());
        tank.bottom().receive(-mass, -energy);
        outside.receive(mass, energy);
        massFlow.set(mass);
    }

    /** Out of the tank, kg/s. */
    public double massFlow() {
        Evaluation.needFlows(this);
        return massFlow.value();
    }
}
