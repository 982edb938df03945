package org.heliofmu.components.moving;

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

/**
 * The fluid of one phase in a tube, and the wall around it. Its enthalpy is linear along it, so the mean and the
 * enthalpy at one end tell the span between its ends. A zone that is absent has no mass and rests.
 */
final class Zone extends Component {
    /** The filling that a step may take beyond empty. The search for a steady state would else pass the event unseen. */
    private static final double OVERDRAWN = 0.01;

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
    private boolean knowsTransport;
    private final Transport transport = new Transport();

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

    /** Between wall and fluid, W/(m K); and what passes into the fluid, W. */
    double conductance;

    double heat;

    /** The sum of the flows into it, kg/s; and that of the heat and of what they bring above its mean enthalpy, W. */
    double massGain;

    double heatGain;

    /** The rate of its length, m/s. */
    double growth;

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
        knowsTransport = false;
        v = 1 / fluid.density;
        vByEnthalpy = -v * v * fluid.densityByEnthalpy;
        vByPressure = -v * v * fluid.densityByPressure;
    }

    /** Of the fluid just found, J/(kg K). */
    double heatCapacity(Water water) {
        if (!knowsTransport) {
            water.transport(knownPressure, knownEnthalpy, transport);
            knowsTransport = true;
        }
        return transport.heatCapacity;
    }

    /** Adds a flow of mass and of enthalpy into it. */
    void receive(double massFlow, double energyFlow) {
        massGain += massFlow;
        heatGain += energyFlow - massFlow * h;
    }

    /** How fast its volume would grow at constant pressure, m3/s. */
    double swelling() {
        return v * massGain + vByEnthalpy * heatGain;
    }

    /** By how much its volume yields to pressure, m3/Pa, if that works on so many times the volume. */
    double compliance(double stretch) {
        return -heldMass * (vByPressure + stretch * v * vByEnthalpy);
    }

    /** The enthalpy at one end less that at the other, as the mean implies it. In one phase the mean lies halfway. */
    double span(double end, double otherEnd, Mixture mixture) {
        return phase == Phase.TWO_PHASE ? mixture.span(end, h, otherEnd) : 2 * (end - h);
    }
}
