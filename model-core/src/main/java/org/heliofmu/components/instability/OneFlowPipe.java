package org.heliofmu.components.instability;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Bisection;

/**
 * Model M2: one pressure, one momentum balance and an enthalpy for each cell. The difference between inflow and outflow
 * is spread evenly over the cells, and pressure follows from the mean state. That rules out pressure waves, at the
 * price that the cells' densities do not add up to the mass that has come in.
 */
public final class OneFlowPipe extends CellPipe {
    private final State pressure = state("pipePressure", PASCAL, 2e6, "Pressure in the pipe")
            .nominal(1e5)
            .resolution(0.01);
    private final State outflow = state("massFlow", KILOGRAM_PER_SECOND, 0.15, "Flow out of the pipe");

    /** Of so many cells. */
    public OneFlowPipe(Channel channel, int cells, Water water) {
        super(channel, cells, water);
    }

    @Override
    double startPressures(double flow) {
        outflow.set(flow);
        double lowest = channel.outletPressure().value();
        pressure.set(Bisection.root(
                p -> {
                    for (int i = 0; i < cells; i++) {
                        evaluateCell(i, p);
                    }
                    return drive(p, flow, water(p, meanEnthalpy()).density);
                },
                lowest,
                HIGHEST_START,
                HALVINGS));
        return pressure.value();
    }

    @Override
    protected void properties() {
        for (int i = 0; i < cells; i++) {
            evaluateCell(i, pressure.value());
        }
    }

    @Override
    protected void equations() {
        double p = pressure.value();
        double inflow = inletFlow();
        double massGain = (inflow - outflow.value()) / cells;
        double cellVolume = channel.volume() / cells;
        double meanGain = 0;
        for (int i = 0; i < cells; i++) {
            WaterState state = cell(i);
            double energyGain = exchangeEnergy(i, inflow - i * massGain, inflow - (i + 1) * massGain);
            enthalpy.rates()[i] = StateRates.enthalpy(state, enthalpy.values()[i], massGain, energyGain) / cellVolume;
            meanGain += energyGain / cells;
        }
        double h = meanEnthalpy();
        WaterState mean = water(p, h);
        pressure.rate(StateRates.pressure(mean, h, massGain, meanGain) / cellVolume);
        outflow.rate(channel.acceleration(drive(p, inflow, mean.density)));
    }

    private double meanEnthalpy() {
        double mass = 0;
        double sum = 0;
        for (int i = 0; i < cells; i++) {
            mass += density.values()[i];
            sum += density.values()[i] * enthalpy.values()[i];
        }
        return sum / mass;
    }

    /** The pressure difference that is left to speed up the flow. */
    private double drive(double p, double inflow, double meanDensity) {
        double specificVolume = 0;
        for (double rho : density.values()) {
            specificVolume += 1 / (rho * cells);
        }
        return p
                - channel.outletPressure().value()
                + channel.impulse(inflow, density.values()[0])
                - channel.impulse(outflow.value(), meanDensity)
                - channel.friction(outflow.value(), specificVolume);
    }

    @Override
    double pressureAfterValve() {
        return pressure.value();
    }

    @Override
    public double outletFlow() {
        return outflow.value();
    }
}
