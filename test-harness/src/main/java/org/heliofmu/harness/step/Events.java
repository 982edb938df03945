package org.heliofmu.harness.step;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heliofmu.Internal;
import org.heliofmu.fmi.loader.ModelExchangeInstance.EventInfo;

/** The rules of FMI 2.0 (section 3.2) by which an importer finds and settles events, for runs and for checks alike. */
@Internal
public final class Events {
    public static final int MAX_ITERATIONS = 1000;

    private Events() {}

    /**
     * Repeats fmi2NewDiscreteStates until the FMU asks for no more calls or ends the run.
     *
     * @param newDiscreteStates makes the call, and throws if its status is a failure
     * @return the last answer; empty if the FMU still asks for more after {@link #MAX_ITERATIONS} calls
     */
    public static Optional<EventInfo> settle(Supplier<EventInfo> newDiscreteStates) {
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            EventInfo info = newDiscreteStates.get();
            if (!info.newDiscreteStatesNeeded() || info.terminateSimulation()) {
                return Optional.of(info);
            }
        }
        return Optional.empty();
    }

    /** Infinite if there is none. An event that is announced for a time which has passed would be handled without end. */
    public static double nextTime(EventInfo info, double now) {
        double announced = info.nextEventTime().orElse(Double.POSITIVE_INFINITY);
        return announced > now ? announced : Double.POSITIVE_INFINITY;
    }

    /** Whether an event indicator has changed its domain, to which zero belongs with the negative numbers. */
    public static boolean crossed(double[] before, double[] after) {
        return IntStream.range(0, before.length).anyMatch(i -> before[i] > 0 != after[i] > 0);
    }
}
