package org.heliofmu.components.liquid;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.Bisection;

/**
 * Equal tubes in parallel that carry an incompressible liquid, by finite volumes. Each cell has one temperature of the
 * liquid and one of the wall, and conserves energy; the flow is the same in all of them.
 *
 * <p>Forward flow carries a limited slope from cell to cell, which keeps a front of temperature sharp without
 * overshoot. Reverse flow is upwind. At rest the cells exchange heat with their walls alone. Nothing is conducted along
 * the pipe.
 */
@InBounds("All its arrays have one element for each cell")
public final class LiquidPipe extends Component implements Volume, Accounted {
    /** Differences of enthalpy below this, J/kg, count as flat: 0.1 K of oil, about the solver's own error. */
    private static final double FLAT = 200;

    /** Below this flow, kg/s, the enthalpy that enters no longer shapes the first cell. */
    private static final double TRICKLE = 10 * Passage.REVERSAL_FLOW;

    /** A few kelvins switch defocus and tracing fully, so each step is solved to this share of the tolerance. */
    private static final double RESOLUTION = 0.1;

    private static final int BISECTIONS = 16;

    /** The excess of the wall, K, at which a guess takes its free convection. */
    private static final double TYPICAL_EXCESS = 20;

    private final PipeSection section;
    private final InnerFilm film;
    private final Liquid liquid;
    private final Run run;
    private final Conduit line;
    private final Outside outside;
    private final HeatTracing tracing;
    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final StateArray temperature;
    private final StateArray wallTemperature;
    private final Balance liquidEnergy;
    private final Balance wallEnergy;
    private final double[] enthalpy;
    private double outsideGain;
    private double tracingPower;

    /** Add it after the section and what lies outside. */
    public LiquidPipe(PipeSection section, Run run, Outside outside, HeatTracing tracing) {
        this.section = section;
        this.run = run;
        this.outside = outside;
        this.tracing = tracing;
        liquid = section.liquid;
        line = Conduit.of(run.massFlow);
        line.between(this, liquid, inlet, outlet);
        double start = (liquid.ratedMinimum() + liquid.ratedMaximum()) / 2;
        temperature = states("temperature", run.cells, KELVIN, start, "Temperature of the liquid")
                .resolution(RESOLUTION);
        wallTemperature = states("wallTemperature", run.cells, KELVIN, start, "Temperature of the wall's outer surface")
                .range(150, 1500);
        liquidEnergy = balance(temperature);
        wallEnergy = balance(wallTemperature);
        enthalpy = new double[run.cells];
        film = new InnerFilm(section, run.cells);
    }

    @Override
    protected void onAssembly() {
        line.requireCarrying(this);
    }

    /** Guesses the steady state for a temperature at the inlet, and gives that at the outlet. K. */
    public double guessSteady(double inletTemperature) {
        double flow = Math.max(0, run.massFlow.value()) / run.tubes.value();
        double cellLength = run.length.value() / run.cells;
        double t = inletTemperature;
        for (int i = 0; i < run.cells; i++) {
            int cell = i;
            double entering = liquid.enthalpy(t);
            t = Bisection.root(
                    x -> flow * (liquid.enthalpy(x) - entering) - cellLength * settledGain(cell, x),
                    liquid.lowestTemperature(),
                    liquid.highestTemperature(),
                    BISECTIONS);
            temperature.values()[i] = t;
        }
        guessWalls(flow);
        return t;
    }

    private void guessWalls(double flow) {
        double[] t = temperature.values();
        double[] wall = wallTemperature.values();
        for (int i = 0; i < t.length; i++) {
            wall[i] = t[i] + TYPICAL_EXCESS;
        }
        double[] conductance = film.conductances(t, wall, flow);
        for (int i = 0; i < t.length; i++) {
            wall[i] = t[i] + settledGain(i, t[i]) / conductance[i];
        }
    }

    private double settledGain(int cell, double t) {
        return outside.settle(cell, t) + tracing.power(t);
    }

    /** Gives liquid and wall one temperature, K. Only in {@code guess()}. */
    public void startFrom(double uniformTemperature) {
        Arrays.fill(temperature.values(), uniformTemperature);
        Arrays.fill(wallTemperature.values(), uniformTemperature);
        for (int i = 0; i < run.cells; i++) {
            outside.settle(i, uniformTemperature);
        }
    }

