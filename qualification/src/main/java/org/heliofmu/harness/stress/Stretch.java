package org.heliofmu.harness.stress;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heliofmu.harness.Numbers;

/**
 * A part of an hour, which begins with a jump in some inputs.
 *
 * @param duration in seconds
 * @param step the communication step in seconds. After {@link #MOST_STEPS} of them, one more takes the rest
 * @param jitter if positive, the model's flow is drawn anew within this distance of zero before each step
 */
public record Stretch(double duration, double step, Map<String, Double> inputs, double jitter) {
    /** An hour in steps of 1 ms would repeat one situation millions of times, in place of thousands of others. */
    static final int MOST_STEPS = 300;

    public Stretch {
        inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
    }

    Stretch without(String input) {
        Map<String, Double> rest = new TreeMap<>(inputs);
        rest.remove(input);
        return new Stretch(duration, step, rest, jitter);
    }

    /** With every digit, so that a test can repeat it. */
    @Override
    public String toString() {
        return Numbers.exact(duration) + " s in steps of " + Numbers.exact(step) + " s"
                + (jitter > 0 ? ", the flow jittering within " + Numbers.exact(jitter) + " kg/s" : "")
                + inputs.entrySet().stream()
                        .map(input -> ", " + input.getKey() + "=" + Numbers.exact(input.getValue()))
                        .collect(Collectors.joining());
    }
}
