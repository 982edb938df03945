package org.heliofmu.harness.sweep;

import java.util.List;
import java.util.Locale;
import org.heliofmu.harness.report.Warning;

/**
 * What one run of a sweep gave.
 *
 * @param figures one for each measure; none if the run failed
 * @param message why it failed or ended, or else the model's first warning; often empty
 * @param warnings all that the model logged, in order
 */
public record RunResult(Status status, double[] figures, String message, List<String> warnings) {
    /** With no warning but the message of a run that is whole. */
    public RunResult(Status status, double[] figures, String message) {
        this(status, figures, message, status == Status.OK && !message.isEmpty() ? List.of(message) : List.of());
    }

    static RunResult crashed(String message) {
        return new RunResult(Status.FAILED, new double[0], message);
    }

    /** Whether it came to its end with no warning. */
    public boolean isClean() {
        return status == Status.OK && warnings.isEmpty();
    }

    /** The warnings one by one, where a message holds several. */
    List<Warning> eachWarning() {
        return warnings.stream().flatMap(text -> Warning.in(text).stream()).toList();
    }

    /** How a run ended. */
    public enum Status {
        OK,
        /** The model ended the run before its stop time, and the figures are of the part that was run. */
        ENDED,
        FAILED;

        /** As it is written. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
