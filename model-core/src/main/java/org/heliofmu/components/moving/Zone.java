package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.MovingBoundaryTube.LEAST_SPAN;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * The fluid of one phase in a tube, and the wall around it. {@link Profiles} says how its enthalpy varies along it. A
 * zone that is absent has no mass and rests.
 */
final class Zone extends Component {
    /** The filling that a step may take beyond empty. The search for a steady state would else pass the event unseen. */
    private static final double OVERDRAWN = 0.01;

    /** A profile is upheld in full if the mean lies beyond what enters by this share of its way to the far end. */
    private static final double UPHELD = 0.3;

    final Phase phase;

    /** In this measure the solver's tolerance suits the smallest zone in any tube and at any pressure. */
    final State filling = state("filling", ONE, 0, "Mass of the fluid over that of saturated steam filling the tube")
            .range(-OVERDRAWN, Double.POSITIVE_INFINITY);

    final State enthalpy = state("enthalpy", JOULE_PER_KILOGRAM, 1e6, "Enthalpy of the fluid, as the mean by mass");
    final State wallTemperature = state("wallTemperature", KELVIN, 550, "Mean temperature of the wall")
            .range(HeatedTube.COLDEST_WALL, HeatedTube.HOTTEST_WALL);

    /** At the mean enthalpy. */
    final WaterState fluid = new WaterState();

    /** Its specific volume, m3/kg, and the slopes of that by enthalpy and by pressure. */
    double v;

    double vByEnthalpy;
    double vByPressure;

    /** Where those were last found. */
    private double knownPressure = Double.NaN;

    private double knownEnthalpy;
    private boolean knowsCapacity;
    private double heatCapacity;
    private final Transport scratch = new Transport();

    // What follows is worked out anew in each evaluation.

    /** Whether the tube has this zone. */
    boolean present;

    /** The value of {@link #enthalpy}, which is read many times. */
    double h;

    /** kg. */
    double mass;

    /** The mass, kept above zero for trial steps that run past the zone's end; kg. */
    double heldMass;

    /** m3 and m. */
    double volume;

    double length;

    /** The enthalpies at its two ends, J/kg. */
    double upstreamEnthalpy;

    double downstreamEnthalpy;

    /** Of the fluid, as the mean along the zone; K. */
    double temperature;

    /** The share of a superheated zone's length in which the steam is still damp. */
    double dampShare;

    // In one phase alone:

    /** The mean enthalpy along it, and half of the rise of the straight line that fits the profile; J/kg. */
    double middle;

    double tilt;

    /** The shares by which the specific volume, and the rise of temperature with enthalpy, grow over that half. */
    double expansion;

    double steepening;

    /** 1 over the fluid's heat capacity, kg K/J. */
    double perCapacity;

    /** The mass of fluid that has the heat capacity of a metre of its wall, kg/m. */
    double wallAsFluid;

    /** What enters it from upstream, and at least a trace; kg/s. */
    double throughFlow;

    /** The part of the rate at which it shrinks that overtakes the heat in its wall, m/s. */
    double quenching;

    /** Between wall and fluid, W/(m K); and what passes into the fluid, W. */
    double conductance;

    double heat;

    /** The sum of the flows into it, kg/s; and that of the heat and of what they bring above its mean enthalpy, W. */
    double massGain;

    double heatGain;

    /** The rate of its length, m/s. */
    double growth;

    /** By how much its volume yields to pressure, m3/Pa. */
    double compliance;

    /** Its share of the tube at its true mass. */
    double share;

    /** The slopes of its mass and of its volume by the pressure. */
    double massByPressure;

    double volumeByPressure;

    Zone(Phase phase) {
        this.phase = phase;
        filling.idleWhile(this::isAbsent);
        enthalpy.idleWhile(this::isAbsent);
        wallTemperature.idleWhile(this::isAbsent);
    }

    private boolean isAbsent() {
        return !present;
    }

    /** Finds the fluid's state, unless it is the last one, as it is for most columns of a Jacobian. */
    void findFluid(RoundedSaturation water, double p) {
        if (p == knownPressure && h == knownEnthalpy) {
            return;
        }
        knownPressure = Double.NaN;
        water.state(p, h, fluid);
        knownPressure = p;
        knownEnthalpy = h;
        knowsCapacity = false;
        v = 1 / fluid.density;
        vByEnthalpy = -v * v * fluid.densityByEnthalpy;
        vByPressure = -v * v * fluid.densityByPressure;
    }

    /** Of the fluid just found, J/(kg K). */
    double heatCapacity(Water water) {
        if (!knowsCapacity) {
            heatCapacity = water.heatCapacity(knownPressure, knownEnthalpy, scratch);
            knowsCapacity = true;
        }
        return heatCapacity;
    }

    /** Adds a flow of mass and of enthalpy into it. */
    void receive(double massFlow, double energyFlow) {
        massGain += massFlow;
        heatGain += energyFlow - massFlow * h;
    }

    /** Lets a flow in kg/s with an enthalpy in J/kg pass into its neighbour. */
    void give(Zone neighbour, double flow, double crossingEnthalpy) {
        receive(-flow, -flow * crossingEnthalpy);
        neighbour.receive(flow, flow * crossingEnthalpy);
    }

    /** How fast its volume would grow at constant pressure, m3/s. */
    double swelling() {
        return v * massGain + vByEnthalpy * heatGain;
    }

    /** By how much a single phase's profile, with this bow, begins above the enthalpy that enters; J/kg. */
    double mismatch(double bow) {
        return middle - tilt + bow - upstreamEnthalpy;
    }

    /**
     * How far what enters accounts for the profile of the first zone, from 0 to 1. A polynomial that nothing upholds, as
     * at reverse flow or on a very hot wall, would drive the mean away from the boundary without bound.
     */
    double upheld() {
        double rise = downstreamEnthalpy - h;
        double ratio = (h - upstreamEnthalpy) * rise / (rise * rise + LEAST_SPAN * LEAST_SPAN);
        return Smooth.step(ratio - UPHELD / 2, UPHELD);
    }

    /** {@link #wallAsFluid}, less what cannot follow a fluid that passes a short zone too quickly. */
    double followingWall() {
        double settling = conductance * length * perCapacity;
        return wallAsFluid * settling / (settling + throughFlow);
    }
}
