package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.ONE;

import java.util.function.BooleanSupplier;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * The load that a turbine may be brought to, as a share of its rating: it follows the wanted one no faster than a rate.
 * Where no rate is set it follows at a usual one, and warns if the wanted load leaves it far behind.
 */
final class LoadRamp extends Component {
    /** A tenth of the rating in a minute, which few steam turbines exceed. 1/s. */
    private static final double USUAL_RATE = 0.1 / 60;
    /** A step of this share of the rating is borne at once. */
    private static final double BORNE_STEP = 0.2;
    /** The lag while the rate does not bind, s. Where the load only watches, a long one spares the solver steps. */
    private static final double FOLLOWING = 1;

    private static final double WATCHING = 60;

    private final Signal wanted;
    private final Signal setpoint;
    private final BooleanSupplier onLine;
    private final Parameter rate;
    private final State load = state("rampedLoad", ONE, 1, "Share of the rating that the ramp has reached")
            .jumps();
    private final Flag tracking = mode("ramping", false, "Whether the ramp has taken up the load");

    /** The wanted load is the lesser of the set point and what the steam supports. */
    private double stiffness;

    LoadRamp(double startRate, Signal wanted, Signal setpoint, BooleanSupplier onLine) {
        this.wanted = wanted;
        this.setpoint = setpoint;
        this.onLine = onLine;
        rate = parameter(
                        "rampRate",
                        ONE.perSecond().shownAs("%/min", 6000, 0),
                        startRate,
                        "Share of the rating by which the load may change in a second, droop apart; 0 for no limit")
                .range(0, 1)
                .tunable();
        load.stiffness(() -> stiffness);
        include(new Protection(
                "rampedFast",
                "The load has changed much faster than 10 % of the rating in a minute, which a real turbine does not"
                        + " bear. Set governor.rampRate",
                this::excess));
    }

    /** A load that falls for lack of steam is not the governor's doing. */
    private double excess() {
        return isLimiting() || !onLine.getAsBoolean() || !tracking.value() || isSeekingStart()
                ? -1
                : Math.max(wanted.value() - load.value(), load.value() - setpoint.value()) - BORNE_STEP;
    }

    boolean isLimiting() {
        return rate.value() > 0;
    }

    double load() {
        return load.value();
    }

    @Override
    protected void equations() {
        double fastest = isLimiting() ? rate.value() : USUAL_RATE;
        double lag = isLimiting() ? FOLLOWING : WATCHING;
        double free = ((onLine.getAsBoolean() ? wanted.value() : 0) - load.value()) / lag;
        stiffness = Math.abs(free) < fastest || isSeekingStart() ? 1 / lag : 0;
        load.rate(isSeekingStart() ? free : Limiter.limit(free, -fastest, fastest));
    }

    /** A state that a release without the ramp has saved is taken up here too. */
    @Override
    protected void update() {
        if (tracking.value() != onLine.getAsBoolean()) {
            tracking.set(onLine.getAsBoolean());
            load.set(tracking.value() ? wanted.value() : 0);
        }
    }
}
