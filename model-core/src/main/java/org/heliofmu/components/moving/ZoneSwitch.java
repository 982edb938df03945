package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.MovingBoundaryTube.LEAST_SPAN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.State;

/**
 * Lets zones appear and vanish at both ends. A new zone is cut from its neighbour at saturation, and a vanishing one is
 * poured into it, so mass and energy are conserved to rounding. A zone appears with twice the mass at which it vanishes.
 *
 * <p>A zone appears when the enthalpy at the outlet, or that of an inflow above 2 g/s, is 500 J/kg beyond saturation.
 * It vanishes when it fills under 0.05 % of the tube, when its mass as saturated steam would fill under 0.1 %, or when
 * its mean passes into its neighbour's phase; a chilled mixture at the outlet, when its steam alone would fill so little,
 * and at the inlet, when it leaves under 0.2 % of the tube void.
 * A zone that is fed, or lies between two others, cannot vanish. A zone
 * whose steam would collapse a fifth of the tube in cold water drains instead.
 *
 * <p>Where a tube takes damp steam, a superheated zone that fills it makes no other down to a quality of 0.2. From a
 * quality of 0.4 up, it absorbs a two-phase zone before it, and replaces one that dries out.
 *
 * <p>After a zone has vanished, none appears for 10 s, which prevents chattering. If mixing has changed the
 * volume, the zones relax to fit the tube again: within 1000 s for a tiny misfit, and within seconds after a void has
 * collapsed.
 */
final class ZoneSwitch extends Component {
    /** Below this flow, kg/s, the inlet makes and keeps no zone of its own. */
    private static final double TRICKLE = 10 * Passage.REVERSAL_FLOW;

    /**
     * After a zone has vanished, none appears for this time, s. That bounds the rate of switching where a new zone ends
     * the very flow that made it, as by changing what flows back upstream.
     */
    private static final double PAUSE = 10;

    /** The farthest from saturation that a new zone's wall starts, K. */
    private static final double MOST_EXCESS = 50;

    /**
     * A zone is not poured into cold water that would condense more than this share of the tube at once; it drains
     * instead. Pressure works on the whole tube, and water that fills only half of it would seem to expand under pressure.
     */
    private static final double MOST_COLLAPSE = 0.2;

    /** The wetness, 1 less the quality, below which steam is damp, and above which it is no longer. */
    private static final double DAMP = 0.6;

    private static final double WET = 0.8;

    /** Where a tube takes damp steam, water that enters gets a zone only before a mixture of less than this quality. */
    private static final double SODDEN = 0.05;

    /** Steam that turns wet keeps no superheated zone if more than this share of it was damp. */
    private static final double NEARLY_ALL = 0.95;

    /** Scales a margin of quality to those of the other conditions. */
    private static final double SHARPNESS = 100;

    /** A wall that is so many kelvin below saturation condenses the last steam for certain. */
    private static final double CHILLED = 1;

    /** Water alone in the tube is a mixture from this mean quality on, though a pause or its small mass bars a new zone. */
    private static final double BOILED = 0.01;

    /** With less void, as a share of the tube, water that rushes in behind a chilled mixture begins to hammer. */
    private static final double LEAST_VOID = 2e-3;

    private static final int WALL_ITERATIONS = 8;

    private final Zones zones;
    private final FluidPort inlet;
    private final State pause =
            state("pause", ONE, 0, "Fades from 1 after a zone has vanished").nominal(1000);
    private final Event inletAppears = event("A zone appears at the inlet");
    private final Event inletVanishes = event("The zone at the inlet vanishes");
    private final Event outletAppears = event("A zone appears at the outlet");
    private final Event outletVanishes = event("The zone at the outlet vanishes");

    ZoneSwitch(Zones zones, FluidPort inlet) {
        this.zones = zones;
        this.inlet = inlet;
    }

    /** That of the fluid which enters, J/kg, passing into that of the first zone as the flow stops. */
    double enteringEnthalpy() {
        double own = inlet.enthalpy();
        return own + (inlet.energyInflow() - inlet.massInflow() * own) / Math.max(inlet.massInflow(), TRICKLE);
    }

