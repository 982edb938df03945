package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.MovingBoundaryTube.LEAST_SPAN;
import static org.heliofmu.components.moving.Zones.SUBCOOLED;
import static org.heliofmu.components.moving.Zones.TWO_PHASE;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.numerics.Smooth;

/**
 * How the enthalpy varies along the zones, and so what it is at the outlet.
 *
 * <p>In one phase, wall and fluid carry heat downstream as one wave, which is slow: water takes an hour for 500 m. The
 * profile is a polynomial whose Legendre terms, the tilt and the bow, follow that wave by the discontinuous Galerkin
 * method. The polynomial need not begin at the enthalpy that enters; the mismatch is what bends it. At rest the profile
 * is a straight line.
 */
@InBounds("Its zones lie between the first and the last")
final class Profiles {
    /** Above 1, so that an outlet which is astray returns to the mean faster than the outflow moves that away. */
    private static final double FLUSHING = 3;

    /** K. Over a smaller rise the curvature of the temperature is lost in the error of the tables. */
    private static final double SHORT_RISE = 3;

    /** J/kg. A curvature that was found over less is not carried over to the whole of a strongly bowed profile. */
    private static final double SHORT_SPAN = 1e5;

    private final Zones zones;
    private final ZoneWalls walls;
    private final FluidPort outlet;
    private final WaterState end = new WaterState();

    /** At the outlet, but at the tube's pressure, K. */
    private double endTemperature;

    /** The last state for which that was looked up. */
    private double knownPressure = Double.NaN;

    private double knownEnthalpy;

    Profiles(Zones zones, ZoneWalls walls, FluidPort outlet) {
        this.zones = zones;
        this.walls = walls;
        this.outlet = outlet;
    }

    /** Gives the zones the enthalpies at their ends and their shapes, for an enthalpy that enters, J/kg. */
    void open(double entering) {
        int step = zones.last > zones.first ? 1 : -1;
        double upstream = entering;
        for (int k = zones.first; k != zones.last; k += step) {
            double boundary = zones.boundary(k, k + step);
            shape(k, upstream, boundary, zones.line.temperature);
            upstream = boundary;
        }
        double leaving = zones.endEnthalpy();
        boolean isWet = leaving >= zones.line.liquidEnthalpy && leaving <= zones.line.vapourEnthalpy;
        endTemperature = isWet ? zones.line.temperature : temperatureAtEnd(leaving);
        shape(zones.last, upstream, leaving, endTemperature);
    }

    /** Most columns of a Jacobian leave it as it was. */
    private double temperatureAtEnd(double h) {
        double p = zones.pressure.value();
        if (p != knownPressure || h != knownEnthalpy) {
            knownPressure = Double.NaN;
            zones.water.state(p, h, end);
            knownPressure = p;
            knownEnthalpy = h;
        }
        return end.temperature;
    }

    /**
     * The state is the mean by mass, and the wall sees the mean by length of a temperature that is curved in the
     * enthalpy. The differences are a few per cent of what a zone stores, and its delay would be off by as much.
     */
    private void shape(int k, double upstream, double downstream, double downstreamTemperature) {
        Zone zone = zones.all[k];
        zone.upstreamEnthalpy = upstream;
        zone.downstreamEnthalpy = downstream;
        zone.temperature = zone.fluid.temperature;
        zone.dampShare = 0;
        if (k == TWO_PHASE) {
            return;
        }
        zone.perCapacity = 1 / zone.heatCapacity(zones.water);
        double rise = downstream - zone.h;
        double bow = bowOf(k);
        double tilt = rise - bow;
        // Bounded, because the slope of the volume grows a thousandfold if the mean strays into the dome.
        double swelling = zone.vByEnthalpy * tilt;
        zone.expansion = swelling * zone.v / (zone.v * zone.v + swelling * swelling);
        zone.middle = k == SUBCOOLED ? zone.h + zone.expansion * tilt * (1.0 / 3) : zone.h;
        zone.tilt = tilt - (zone.middle - zone.h);
        // Only the enthalpy on a zone's own side of saturation changes its temperature.
        double edge = zones.boundary(k, TWO_PHASE);
        int side = k == SUBCOOLED ? -1 : 1;
        double sensible = beyond(zone.h, edge, side);
        double straight = (beyond(downstream, edge, side) - sensible) * zone.perCapacity;
        double bend = downstreamTemperature - zone.fluid.temperature - straight;
        double excess = k == SUBCOOLED ? zone.middle - zone.h : spreadSteam(zone, zone.h - edge) - sensible;
        double spread = bow == 0
                ? 1
                : (tilt * tilt + 0.6 * bow * bow + SHORT_SPAN * SHORT_SPAN) / (rise * rise + SHORT_SPAN * SHORT_SPAN);
        zone.temperature += excess * zone.perCapacity + bend * spread * (1.0 / 3);
        zone.steepening = 2 * bend * straight / (straight * straight + 4 * bend * bend + SHORT_RISE * SHORT_RISE);
    }

    private static double beyond(double h, double edge, int side) {
        return side * (h - edge) > 0 ? h - edge : 0;
    }

    /** Gives the mean superheat along steam that may be damp at one end, J/kg, and notes how much of it is. */
    private double spreadSteam(Zone steam, double superheat) {
        double half = Math.abs(steam.tilt);
        if (zones.mayBeDamp() && superheat < half) {
            steam.dampShare = superheat > -half ? (half - superheat) / (2 * half) : 1;
        }
        return Smooth.positivePart(superheat, half);
    }

