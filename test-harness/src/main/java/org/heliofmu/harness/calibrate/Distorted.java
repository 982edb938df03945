package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.DisplayUnit;

/**
 * What the method of distortion made of one file, and what must be said about it.
 *
 * @param failure why there is no track, or empty
 */
record Distorted(Recording recording, Optional<Track> track, String failure) {
    /** The share of the sum of squares, spent in the first intervals, that points to a wrong initial state. */
    private static final double JUMP = 0.2;

    String name() {
        return recording.name();
    }

    boolean isMet() {
        return track.filter(Track::meets).isPresent();
    }

    /** Why the measurements are not met, a sentence each. */
    List<String> obstacles() {
        if (track.isEmpty()) {
            return List.of("No distortions were found for " + name() + ": " + failure.replaceFirst("\\.?$", "."));
        }
        Track found = track.get();
        List<String> sentences = new ArrayList<>();
        for (int k = 0; k < found.targets().size(); k++) {
            Target target = found.targets().get(k);
            String output = target.variable().name();
            String unit = target.variable().unit();
            double miss = target.miss(found.outputs());
            if (miss > target.slack()) {
                sentences.add(
                        found.pass().reached()[k]
                                ? "The distorted model still misses " + output + " in " + name() + " by "
                                        + quantity(miss, unit) + " RMS, of " + quantity(target.error(), unit)
                                        + " undistorted; " + quantity(target.slack(), unit) + " would do. The"
                                        + " distortions may act too weakly, too late or too much alike, or the data"
                                        + " may need a longer --smooth."
                                : "Nothing that is distorted moves " + output + " in " + name() + ".");
            }
        }
        if (!found.meets()) {
            sentences.addAll(limits(found));
        }
        return sentences;
    }

    List<String> warnings() {
        List<String> sentences = new ArrayList<>();
        track.filter(Track::meets).ifPresent(found -> {
            sentences.addAll(limits(found));
            int start = found.ahead() + 1;
            if (Track.first(found.targets()) == 0
                    && found.course().intervals() > 20 * start
                    && found.cost() > JUMP
                    && found.mean(i -> i < start ? found.cost(i) : 0) > JUMP * found.cost()) {
                sentences.add("Much of the distortion in " + name()
                        + " only corrects the initial state; leave that out with --settle.");
            }
        });
        return sentences;
    }

    /** What was done to the data, and how closely they were followed. */
    List<String> notes() {
        List<String> sentences = new ArrayList<>();
        track.ifPresent(found -> {
            for (Target target : found.targets()) {
                Smoothed residual = target.residual();
                String unit = target.variable().unit();
                sentences.add("The error of " + target.variable().name() + " in " + name()
                        + (residual.width() > 0
                                ? " was smoothed first, over " + quantity(residual.width(), "s") + ", which took out "
                                        + quantity(residual.noise(), unit) + " RMS as noise"
                                : " was not smoothed")
                        + ". The distortions take it from " + quantity(target.error(), unit) + " to "
                        + quantity(target.miss(found.outputs()), unit) + " RMS.");
            }
            if (found.ahead() > 1) {
                sentences.add("In " + name() + " each distortion aims " + found.ahead()
                        + " rows ahead, since aiming at the next row made them swing or miss.");
            }
        });
        return sentences;
    }

    private List<String> limits(Track found) {
        List<String> sentences = new ArrayList<>();
        for (int j = 0; j < found.deviations().length; j++) {
            int place = j;
            var variable = found.course().allowances().get(j).variable();
            int[] intervals = IntStream.range(Track.first(found.targets()), Track.end(found.targets()))
                    .filter(i -> found.isAtLimit(place, i))
                    .toArray();
            // A variable that merely rests at an end, as the sun does at night, is not held there.
            if (intervals.length > 0
                    && (!found.meets() || IntStream.of(intervals).anyMatch(i -> found.distortion(place, i) != 0))) {
                sentences.add("The distortion of " + variable.name() + " is stopped by its range, "
                        + Numbers.rounded(variable.min(), 7) + " to "
                        + Numbers.quantity(variable.max(), variable.unit()) + ", in " + intervals.length + " rows of "
                        + name() + ", first at "
                        + Numbers.quantity(found.course().time(intervals[0]), "s") + ".");
            }
        }
        return sentences;
    }

    private static String quantity(double value, String unit) {
        return (DisplayUnit.NONE.number(value, 3) + " " + DisplayUnit.of(unit).name()).strip();
    }
}
