package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Component;
import org.heliofmu.model.Profile;
import org.heliofmu.numerics.Bisection;
import org.jspecify.annotations.Nullable;

/**
 * Water and steam in a horizontal pipe, by finite volumes (Bonilla et al. 2013, eqs. 6.14 to 6.24).
 *
 * <p>The phases have one velocity and one temperature. Each cell has a pressure and an enthalpy and conserves mass and
 * energy. Friction alone balances the pressure between neighbours, each giving half a cell of it at its own density.
 * Fluid carries the enthalpy of the cell that it leaves, so flow may stop or reverse anywhere. Both ends are volumes.
 */
@InBounds("All its arrays have one element for each cell")
final class TwoPhasePipe extends Component {
    private static final int BISECTIONS = 24;

    private final Cells cells;
    private final Wall wall;
    private final Friction friction;
    private final HeatTransfer heatTransfer;
    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final HeatPort surface;
    private final WaterState guessed = new WaterState();
    private final Station station = new Station();
    private final Profile massFlow;

    /** Only if the heat transfer follows the flow. */
    private final @Nullable Stirring stirring;

    /** Of half of each cell, as {@link Friction} takes them. */
    private final double[] resistance;

    private final double[] laminarResistance;

    /** Out of each cell, W, and from its wall, W/K. */
    private final double[] energyFlow;

    private final double[] conductance;

    private double cellLength;
    private double cellSurface;

    TwoPhasePipe(Cells cells, Wall wall, Friction friction, HeatTransfer heatTransfer) {
        this.cells = include(cells);
        this.wall = wall;
        this.friction = friction;
        this.heatTransfer = heatTransfer;
        massFlow = profile("massFlow", cells.count, KILOGRAM_PER_SECOND, "Flow out of the cell, towards the outlet");
        stirring = heatTransfer.followsFlow() ? include(new Stirring(cells.count)) : null;
        surface = new HeatPort(cells.count);
        resistance = new double[cells.count];
        laminarResistance = new double[cells.count];
        energyFlow = new double[cells.count];
        conductance = new double[cells.count];
    }

    @Override
    protected void prepare() {
        cellLength = wall.length().value() / cells.count;
        cellSurface = Math.PI * wall.tube().innerDiameter() * cellLength;
        cells.cellVolume = wall.tube().flowArea() * cellLength;
    }

    /** Guesses the steady enthalpies and the temperatures of the surface, and gives the enthalpy at the outlet. */
    double guessEnthalpies(double inletEnthalpy, double flow) {
        double[] p = cells.pressure.values();
        double coldest = cells.water.enthalpy(p[0], HeatedTube.COLDEST_GUESS);
        double hottest = cells.water.enthalpy(p[0], HeatedTube.HOTTEST_GUESS);
        if (stirring != null) {
            stirring.guessFlow(flow);
        }
        double upstream = inletEnthalpy;
        for (int i = 0; i < p.length; i++) {
            int at = i;
            double entering = upstream;
            upstream = Bisection.root(h -> flow * (h - entering) - guessHeat(at, h), coldest, hottest, BISECTIONS);
            cells.enthalpy.values()[i] = upstream;
        }
        return upstream;
    }

    /** Sets a cell's surface to its steady temperature, and gives the heat that it then passes on. */
    private double guessHeat(int i, double h) {
        cells.water.state(cells.pressure.values()[i], h, guessed);
        double conductance = heatTransfer.at(guessed.quality) * cellSurface / cellLength;
        surface.wallTemperature[i] = wall.steadyTemperature(guessed.temperature, conductance);
        return cellLength * wall.netHeating(surface.wallTemperature[i]);
    }

    /** Guesses the steady pressures once the enthalpies are guessed, and gives the pressure at the inlet. */
    double guessPressures(double outletPressure, double flow) {
        double downstream = outletPressure;
        for (int i = cells.count - 1; i >= 0; i--) {
            double h = cells.enthalpy.values()[i];
            cells.water.state(downstream, h, guessed);
            friction.evaluate(downstream, h, guessed.quality, 1 / guessed.density);
            double drop = cellLength * friction.drop(flow, friction.resistance(), friction.laminarResistance());
            cells.pressure.values()[i] = downstream + drop / 2;
            downstream += drop;
        }
        return downstream;
    }

