package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/** A solver's time against its error, from runs at ever tighter tolerances. Only the runs that are needed are made. */
final class WorkPrecision {
    private static final int DECADES = 5;

    /** One run: its error, K, and a measurement of its time, which is taken anew whenever it is asked for. */
    record Point(double error, DoubleSupplier seconds) {}

    private final String solver;
    private final double loosest;
    private final int runsADecade;
    private final DoubleFunction<Point> atTolerance;
    private final Listener listener;
    private final List<Point> points = new ArrayList<>();
    private int tried;

    WorkPrecision(
            String solver, double loosest, int runsADecade, DoubleFunction<Point> atTolerance, Listener listener) {
        this.solver = solver;
        this.loosest = loosest;
        this.runsADecade = runsADecade;
        this.atTolerance = atTolerance;
        this.listener = listener;
    }

    /** The time of one over that of the other. Whichever is less accurate at first is tightened to match. */
    static Measurement compare(Turns turns, WorkPrecision over, WorkPrecision under) {
        double error = Math.min(over.firstError(), under.firstError());
        return turns.compare(
                () -> over.secondsAt(error),
                () -> under.secondsAt(error),
                "at " + Numbers.rounded(error, 2) + " K RMS");
    }

    /** The error at the loosest tolerance at which the solver gets through. */
    double firstError() {
        return point(0).error;
    }

    /** The time for this error, interpolated in the logarithms, and never more than that of a run which achieves it. */
    double secondsAt(double error) {
        List<Point> runs = downTo(error);
        Point fine = runs.get(runs.size() - 1);
        double fineSeconds = fine.seconds.getAsDouble();
        double seconds = fineSeconds;
        // Errors do not always fall with the tolerance, so the solver gets the most favourable pair.
        for (Point coarse : runs.subList(0, runs.size() - 1)) {
            double share = Math.log(coarse.error / error) / Math.log(coarse.error / fine.error);
            double coarseSeconds = coarse.seconds.getAsDouble();
            seconds = Math.min(seconds, coarseSeconds * Math.pow(fineSeconds / coarseSeconds, share));
        }
        return seconds;
    }

    /** The runs from the loosest to the first that achieves this error. */
    List<Point> downTo(double error) {
        int k = 0;
        while (point(k).error > error) {
            k++;
        }
        return List.copyOf(points.subList(0, k + 1));
    }

    private Point point(int k) {
        while (points.size() <= k) {
            if (tried == DECADES * runsADecade) {
                throw new RunFailedException(
                        solver
                                + " does not get accurate enough for a comparison at equal error; the weather may be too steady");
            }
            double tolerance = loosest / Math.pow(10, (double) tried++ / runsADecade);
            String run = solver + " at tolerance " + Numbers.rounded(tolerance, 2) + ": ";
            try {
                Point point = atTolerance.apply(tolerance);
                points.add(point);
                listener.note(run + Numbers.rounded(point.error, 2) + " K");
            } catch (RunFailedException e) {
                listener.note(run + "left out; " + e.getMessage());
            }
        }
        return points.get(k);
    }
}
