package org.heliofmu.harness.hosts;

import java.util.Locale;
import java.util.OptionalDouble;
import org.heliofmu.Internal;

/**
 * How one case went in one host.
 *
 * @param difference from our own run, at the host's default tolerance; NaN if the run failed
 * @param tightened the same at {@link #TIGHT}, which is tried only if the first is too large
 * @param failure empty unless a run failed
 */
@Internal
public record Cell(double difference, OptionalDouble tightened, String failure) {
    /** The largest difference that passes. */
    public static final double ALLOWED = 0.01;

    /** The tolerance at which a larger difference must have gone, if the host's own tolerance is to be its cause. */
    public static final double TIGHT = 1e-6;

    static Cell failed(String reason) {
        return new Cell(Double.NaN, OptionalDouble.empty(), reason);
    }

    public boolean passed() {
        return tightened.orElse(difference) <= ALLOWED;
    }

    /** In per cent. */
    public String text() {
        if (!failure.isEmpty()) {
            return "failed";
        }
        return percent(difference) + (tightened.isPresent() ? " (" + percent(tightened.getAsDouble()) + ")" : "");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f", 100 * share);
    }
}
