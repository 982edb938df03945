package org.heliofmu.harness.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Epoch;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Scenario} that has been checked against a model. It may be run many times, and from several threads.
 *
 * @param signals starts a new pass through the inputs, which the caller closes
 * @param epoch the midnight of time 0, if the weather or the table has dates
 */
public record Plan(
        Experiment experiment,
        List<Setting> settings,
        Supplier<Signals> signals,
        @Nullable Epoch epoch) {
    /** With no dates. */
    public Plan(Experiment experiment, List<Setting> settings, Supplier<Signals> signals) {
        this(experiment, settings, signals, null);
    }

    /** With these settings as well, which win over its own. */
    public Plan with(List<Setting> more) {
        List<String> names = more.stream().map(s -> s.variable().name()).toList();
        List<Setting> all = new ArrayList<>(settings);
        all.removeIf(setting -> names.contains(setting.variable().name()));
        all.addAll(more);
        return new Plan(experiment, List.copyOf(all), signals, epoch);
    }

    /** Runs a fresh stepper, which the caller closes. */
    public Driver.Outcome run(Stepper stepper, Recorder recorder, Listener listener) {
        try (Signals pass = signals.get()) {
            return Driver.run(stepper, experiment, settings, pass, recorder, listener);
        }
    }
}
