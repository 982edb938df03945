package org.heliofmu.components.moving;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.InBounds;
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
 * <p>The zones, the mean void fraction and the moving wall are theirs. The closure is not. They hold each zone's mean at
 * the value that its ends imply, which needs the rate of the inlet's enthalpy and is singular at zero flow. Here the mean
 * is a state, {@code Profiles} gives the shape around it, and {@code Crossings} what passes the boundaries.
 * docs/models/moving-boundaries.md has the equations.
 */
@InBounds("Its zones lie between the first and the last")
public final class MovingBoundaryTube extends HeatedTube {
    /** For the documentation of models that use it. */
    public static final String ASSUMPTIONS = "A tube has up to three zones, one for each phase, each with a linear"
            + " or curved enthalpy and one temperature of the wall. Its properties are those at the inlet's pressure.";

    /** The least span of a zone, and the hysteresis of a switch, J/kg: about 0.1 K. */
    static final double LEAST_SPAN = 500;

    /** Correlations see the two-phase zone this far inside the dome, wherever an upset has put its estimated middle. */
    private static final double WETTEST_MIDWAY = 0.05;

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
    private final PressureTrend trend;
    private final Profiles profiles;
    private final Crossings crossings;
    private final ZoneSwitch switches;
    private final Protection safetyValve;
    private final WaterState end = new WaterState();
    private final @Nullable Stirring stirring;
    private final Station station = new Station();
    private final Output meanVoidFraction =
            output("meanVoidFraction", ONE, "Mean void fraction of the two-phase zone, and 0 without one");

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
        trend = include(new PressureTrend(zones));
        profiles = new Profiles(zones, walls, outlet);
        crossings = new Crossings(zones);
        switches = include(new ZoneSwitch(zones, inlet));
        safetyValve = afterFormat1(include(new Protection(
                "safetyValveLifted",
                "The pressure has been above " + Decimal.of(LIFTING_PRESSURE, "Pa")
                        + ", where a safety valve vents the tube into the line beyond its outlet",
                () -> (zones.pressure.value() - LIFTING_PRESSURE) * (1 / LIFTING_BAND))));
    }

    /**
     * For a short superheater behind a spray, where short zones at the inlet would come and go, and cost the solver more
     * than all else. Its superheated zone also holds damp steam, and the spray is mixed in. A front that rewets the wall is then smeared over the tube.
     */
    public MovingBoundaryTube takingDampSteam() {
        zones.takesDampSteam = true;
        return this;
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

    /** The same for the present state, in which damp steam has the coefficient of the mixture. */
    private double presentConductance(int k) {
        Zone zone = zones.all[k];
        double own = stirring == null
                ? conductance(k)
                : correlated(zone, midwayQuality(k, k == Zones.TWO_PHASE ? frictionVolume(zone) : 0), stirring);
        if (zone.dampShare == 0) {
            return own;
        }
        double damp = stirring == null
                ? conductance(Zones.TWO_PHASE)
                : correlated(zone, withinDome(zone.fluid.quality), stirring);
        return own * damp / (damp + zone.dampShare * (own - damp));
    }

    private double correlated(Zone zone, double quality, Stirring lag) {
        station.pressure = zones.pressure.value();
        station.enthalpy = zone.h;
        station.quality = quality;
        station.surround(
                wall(),
                zone.wallTemperature.value(),
                zone.temperature,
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
            friction.evaluate(p, zone.h, zones.mayBeDamp() ? zone.fluid.quality : midwayQuality(k, volume), volume);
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
        return withinDome(zones.mixture.quality(volume));
    }

    private static double withinDome(double quality) {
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
        Zone first = zones.all[zones.first];
        Zone last = zones.all[zones.last];
        profiles.open(switches.enteringEnthalpy());
        walls.open();
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            zone.conductance = presentConductance(k);
            zone.heat = zone.conductance * zone.length * (zone.wallTemperature.value() - zone.temperature);
            zone.massGain = 0;
            zone.heatGain = zone.heat;
        }
        first.receive(inlet.massInflow(), inlet.energyInflow());
        last.receive(outlet.massInflow(), outlet.energyInflow());
        first.throughFlow = forwards(inlet.massInflow());
        crossings.pass(inlet.massInflow(), trend.rate());
        last.throughFlow = forwards(last.massGain - outlet.massInflow());
        balances.fit();
        walls.close();
        balances.close();
        profiles.close(inlet.massInflow());
    }

    private static double forwards(double flow) {
        return Passage.REVERSAL_FLOW + Smooth.positivePart(flow - Passage.REVERSAL_FLOW, Passage.REVERSAL_FLOW);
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
        double coldest = profiles.endTemperature();
        for (int k = zones.lowest; k <= zones.highest; k++) {
            double t = zones.all[k].fluid.temperature;
            coldest = t < coldest ? t : coldest;
        }
        return coldest;
    }

    @Override
    public double hottest() {
        double hottest = profiles.endTemperature();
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
        Zone steam = zones.all[Zones.SUPERHEATED];
        double damp = steam.dampShare * steam.length;
        return switch (phase) {
            case SUBCOOLED -> zones.all[Zones.SUBCOOLED].length;
            case TWO_PHASE -> zones.all[Zones.TWO_PHASE].length + damp;
            case SUPERHEATED -> steam.length - damp;
        };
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
