package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Decimal;

/**
 * A synchronous generator with the sequence that starts and stops it; see {@link GeneratorMode}.
 *
 * <p>Off line the shaft's power speeds the rotor up against friction, and none of it reaches the grid. On line the rotor
 * turns with the grid, which holds its inertia, and the generator never motors. It stops at a pressure at which the
 * governor has already taken off the load, so a weak sun cannot make it start and stop by turns.
 *
 * <p>If the breaker opens under load, the valves shut and the steam behind them speeds the rotor up, until the governor
 * has caught it or it trips. With an external rotor the speed is that of the frequency in every mode.
 */
public final class Generator extends Component {
    /** Of the minimum pressure. The governor's valve is shut from here down. */
    static final double SHUT_PRESSURE = 0.8;

    /** Shares of the rating: what the load limit rises to, and where the breaker opens as it falls. */
    private static final double OVERLOAD = 1.5;

    private static final double UNLOADED = 0.01;
    /** What a real turbine gives at most with its valves wide open, as a share of the rating. */
    private static final double USUAL_LARGEST_LOAD = 1.1;

    /** Few real turbines may stay below this share. */
    private static final double USUAL_MINIMUM_LOAD = 0.1;
    /** The share of the rating at which a load counts as thrown off. */
    private static final double REJECTED = 0.05;

    private static final double UNLOADING_SECONDS = 20;

    private final Signal shaftPower;
    private final Signal pressure;
    private final Signal setpoint;
    private final Switches switches;
    private final Rotor rotor;
    private final WarmUp warmUp;
    private final FrequencyRelay relay;
    private final Parameter minimumLoad;
    private final Parameter largestLoad;
    private Signal rampedLoad = () -> 0;
    private final Parameter ratedPower;
    private final Parameter efficiency;
    private final Parameter minimumPressure;
    private final Parameter startPressure;
    private final Parameter stopShare;
    private final Parameter nominalFrequency = parameter("nominalFrequency", HERTZ, 50, "Nominal frequency of the grid")
            .range(45, 65);
    private final Parameter inertiaConstant = parameter(
                    "inertiaConstant", SECOND, 4, "The rotor's energy at nominal speed over the rated power")
            .range(1, 20);
    private final Parameter loadingTime = parameter(
                    "loadingTime", SECOND, 600, "Time from closing the breaker until about the rated power is allowed")
            .range(1, 1e4)
            .tunable();
    private final State rotorEnergy = state(
                    "rotorEnergy", ONE, 1, "Kinetic energy of the rotor, as a share of that at nominal speed")
            .jumps();
    private final Parameter tripSpeed = afterFormat1(parameter(
                    "tripSpeed",
                    ONE,
                    1.1,
                    "Share of the nominal speed at which the turbine trips with its breaker open")
            .range(1.01, 2)
            .tunable());
    private final Parameter restartDelay =
            afterFormat1(parameter("restartDelay", SECOND, 60, "Least time from a trip under load to the next start")
                    .range(0.1, 1e6)
                    .tunable());
    private final Flag oversped = afterFormat1(warning("oversped", "The turbine has tripped on overspeed"));
    private final Flag shed =
            afterFormat1(warning("trippedOnFrequency", "The generator has tripped on the grid's frequency"));
    private final State loadLimit = state("loadLimit", ONE, OVERLOAD, "Share of the rated power that is allowed")
            .jumps();
    private final Output speed =
            output("speed", ONE, "Share of the nominal speed").local();
    private final Choice<GeneratorMode> mode =
            mode("mode", GeneratorMode.ON_LINE, "What turbine and generator are doing, from night to night");
    private final Event steamSuffices = event("The live steam passes the pressure for starting");
    private final Event steamFails = event("The live steam passes the pressure for stopping");
    private final Event wanted = event("The power set point passes zero or the minimum load");
    private final Event overspeeds = event("The rotor passes the speed at which it trips");
    private final Event stepDone = event("The run-up, the synchronising, the unloading or a wait is done");

