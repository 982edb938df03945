package org.heliofmu.components.pipe;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;

/** A {@link TwoPhasePipe} in a {@link TubeWall}. */
@InBounds("All its arrays have one element for each cell")
public final class FiniteVolumeTube extends HeatedTube {
    private final Cells fluid;
    private final TwoPhasePipe pipe;
    private final TubeWall metal;

    /** So many cells. */
    public FiniteVolumeTube(
            int cells, PhaseChange phaseChange, Water water, Wall wall, Friction friction, HeatTransfer heatTransfer) {
        super(wall);
        fluid = phaseChange.cells(cells, water);
        pipe = include(new TwoPhasePipe(fluid, wall, friction, heatTransfer));
        metal = include(new TubeWall(wall, pipe.surface()));
        pipe.inlet().inPipe(this, water);
        pipe.outlet().inPipe(this, water);
    }

    @Override
    public FluidPort inlet() {
        return pipe.inlet();
    }

    @Override
    public FluidPort outlet() {
        return pipe.outlet();
    }

    @Override
    public double guessPressure(double outletPressure, double flow) {
        return pipe.guessPressures(outletPressure, flow);
    }

    @Override
    public double guessEnthalpy(double inletEnthalpy, double flow) {
        double outletEnthalpy = pipe.guessEnthalpies(inletEnthalpy, flow);
        metal.guessFromSurface();
        return outletEnthalpy;
    }

    @Override
    public double coldest() {
        double coldest = Double.MAX_VALUE;
        for (double t : fluid.temperature.values()) {
            coldest = t < coldest ? t : coldest;
        }
        return coldest;
    }

    @Override
    public double hottest() {
        double[] inside = fluid.temperature.values();
        double[] outside = pipe.surface().wallTemperature;
        double hottest = 0;
        for (int i = 0; i < inside.length; i++) {
            double t = inside[i] > outside[i] ? inside[i] : outside[i];
            hottest = t > hottest ? t : hottest;
        }
        return hottest;
    }

    @Override
    public double outletTemperature() {
        return fluid.temperature.values()[fluid.count - 1];
    }

    @Override
    public double lengthOf(Phase phase) {
        return wall().length().value() * PhaseShares.of(phase, fluid.quality.values());
    }

    @Override
    public double storedMass() {
        return fluid.storedMass();
    }

    @Override
    public double storedEnergy() {
        return fluid.storedEnergy() + metal.storedEnergy();
    }

    @Override
    public double heatLoss() {
        return metal.heatLoss();
    }
}
