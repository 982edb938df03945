package org.heliofmu.harness.bench;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliofmu.harness.Numbers;

/**
 * A measured ratio.
 *
 * @param basis the figures behind it, for a reader
 * @param least the ratio in the round where it was lowest
 * @param most and where it was highest
 * @param qualifies whether it keeps to what its target asks besides a number, such as an accuracy
 */
public record Measurement(double ratio, String basis, double least, double most, boolean qualifies) {
    /** A figure without a spread, such as a count. */
    public Measurement(double ratio, String basis) {
        this(ratio, basis, ratio, ratio, true);
    }

    static Measurement of(Rounds ratio, String basis) {
        return new Measurement(ratio.mean(), basis, ratio.least(), ratio.most(), true);
    }

    /** One time over another, s. */
    static Measurement ofTimes(Rounds over, Rounds under, String remark) {
        return of(over.over(under), time(over.mean()) + " over " + time(under.mean()) + ", " + remark);
    }

    /** The lowest of several ratios, each of which must qualify, with the bases of all under their names. */
    static Measurement lowest(Map<String, Measurement> parts) {
        Collection<Measurement> all = parts.values();
        return new Measurement(
                all.stream().mapToDouble(Measurement::ratio).min().orElseThrow(),
                parts.entrySet().stream()
                        .map(part -> part.getKey() + ": " + Numbers.rounded(part.getValue().ratio, 3) + " ("
                                + part.getValue().basis + ")")
                        .collect(Collectors.joining("; ")),
                all.stream().mapToDouble(Measurement::least).min().orElseThrow(),
                all.stream().mapToDouble(Measurement::most).min().orElseThrow(),
                all.stream().allMatch(Measurement::qualifies));
    }

    Measurement provided(boolean condition) {
        return new Measurement(ratio, basis, least, most, qualifies && condition);
    }

    /** The range over the rounds, or a dash if they are all alike. */
    public String spread() {
        return least == most ? "-" : Numbers.rounded(least, 3) + " to " + Numbers.rounded(most, 3);
    }

    static String time(double seconds) {
        if (seconds < 1e-6) {
            return Numbers.rounded(1e9 * seconds, 3) + " ns";
        }
        if (seconds < 1e-3) {
            return Numbers.rounded(1e6 * seconds, 3) + " us";
        }
        return seconds < 1 ? Numbers.rounded(1e3 * seconds, 3) + " ms" : Numbers.rounded(seconds, 3) + " s";
    }

    static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