    /** Takes the shaft's power in W, the live steam's pressure in Pa, the grid's frequency and the set point in W. */
    public Generator(Rating rating, Signal shaftPower, Signal pressure, Signal frequency, Signal setpoint) {
        this(rating, OperatingLimits.NONE, Switches.NONE, shaftPower, pressure, frequency, setpoint);
    }

    /** The same with limits, and with switches that trip it and open its breaker. */
    public Generator(
            Rating rating,
            OperatingLimits limits,
            Switches switches,
            Signal shaftPower,
            Signal pressure,
            Signal frequency,
            Signal setpoint) {
        this.switches = switches;
        this.shaftPower = shaftPower;
        this.pressure = pressure;
        this.setpoint = setpoint;
        rotor = new Rotor(rotorEnergy, inertiaConstant, frequency, nominalFrequency);
        ratedPower = parameter("ratedPower", WATT, rating.power(), "Rated electrical power at the terminals")
                .range(1e3, 2e9);
        efficiency = parameter("efficiency", ONE, rating.efficiency(), "Efficiency from shaft to terminals")
                .range(0.1, 1);
        minimumPressure = parameter(
                        "minimumPressure",
                        PASCAL,
                        rating.minimumPressure(),
                        "Lowest live-steam pressure at which the turbine takes any load")
                .range(1e4, 3e7)
                .tunable();
        stopShare = parameter(
                        "stopShare", ONE, rating.stopShare(), "Share of minimumPressure at which the generator stops")
                .range(0.1, 0.999)
                .tunable();
        startPressure = parameter(
                        "startPressure",
                        PASCAL,
                        1.05 * rating.minimumPressure(),
                        "Live-steam pressure at which the run-up begins")
                .range(1e4, 3e7)
                .tunable();
        minimumLoad = afterFormat1(parameter(
                        "minimumLoad",
                        ONE,
                        limits.minimumLoad(),
                        "Share of the rating below which a set point stops the turbine; 0 for none")
                .range(0, 0.9)
                .tunable());
        largestLoad = afterFormat1(parameter(
                        "largestLoad",
                        ONE,
                        limits.largestLoad(),
                        "Most that the governor asks for, as a share of the rating; 0 for no cap")
                .range(0, OVERLOAD)
                .tunable());
        warmUp = include(afterFormat1(new WarmUp(limits, this::mode)));
        relay = include(afterFormat1(new FrequencyRelay(limits, rotor::gridSpeed, this::staysConnected)));
        include(afterFormat1(new Protection(
                "overloaded",
                "The generator has given over 110 % of its rating, which a real one cannot. Set generator.largestLoad",
                () -> largestLoad.value() == 0 && isRunningOnLine() ? load() - USUAL_LARGEST_LOAD : -1)));
        include(afterFormat1(new Protection(
                "underloaded",
                "powerSetpoint has held the turbine below a tenth of its rating, where a real one overheats its last"
                        + " blades. Set generator.minimumLoad",
                () -> minimumLoad.value() == 0 && isRunningOnLine() && isWanted()
                        ? USUAL_MINIMUM_LOAD - setShare()
                        : -1)));
    }

    @Override
    protected void prepare() {
        if (startPressure.value() < minimumPressure.value()) {
            throw new ModelException("The generator's startPressure, " + Decimal.of(startPressure.value(), "Pa")
                    + ", must not be below its minimumPressure, " + Decimal.of(minimumPressure.value(), "Pa"));
        }
    }

    /** Lets the owner's {@code guess()} start on line or at night. A steady start corrects a wrong choice. */
    public void startFrom(boolean onLine) {
        mode.set(onLine ? GeneratorMode.ON_LINE : GeneratorMode.NIGHT);
        if (onLine) {
            rotor.setSynchronous();
        } else {
            rotor.setAtRest();
        }
        loadLimit.set(onLine ? OVERLOAD : 0);
        warmUp.startFrom(onLine);
    }

