package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.heliofmu.harness.Numbers;

/** The processor time of another export's FMU over that of ours, by turns and at {@link EqualError}. */
final class Rivalry {
    /** The headings of {@link #cells()}. */
    static final List<String> HEADINGS =
            List.of("ratio", "spread", "start", "ours", "theirs", "tolerances", "errors", "apart");

    /** Times scatter far less than errors, so only every third rung of the ladders is timed. */
    private static final int STRIDE = 3;

    private final EqualError equal;
    private final Rounds ours;
    private final Rounds theirs;

    /** By FMU, the seconds of all its starts. */
    private final double[] starts = new double[2];

    /** The tolerance is that of the other FMU. */
    Rivalry(Replay replay, double tolerance) {
        equal = EqualError.find(replay, tolerance);
        List<DoubleSupplier> sides = new ArrayList<>();
        for (int rung = STRIDE / 2; rung < EqualError.RUNGS; rung += STRIDE) {
            sides.add(side(replay, Replay.OURS, equal.ours().rung(rung)));
            sides.add(side(replay, Replay.THEIRS, equal.theirs().rung(rung)));
        }
        List<Rounds> times = Turns.BRIEF.take(sides.toArray(DoubleSupplier[]::new));
        ours = meanOf(times, Replay.OURS);
        theirs = meanOf(times, Replay.THEIRS);
    }

    /** For the steps alone. Above 1, ours is faster. */
    Rounds ratio() {
        return theirs.over(ours);
    }

    /** The ratio, its range, the ratio of the starts, the time of a run, and how the errors were made equal. */
    List<String> cells() {
        return List.of(
                Numbers.rounded(ratio().mean(), 3),
                Measurement.of(ratio(), "").spread(),
                Numbers.rounded(starts[Replay.THEIRS] / starts[Replay.OURS], 3),
                Measurement.time(ours.mean()),
                Measurement.time(theirs.mean()),
                both(EqualError.Ladder::tolerance),
                both(EqualError.Ladder::error),
                Numbers.rounded(equal.apart(), 2));
    }

    private DoubleSupplier side(Replay replay, int fmu, double tolerance) {
        return () -> {
            Replay.Times times = replay.time(fmu, tolerance);
            starts[fmu] += times.start();
            return times.steps();
        };
    }

    private static Rounds meanOf(List<Rounds> alternating, int fmu) {
        return Rounds.merge(
                IntStream.range(0, alternating.size() / 2)
                        .mapToObj(pair -> alternating.get(2 * pair + fmu))
                        .toList(),
                StatUtils::mean);
    }

    private String both(ToDoubleFunction<EqualError.Ladder> figure) {
        return Numbers.rounded(figure.applyAsDouble(equal.ours()), 2) + ", "
                + Numbers.rounded(figure.applyAsDouble(equal.theirs()), 2);
    }
}
