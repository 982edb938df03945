package org.heliofmu.components.instability;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.numerics.Smooth;

/**
 * Model M3: balances of mass, energy and momentum for every cell, on a staggered grid. Each cell that starts to boil
 * sends out a pressure wave, so spikes that depend on the grid ride on the slow cycle.
 */
public final class MomentumPipe extends CellPipe {
    /** Over this much reverse flow, kg/s, friction passes to the density of the cell behind. */
    private static final double REVERSAL = 0.01;

    private final StateArray pressure;
    private final StateArray flow;
    private final Balance mass;
    private final Balance energy;

    /** Of so many cells. */
    public MomentumPipe(Channel channel, int cells, Water water) {
        super(channel, cells, water);
        pressure = states("pipePressure", cells, PASCAL, 2e6, "Pressure in the pipe")
                .nominal(1e5)
                .resolution(0.01);
        flow = states("massFlow", cells, KILOGRAM_PER_SECOND, 0.15, "Flow out of the cell");
        mass = balance(pressure, enthalpy);
        energy = balance(pressure, enthalpy);
    }

    @Override
    double startPressures(double steadyFlow) {
        Arrays.fill(flow.values(), steadyFlow);
        for (int i = cells - 1; i >= 0; i--) {
            int at = i;
            DoubleUnaryOperator surplus = p -> {
                pressure.values()[at] = p;
                evaluateCell(at, p);
                return drive(at, steadyFlow);
            };
            surplus.applyAsDouble(Bisection.root(surplus, pressureAfter(i), HIGHEST_START, HALVINGS));
        }
        return pressureAfterValve();
    }

    @Override
    protected void properties() {
        double volume = channel.volume() / cells;
        for (int i = 0; i < cells; i++) {
            double p = pressure.values()[i];
            double h = enthalpy.values()[i];
            WaterState state = evaluateCell(i, p);
            mass.stored()[i] = volume * state.density;
            mass.slopes(pressure)[i] = volume * state.densityByPressure;
            mass.slopes(enthalpy)[i] = volume * state.densityByEnthalpy;
            energy.stored()[i] = volume * (state.density * h - p);
            energy.slopes(pressure)[i] = volume * (state.densityByPressure * h - 1);
            energy.slopes(enthalpy)[i] = volume * (state.densityByEnthalpy * h + state.density);
        }
    }

    @Override
    protected void equations() {
        double inflow = inletFlow();
        for (int i = 0; i < cells; i++) {
            double outflow = flow.values()[i];
            mass.inflow()[i] = inflow - outflow;
            energy.inflow()[i] = exchangeEnergy(i, inflow, outflow);
            flow.rates()[i] = cells * channel.acceleration(drive(i, inflow));
            inflow = outflow;
        }
    }

    /** The pressure difference that is left to speed up the flow out of a cell. */
    private double drive(int i, double inflow) {
        double[] m = flow.values();
        double[] rho = density.values();
        int next = Math.min(i + 1, cells - 1);
        // With the density of the cell that it leaves, friction keeps a slug of water from drawing a vacuum there.
        double reversed = Smooth.step(-m[i] - REVERSAL / 2, REVERSAL);
        double specificVolume = (1 - reversed) / rho[i] + reversed / rho[next];
        return pressure.values()[i]
                - pressureAfter(i)
                + channel.impulse((inflow + m[i]) / 2, rho[i])
                - channel.impulse((m[i] + m[next]) / 2, rho[next])
                - channel.friction(m[i], specificVolume) / cells;
    }

    private double pressureAfter(int i) {
        return i + 1 < cells
                ? pressure.values()[i + 1]
                : channel.outletPressure().value();
    }

    @Override
    double pressureAfterValve() {
        return pressure.values()[0];
    }

    @Override
    public double outletFlow() {
        return flow.values()[cells - 1];
    }
}
