package org.heliofmu.harness.sweep;

import java.util.Locale;

/**
 * What one run of a sweep gave.
 *
 * @param figures one for each measure; none if the run failed
 * @param message why it failed or ended, or else the model's first warning; often empty
 */
public record RunResult(Status status, double[] figures, String message) {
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
