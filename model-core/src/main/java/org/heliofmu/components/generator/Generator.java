package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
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
 */
public final class Generator extends Component {
    /** Of the minimum pressure. The governor's valve is shut from here down. */
    static final double SHUT_PRESSURE = 0.8;

    /** The rotor's friction at full speed, and the most that speeds it up beyond that, as shares of the rating. */
    private static final double FRICTION = 0.01;

    private static final double RUN_UP = 0.01;

    /** Share of the rating for each share of the rotor's energy that is missing. */
    private static final double SPEED_GAIN = 0.1;

    /** Of the rotor's energy at the grid's speed: where synchronising begins, and the aim, which is a little fast. */
    private static final double NEARLY_SYNCHRONOUS = 0.9;

    private static final double AIM = 1.01;

    /** Shares of the rating: what the load limit rises to, and where the breaker opens as it falls. */
    private static final double OVERLOAD = 1.5;

    private static final double UNLOADED = 0.01;
    private static final double UNLOADING_SECONDS = 20;
    private static final double PULL_IN_SECONDS = 1;

    private final Signal shaftPower;
    private final Signal pressure;
    private final Signal frequency;
    private final Signal setpoint;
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
    private final State rotorEnergy =
            state("rotorEnergy", ONE, 1, "Kinetic energy of the rotor, as a share of that at nominal speed");
    private final State loadLimit = state("loadLimit", ONE, OVERLOAD, "Share of the rated power that is allowed");
    private final Output speed =
            output("speed", ONE, "Share of the nominal speed").local();
    private final Choice<GeneratorMode> mode =
            mode("mode", GeneratorMode.ON_LINE, "What turbine and generator are doing, from night to night");
    private final Event steamSuffices = event("The live steam passes the pressure for starting");
    private final Event steamFails = event("The live steam passes the pressure for stopping");
    private final Event wanted = event("The power set point passes zero");
    private final Event stepDone = event("The run-up, the synchronising or the unloading is done");

    /** Takes the shaft's power in W, the live steam's pressure in Pa, the grid's frequency and the set point in W. */
    public Generator(Rating rating, Signal shaftPower, Signal pressure, Signal frequency, Signal setpoint) {
        this.shaftPower = shaftPower;
        this.pressure = pressure;
        this.frequency = frequency;
        this.setpoint = setpoint;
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
        rotorEnergy.set(onLine ? synchronousEnergy() : 0);
        loadLimit.set(onLine ? OVERLOAD : 0);
    }

    @Override
    protected void equations() {
        double energy = rotorEnergy.value();
        double synchronous = synchronousEnergy();
        rotorEnergy.rate(
                isConnected()
                        ? (synchronous - energy) / PULL_IN_SECONDS
                        : (load() - FRICTION * energy) / inertiaConstant.value());
        loadLimit.rate(
                mode() == GeneratorMode.ON_LINE
                        ? (OVERLOAD - loadLimit.value()) / loadingTime.value()
                        : -loadLimit.value() / UNLOADING_SECONDS);
        steamSuffices.indicator(pressure.value() / startPressure.value() - 1);
        steamFails.indicator(stopShare.value() - pressure.value() / minimumPressure.value());
        wanted.indicator(setpoint.value() / ratedPower.value() - 1e-9);
        stepDone.indicator(
                switch (mode()) {
                    case NIGHT, ON_LINE -> -1;
                    case STARTING -> energy - NEARLY_SYNCHRONOUS * synchronous;
                    case SYNCHRONISING -> energy - synchronous;
                    case STOPPING -> UNLOADED - loadLimit.value();
                });
    }

    @Override
    protected void update() {
        boolean stop = steamFails.isPositive() || !wanted.isPositive();
        boolean done = stepDone.isPositive();
        GeneratorMode now = mode();
        mode.set(
                switch (now) {
                    case NIGHT -> steamSuffices.isPositive() && !stop ? GeneratorMode.STARTING : now;
                    case STARTING -> stop ? GeneratorMode.NIGHT : done ? GeneratorMode.SYNCHRONISING : now;
                    case SYNCHRONISING -> stop ? GeneratorMode.NIGHT : done ? GeneratorMode.ON_LINE : now;
                    case ON_LINE -> stop ? GeneratorMode.STOPPING : now;
                    case STOPPING -> done ? GeneratorMode.NIGHT : now;
                });
    }

    @Override
    protected void outputs() {
        speed.set(Math.sqrt(Math.max(0, rotorEnergy.value())));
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
        return 1 - frequency.value() / nominalFrequency.value();
    }

    /** The load that the sequence asks for, given what the governor would like; shares of the rating. */
    double allow(double wish) {
        double aim = AIM * synchronousEnergy();
        return switch (mode()) {
            case NIGHT -> -1;
            case STARTING, SYNCHRONISING ->
                FRICTION * aim + Limiter.limit(SPEED_GAIN * (aim - rotorEnergy.value()), -RUN_UP, RUN_UP);
            case ON_LINE, STOPPING -> Limiter.limit(wish, -1, loadLimit.value());
        };
    }

    private boolean isConnected() {
        return mode() == GeneratorMode.ON_LINE || mode() == GeneratorMode.STOPPING;
    }

    private double synchronousEnergy() {
        double share = frequency.value() / nominalFrequency.value();
        return share * share;
    }
}
