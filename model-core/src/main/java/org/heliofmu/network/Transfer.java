package org.heliofmu.network;

import java.util.function.BooleanSupplier;
import org.heliofmu.model.Component;
import org.heliofmu.model.Count;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * Makes a loop's return to automatic bumpless, whatever its law. What the hand gave beyond the law's command is added to that
 * command at the return, and then fades. At all other times it is nil, and costs the solver nothing.
 */
final class Transfer extends Component implements Signal {
    /** Slow enough for a drum, and quick enough for a bypass that has been held shut. s. */
    private static final double FADING_TIME = 20;

    /** Of the loop's range: how far beyond nil the bias heads, so that it gets there. */
    private static final double OVERSHOOT = 1e-3;

    /** Likewise: a lead that is dropped at once. */
    private static final double GONE = 1e-6;

    private final double highest;
    private final BooleanSupplier manual;
    private final Signal command;
    private final Signal applied;
    private final Flag byHand;
    private final Count side;
    private final State bias;
    private final Event faded;

    /** Takes the loop's switch, what its law asks for, and what goes to its actuator. */
    Transfer(LoopData data, BooleanSupplier manual, Signal command, Signal applied) {
        this.manual = manual;
        this.command = command;
        this.applied = applied;
        highest = data.highest();
        String name = data.name();
        byHand = mode(name + "ByHand", false, "Whether the return of " + name + " to automatic is still to come");
        side = mode(name + "BiasSign", 0, "Sign of " + name + "Bias while it fades, and else 0")
                .range(-1, 1);
        bias = state(name + "Bias", data.unit(), 0, "What is left of the hand's lead over " + name + "Command")
                .nominal(highest)
                .fixedAtStart()
                .jumps()
                .idleWhile(() -> !isFading());
        faded = event("The return of " + name + " to automatic is complete");
    }

    /** The hand keeps the actuator until its position has been noted. */
    boolean isManual() {
        return manual.getAsBoolean() || byHand.value();
    }

    /** What is added to the command. It takes the sum no further than the loop's range. */
    @Override
    public double value() {
        if (!isFading()) {
            return 0;
        }
        double asked = command.value();
        return Math.max(Math.min(0, -asked), Math.min(Math.max(0, highest - asked), bias.value()));
    }

    @Override
    protected void equations() {
        bias.rate(isFading() ? -(bias.value() + side.value() * OVERSHOOT * highest) / FADING_TIME : 0);
        faded.indicator(isFading() ? -side.value() * bias.value() / highest : -1);
    }

    @Override
    protected void update() {
        boolean now = manual.getAsBoolean();
        if (byHand.value() && !now && !isSeekingStart()) {
            double lead = applied.value() - command.value();
            fade(Math.abs(lead) > GONE * highest ? lead : 0);
        } else if (isFading() && (now || faded.isPositive())) {
            fade(0);
        }
        byHand.set(now);
    }

    private boolean isFading() {
        return side.value() != 0;
    }

    private void fade(double lead) {
        bias.set(lead);
        side.set(lead > 0 ? 1 : lead < 0 ? -1 : 0);
    }
}