    @Override
    protected void properties() {
        double[] p = cells.pressure.values();
        double[] h = cells.enthalpy.values();
        double[] r = resistance;
        double[] laminar = laminarResistance;
        if (cells.haveMoved) {
            findResistances(p, h);
            findFlows(p, h, massFlow.values());
            if (stirring == null) {
                findConductances();
            }
            cells.haveMoved = false;
        }
        int last = r.length - 1;
        friction.publish(inlet, p[0], h[0], r[0], laminar[0]);
        friction.publish(outlet, p[last], h[last], r[last], laminar[last]);
    }

    private void findResistances(double[] p, double[] h) {
        double[] rho = cells.density.values();
        double[] r = resistance;
        double half = cellLength / 2;
        if (friction.followsDensityAlone()) {
            double timesDensity = half * friction.resistancePerVolume();
            for (int i = 0; i < r.length; i++) {
                r[i] = timesDensity / rho[i];
            }
        } else {
            for (int i = 0; i < r.length; i++) {
                friction.evaluate(p[i], h[i], cells.quality.values()[i], 1 / rho[i]);
                r[i] = half * friction.resistance();
                laminarResistance[i] = half * friction.laminarResistance();
            }
        }
    }

    @Override
    protected void equations() {
        double[] t = cells.temperature.values();
        double[] metal = surface.wallTemperature;
        double[] heat = surface.heatFlow;
        double[] flow = massFlow.values();
        double[] carried = energyFlow;
        double[] conductances = conductance;
        double[] massGain = cells.massGain();
        double[] energyGain = cells.energyGain();
        flow[flow.length - 1] = -outlet.massInflow();
        carried[flow.length - 1] = -outlet.energyInflow();
        if (stirring != null) {
            findConductances();
        }
        double massIn = inlet.massInflow();
        double energyIn = inlet.energyInflow();
        for (int i = 0, n = t.length; i < n; i++) {
            double heating = conductances[i] * (metal[i] - t[i]);
            double massOut = flow[i];
            double energyOut = carried[i];
            heat[i] = heating;
            massGain[i] = massIn - massOut;
            energyGain[i] = energyIn - energyOut + heating;
            massIn = massOut;
            energyIn = energyOut;
        }
        cells.takeGains();
    }

    /** If the heat transfer follows the flow, the flows through both ends must be known. */
    private void findConductances() {
        double[] p = cells.pressure.values();
        double[] h = cells.enthalpy.values();
        double[] x = cells.quality.values();
        Station place = station;
        for (int i = 0, n = p.length; i < n; i++) {
            place.pressure = p[i];
            place.enthalpy = h[i];
            place.quality = x[i];
            if (stirring != null) {
                double[] flow = massFlow.values();
                double stirred = stirring.follow(i, i == 0 ? inlet.massInflow() : flow[i - 1], flow[i]);
                place.surround(
                        wall, surface.wallTemperature[i], cells.temperature.values()[i], stirred);
            }
            conductance[i] = heatTransfer.at(place) * cellSurface;
        }
    }

    /** From each cell to the next. In a loop of their own, the roots of several faces are taken at once. */
    private void findFlows(double[] p, double[] h, double[] flow) {
        double[] r = resistance;
        double[] laminar = laminarResistance;
        boolean plainFriction = friction.followsDensityAlone();
        for (int i = 0; i + 1 < p.length; i++) {
            double drop = p[i] - p[i + 1];
            double free = plainFriction
                    ? Passage.massFlow(drop, r[i] + r[i + 1])
                    : friction.massFlow(drop, r[i] + r[i + 1], laminar[i] + laminar[i + 1]);
            double passing = Passage.acrossFront(free, drop, h[i] - h[i + 1]);
            energyFlow[i] = Passage.energyFlow(passing, h[i], h[i + 1]);
            flow[i] = passing;
        }
    }

    /** The first cell. */
    FluidPort inlet() {
        return inlet;
    }

    /** The last cell. */
    FluidPort outlet() {
        return outlet;
    }

    /** Where the wall joins. */
    HeatPort surface() {
        return surface;
    }
}
