package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.water.Transport;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/**
 * One fluid's way through an exchanger: a row of at least two well-mixed cells, numbered from the inlet. Both ends are
 * volumes. Fluid carries the enthalpy of the cell that it leaves, so flow may stop or reverse.
 */
@InBounds("Its exchanger asks only for the cells that it has given it")
public abstract class Side extends Component implements Volume, Accounted {
    /** Below about this share of the nominal flow the fluid counts as resting. */
    private static final double RESTING = 0.01;

    /** Never quite 0 or 1, so that the probe for a model's sparsity sees what a reversed flow would depend on. */
    private static final double TRACE = 1e-7;

    /** J/kg. Over a smaller change of enthalpy, the heat capacity passes from the mean to a typical one. */
    private static final double SMALL_CHANGE = 500;

    private static final double TYPICAL_HEAT_CAPACITY = 3000;

    /** The quality beyond the critical pressure is infinite; this is as far from the dome, and can be averaged. */
    private static final double FAR = 1e3;

    final FluidPort inlet = new FluidPort();
    final FluidPort outlet = new FluidPort();
    final Parameter volume;
    final Parameter nominalFlow;

    /** From each cell to the next, kg/s, after {@code flows()}. */
    final double[] flow;

    /** Into each cell, W. The side clears it in {@code flows()}, and its exchanger then adds to it. */
    final double[] heat;

    Side(int cells, double size, double typicalFlow) {
        if (cells < 2) {
            throw new ModelException("A side of an exchanger needs at least 2 cells, not " + cells);
        }
        volume = parameter("volume", CUBIC_METRE, size, "Volume of the fluid on this side")
                .range(1e-6, 1e4);
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, typicalFlow, "Flow at the design point")
                .range(1e-4, 1e6);
        flow = new double[cells - 1];
        heat = new double[cells];
    }

    static double finiteQuality(double quality) {
        return quality < -FAR ? -FAR : quality > FAR ? FAR : quality;
    }

    /** Of each cell, K. */
    abstract double[] temperatures();

    /** Of each cell, J/kg. */
    abstract double[] enthalpies();

    /** The steam quality of a cell: below 0 for any liquid. */
    abstract double quality(int cell);

    /** Halfway from a cell to the next, Pa. */
    double meanPressure(int link) {
        return inlet.pressure();
    }

    /** The properties halfway between two cells, which may be the same. */
    abstract void transport(int first, int second, Transport result);

    /** kg. A liquid circuit stores none. */
    @Override
    public abstract double storedMass();

    /** J. */
    @Override
    public abstract double storedEnergy();

    /** Lets the owner's {@code guess()} start from a pressure in Pa, which a liquid ignores, and the ends' J/kg. */
    public abstract void startFrom(double pressure, double inletEnthalpy, double outletEnthalpy);

    /** Makes {@link #temperatures()} fit the guessed states. */
    final void guessTemperatures() {
        properties();
    }

    /** The first cell. */
    @Override
    public final FluidPort inlet() {
        return inlet;
    }

    /** The last cell. */
    @Override
    public final FluidPort outlet() {
        return outlet;
    }

    /** Of the first cell, K. */
    public final double inletTemperature() {
        return temperatures()[0];
    }

    /** Of the last cell, K. */
    public final double outletTemperature() {
        return temperatures()[flow.length];
    }

    /** For {@code flows()} of a side that has one flow throughout, kg/s. */
    final void carry(double massFlow) {
        heat[0] = 0;
        for (int i = 0; i < flow.length; i++) {
            flow[i] = massFlow;
            heat[i + 1] = 0;
        }
    }

    /** Gives each cell's net gain of energy, W. */
    final void gainEnergy(double[] gain) {
        double[] h = enthalpies();
        double[] m = flow;
        double entering = inlet.energyInflow();
        for (int i = 0; i < h.length; i++) {
            double leaving = i < m.length ? Passage.energyFlow(m[i], h[i], h[i + 1]) : -outlet.energyInflow();
            gain[i] = entering - leaving + heat[i];
            entering = leaving;
        }
    }

    /** The size of the flow from a cell to the next, kg/s, rounded so that it is never zero. */
    final double speed(int link) {
        return Smooth.abs(flow[link], RESTING * nominalFlow.value());
    }

    /** From 0 at rest to 1 in full flow, whichever way. */
    final double moving(int link) {
        double width = RESTING * nominalFlow.value();
        return Smooth.step(Math.abs(flow[link]) - width / 2, width);
    }

    /** 1 if the flow goes towards the outlet, and 0 if it goes back. It jumps only where {@link #moving} is 0. */
    final double forward(int link) {
        return flow[link] > 0 ? 1 - TRACE : TRACE;
    }

    /** Of the cell from which a link's flow comes, K. */
    final double upstreamTemperature(int link) {
        double[] t = temperatures();
        return t[link + 1] + forward(link) * (t[link] - t[link + 1]);
    }

    /** Heats the cell to which a link's flow goes, W. */
    final void heatDownstream(int link, double power) {
        double ahead = forward(link) * power;
        heat[link + 1] += ahead;
        heat[link] += power - ahead;
    }

    /** By how much a watt warms the flow from a cell to the next, K/W: the mean over their span, 0 while boiling. */
    final double warming(int link) {
        double[] t = temperatures();
        double[] h = enthalpies();
        double dh = h[link + 1] - h[link];
        double small = SMALL_CHANGE * SMALL_CHANGE;
        double slope = ((t[link + 1] - t[link]) * dh + small / TYPICAL_HEAT_CAPACITY) / (dh * dh + small);
        // Friction cools boiling water a little, which must not count as a negative heat capacity.
        return Smooth.positivePart(slope, 1e-3 / TYPICAL_HEAT_CAPACITY) / speed(link);
    }

    /** A cell's place, from 0 at the inlet to 1 at the outlet. */
    final double place(int cell) {
        return (double) cell / flow.length;
    }
}
