package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Smooth;

/**
 * A condenser with no surface to size: the cooling water takes whatever heat turns the inflow into condensate, and the
 * pressure stays at a given value (after El Hefni and Bouskela 2019, section 9.5.3). It is no model for part load.
 *
 * <p>Their cooling water can leave hotter than the steam. Here it cannot: with too little of it the pressure rises, and
 * returns when there is enough again. Steam and condensate are in equilibrium, where theirs may differ for a while.
 */
public final class SimpleCondenser extends Condenser {
    /** J/kg within which the cooling water's rise meets its limits. */
    private static final double CORNER = 100;

    /** kg/s; keeps the rise that a load asks for finite at rest. */
    private static final double LEAST_FLOW = 1e-9;

    private final Water water;
    private final CoolingWater cooling;
    private final Parameter pressure;
    private final Parameter lossCoefficient;
    private final Output outletEnthalpy = output(
                    "outletEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the cooling water at its outlet")
            .local();
    private final Output pressureDrop =
            output("pressureDrop", PASCAL, "Pressure drop of the cooling water").local();
    private final Saturation line = new Saturation();
    private final WaterState midway = new WaterState();

    /** Takes a shell that has not been added anywhere, the pressure to keep in Pa, and the tubes' loss in 1/m4. */
    public SimpleCondenser(
            Water water, EquilibriumVessel shell, double keptPressure, CoolingWater cooling, double tubeLoss) {
        super(shell);
        this.water = water;
        this.cooling = cooling;
        pressure = parameter(
                        "pressure",
                        PASCAL,
                        keptPressure,
                        "Shell pressure that is kept while the cooling water suffices")
                .range(700, 1e7);
        lossCoefficient = parameter(
                        "lossCoefficient",
                        Unit.of("1/m4", 0, -4, 0, 0),
                        tubeLoss,
                        "The tubes' drop times density over the flow squared")
                .range(0, 1e15);
    }

    /** The loss, 1/m4, of tubes in parallel with a bore and a length in m and Darcy's factor. */
    public static double tubeLoss(int count, double bore, double length, double frictionFactor) {
        double section = count * Math.PI / 4 * bore * bore;
        return frictionFactor * length / bore / (2 * section * section);
    }

    @Override
    protected void prepare() {
        water.saturation(pressure.value(), line);
    }

    @Override
    double cool() {
        double flow = Math.abs(cooling.flow().value());
        double supply = cooling.enthalpy().value();
        double condensate = shell().saturation().liquidEnthalpy;
        FluidPort inlet = shell().steam();
        double load = inlet.energyInflow() - inlet.massInflow() * condensate;
        double asked = load / (flow + LEAST_FLOW) + condensate - line.liquidEnthalpy;
        double most = condensate - supply;
        double rise = most - Smooth.positivePart(most - Smooth.positivePart(asked, CORNER), CORNER);
        outletEnthalpy.set(supply + rise);
        return flow * rise;
    }

    @Override
    protected void outputs() {
        double flow = cooling.flow().value();
        water.state(cooling.pressure().value(), (cooling.enthalpy().value() + outletEnthalpy.value()) / 2, midway);
        pressureDrop.set(lossCoefficient.value() * flow * Math.abs(flow) / midway.density);
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(heatFlow());
    }
}
