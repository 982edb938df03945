package org.heliofmu.components.moving;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.InBounds;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;

/**
 * The states of a tube with moving boundaries, and which of its zones are there. Those run from the inlet's phase to the
 * outlet's, in either order: upwards in an evaporator, general, flooded or dry, and downwards in a condenser.
 */
@InBounds("A zone's number is that of one of the three phases")
final class Zones extends Component {
    static final int SUBCOOLED = 0;
    static final int TWO_PHASE = 1;
    static final int SUPERHEATED = 2;

    /** Places among the {@link #balanced} states; a zone's number is added to the last three. */
    static final int PRESSURE = 0;

    static final int FILLINGS = 1;
    static final int ENTHALPIES = 4;
    static final int WALLS = 7;

    /** The place of the last. */
    static final int RECENT_RISE = 10;

    /** A zone vanishes when its mass, as saturated steam, would fill less than this share of the tube. */
    private static final double LEAST_FILLING = 1e-3;

    /** Or when it fills less than this share as it is. Water would else shrink to a sliver, which costs many steps. */
    private static final double LEAST_SHARE = 5e-4;

    final Zone[] all = {
        add("subcooled", new Zone(Phase.SUBCOOLED)),
        add("twoPhase", new Zone(Phase.TWO_PHASE)),
        add("superheated", new Zone(Phase.SUPERHEATED))
    };
    final State pressure = state("pressure", PASCAL, 6e6, "Pressure at the inlet, which holds for the properties")
            .nominal(1e5)
            .resolution(0.1);

    /** Its error is that of the enthalpy at the outlet, and so counts against the size of steam's. */
    final State endExcess = state(
                    "endExcess", JOULE_PER_KILOGRAM, 0, "Enthalpy at the outlet less the last zone's mean")
            .nominal(3e6);

    final State bow = afterFormat1(state(
                            "bow",
                            JOULE_PER_KILOGRAM,
                            0,
                            "Curvature of the subcooled water at the inlet: how far the enthalpy at both its ends"
                                    + " lies above the straight line that fits it")
                    .nominal(1e6))
            .jumps()
            .idleWhile(() -> !isBowed());
    final State recentRise = afterFormat1(state("recentRise", PASCAL, 0, "By how much the pressure has lately risen")
            .nominal(1e7));
    final Mixture mixture;
    final Saturation line;
    final Water water;
    final Wall wall;

    private final Choice<Phase> inletPhase = mode("inletPhase", Phase.SUBCOOLED, "Phase of the zone at the inlet")
            .output();
    private final Choice<Phase> outletPhase = mode("outletPhase", Phase.SUBCOOLED, "Phase of the zone at the outlet")
            .output();
    private final RoundedSaturation rounded;

    /** Of the tube: m2, m and m3. */
    double flowArea;

    double length;
    double tubeVolume;

    /** See {@link MovingBoundaryTube#takingDampSteam}. */
    boolean takesDampSteam;

    // What follows is worked out anew in each evaluation.

    /** The zones at the two ends, and the same in the order of enthalpy. */
    int first;

    int last;
    int lowest;
    int highest;

    /** The volume of the zones, which differs from the tube's by the error of integration; m3. */
    double fluidVolume;

    /** The tube's length over the latter, 1/m2. */
    double lengthPerVolume;

    /** The mass of saturated steam that would fill the tube, and the least that any zone may have; kg. */
    double fullMass;

    double leastMass;

    Zones(Water water, Wall wall) {
        this.water = water;
        this.wall = wall;
        rounded = new RoundedSaturation(water);
        mixture = new Mixture(water);
        line = mixture.line;
    }

    /** The states that the balances of fluid, walls and {@link PressureTrend} set. */
    State[] balanced() {
        State[] states = new State[RECENT_RISE + 1];
        states[RECENT_RISE] = recentRise;
        states[PRESSURE] = pressure;
        for (int k = 0; k < all.length; k++) {
            states[FILLINGS + k] = all[k].filling;
            states[ENTHALPIES + k] = all[k].enthalpy;
            states[WALLS + k] = all[k].wallTemperature;
        }
        return states;
    }

    /** The mass, kg, with which a zone of this density vanishes. */
    double vanishingMass(double density) {
        double byVolume = LEAST_SHARE * tubeVolume * density;
        return byVolume > leastMass ? byVolume : leastMass;
    }

    /** Only water at the inlet stays long enough for its profile to curve. */
    boolean isBowed() {
        return first == SUBCOOLED;
    }

    /** Whether the superheated zone is the only one, and may hold damp steam. */
    boolean mayBeDamp() {
        return takesDampSteam && lowest == SUPERHEATED;
    }

    /** At the outlet, J/kg. */
    double endEnthalpy() {
        return all[last].h + endExcess.value();
    }

    /** Says which zones are there, once they have their means, and what enthalpy the last one ends with. */
    void arrange(int atInlet, int atOutlet, double endEnthalpy) {
        endExcess.set(endEnthalpy - all[atOutlet].enthalpy.value());
        bow.set(atInlet == SUBCOOLED ? bow.value() : 0);
        inletPhase.set(all[atInlet].phase);
        outletPhase.set(all[atOutlet].phase);
    }

    /** The enthalpy between two neighbouring zones, J/kg. */
    double boundary(int zone, int neighbour) {
        return zone + neighbour == SUBCOOLED + TWO_PHASE ? line.liquidEnthalpy : line.vapourEnthalpy;
    }

    @Override
    protected void prepare() {
        flowArea = wall.tube().flowArea();
        length = wall.length().value();
        tubeVolume = flowArea * length;
    }

    @Override
    protected void properties() {
        first = inletPhase.value().ordinal();
        last = outletPhase.value().ordinal();
        lowest = Math.min(first, last);
        highest = Math.max(first, last);
        double p = pressure.value();
        mixture.moveTo(p);
        fullMass = tubeVolume * line.vapourDensity;
        leastMass = LEAST_FILLING * fullMass;
        fluidVolume = 0;
        for (int k = 0; k < all.length; k++) {
            Zone zone = all[k];
            zone.mass = zone.filling.value() * fullMass;
            zone.h = zone.enthalpy.value();
            zone.volume = 0;
            zone.present = k >= lowest && k <= highest;
            if (zone.present) {
                zone.findFluid(rounded, p);
                zone.heldMass = zone.mass > leastMass / 4 ? zone.mass : leastMass / 4;
                zone.volume = zone.heldMass * zone.v;
                fluidVolume += zone.volume;
            }
        }
        lengthPerVolume = length / fluidVolume;
        for (Zone zone : all) {
            zone.length = zone.volume * lengthPerVolume;
        }
    }

    /** The wall's internal energy, J. */
    double wallEnergy() {
        double sum = 0;
        for (int k = lowest; k <= highest; k++) {
            sum += all[k].length * wall.metal().energy(all[k].wallTemperature.value());
        }
        return sum * wall.tube().massPerLength();
    }
}
