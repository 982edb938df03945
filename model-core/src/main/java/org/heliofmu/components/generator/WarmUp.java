package org.heliofmu.components.generator;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import java.util.function.Supplier;
import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/** The time that a turbine's casing needs to warm through, which grows with the time for which it has rested. */
final class WarmUp extends Component {
    /** The usual bounds of the three kinds of start, s. */
    private static final double HOT_UNTIL = 8 * 3600;

    private static final double WARM_UNTIL = 48 * 3600;

    private final Supplier<GeneratorMode> mode;
    private final Parameter hotStartTime;
    private final Parameter warmStartTime;
    private final Parameter coldStartTime;
    private final Parameter initialRest = parameter(
                    "initialRest", SECOND, 12 * 3600, "Time for which a turbine that starts off line has rested")
            .range(0, 1e8);
    private final State rest = state("rest", SECOND, 0, "Time since the turbine last carried load")
            .nominal(HOT_UNTIL)
            .fixedAtStart()
            .jumps();
    private final State warmed = state("warmed", ONE, 0, "Share of the start's warming that is done")
            .fixedAtStart()
            .jumps();
    private final Choice<StartKind> kind = mode("startKind", StartKind.HOT, "Kind of the last start");
    private final Event warm = event("The turbine is warmed through");
    private final Actuator heat = Actuator.optional(this, "heat for warming", 1);

    WarmUp(OperatingLimits limits, Supplier<GeneratorMode> mode) {
        this.mode = mode;
        hotStartTime = startTime("hot", limits.hotStartTime(), "less than 8 h");
        warmStartTime = startTime("warm", limits.warmStartTime(), "8 to 48 h");
        coldStartTime = startTime("cold", limits.coldStartTime(), "more than 48 h");
        include(new Protection(
                "startedCold",
                "The turbine has been synchronised within minutes of a rest of over 48 h, where a real one must be"
                        + " warmed for half an hour or more. Set generator.coldStartTime",
                () -> mode.get() == GeneratorMode.SYNCHRONISING && kind.value() == StartKind.COLD && needed() == 0
                        ? 1
                        : -1));
    }

    private Parameter startTime(String name, double seconds, String rested) {
        return parameter(
                        name + "StartTime",
                        SECOND,
                        seconds,
                        "Least time from the first steam to synchronising after a rest of " + rested + "; 0 for none")
                .range(0, 86_400)
                .tunable();
    }

    /** The share of the heat that a start needs, from 0 to 1. With less, the start takes longer. */
    Actuator heat() {
        return heat;
    }

    void startFrom(boolean onLine) {
        rest.set(onLine ? 0 : initialRest.value());
    }

    /** When the first steam is let in. */
    void begin() {
        double rested = rest.value();
        kind.set(rested < HOT_UNTIL ? StartKind.HOT : rested < WARM_UNTIL ? StartKind.WARM : StartKind.COLD);
        warmed.set(0);
    }

    /** When the breaker closes. */
    void end() {
        rest.set(0);
    }

    boolean isDone() {
        return warm.isPositive();
    }

    /** s. */
    double rest() {
        return rest.value();
    }

    private double needed() {
        return switch (kind.value()) {
            case HOT -> hotStartTime.value();
            case WARM -> warmStartTime.value();
            case COLD -> coldStartTime.value();
        };
    }

    @Override
    protected void equations() {
        GeneratorMode now = mode.get();
        boolean warming = now == GeneratorMode.STARTING && needed() > 0;
        boolean resting = now == GeneratorMode.NIGHT || now == GeneratorMode.TRIPPED || now == GeneratorMode.STARTING;
        rest.rate(resting ? 1 : 0);
        warmed.rate(warming ? heat.value() / needed() : 0);
        warm.indicator(warming ? warmed.value() - 1 : 1);
    }
}
