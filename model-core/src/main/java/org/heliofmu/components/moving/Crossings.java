package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.MovingBoundaryTube.LEAST_SPAN;
import static org.heliofmu.components.moving.Zones.SUBCOOLED;

import org.heliofmu.InBounds;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.numerics.Smooth;

/**
 * The flows between the zones. Fluid crosses a boundary as fast as heat brings it to saturation: the heat there over the
 * slope of the enthalpy there, both taken as if they held for the whole zone. That is true at any flow, and for heating
 * or cooling.
 */
@InBounds("Its zones lie between the first and the last")
final class Crossings {
    /** Within this heating, W/kg, a zone passes gradually from giving fluid upwards in enthalpy to downwards. */
    private static final double FAINT_HEATING = 1;

    /** In this time, s, fluid that a change of pressure has left beyond saturation joins the next zone. */
    private static final double FLASHING_TIME = 1;

    /** A bow leaves at least this share of the straight line's slope, for a flat end would boil all at once. */
    private static final double FLATTEST = 0.15;

    /** That limit sets in within this share. */
    private static final double FLATTENING = 0.2;

    /** J/kg. Saturation moves more slowly along a flatter profile, and along a mixture with less mass than so much of it. */
    private static final double LEAST_SHIFTED_SPAN = 1e4;

    /**
     * Around this mean quality, and within this band, a mixture runs out of water for a rising pressure to subcool. The
     * band ends at a half, which no profile that begins with water exceeds.
     */
    private static final double HALF_DRIED = 0.42;

    private static final double DRYING = 0.16;

    private final Zones zones;

    Crossings(Zones zones) {
        this.zones = zones;
    }

    /** Once the zones have their heat, and for what enters the tube, kg/s, and the rate of its pressure, Pa/s. */
    void pass(double inflow, double pressureRate) {
        int step = zones.last > zones.first ? 1 : -1;
        for (int k = zones.first; k != zones.last; k += step) {
            Zone before = zones.all[k];
            Zone after = zones.all[k + step];
            double boundary = before.downstreamEnthalpy;
            if (k == SUBCOOLED) {
                boil(before, after, inflow > 0 ? inflow : 0, pressureRate);
            } else {
                crossStraight(before, after, boundary, before.upstreamEnthalpy, step);
            }
            crossStraight(after, before, boundary, after.downstreamEnthalpy, -step);
        }
    }

    /**
     * From the water at the inlet. Its end gets less than the mean heat where the wall there warms faster than the rest,
     * which the rates of the profile's terms tell, and so does the flow that the water adds as it expands.
     */
    private void boil(Zone water, Zone mixture, double feed, double pressureRate) {
        double boundary = water.downstreamEnthalpy;
        double straight = 2 * (boundary - water.middle);
        double span = straight;
        double heat = water.heat;
        if (straight > 0) {
            double bow = zones.bow.value();
            double steeper = Smooth.positivePart((1 - FLATTEST) * straight + 4 * bow, FLATTENING * straight)
                    - (1 - FLATTEST) * straight;
            double wall = water.length * water.followingWall();
            double wallShare = wall / (wall + water.heldMass);
            double mismatch = water.mismatch(bow);
            double warming = water.heat - feed * (boundary - water.upstreamEnthalpy);
            double fromWall = feed * (2 * mismatch + 1.5 * steeper) + water.expansion * warming;
            double upheld = water.upheld();
            span += upheld * steeper;
            heat += upheld * (wallShare * fromWall - 3 * feed * mismatch);
            followPressure(water, mixture, span, upheld * pressureRate);
        }
        cross(water, mixture, boundary, 1, heating(water, heat, boundary, 1), span);
    }

    /** The water's profile stays where it is as the pressure rises, and saturation moves along it. */
    private void followPressure(Zone water, Zone mixture, double span, double pressureRate) {
        double rising = (zones.line.liquidEnthalpySlope - water.v) * pressureRate;
        double reached = water.mass * span / (span * span + LEAST_SHIFTED_SPAN * LEAST_SHIFTED_SPAN);
        double toGive = mixture.mass > 0 ? mixture.mass * mixture.mass : 0;
        double asked = LEAST_SHIFTED_SPAN * reached;
        double quality = mixture.fluid.quality;
        // Where its density is rounded, water changes the mixture's volume and with it the pressure that moves it.
        double wet = Smooth.step(HALF_DRIED - quality, DRYING)
                * Smooth.step(quality - 2 * RoundedSaturation.WIDTH, 2 * RoundedSaturation.WIDTH);
        mixture.give(water, wet * rising * reached * toGive / (toGive + asked * asked), water.downstreamEnthalpy);
    }

    /** From a zone with a linear profile, upwards in enthalpy for a sign of 1 and downwards for -1. */
    private void crossStraight(Zone from, Zone to, double boundary, double otherEnd, int sign) {
        double heating = heating(from, from.heat, boundary, sign);
        if (heating > 0) {
            double span = from.phase == Phase.TWO_PHASE
                    ? zones.mixture.span(boundary, from.h, otherEnd)
                    : 2 * (boundary - from.middle);
            cross(from, to, boundary, sign, heating, sign * span);
        }
    }

    /** What brings a zone's fluid towards a boundary, W/kg. */
    private static double heating(Zone from, double heat, double boundary, int sign) {
        double beyond = sign * (from.h - boundary);
        double flashing = beyond > 0 ? LEAST_SPAN * beyond / ((LEAST_SPAN + beyond) * FLASHING_TIME) : 0;
        return sign * heat > -FAINT_HEATING * from.heldMass
                ? flashing + Smooth.positivePart(sign * heat / from.heldMass, FAINT_HEATING)
                : flashing;
    }

    private void cross(Zone from, Zone to, double boundary, int sign, double heating, double span) {
        double flow = spare(from) * heating / (LEAST_SPAN + Smooth.positivePart(span - LEAST_SPAN, LEAST_SPAN));
        from.give(to, flow, sign * (from.h - boundary) > 0 ? from.h : boundary);
    }

    /**
     * The mass that a zone has to give. One that is fed, or lies between two others, cannot vanish, so it keeps half of the
     * least mass. Below that it takes back what a long step has overdrawn, which a flow that merely stopped would not.
     */
    private double spare(Zone zone) {
        double lacking = zones.leastMass - zone.mass;
        return lacking > 0 ? zone.mass - 2 * lacking * lacking / zones.leastMass : zone.mass;
    }
}
