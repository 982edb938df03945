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
 * its mean passes into its neighbour's phase. A zone that is fed, or lies between two others, cannot vanish. A zone
 * whose steam would collapse a fifth of the tube in cold water drains instead.
 *
 * <p>A new zone is cut from its neighbour, and a vanishing zone is mixed into it, so a switch conserves mass and
 * energy. After a zone has vanished, none appears for 10 s, which prevents chattering. If mixing has changed the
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
        inletAppears.indicator(
                Math.min(Math.min(ready, flowing - 2), appearing(first, outwards(first, -step, entering), entering)));
        double leaving = zones.endEnthalpy();
        outletAppears.indicator(Math.min(ready, appearing(last, outwards(last, step, leaving), leaving)));
        if (step == 0) {
            inletVanishes.indicator(-1);
            outletVanishes.indicator(-1);
        } else {
            double unfed =
                    Math.max(1 - flowing, 0.5 + step * (entering - zones.boundary(first, first + step)) / LEAST_SPAN);
            inletVanishes.indicator(Math.min(unfed, vanishing(first, step)));
            outletVanishes.indicator(vanishing(last, -step));
        }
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
        if (outletVanishes.isPositive()) {
            double boundary = zones.boundary(last, last - step);
            pour(last, last - step);
            rearrange(wallEnergy, first, last - step, step * (end - boundary) > 0 ? boundary : end);
        } else if (inletVanishes.isPositive()) {
            pour(first, first + step);
            rearrange(wallEnergy, first + step, last, end);
        } else if (outletAppears.isPositive()) {
            int added = last + outwards(last, step, end);
            cut(added, last);
            rearrange(wallEnergy, first, added, zones.boundary(added, last));
        } else if (inletAppears.isPositive()) {
            int added = first + outwards(first, -step, enteringEnthalpy());
            cut(added, first);
            rearrange(wallEnergy, added, last, end);
        }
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

    private void cut(int added, int from) {
        Zone fresh = zones.all[added];
        Zone old = zones.all[from];
        double mass = firstMass(added, from);
        fresh.filling.set(mass / zones.fullMass);
        fresh.enthalpy.set(zones.boundary(added, from));
        // The wall at the end is as far above the fluid there as the means are apart.
        double excess = old.wallTemperature.value() - old.fluid.temperature;
        fresh.wallTemperature.set(zones.line.temperature + Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, excess)));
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
        double capacity = wall.length().value()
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
