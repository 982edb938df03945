package org.heliofmu.harness.bench;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/**
 * The tolerances at which two FMUs make the same error, each against its own tight run. A change in the last bit can
 * double the error of one run, and so each side is judged by a ladder of runs that spans a decade of tolerances.
 *
 * @param apart the difference between the two tight runs, which is that of the models
 */
record EqualError(Ladder ours, Ladder theirs, double apart) {
    static final int RUNGS = 24;
    private static final int MOST_TRIES = 6;

    /** Below this an error is rounding, and does not follow the tolerance. */
    private static final double ROUNDING = 1e-13;

    /** Gaps between the logarithms of two errors: one that always counts as none, and the most that is put up with. */
    private static final double SMALL_GAP = 0.02;

    private static final double LARGEST_GAP = 0.2;

    /**
     * The runs of one side.
     *
     * @param tolerance that in the middle
     */
    record Ladder(double tolerance, double[] logErrors) {
        /** The tolerance of a rung, counted from the tightest. */
        double rung(int rung) {
            return EqualError.rung(tolerance, rung);
        }

        /** The geometric mean. */
        double error() {
            return Math.exp(StatUtils.mean(logErrors));
        }
    }

    /** Theirs keeps the given tolerance, and ours is moved until the errors differ by no more than their scatter. */
    static EqualError find(Replay replay, double tolerance) {
        double tight = Replay.tight(tolerance);
        double[] ourExact = replay.results(Replay.OURS, tight);
        double[] theirExact = replay.results(Replay.THEIRS, tight);
        Ladder theirs = climb(replay, Replay.THEIRS, tolerance, theirExact);
        double apart = replay.error(ourExact, theirExact);
        var latest = new EqualError(climb(replay, Replay.OURS, tolerance, ourExact), theirs, apart);
        EqualError best = latest;
        for (int tries = 1; tries < MOST_TRIES && !best.isSettled(); tries++) {
            // Errors are roughly proportional to the tolerance. The ladder stays well clear of the tight run.
            double next = Math.max(30 * tight, latest.ours.tolerance * Math.exp(-latest.gap()));
            latest =
                    new EqualError(climb(replay, Replay.OURS, Math.min(next, 30 * tolerance), ourExact), theirs, apart);
            best = latest.mismatch() < best.mismatch() ? latest : best;
        }
        // To be more exact than asked counts against ours, and can stand.
        if (best.gap() > LARGEST_GAP) {
            throw new RunFailedException("ours does not become as exact as theirs: its error stays at "
                    + Numbers.rounded(best.ours.error(), 2) + " against " + Numbers.rounded(theirs.error(), 2));
        }
        return best;
    }

    /** A ladder that is too inexact to stand is worse than any other. */
    private double mismatch() {
        return gap() > LARGEST_GAP ? Double.MAX_VALUE : Math.abs(gap());
    }

    private double gap() {
        return StatUtils.meanDifference(ours.logErrors, theirs.logErrors);
    }

    private boolean isSettled() {
        double scatter = Math.sqrt(StatUtils.varianceDifference(ours.logErrors, theirs.logErrors, gap()) / RUNGS);
        return Math.abs(gap()) <= Math.min(LARGEST_GAP, Math.max(SMALL_GAP, scatter));
    }

    private static Ladder climb(Replay replay, int fmu, double tolerance, double[] exact) {
        double[] logErrors = IntStream.range(0, RUNGS)
                .mapToObj(rung -> replay.results(fmu, rung(tolerance, rung)))
                .mapToDouble(results -> Math.log(Math.max(ROUNDING, replay.error(results, exact))))
                .toArray();
        return new Ladder(tolerance, logErrors);
    }

    private static double rung(double middle, int rung) {
        return middle * Math.pow(10, (rung + 0.5) / RUNGS - 0.5);
    }
}
