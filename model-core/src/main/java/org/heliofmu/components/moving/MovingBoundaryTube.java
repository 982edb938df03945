package org.heliofmu.components.moving;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.components.pipe.Station;
import org.heliofmu.components.pipe.Stirring;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Output;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * An evaporator or condenser by moving boundaries, after Bonilla et al. (2013), chapter 7.
 *
 * <p>The zones, their linear enthalpy, the mean void fraction and the moving wall are theirs, and so are the steady
 * states. The closure is not. They hold each zone's mean at the value that its ends imply, which needs the rate of the
 * inlet's enthalpy and is singular at zero flow. Here the mean is a state, and fluid crosses a boundary as fast as heat
 * brings it to saturation: for a linear profile, the zone's heat over its span of enthalpy. That holds at any flow and
 * for heating or cooling. docs/models/moving-boundaries.md has the equations.
 */
public final class MovingBoundaryTube extends HeatedTube {
    /** For the documentation of models that use it. */
    public static final String ASSUMPTIONS = "A tube has up to three zones, one for each phase, each with a linear"
            + " enthalpy and one temperature of the wall. Its properties are those at the inlet's pressure.";

    /** The least span of a zone, and the hysteresis of a switch, J/kg: about 0.1 K. */
    static final double LEAST_SPAN = 500;

    /** Within this heating, W/kg, a zone passes gradually from giving fluid upwards in enthalpy to downwards. */
    private static final double FAINT_HEATING = 1;

    /** In this time, s, fluid that a change of pressure has left beyond saturation joins the next zone. */
    private static final double FLASHING_TIME = 1;

    /** Correlations see the two-phase zone this far inside the dome, wherever an upset has put its estimated middle. */
    private static final double WETTEST_MIDWAY = 0.05;

    /** Above 1, so that an outlet which is astray returns to the mean faster than the outflow moves that away. */
    private static final double FLUSHING = 3;

    /** The safety valve begins to lift at this pressure, and is open a band above it, well short of the critical; Pa. */
    private static final double LIFTING_PRESSURE = 19e6;

    private static final double LIFTING_BAND = 2e6;

    /** The open valve passes so many times what the tube does. */
    private static final double VALVE_CAPACITY = 100;

    private final Zones zones;
    private final Friction friction;
    private final HeatTransfer heatTransfer;
    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final ZoneBalances balances;
    private final ZoneWalls walls;
    private final ZoneSwitch switches;
    private final Protection safetyValve;
    private final WaterState end = new WaterState();
    private final @Nullable Stirring stirring;
    private final Station station = new Station();
    private final Output meanVoidFraction =
            output("meanVoidFraction", ONE, "Mean void fraction of the two-phase zone, and 0 without one");

    /** At the outlet, but at the tube's pressure, K. */
    private double endTemperature;

    /** The last state for which that was looked up. */
    private double knownEndPressure = Double.NaN;

    private double knownEndEnthalpy;
    private double knownEndTemperature;

    /** Correlations are evaluated once for each zone, halfway along it. */
    public MovingBoundaryTube(Water water, Wall wall, Friction friction, HeatTransfer heatTransfer) {
        super(wall);
        inlet.inPipe(this, water);
        outlet.inPipe(this, water);
        this.friction = friction;
        this.heatTransfer = heatTransfer;
        stirring = heatTransfer.followsFlow() ? include(new Stirring(1)) : null;
        zones = include(new Zones(water, wall));
        balances = include(new ZoneBalances(zones));
        walls = include(new ZoneWalls(zones, balances));
        switches = include(new ZoneSwitch(zones, inlet));
        safetyValve = afterFormat1(include(new Protection(
                "safetyValveLifted",
                "The pressure has been above " + Decimal.of(LIFTING_PRESSURE, "Pa")
                        + ", where a safety valve vents the tube into the line beyond its outlet",
                () -> (zones.pressure.value() - LIFTING_PRESSURE) * (1 / LIFTING_BAND))));
    }

    @Override
    public double guessPressure(double outletPressure, double flow) {
        if (flow > 0) {
            zones.properties();
            publishOutlet();
        }
        zones.pressure.set(outletPressure + (flow > 0 ? outlet.drop(flow) : 0));
        return zones.pressure.value();
    }

    @Override
    public double guessEnthalpy(double inletEnthalpy, double flow) {
        if (stirring != null) {
            stirring.guessFlow(flow);
        }
        return new SteadyZones(zones, this::conductance, flow).from(inletEnthalpy);
    }

    /** Between a zone's wall and its fluid, W/(m K). */
    private double conductance(int zone) {
        return heatTransfer.at(1.5 * zone - 1) * Math.PI * wall().tube().innerDiameter();
    }

