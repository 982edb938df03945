package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * Holds a vessel's level, as a share of its volume, by a pump or a valve. A level whose pump is moved by hand has no
 * steady state, so the start is found with the loop closed, and the handover acts from that start on.
 */
public final class LevelControl extends Component implements Controller {
    /** A state saved at the very start by an earlier release has yet to hand over, and does so this much later, s. */
    private static final double MOMENT = 1e-6;

    private final PiController controller;
    private final State age = state("age", SECOND, 0, "Time since the start").fixedAtStart();
    private final Flag started = mode("started", false, "Whether the start is over");
    private final Event starts = event("The start is over");

    /** Takes start values. The gain is positive for an inflow, and negative for an outflow. */
    public LevelControl(Signal level, double wanted, PiController.Tuning tuning, Handover handover) {
        this(level, wanted, tuning);
        obey(handover);
    }

    /** One for a loop. */
    public LevelControl(Signal level, double wanted, PiController.Tuning tuning) {
        Parameter setpoint = parameter("setpoint", ONE, wanted, "The liquid's share of the volume")
                .range(0.05, 0.95)
                .tunable();
        controller = include(new PiController(setpoint, level, tuning, tuning.highest() / 2));
    }

    /** Adds a signal to the output, such as the flow that leaves the vessel. */
    public LevelControl feedForward(Signal signal) {
        controller.feedForward(signal);
        return this;
    }

    @Override
    public void obey(Handover handover) {
        controller.obey(new Handover(
                () -> started.value() && handover.manual().getAsBoolean(), handover.given(), handover.offset()));
    }

    @Override
    public double command() {
        return controller.command();
    }

    /** Lets the owner's {@code guess()} start from an output. */
    public void startFrom(double output) {
        controller.startFrom(output);
    }

    @Override
    public double value() {
        return controller.value();
    }

    @Override
    protected void equations() {
        age.rate(1);
        starts.indicator(started.value() || isSeekingStart() ? -1 : age.value() - MOMENT);
    }

    @Override
    protected void update() {
        started.set(!isSeekingStart());
    }
}