    @Override
    protected void properties() {
        double[] t = temperature.values();
        double[] wall = wallTemperature.values();
        double[] h = enthalpy;
        double[] wallStored = wallEnergy.stored();
        double[] wallCapacity = wallEnergy.slopes(wallTemperature);
        double metres = tubePerCell();
        double metal = metres * section.wallCapacity();
        liquid.fill(t, metres * section.flowArea(), h, liquidEnergy.stored(), liquidEnergy.slopes(temperature));
        for (int i = 0; i < t.length; i++) {
            wallStored[i] = metal * (wall[i] - ZERO_CELSIUS);
            wallCapacity[i] = metal;
        }
        double p = line.pressure();
        inlet.publish(p, h[0], 0);
        // No slope at the outlet: with nothing beyond to limit it, a front's foot would undershoot there.
        outlet.publish(p, h[h.length - 1], 0);
    }

    @Override
    protected void equations() {
        double[] t = temperature.values();
        double[] wall = wallTemperature.values();
        double[] h = enthalpy;
        double[] gain = liquidEnergy.inflow();
        double[] wallGain = wallEnergy.inflow();
        double flow = run.massFlow.value();
        double[] conductance = film.conductances(t, wall, flow / run.tubes.value());
        double metres = tubePerCell();
        double energyIn = inlet.energyInflow();
        // What enters lies half a cell upstream; its enthalpy is known only through the flow that it carries.
        double rise = 2 * (flow * h[0] - energyIn) * flow / (flow * flow + TRICKLE * TRICKLE);
        double gained = 0;
        double traced = 0;
        for (int i = 0; i < t.length; i++) {
            double energyOut;
            if (i + 1 < t.length) {
                double next = h[i + 1] - h[i];
                energyOut = Passage.energyFlow(flow, h[i] + SlopeLimiter.slope(rise, next, FLAT) / 2, h[i + 1]);
                rise = next;
            } else {
                energyOut = -outlet.energyInflow();
            }
            double heat = metres * conductance[i] * (wall[i] - t[i]);
            double fromOutside = metres * outside.gain(i, wall[i], t[i]);
            double fromTracing = metres * tracing.power(t[i]);
            gain[i] = energyIn - energyOut + heat;
            wallGain[i] = fromOutside + fromTracing - heat;
            gained += fromOutside;
            traced += fromTracing;
            energyIn = energyOut;
        }
        outsideGain = gained;
        tracingPower = traced;
    }

    private double tubePerCell() {
        return run.tubes.value() * run.length.value() / run.cells;
    }

    /** Where forward flow enters. */
    @Override
    public FluidPort inlet() {
        return inlet;
    }

    /** Where forward flow leaves. */
    @Override
    public FluidPort outlet() {
        return outlet;
    }

    /** Of the last cell, K. */
    public double outletTemperature() {
        return temperature.values()[run.cells - 1];
    }

    /** Of the liquid in any cell, K. */
    public double hottest() {
        double most = 0;
        for (double t : temperature.values()) {
            most = t > most ? t : most;
        }
        return most;
    }

    /** Of the liquid in any cell, K. */
    public double coldest() {
        double least = Double.MAX_VALUE;
        for (double t : temperature.values()) {
            least = t < least ? t : least;
        }
        return least;
    }

    /** Into the walls of all tubes, W; known after the pipe's equations. */
    public double outsideGain() {
        return outsideGain;
    }

    /** Of all tubes, W; known after the pipe's equations. */
    public double tracingPower() {
        return tracingPower;
    }

    /** Of the straight tube's friction, Pa. It does not act on the flow. */
    public double pressureDrop() {
        double gradients = 0;
        for (double t : temperature.values()) {
            gradients += section.pressureGradient(t, run.massFlow.value() / run.tubes.value());
        }
        return gradients * run.length.value() / run.cells;
    }

    /** In the liquid and the walls of all tubes, from 0 degC, J. */
    @Override
    public double storedEnergy() {
        return liquidEnergy.total() + wallEnergy.total();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(tracingPower);
        accounts.lose(-outsideGain);
    }

    /**
     * The extent of a pipe, and what flows through it.
     *
     * @param length of one tube, m
     * @param tubes how many lie in parallel
     * @param massFlow through all of them, kg/s
     */
    public record Run(int cells, Signal length, Signal tubes, Signal massFlow) {}
}