    /** Each indicator is the least of the margins of its conditions, scaled to about 1. */
    @Override
    protected void equations() {
        int first = zones.first;
        int last = zones.last;
        int step = Integer.signum(last - first);
        double entering = enteringEnthalpy();
        double flowing = inlet.massInflow() / TRICKLE;
        pause.rate(-pause.value() / PAUSE);
        double ready = 1 - Math.E * pause.value();
        double atInlet = appearing(first, outwards(first, -step, entering), entering);
        double leaving = zones.endEnthalpy();
        double atOutlet = appearing(last, outwards(last, step, leaving), leaving);
        if (zones.mayBeDamp()) {
            // Dry steam that condenses does so in a zone of its own, and damp steam only once it is wet.
            atInlet = Math.min(atInlet, SHARPNESS * (wetness(entering) - WET));
            atOutlet = Math.min(atOutlet, SHARPNESS * Math.max(-wetness(entering), wetness(leaving) - WET));
        } else if (zones.takesDampSteam && first == Zones.TWO_PHASE && wetness(entering) > 1) {
            atInlet = Math.min(atInlet, SHARPNESS * (SODDEN - zones.all[first].fluid.quality));
        }
        inletAppears.indicator(Math.min(Math.min(ready, flowing - 2), atInlet));
        outletAppears.indicator(Math.min(ready, atOutlet));
        if (step == 0) {
            inletVanishes.indicator(-1);
            outletVanishes.indicator(
                    first == Zones.SUBCOOLED ? SHARPNESS * (zones.all[first].fluid.quality - BOILED) : flooding());
        } else {
            double unfed =
                    Math.max(1 - flowing, 0.5 + step * (entering - zones.boundary(first, first + step)) / LEAST_SPAN);
            double spent = Math.max(vanishing(first, step), step < 0 ? flooding() : -1);
            inletVanishes.indicator(Math.max(Math.min(unfed, spent), absorbing(entering)));
            outletVanishes.indicator(Math.max(vanishing(last, -step), step > 0 ? flooding() : -1));
        }
    }

    private double wetness(double enthalpy) {
        return (zones.line.vapourEnthalpy - enthalpy) * zones.mixture.qualityByEnthalpy;
    }

    /** Both what enters and the two-phase zone itself are no more than damp. */
    private double dampness(double entering) {
        return DAMP - wetness(Math.min(entering, zones.all[Zones.TWO_PHASE].h));
    }

    /** The zone at the inlet is damp steam before a superheated one. */
    private double absorbing(double entering) {
        if (!zones.takesDampSteam || zones.first != Zones.TWO_PHASE || zones.last != Zones.SUPERHEATED) {
            return -1;
        }
        return SHARPNESS * dampness(entering);
    }

    /** The direction in enthalpy, 1 or -1, in which a zone could appear beside one at an end. */
    private int outwards(int zone, int step, double enthalpy) {
        if (step != 0) {
            return step;
        }
        if (zone != Zones.TWO_PHASE) {
            return zone == Zones.SUBCOOLED ? 1 : -1;
        }
        return 2 * enthalpy > zones.line.liquidEnthalpy + zones.line.vapourEnthalpy ? 1 : -1;
    }

    /** The fluid at the end is beyond the zone's phase, and the zone has enough to give. */
    private double appearing(int zone, int step, double enthalpy) {
        if (zone + step < Zones.SUBCOOLED || zone + step > Zones.SUPERHEATED) {
            return -1;
        }
        double available = zones.all[zone].mass;
        if (zone == Zones.TWO_PHASE) {
            double farSide = zones.boundary(zone, zone - step);
            available *= step * (zones.all[zone].h - farSide) * zones.mixture.qualityByEnthalpy;
        }
        double beyond = step * (enthalpy - zones.boundary(zone, zone + step));
        return Math.min(
                beyond / LEAST_SPAN - 1,
                Math.min(available, zones.all[zone].mass) / firstMass(zone + step, zone) * 2 - 6);
    }

    /** Of a zone that is cut from its neighbour, kg. */
    private double firstMass(int added, int from) {
        boolean isWater = added == Zones.SUBCOOLED || from == Zones.SUBCOOLED;
        return 2 * zones.vanishingMass(isWater ? zones.line.liquidDensity : zones.line.vapourDensity);
    }

    /** The zone is used up, or as a whole has passed into its neighbour's phase. */
    private double vanishing(int zone, int towardsNeighbour) {
        Zone own = zones.all[zone];
        double beyond = towardsNeighbour * (own.h - zones.boundary(zone, zone + towardsNeighbour));
        double passed = beyond / LEAST_SPAN - 1;
        if (passed > 0) {
            passed *= Math.min(1, 10 * (MOST_COLLAPSE - collapse(own, zones.all[zone + towardsNeighbour])));
        }
        return Math.max(1 - own.mass / zones.vanishingMass(own.fluid.density), passed);
    }

    /**
     * The last steam at an end of a tube full of water is being condensed. The hammer that follows must not precede
     * the switch, for the solver cannot find an event within so short a step without losing mass.
     */
    private double flooding() {
        if (zones.highest != Zones.TWO_PHASE) {
            return -1;
        }
        Zone mixture = zones.all[Zones.TWO_PHASE];
        double chill = zones.line.temperature - mixture.wallTemperature.value();
        double steamless = Math.min(1 - mixture.mass * mixture.fluid.quality / zones.leastMass, chill - CHILLED);
        if (zones.first != Zones.TWO_PHASE) {
            return steamless;
        }
        double empty = (mixture.volume - mixture.heldMass / zones.line.liquidDensity) / zones.fluidVolume;
        return Math.max(steamless, Math.min(1 - empty / LEAST_VOID, chill));
    }

    /** The share of the tube that would be left empty, once the zones are fitted to it, if these two were mixed. */
    private double collapse(Zone one, Zone other) {
        Mixture mixture = zones.mixture;
        double mass = one.heldMass + other.heldMass;
        double mixed = mass * mixture.volume((one.heldMass * one.h + other.heldMass * other.h) / mass);
        double apart = one.heldMass * mixture.volume(one.h) + other.heldMass * mixture.volume(other.h);
        return (apart - mixed) / zones.fluidVolume;
    }

