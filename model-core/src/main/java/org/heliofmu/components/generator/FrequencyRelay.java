package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import java.util.function.BooleanSupplier;
import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/** Trips a generator that stays connected outside a band of frequency, and warns where no band is set. */
final class FrequencyRelay extends Component {
    /** 47.5 and 51.5 Hz of 50: the band in which Regulation (EU) 2016/631, article 13, keeps a unit connected. */
    private static final double USUAL_FALL = 0.05;

    private static final double USUAL_RISE = 0.03;
    /** A frequency this far off is taken for a grid of 60 Hz at a generator of 50, or the reverse. */
    private static final double FOREIGN = 0.12;
    /** A frequency at the very end of the band is within it. */
    private static final double GRACE = 1e-9;

    private final Signal frequency;
    private final BooleanSupplier connected;
    private final Parameter fall;
    private final Parameter rise;
    private final Parameter delay = parameter(
                    "frequencyDelay", SECOND, 0.5, "Time outside the band of frequency after which the generator trips")
            .range(0.01, 3600)
            .tunable();
    private final State timeOutside = state("timeOutside", SECOND, 0, "Time on line outside the band of frequency")
            .fixedAtStart()
            .jumps();
    private final Flag timing = mode("timing", false, "Whether the generator is on line outside the band of frequency");
    private final Event outside = event("The frequency passes an end of its band");
    private final Event expires = event("The frequency has been outside its band for too long");

    /** The frequency is a share of the nominal one. */
    FrequencyRelay(OperatingLimits limits, Signal frequency, BooleanSupplier connected) {
        this.frequency = frequency;
        this.connected = connected;
        fall = parameter(
                        "underFrequency",
                        ONE,
                        limits.underFrequency(),
                        "Share of the nominal frequency by which it must fall before the generator trips; 0 for no such trip")
                .range(0, 0.5)
                .tunable();
        rise = parameter(
                        "overFrequency",
                        ONE,
                        limits.overFrequency(),
                        "Share of the nominal frequency by which it must rise before the generator trips; 0 for no such trip")
                .range(0, 0.5)
                .tunable();
        include(new Protection(
                "foreignFrequency",
                "gridFrequency is far from generator.nominalFrequency. For a grid of 60 Hz, set both",
                () -> connected.getAsBoolean() ? Math.abs(frequency.value() - 1) - FOREIGN : -1));
        include(new Protection(
                "offFrequency",
                "The generator has stayed on line below 95 % or above 103 % of the nominal frequency, where a real one"
                        + " trips. Set generator.underFrequency and generator.overFrequency",
                this::unprotectedExcess));
    }

    private double unprotectedExcess() {
        return connected.getAsBoolean()
                ? excess(fall.value() > 0 ? 0 : USUAL_FALL, rise.value() > 0 ? 0 : USUAL_RISE)
                : -1;
    }

    /** Positive outside a band around the nominal frequency. A side of width 0 has no end. */
    private double excess(double below, double above) {
        double off = frequency.value() - 1;
        return Math.max(below > 0 ? -off - below : -1, above > 0 ? off - above : -1) - GRACE;
    }

    boolean isOutside() {
        return outside.isPositive();
    }

    boolean trips() {
        return timing.value() && expires.isPositive();
    }

    @Override
    protected void equations() {
        outside.indicator(excess(fall.value(), rise.value()));
        timeOutside.rate(timing.value() ? 1 : 0);
        expires.indicator(timeOutside.value() / delay.value() - 1);
    }

    @Override
    protected void update() {
        timing.set(isOutside() && connected.getAsBoolean());
        if (!timing.value()) {
            timeOutside.set(0);
        }
    }
}
