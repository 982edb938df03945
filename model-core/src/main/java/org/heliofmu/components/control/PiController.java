package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import java.util.function.BooleanSupplier;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Decimal;

/**
 * A proportional-integral controller with anti-windup by back-calculation (Altés Buch 2014, eq. 35).
 *
 * <pre>v = gain e + I + feed-forward,   u = v within its limits,   integralTime dI/dt = gain e + u - v</pre>
 *
 * <p>The error e is set point minus measurement, so the gain is negative where more output lowers the measurement. In a
 * steady start the integral settles with the plant: the error vanishes, or the output rests on a limit. In manual the
 * output is the given one and the integral follows it, so the return to automatic makes no bump.
 *
 * <p>The output is worked out when it is read, mostly in {@code flows()}. A controller that measures the flow of
 * the element that it moves needs a {@link Lag} in between.
 */
public final class PiController extends Component implements Controller {
    /** s. */
    private static final double TRACKING_TIME = 1;

    /** Of the output's range. */
    private static final double ON_LIMIT = 1e-6;

    private final Signal setpoint;
    private final Signal measurement;
    private final Parameter gain;
    private final Parameter integralTime;
    private final Parameter lowest;
    private final Parameter highest;
    private final State integral;
    private final Output output =
            output("output", ONE, "Controller output that goes to the actuator").local();
    private Signal feedForward = () -> 0;
    private Handover handover = Handover.NONE;

    private long workedOutIn;
    private double proportional;
    private double wanted;
    private double limited;

    /**
     * The start values of a controller's parameters.
     *
     * @param gain output for each unit of error, both in SI units
     * @param integralTime s
     */
    public record Tuning(double gain, double integralTime, double lowest, double highest) {
        /** Data to be named one by one. The output runs from 0 to 1 unless its limits are given. */
        public Tuning() {
            this(Double.NaN, Double.NaN, 0, 1);
        }

        public Tuning gain(double value) {
            return new Tuning(value, integralTime, lowest, highest);
        }

        public Tuning integralTime(double value) {
            return new Tuning(gain, value, lowest, highest);
        }

        public Tuning lowest(double value) {
            return new Tuning(gain, integralTime, value, highest);
        }

        public Tuning highest(double value) {
            return new Tuning(gain, integralTime, lowest, value);
        }
    }

    /** The start value of the integral is a guess, unless it is held. */
    public PiController(Signal setpoint, Signal measurement, Tuning tuning, double startIntegral) {
        this.setpoint = setpoint;
        this.measurement = measurement;
        gain = parameter("gain", ONE, tuning.gain, "Output for each unit of set point minus measurement")
                .tunable();
        integralTime = parameter("integralTime", SECOND, tuning.integralTime, "Integral time")
                .range(1e-3, 1e9)
                .tunable();
        lowest = parameter("lowest", ONE, tuning.lowest, "Lower limit of the output")
                .tunable();
        highest = parameter("highest", ONE, tuning.highest, "Upper limit of the output")
                .tunable();
        integral = state("integral", ONE, startIntegral, "The integral's part of the output")
                .nominal(tuning.highest - tuning.lowest);
    }

    /** Adds a signal to the output, ahead of the limits. */
    public PiController feedForward(Signal signal) {
        feedForward = signal;
        return this;
    }

    /** Hands the actuator to a signal, held to the limits, while a Boolean input, parameter or mode is true. */
    public PiController manual(BooleanSupplier on, Signal given) {
        return new Handover(on, given).of(this);
    }

    @Override
    public void obey(Handover loop) {
        handover = loop;
    }

    /** Keeps the integral out of the steady start, as is needed when the measured state is held too. */
    public PiController holdAtStart() {
        integral.fixedAtStart();
        return this;
    }

    /** Lets the owner's {@code guess()} or {@code update()} set the integral. */
    public void startFrom(double value) {
        integral.set(value);
    }

    @Override
    protected void prepare() {
        if (!(lowest.value() < highest.value())) {
            throw new ModelException("A controller's lowest output must be below its highest, but they are "
                    + Decimal.range(lowest.value(), highest.value(), ""));
        }
    }

    @Override
    public double value() {
        return handover.manual().getAsBoolean()
                ? given()
                : command() + handover.offset().value();
    }

    @Override
    public double command() {
        workOut();
        return limited;
    }

    private double given() {
        return Math.max(
                lowest.value(), Math.min(highest.value(), handover.given().value()));
    }

    @Override
    protected void equations() {
        workOut();
        if (handover.manual().getAsBoolean()) {
            output.set(given());
            integral.rate((given() + pressing() - wanted) / TRACKING_TIME);
        } else {
            output.set(limited + handover.offset().value());
            integral.rate((proportional + (limited - wanted)) / integralTime.value());
        }
    }

    /** By hand on a limit that the error presses against, the integral rests as far beyond it as it does in automatic. */
    private double pressing() {
        double distance = proportional < 0 ? given() - lowest.value() : highest.value() - given();
        return distance < ON_LIMIT * (highest.value() - lowest.value()) ? proportional : 0;
    }

    /** Once in an evaluation, however many read it. */
    private void workOut() {
        long serial = Evaluation.serial(this);
        if (serial == 0 || serial != workedOutIn) {
            proportional = gain.value() * (setpoint.value() - measurement.value());
            wanted = proportional + integral.value() + feedForward.value();
            limited = Limiter.limit(wanted, lowest.value(), highest.value());
            workedOutIn = serial;
        }
    }
}