    @Override
    protected void update() {
        int first = zones.first;
        int last = zones.last;
        int step = Integer.signum(last - first);
        double end = zones.endEnthalpy();
        double wallEnergy = zones.wallEnergy();
        if (outletVanishes.isPositive() && step == 0 && first == Zones.SUBCOOLED) {
            replace(first, Zones.TWO_PHASE, wallEnergy);
        } else if (outletVanishes.isPositive() && step == 0) {
            double given = subcool();
            pause.set(1);
            replace(Zones.TWO_PHASE, Zones.SUBCOOLED, wallEnergy + given);
        } else if (outletVanishes.isPositive()) {
            double boundary = zones.boundary(last, last - step);
            pour(last, last - step);
            rearrange(wallEnergy, first, last - step, step * (end - boundary) > 0 ? boundary : end);
        } else if (inletVanishes.isPositive()) {
            double given = step < 0 && flooding() > 0 ? subcool() : 0;
            pour(first, first + step);
            rearrange(wallEnergy + given, first + step, last, end);
        } else if (outletAppears.isPositive()) {
            int added = last + outwards(last, step, end);
            boolean dries =
                    zones.takesDampSteam && added == Zones.SUPERHEATED && step == 0 && dampness(enteringEnthalpy()) > 0;
            if (dries || zones.all[last].dampShare > NEARLY_ALL) {
                replace(last, added, wallEnergy);
            } else {
                cut(added, last, 0);
                rearrange(wallEnergy, first, added, zones.boundary(added, last));
            }
        } else if (inletAppears.isPositive()) {
            int added = first + outwards(first, -step, enteringEnthalpy());
            Zone old = zones.all[first];
            if (old.dampShare > NEARLY_ALL) {
                replace(first, added, wallEnergy);
            } else {
                cut(added, first, old.tilt > 0 ? old.dampShare : 0);
                rearrange(wallEnergy, added, last, end);
            }
        }
    }

    /** Leaves the mixture just subcooled, and gives the heat that its chilled wall must take for that, J. */
    private double subcool() {
        Zone mixture = zones.all[Zones.TWO_PHASE];
        double given = Math.max(0, mixture.h - (zones.line.liquidEnthalpy - LEAST_SPAN));
        mixture.enthalpy.set(mixture.h - given);
        return mixture.mass * given;
    }

    /** The only zone goes on under another phase. */
    private void replace(int from, int by, double wallEnergy) {
        Zone old = zones.all[from];
        Zone fresh = zones.all[by];
        double end = zones.endEnthalpy();
        fresh.filling.set(old.filling.value());
        fresh.enthalpy.set(old.enthalpy.value());
        fresh.wallTemperature.set(old.wallTemperature.value());
        old.filling.set(0);
        rearrange(wallEnergy, by, by, end);
    }

    private void pour(int from, int into) {
        Zone gone = zones.all[from];
        move(zones.all[into], gone.mass, gone.enthalpy.value());
        gone.filling.set(0);
        pause.set(1);
        State wall = zones.all[into].wallTemperature;
        double share = gone.length / (gone.length + zones.all[into].length);
        wall.set(wall.value() + share * (gone.wallTemperature.value() - wall.value()));
    }

    /** The new zone takes the share of the old one that is damp, if there is any. */
    private void cut(int added, int from, double dampShare) {
        Zone fresh = zones.all[added];
        Zone old = zones.all[from];
        double mass = Math.max(firstMass(added, from), dampShare * old.mass);
        fresh.filling.set(mass / zones.fullMass);
        fresh.enthalpy.set(zones.boundary(added, from) - dampShare * old.tilt);
        // The wall at the end is as far above the fluid there as the means are apart.
        double excess = old.wallTemperature.value() - old.temperature;
        double wall = zones.line.temperature + Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, excess));
        fresh.wallTemperature.set(wall);
        old.wallTemperature.set(wall + (old.wallTemperature.value() - wall) / (1 - dampShare));
        move(old, -mass, fresh.enthalpy.value());
    }

    private void move(Zone into, double mass, double enthalpy) {
        double total = into.mass + mass;
        into.enthalpy.set(into.enthalpy.value() + mass / total * (enthalpy - into.enthalpy.value()));
        into.filling.set(total / zones.fullMass);
    }

    /** Takes up the new lengths, and leaves the wall as a whole with the energy that it had. */
    private void rearrange(double wallEnergy, int first, int last, double endEnthalpy) {
        zones.arrange(first, last, endEnthalpy);
        zones.properties();
        Wall wall = zones.wall;
        double capacity = zones.length
                * wall.tube().massPerLength()
                * wall.metal().heatCapacity(zones.all[first].wallTemperature.value());
        for (int i = 0; i < WALL_ITERATIONS; i++) {
            double shift = (wallEnergy - zones.wallEnergy()) / capacity;
            for (int k = zones.lowest; k <= zones.highest; k++) {
                zones.all[k].wallTemperature.set(zones.all[k].wallTemperature.value() + shift);
            }
        }
    }
}
