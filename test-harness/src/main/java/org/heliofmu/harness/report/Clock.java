package org.heliofmu.harness.report;

import org.heliofmu.Internal;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.table.Epoch;
import org.jspecify.annotations.Nullable;

/** Words the instants of one run, as its plots label them. */
@Internal
public record Clock(Experiment experiment, @Nullable Epoch epoch) {
    private static final double DAY = 86_400;

    /** The date and the time of day, or the time alone if the run lies within one day. With no calendar, seconds. */
    public String text(double seconds) {
        if (epoch == null) {
            return Times.text(Double.parseDouble(Numbers.rounded(seconds, 9)));
        }
        double midnight = Math.floor(experiment.start() / DAY) * DAY;
        if (experiment.stop() > midnight + DAY) {
            return epoch.label(seconds);
        }
        return seconds >= midnight + DAY ? "24:00" : epoch.label(seconds).replaceFirst("^\\S+ (\\S+).*", "$1");
    }

    /** In full, with the seconds that commands take. */
    String exact(double seconds) {
        return epoch == null ? Times.text(seconds) : epoch.label(seconds) + " (" + Numbers.rounded(seconds, 12) + " s)";
    }
}