    private double correlatedConductance(int k, Stirring lag) {
        Zone zone = zones.all[k];
        station.pressure = zones.pressure.value();
        station.enthalpy = zone.h;
        station.quality = midwayQuality(k, k == Zones.TWO_PHASE ? frictionVolume(zone) : 0);
        station.surround(
                wall(),
                zone.wallTemperature.value(),
                zone.fluid.temperature,
                lag.follow(0, inlet.massInflow(), -outlet.massInflow()));
        return heatTransfer.at(station) * Math.PI * wall().tube().innerDiameter();
    }

    @Override
    protected void properties() {
        double p = zones.pressure.value();
        inlet.publish(p, zones.all[zones.first].h, 0);
        publishOutlet();
    }

    /** Sums the zones' friction, all of which lies between the tube's pressure and its outlet. */
    private void publishOutlet() {
        double p = zones.pressure.value();
        double resistance = 0;
        double laminar = 0;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            double volume = k == Zones.TWO_PHASE ? frictionVolume(zone) : zone.v;
            friction.evaluate(p, zone.h, midwayQuality(k, volume), volume);
            resistance += zone.length * friction.resistance();
            laminar += zone.length * friction.laminarResistance();
        }
        // The valve lies beside the friction, so the outlet's flow and the running totals include what it vents.
        double throughTube = 1 / (1 + VALVE_CAPACITY * safetyValve.opening());
        friction.publish(outlet, p, zones.endEnthalpy(), resistance * throughTube * throughTube, laminar * throughTube);
    }

    /** Halfway along a zone whose mean specific volume by length is this; a single phase needs only its side. */
    private double midwayQuality(int zone, double volume) {
        if (zone != Zones.TWO_PHASE) {
            return 1.5 * zone - 1;
        }
        double quality = zones.mixture.quality(volume);
        return WETTEST_MIDWAY
                + Smooth.positivePart(quality - WETTEST_MIDWAY, WETTEST_MIDWAY)
                - Smooth.positivePart(quality - (1 - WETTEST_MIDWAY), WETTEST_MIDWAY);
    }

    /**
     * The mean of the specific volume by length, which in two phases is well above that by mass. The first is the
     * arithmetic mean of the ends, the second their logarithmic mean, which is nearly (arithmetic + 2 geometric) / 3.
     */
    private double frictionVolume(Zone zone) {
        boolean isLast = zones.last == Zones.TWO_PHASE;
        double known = zones.mixture.volume(isLast ? zones.endEnthalpy() : zones.boundary(Zones.TWO_PHASE, zones.last));
        if (zones.first != Zones.TWO_PHASE) {
            return (known + zones.mixture.volume(zones.boundary(Zones.TWO_PHASE, zones.first))) / 2;
        }
        double mean = zone.v;
        double root = Math.max(0, Math.sqrt(3 + 6 * mean / known) - 2);
        return Math.max(mean, known * (1 + root * root) / 2);
    }

    @Override
    protected void equations() {
        Zone[] all = zones.all;
        Zone first = all[zones.first];
        Zone last = all[zones.last];
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = all[k];
            zone.conductance = stirring == null ? conductance(k) : correlatedConductance(k, stirring);
            zone.heat = zone.conductance * zone.length * (zone.wallTemperature.value() - zone.fluid.temperature);
            zone.massGain = 0;
            zone.heatGain = zone.heat;
        }
        first.receive(inlet.massInflow(), inlet.energyInflow());
        last.receive(outlet.massInflow(), outlet.energyInflow());
        first.upstreamEnthalpy = switches.enteringEnthalpy();
        last.downstreamEnthalpy = zones.endEnthalpy();
        int step = zones.last > zones.first ? 1 : -1;
        for (int k = zones.first; k != zones.last; k += step) {
            all[k].downstreamEnthalpy = zones.boundary(k, k + step);
            all[k + step].upstreamEnthalpy = all[k].downstreamEnthalpy;
        }
        for (int k = zones.first; k != zones.last; k += step) {
            Zone before = all[k];
            Zone after = all[k + step];
            cross(before, after, before.downstreamEnthalpy, before.upstreamEnthalpy, step);
            cross(after, before, before.downstreamEnthalpy, after.downstreamEnthalpy, -step);
        }
        balances.close();
        walls.close();
        followOutlet(last);
    }

    /** Moves the fluid that reaches a boundary, upwards in enthalpy for a sign of 1 and downwards for -1. */
    private void cross(Zone from, Zone to, double boundary, double otherEnd, int sign) {
        double beyond = Math.max(0, sign * (from.h - boundary));
        double heating = Smooth.positivePart(sign * from.heat / from.heldMass, FAINT_HEATING)
                + LEAST_SPAN * beyond / ((LEAST_SPAN + beyond) * FLASHING_TIME);
        if (heating > 0) {
            double span = sign * from.span(boundary, otherEnd, zones.mixture);
            double flow = spare(from) * heating / (LEAST_SPAN + Smooth.positivePart(span - LEAST_SPAN, LEAST_SPAN));
            double energyFlow = flow * (boundary + sign * beyond);
            from.receive(-flow, -energyFlow);
            to.receive(flow, energyFlow);
        }
    }

    /**
     * The mass that a zone has to give. One that is fed, or lies between two others, cannot vanish, so it keeps half of the
     * least mass. Below that it takes back what a long step has overdrawn, which a flow that merely stopped would not.
     */
    private double spare(Zone zone) {
        double lacking = zones.leastMass - zone.mass;
        return lacking > 0 ? zone.mass - 2 * lacking * lacking / zones.leastMass : zone.mass;
    }

    /** The energy balance of the fluid at the outlet itself, written as if all of the last zone were like it. */
    private void followOutlet(Zone last) {
        double h = zones.endEnthalpy();
        double heat = last.heat;
        endTemperature = last.fluid.temperature;
        if (last.phase != Phase.TWO_PHASE || h < zones.line.liquidEnthalpy || h > zones.line.vapourEnthalpy) {
            // The end is hotter or colder than the mean, and its wall with it. This bounds it at low flow.
            endTemperature = temperatureAtEnd(h);
            heat -= walls.extraLoss(last, endTemperature - last.fluid.temperature);
        }
        double outflow = Smooth.positivePart(-outlet.massInflow(), Passage.REVERSAL_FLOW);
        double carriedOff = outflow * last.span(h, last.upstreamEnthalpy, zones.mixture);
        double broughtBack = 2 * (outlet.energyInflow() - outlet.massInflow() * h);
        double gain = heat - carriedOff + broughtBack;
        if (last.phase == Phase.TWO_PHASE) {
            // An end on the wrong side of the mean would drain one phase alone, and drive the rest out of all bounds.
            int step = Integer.signum(zones.last - zones.first);
            double astray = step * Smooth.positivePart(-step * zones.endExcess.value() - LEAST_SPAN, LEAST_SPAN);
            zones.endExcess.rate(gain * zones.mixture.volume(h) / last.volume
                    + (FLUSHING * outflow * astray - last.heatGain) / last.heldMass);
        } else {
            // Where the end departs from the mean, the wall must follow. The 3 is that of a Galerkin method with linear
            // elements; it makes the delay right to the third order.
            double inertia = last.heldMass + walls.heatCapacity(zones.last) / last.heatCapacity(zones.water);
            zones.endExcess.rate(3 * (gain - last.heatGain) / inertia);
        }
    }

    /** Most columns of a Jacobian leave it as it was. */
    private double temperatureAtEnd(double h) {
        double p = zones.pressure.value();
        if (p != knownEndPressure || h != knownEndEnthalpy) {
            zones.water.state(p, h, end);
            knownEndPressure = p;
            knownEndEnthalpy = h;
            knownEndTemperature = end.temperature;
        }
        return knownEndTemperature;
    }

    @Override
    protected void outputs() {
        Zone zone = zones.all[Zones.TWO_PHASE];
        Saturation line = zones.line;
        double share =
                (line.liquidDensity - 1 / zones.mixture.volume(zone.h)) / (line.liquidDensity - line.vapourDensity);
        meanVoidFraction.set(zone.length > 0 ? share : 0);
    }

    @Override
    public FluidPort inlet() {
        return inlet;
    }

    @Override
    public FluidPort outlet() {
        return outlet;
    }

    @Override
    public double coldest() {
        double coldest = endTemperature;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            double t = zones.all[k].fluid.temperature;
            coldest = t < coldest ? t : coldest;
        }
        return coldest;
    }

    @Override
    public double hottest() {
        double hottest = endTemperature;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            hottest = zone.fluid.temperature > hottest ? zone.fluid.temperature : hottest;
            hottest = zone.wallTemperature.value() > hottest ? zone.wallTemperature.value() : hottest;
        }
        return hottest;
    }

    @Override
    public double outletTemperature() {
        double flow = -outlet.massInflow();
        double p = outlet.pressure() - outlet.drop(flow);
        zones.water.state(p, zones.endEnthalpy(), end);
        return end.temperature;
    }

    @Override
    public double lengthOf(Phase phase) {
        return zones.all[phase.ordinal()].length;
    }

    @Override
    public double storedMass() {
        double sum = 0;
        for (Zone zone : zones.all) {
            sum += zone.mass;
        }
        return sum;
    }

    @Override
    public double storedEnergy() {
        double sum = zones.wallEnergy() - zones.pressure.value() * zones.tubeVolume;
        for (Zone zone : zones.all) {
            sum += zone.mass * zone.h;
        }
        return sum;
    }

    @Override
    public double heatLoss() {
        return walls.heatLoss();
    }
}
