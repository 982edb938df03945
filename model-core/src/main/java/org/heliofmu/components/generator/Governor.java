package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.components.control.Controller;
import org.heliofmu.components.control.Handover;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;

/**
 * Moves a turbine's valve until the generator gives, as shares of its rating,
 *
 * <pre>min(set point, (p - minimumPressure) / (fullLoadPressure - minimumPressure)) + (1 - f / nominal f) / droop</pre>
 *
 * <p>So the load yields to the live steam's pressure p when the sun is short. While the frequency is off nominal, p is
 * held at its earlier value until the real one has moved by a reserve, so that the stored steam carries the droop's
 * share even then. The value is the opening, from 0 to 1. It is a state, and may be read in any phase.
 *
 * <p>A ramp may limit how fast the first term changes, and the second may have a dead band.
 */
public final class Governor extends Component implements Controller {
    /** The servo presses this far beyond either end of the stroke, so that the valve seats. */
    private static final double OVERTRAVEL = 0.01;

    /** In manual the stroke ends twice this far beyond 1, and is rounded within this width. */
    private static final double STOP = 1e-5;

    /** The held pressure is dragged along at once at the ends of the reserve, and only creeps between them. s. */
    private static final double DRAG_SECONDS = 1;

    private static final double CREEP_SECONDS = 7200;

    /** The reserve fades under a lasting offset, around which its play would keep the load swinging. s. */
    private static final double LASTING_SECONDS = 900;

    /** Rounds the ends of the reserve, Pa. */
    private static final double RESERVE_CORNER = 2000;

    private final Generator generator;
    private final Signal pressure;
    private final Signal setpoint;
    private final Parameter fullLoadPressure;
    private final Parameter droop = parameter(
                    "droop", ONE, 0.05, "Share by which the frequency falls to call for the whole rated power")
            .range(0.005, 1e6)
            .tunable();
    private final Parameter integralTime = parameter(
                    "integralTime", SECOND, 1, "Time for the whole stroke at an error of the rated power")
            .range(0.01, 1e4)
            .tunable();
    private final Parameter servoTime = parameter(
                    "servoTime", SECOND, 0.3, "Lag of the valve towards a limit or a given opening")
            .range(0.01, 100);
    private final Parameter reserve = parameter(
                    "reserve",
                    ONE,
                    1.5,
                    "Share of fullLoadPressure that may be spent for each share of the rating that the droop asks")
            .range(0, 10)
            .tunable();
    private final Parameter deadBand = afterFormat1(
            parameter("deadBand", HERTZ, 0, "Deviation of the frequency to either side that the droop ignores")
                    .range(0, 5)
                    .tunable());
    private final Parameter closingTime = afterFormat1(
            parameter("closingTime", SECOND, 0.08, "Lag of the valve as it shuts at a trip or a load rejection")
                    .range(0.01, 100)
                    .tunable());
    private final LoadRamp ramp;
    private Handover handover = Handover.NONE;
    private long heededIn;
    private double heeded;

    /** From 0 within the reserve to 1 beyond its ends. */
    private double dragged;

    private final State heldPressure;
    private final State lastingSupport =
            state("lastingSupport", ONE, 0, "Power that the droop has lately asked for, as a share of the rating");
    private final State stroke = state("stroke", ONE, 1, "Position of the valve's servo");

    /** Takes the live steam's pressure in Pa and the set point in W. The handover gives an opening, and acts on line. */
    public Governor(Rating rating, Generator generator, Signal pressure, Signal setpoint, Handover handover) {
        this(rating, generator, pressure, setpoint);
        obey(handover);
    }

    /** One for a loop. */
    public Governor(Rating rating, Generator generator, Signal pressure, Signal setpoint) {
        this(rating, OperatingLimits.NONE, generator, pressure, setpoint);
    }

    /** The same with the ramp of these limits. */
    public Governor(Rating rating, OperatingLimits limits, Generator generator, Signal pressure, Signal setpoint) {
        this.generator = generator;
        this.pressure = pressure;
        this.setpoint = setpoint;
        fullLoadPressure = parameter(
                        "fullLoadPressure",
                        PASCAL,
                        rating.fullLoadPressure(),
                        "Live-steam pressure from which the rated power is allowed")
                .range(1e4, 3e7)
                .tunable();
        heldPressure = state(
                        "heldPressure",
                        PASCAL,
                        rating.fullLoadPressure(),
                        "Live-steam pressure as it was before the frequency moved")
                .stiffness(() -> dragged / DRAG_SECONDS);
        ramp = include(afterFormat1(new LoadRamp(
                limits.rampRate(),
                () -> Limiter.limit(Limiter.limit(supported(), -1, setShare()), 0, generator.ceiling() + OVERTRAVEL),
                this::setShare,
                () -> generator.mode() == GeneratorMode.ON_LINE)));
        generator.waitFor(() -> ramp.isLimiting() ? ramp.load() : 0);
    }

