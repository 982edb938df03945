package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.bench.Replay.Side;
import org.heliofmu.harness.bench.Replay.Times;
import org.heliofmu.harness.bench.Replay.Turn;

/**
 * The processor time of our FMU over that of another export's, by turns and at equal error.
 *
 * <p>The error of a run is the RMS difference from the same FMU's tight run, relative to the output's size, in the real
 * output where that is largest. The error of a single run scatters widely, so each FMU runs at 24 tolerances that span
 * a decade. The other FMU's are centred on its default, and ours are shifted until the mean errors agree.
 */
public final class Rivalry {
    /** The headings of {@link #cells()}. */
    public static final List<String> HEADINGS =
            List.of("ratio", "spread", "start", "ours", "theirs", "tolerances", "errors", "apart");

    private static final int LEAST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 25;

    /** The processor seconds after which no further round begins. */
    private static final double ENOUGH_SECONDS = 10;

    private final EqualError equal;
    private final DescriptiveStatistics steps = new DescriptiveStatistics();
    private final DescriptiveStatistics starts = new DescriptiveStatistics();
    private final DescriptiveStatistics ourRun = new DescriptiveStatistics();
    private final DescriptiveStatistics theirRun = new DescriptiveStatistics();

    /** The tolerance is that of the other FMU. */
    Rivalry(Replay replay, double tolerance) {
        equal = EqualError.find(replay, tolerance);
        double spent = 0;
        for (int round = 0; round < LEAST_ROUNDS || (round < MOST_ROUNDS && spent < ENOUGH_SECONDS); round++) {
            spent += race(replay, round);
        }
    }

    /** The median of the rounds, for the steps alone. Above 1, ours is slower. */
    public double ratio() {
        return steps.getPercentile(50);
    }

    /** The ratio, its range, the ratio of the starts, the time of a run, and how the errors were made equal. */
    public List<String> cells() {
        return List.of(
                fixed(ratio()),
                fixed(steps.getMin()) + " to " + fixed(steps.getMax()),
                fixed(starts.getPercentile(50)),
                Measurement.time(ourRun.getPercentile(50)),
                Measurement.time(theirRun.getPercentile(50)),
                both(EqualError.Ladder::tolerance),
                both(EqualError.Ladder::error),
                Numbers.rounded(equal.apart(), 2));
    }

    /** One process in which both climb their ladders, and take turns at going first. Gives the seconds of it all. */
    private double race(Replay replay, int round) {
        List<Turn> ours = equal.ours().turns();
        List<Turn> theirs = equal.theirs().turns();
        // The first run of a library pays for mapping its memory, and is not counted.
        List<Turn> turns = new ArrayList<>(List.of(ours.get(0), theirs.get(0)));
        int uncounted = turns.size();
        for (int i = 0; i < ours.size(); i++) {
            turns.add(((i + round) % 2 == 0 ? ours : theirs).get(i));
            turns.add(((i + round) % 2 == 0 ? theirs : ours).get(i));
        }
        List<Times> times = replay.time(turns);
        double[] starting = new double[Side.values().length];
        double[] stepping = new double[starting.length];
        for (int i = uncounted; i < turns.size(); i++) {
            starting[turns.get(i).side().ordinal()] += times.get(i).start();
            stepping[turns.get(i).side().ordinal()] += times.get(i).steps();
        }
        int we = Side.OURS.ordinal();
        int they = Side.THEIRS.ordinal();
        steps.addValue(stepping[we] / stepping[they]);
        starts.addValue(starting[we] / starting[they]);
        ourRun.addValue(stepping[we] / ours.size());
        theirRun.addValue(stepping[they] / ours.size());
        return times.stream().mapToDouble(run -> run.start() + run.steps()).sum();
    }

    private String both(ToDoubleFunction<EqualError.Ladder> figure) {
        return Numbers.rounded(figure.applyAsDouble(equal.ours()), 2) + ", "
                + Numbers.rounded(figure.applyAsDouble(equal.theirs()), 2);
    }

    private static String fixed(double ratio) {
        return String.format(Locale.ROOT, "%.3f", ratio);
    }
}
