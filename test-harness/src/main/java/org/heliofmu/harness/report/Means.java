package org.heliofmu.harness.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The means over a run. That of a rate is the rise of its running total over the time, which no sampling can bias. */
final class Means {
    private static final Pattern INTEGRAL = Pattern.compile("Integral of (\\S+) since the start");

    private final double duration;
    private final Map<String, Mean> exact = new HashMap<>();

    /** The value is NaN where a mean would say nothing. The source is empty if it is taken from the samples. */
    record Mean(double value, String source) {}

    Means(List<Track> tracks, double duration) {
        this.duration = duration;
        for (Track total : duration > 0 ? tracks : List.<Track>of()) {
            Matcher rate = INTEGRAL.matcher(total.variable.description());
            if (total.isTotal() && rate.matches()) {
                exact.put(
                        total.prefix() + rate.group(1), new Mean((total.last - total.first) / duration, total.name()));
            }
        }
        for (Track track : tracks) {
            Mean gross = exact.get(track.prefix() + "electricalPower");
            Mean own = exact.get(track.prefix() + "auxiliaryPower");
            if (gross != null && own != null) {
                exact.putIfAbsent(
                        track.prefix() + "netPower",
                        new Mean(gross.value - own.value, gross.source + " less " + own.source));
            }
        }
    }

    Mean of(Track track) {
        if (track.isTotal()) {
            return new Mean(Double.NaN, "");
        }
        double sampled = track.varies() && duration > 0 ? track.integral / duration : track.last;
        return exact.getOrDefault(track.name(), new Mean(sampled, ""));
    }
}
