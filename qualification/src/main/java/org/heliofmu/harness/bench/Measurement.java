package org.heliofmu.harness.bench;

import org.heliofmu.harness.Numbers;

/**
 * A measured ratio.
 *
 * @param basis the figures behind it, for a reader
 */
public record Measurement(double ratio, String basis) {
    /** One time over another, s. */
    static Measurement ofTimes(double over, double under, String remark) {
        return new Measurement(over / under, time(over) + " over " + time(under) + ", " + remark);
    }

    static String time(double seconds) {
        if (seconds < 1e-3) {
            return Numbers.rounded(1e6 * seconds, 3) + " us";
        }
        return seconds < 1 ? Numbers.rounded(1e3 * seconds, 3) + " ms" : Numbers.rounded(seconds, 3) + " s";
    }
}