    @Override
    protected void equations() {
        if (followsFrequency()) {
            rotor.followGrid();
        } else {
            rotor.driveWith(load());
        }
        loadLimit.rate(
                mode() == GeneratorMode.ON_LINE
                        ? (OVERLOAD - loadLimit.value()) / loadingTime.value()
                        : -loadLimit.value() / UNLOADING_SECONDS);
        steamSuffices.indicator(pressure.value() / startPressure.value() - 1);
        steamFails.indicator(stopShare.value() - pressure.value() / minimumPressure.value());
        // A ramp brings the load down to the minimum before the turbine stops.
        wanted.indicator(
                Math.max(setShare() - leastShare(), rampedLoad.value() - Math.max(minimumLoad.value(), UNLOADED)));
        boolean tripped = mode() == GeneratorMode.TRIPPED;
        boolean free = tripped || mode() == GeneratorMode.REJECTING || mode() == GeneratorMode.NO_LOAD;
        // A trip holds until the rotor is well below the speed that would trip it again.
        double fastest = tripped ? (1 + tripSpeed.value()) / 2 : tripSpeed.value();
        boolean external = switches.externalRotor().getAsBoolean();
        overspeeds.indicator(free ? rotor.above(fastest, external) : -1);
        stepDone.indicator(
                switch (mode()) {
                    case NIGHT, ON_LINE -> -1;
                    case STARTING -> external ? 1 : rotor.nearlySynchronous();
                    case SYNCHRONISING -> external ? 1 : rotor.synchronous();
                    case STOPPING -> UNLOADED - loadLimit.value();
                    case REJECTING -> REJECTED - load();
                    case NO_LOAD -> external ? 1 : rotor.caught();
                    case TRIPPED -> warmUp.rest() / restartDelay.value() - 1;
                });
    }

    @Override
    protected void update() {
        GeneratorMode now = mode();
        boolean trips = switches.trip().getAsBoolean() || overspeeds.isPositive() || relay.trips();
        GeneratorMode next = trips ? GeneratorMode.TRIPPED : after(now);
        oversped.set(oversped.value() || (overspeeds.isPositive() && now != GeneratorMode.TRIPPED));
        shed.set(shed.value() || relay.trips());
        if (next == now) {
            return;
        }
        if (isConnected()) {
            rotor.setSynchronous();
        }
        if (next == GeneratorMode.STARTING) {
            warmUp.begin();
        } else if (next == GeneratorMode.ON_LINE) {
            warmUp.end();
        } else if (next == GeneratorMode.REJECTING || next == GeneratorMode.TRIPPED) {
            loadLimit.set(0);
        }
        mode.set(next);
    }

    private GeneratorMode after(GeneratorMode now) {
        boolean stop = steamFails.isPositive() || !wanted.isPositive();
        boolean done = stepDone.isPositive();
        boolean open = switches.breakerOpen().getAsBoolean();

        return switch (now) {
            case NIGHT -> steamSuffices.isPositive() && !stop ? GeneratorMode.STARTING : now;
            case STARTING -> stop ? GeneratorMode.NIGHT : done && warmUp.isDone() ? GeneratorMode.SYNCHRONISING : now;
            case SYNCHRONISING ->
                stop ? GeneratorMode.NIGHT : open ? GeneratorMode.NO_LOAD : done ? GeneratorMode.ON_LINE : now;
            case ON_LINE -> open ? GeneratorMode.REJECTING : stop ? GeneratorMode.STOPPING : now;
            case STOPPING -> open ? GeneratorMode.REJECTING : done ? GeneratorMode.NIGHT : now;
            case REJECTING -> done ? GeneratorMode.NO_LOAD : now;
            case NO_LOAD -> stop ? GeneratorMode.NIGHT : done && !open ? GeneratorMode.SYNCHRONISING : now;
            case TRIPPED -> done && isGridFit() ? GeneratorMode.NIGHT : now;
        };
    }

    /** Whether the frequency allows a machine to be connected. That of an external rotor says nothing of the grid. */
    public boolean isGridFit() {
        return !relay.isOutside() || switches.externalRotor().getAsBoolean();
    }

    @Override
    protected void outputs() {
        speed.set(relativeSpeed());
    }