    @Override
    protected void prepare() {
        if (!(fullLoadPressure.value() > generator.minimumPressure())) {
            throw new ModelException("The governor's fullLoadPressure, " + Decimal.of(fullLoadPressure.value(), "Pa")
                    + ", must be above the generator's minimumPressure, "
                    + Decimal.of(generator.minimumPressure(), "Pa"));
        }
    }

    /** Lets the owner's {@code guess()} start from an opening. At 0 the generator starts at night, else on line. */
    public void startFrom(double opening) {
        generator.startFrom(opening > 0);
        stroke.set(opening > 0 ? opening : -OVERTRAVEL);
    }

    /** The live steam's pressure, Pa, at which a share of the rated power is allowed. */
    public double pressureFor(double load) {
        return generator.minimumPressure() + load * (fullLoadPressure.value() - generator.minimumPressure());
    }

    @Override
    public double value() {
        double rounded = Limiter.limit(stroke.value(), 0, 1);
        // A hand that holds the valve wide open would rest within the rounded corner, where the valve has half its
        // gain.
        double beyond = stroke.value() - 1;
        return isByHand()
                ? rounded + (Smooth.positivePart(beyond, Limiter.CORNER) - Smooth.positivePart(beyond - 2 * STOP, STOP))
                : rounded;
    }

    private boolean isByHand() {
        return handover.manual().getAsBoolean() && generator.mode() == GeneratorMode.ON_LINE;
    }

    @Override
    protected void equations() {
        double target = isByHand()
                ? handover.given().value()
                : command() + handover.offset().value();
        boolean slams = generator.mode() == GeneratorMode.REJECTING || generator.mode() == GeneratorMode.TRIPPED;
        stroke.rate(
                slams
                        ? (-OVERTRAVEL - stroke.value()) / closingTime.value()
                        : (target - stroke.value()) / servoTime.value());
        lastingSupport.rate((support() - lastingSupport.value()) / LASTING_SECONDS);
        double held = heldPressure.value();
        heldPressure.rate((heeded() - held) / DRAG_SECONDS + (pressure.value() - held) / CREEP_SECONDS);
    }

    /** The share of the rating that the frequency calls for. */
    public double support() {
        double shortfall = generator.frequencyShortfall();
        double ignored = deadBand.value() / generator.nominalFrequency();
        // The kinks are in an input, not in a state, and need no smoothing.
        return (shortfall - Math.max(-ignored, Math.min(ignored, shortfall))) / droop.value();
    }

    private double setShare() {
        return setpoint.value() / generator.ratedPower();
    }

    /** The share of the rating that the steam's pressure allows. */
    private double supported() {
        double least = generator.minimumPressure();
        return (heeded() - least) / (fullLoadPressure.value() - least);
    }

    /** What the present pressure of the live steam allows, W. */
    public double supportedPower() {
        return supported() * generator.ratedPower();
    }

    /** The share of the rating that it heads for on line, ramp and droop included, which a boiler's control can follow. */
    public double aim() {
        return generator.mode() == GeneratorMode.ON_LINE ? ramp.load() + support() : 0;
    }

    /** The held pressure, kept between the real one and that plus the reserve, Pa. */
    private double heeded() {
        long serial = Evaluation.serial(this);
        if (serial == 0 || serial != heededIn) {
            heeded = withinReserve();
            heededIn = serial;
        }
        return heeded;
    }

    private double withinReserve() {
        double margin = reserve.value() * fullLoadPressure.value() * (support() - lastingSupport.value());
        double lowest = pressure.value() + Math.min(0, margin);
        double above = heldPressure.value() - lowest;
        dragged =
                1 - Smooth.step(above, 2 * RESERVE_CORNER) + Smooth.step(above - Math.abs(margin), 2 * RESERVE_CORNER);
        return lowest
                + Smooth.positivePart(above, RESERVE_CORNER)
                - Smooth.positivePart(above - Math.abs(margin), RESERVE_CORNER);
    }

    @Override
    public boolean commandsFromItsActuator() {
        return true;
    }

    @Override
    public void obey(Handover loop) {
        handover = loop;
    }

    /** The opening that the servo is sent to. */
    @Override
    public double command() {
        double p = pressure.value();
        double least = generator.minimumPressure();
        double wish = Limiter.limit(supported(), -1, ramp.isLimiting() ? ramp.load() : setShare()) + support();
        double error = generator.allow(wish, support()) - generator.load();
        double ceiling = Limiter.limit(
                (p / least - Generator.SHUT_PRESSURE) / (1 - Generator.SHUT_PRESSURE), -OVERTRAVEL / 2, 1 + OVERTRAVEL);
        return Limiter.limit(stroke.value() + error * servoTime.value() / integralTime.value(), -OVERTRAVEL, ceiling);
    }
}