    private double bowOf(int k) {
        return k == SUBCOOLED && zones.isBowed() ? zones.bow.value() : 0;
    }

    /** Sets the rates of the bow and of the outlet, once the zones have their flows and their growth. */
    void close(double inflow) {
        zones.bow.rate(zones.isBowed() && zones.last != SUBCOOLED ? bowingBeforeBoiling(inflow) : 0);
        if (zones.last == TWO_PHASE) {
            followMixture(zones.all[TWO_PHASE]);
        } else {
            followWave(zones.last);
        }
    }

    /** Of water that ends at saturation, which fixes its tilt; W/kg. */
    private double bowingBeforeBoiling(double inflow) {
        Zone water = zones.all[SUBCOOLED];
        double bow = zones.bow.value();
        double feed = inflow > 0 ? inflow : 0;
        double inertia = water.heldMass + water.length * water.followingWall();
        // A boundary that outruns the wave does not stretch the profile, but adds to it.
        double stretching = water.growth * inertia / water.length;
        return (2 * bow * (stretching < feed ? stretching : feed) - 5 * feed * water.mismatch(bow)) / inertia;
    }

    /** The energy balance of the mixture at the outlet itself, written as if all of the zone were like it. */
    private void followMixture(Zone last) {
        double h = last.downstreamEnthalpy;
        double heat = last.heat;
        double excess = endTemperature - last.fluid.temperature;
        if (h < zones.line.liquidEnthalpy || h > zones.line.vapourEnthalpy) {
            // The end is hotter or colder than the mean, and its wall with it. This bounds it at low flow.
            heat -= excess * walls.lossSlope(TWO_PHASE, excess);
        }
        double outflow = Smooth.positivePart(-outlet.massInflow(), Passage.REVERSAL_FLOW);
        double gain = heat - outflow * zones.mixture.span(h, last.h, last.upstreamEnthalpy) + 2 * broughtBack(h);
        // An end on the wrong side of the mean would drain one phase alone, and drive the rest out of all bounds.
        int step = Integer.signum(zones.last - zones.first);
        double astray = step * Smooth.positivePart(-step * zones.endExcess.value() - LEAST_SPAN, LEAST_SPAN);
        zones.endExcess.rate(gain * zones.mixture.volume(h) / last.volume
                + (FLUSHING * outflow * astray - last.heatGain) / last.heldMass);
    }

    /** What fluid that flows back brings above the enthalpy at the outlet, W. */
    private double broughtBack(double h) {
        return outlet.energyInflow() - outlet.massInflow() * h;
    }

    /** The factors are those of the Legendre terms, whose sum is the excess of the outlet over the mean. */
    private void followWave(int k) {
        Zone last = zones.all[k];
        double h = last.downstreamEnthalpy;
        double bow = bowOf(k);
        double tilt = last.tilt;
        double outflow = -outlet.massInflow();
        // The wave's flow through the upstream end, which carries metal across it as it moves; kg/s.
        double entering = last.massGain + outflow + last.wallAsFluid * last.growth;
        double upwind = entering + last.wallAsFluid * last.quenching;
        double excess = endTemperature - last.fluid.temperature;
        double losing = walls.lossSlope(k, excess);
        double lossAsFlow = losing * last.perCapacity;
        double lost = lossWeight(last.throughFlow, lossAsFlow) * losing * (excess - bow * last.perCapacity);
        double bending = (upwind > 0 ? upwind * last.mismatch(bow) : 0) - lost + broughtBack(h);
        double squeezing = outflow - entering;
        double backflow = Smooth.positivePart(-outflow, Passage.REVERSAL_FLOW);
        double perInertia = 1 / (last.heldMass + last.length * last.wallAsFluid);
        // The same heat raises the enthalpy faster where fluid and wall hold less.
        double lightening =
                perInertia * (last.heldMass * last.expansion - last.length * last.wallAsFluid * last.steepening);
        double surplus = walls.netHeating(k) + last.heatGain - last.heat;
        double rate = 3 * bending - (squeezing + 4 * backflow) * tilt + lightening * surplus;
        if (k == SUBCOOLED && zones.isBowed()) {
            // A polynomial would swing past the temperature that strong losses approach, so they straighten it.
            double flowing = last.throughFlow * last.throughFlow;
            double bowing = -5 * bending * flowing / (flowing + lossAsFlow * lossAsFlow)
                    - (3 * lossAsFlow + 6 * backflow + 2 * (squeezing > 0 ? squeezing : 0)) * bow;
            zones.bow.rate(bowing * perInertia);
            rate += bowing + (3 * squeezing - 6 * (outflow + backflow)) * bow;
        }
        zones.endExcess.rate(rate * perInertia);
    }

    /**
     * Losses that grow with the temperature bend the profile into an exponential. This weight of theirs gives its outlet:
     * a third for weak losses, as in Galerkin's method, and all for strong ones. Both flows are in kg/s.
     */
    private static double lossWeight(double flow, double lossAsFlow) {
        return 1 - 2 * flow / Math.sqrt(9 * flow * flow + lossAsFlow * (flow + lossAsFlow));
    }

    /** At the outlet, but at the tube's pressure, K. */
    double endTemperature() {
        return endTemperature;
    }
}