    private double relativeSpeed() {
        return followsFrequency() ? rotor.gridSpeed() : rotor.freeSpeed();
    }

    /** Of a machine with two poles, rad/s. */
    public double shaftSpeed() {
        return 2 * Math.PI * nominalFrequency.value() * relativeSpeed();
    }

    /** The share of the rating below which the turbine is not run; 0 for none. */
    public double minimumLoad() {
        return minimumLoad.value();
    }

    /** From 0 off line to 1, as the load that is allowed rises after synchronising. It is a state. */
    public double loadingProgress() {
        return loadLimit.value() / OVERLOAD;
    }

    /** Whether the set point asks for a turbine that runs. */
    public boolean isWanted() {
        return setShare() > leastShare();
    }

    private double leastShare() {
        return Math.max(minimumLoad.value() - 1e-9, 1e-9);
    }

    /** The share of the heat that a start needs, from 0 to 1. With less the start takes longer. Unconnected it is 1. */
    public Actuator heatForStart() {
        return warmUp.heat();
    }

    /** What it can deliver of a power in W that the heat would give: none while the turbine is not ready for load. */
    public double deliverable(double power) {
        double most = ratedPower.value() * (largestLoad.value() > 0 ? largestLoad.value() : 1);
        return switch (mode()) {
            case NIGHT, STARTING, STOPPING, TRIPPED -> 0;
            case SYNCHRONISING, ON_LINE, REJECTING, NO_LOAD -> Math.max(0, Math.min(most, power));
        };
    }

    /** The present mode. */
    public GeneratorMode mode() {
        return mode.value();
    }

    /** At the terminals, W; known when the shaft's power is. */
    public double electricalPower() {
        return isConnected() ? efficiency.value() * shaftPower.value() : 0;
    }

    /** W. */
    public double ratedPower() {
        return ratedPower.value();
    }

    /** Of the live steam, at which the load has fallen to nothing, Pa. */
    public double minimumPressure() {
        return minimumPressure.value();
    }

    /** The share of the rating that the shaft's power would give. */
    double load() {
        return efficiency.value() * shaftPower.value() / ratedPower.value();
    }

    /** The share by which the grid is slow. */
    double frequencyShortfall() {
        return 1 - rotor.gridSpeed();
    }

    /** Hz. */
    double nominalFrequency() {
        return nominalFrequency.value();
    }

    /** The set point, as a share of the rating. */
    private double setShare() {
        return setpoint.value() / ratedPower.value();
    }

    /** Takes the share of the rating at which a ramp holds the load. */
    void waitFor(Signal ramp) {
        rampedLoad = ramp;
    }

    /** The most that is allowed on line, as a share of the rating. */
    double ceiling() {
        return largestLoad.value() > 0 ? Limiter.limit(loadLimit.value(), -1, largestLoad.value()) : loadLimit.value();
    }

    /** The load that the sequence asks for, given the governor's wish and the droop's part in it; shares of the rating. */
    double allow(double wish, double droop) {
        return switch (mode()) {
            case NIGHT, REJECTING, TRIPPED -> -1;
            case STARTING, SYNCHRONISING -> rotor.holdingLoad();
            case NO_LOAD -> switches.externalRotor().getAsBoolean() ? Limiter.limit(droop, -1, 1) : rotor.holdingLoad();
            case ON_LINE, STOPPING -> Limiter.limit(wish, -1, ceiling());
        };
    }

    private boolean isConnected() {
        return mode() == GeneratorMode.ON_LINE || mode() == GeneratorMode.STOPPING;
    }

    /** The frequency that comes with the order to open the breaker is no longer the grid's. */
    private boolean staysConnected() {
        return isConnected()
                && !switches.breakerOpen().getAsBoolean()
                && !switches.trip().getAsBoolean();
    }

    private boolean isRunningOnLine() {
        return mode() == GeneratorMode.ON_LINE && !isSeekingStart();
    }

    /** Whether the rotor turns with the frequency: on line, or as an external one. */
    public boolean followsFrequency() {
        return isConnected() || switches.externalRotor().getAsBoolean();
    }
}
