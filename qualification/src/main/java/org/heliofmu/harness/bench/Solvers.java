package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.bench.WarmModel.Extent;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.bench.WorkPrecisionPlot.Curve;
import org.heliofmu.harness.fmu.Fmu;

/** The DissLoop FMU against its two rivals under CVODE. Their counted work is priced anew at each turn. */
final class Solvers {
    /** The plot follows each solver until its error is so many times less than the FMU's by default. */
    private static final double PLOTTED_GAIN = 10;

    private static final double LOOSEST_TUNED = 1e-3;
    private static final int TUNED_RUNS_A_DECADE = 2;

    private final Setup setup;
    private final CvodeRuns runs;
    private final Programs programs;
    private final Replay replay;
    private final WorkPrecision ours;

    /** The latest prices for tuned CVODE, s: of an evaluation, and of a factorisation and a solution. */
    private double evaluation;

    private double[] algebra = {0, 0};

    private Solvers(Setup setup, Fmu fmu, Programs programs, Replay replay) {
        this.setup = setup;
        this.programs = programs;
        this.replay = replay;
        runs = setup.cvodeRuns();
        CloudyHours weather = setup.weather();
        ours = new WorkPrecision(
                "The FMU",
                Setup.TOLERANCE,
                1,
                tolerance -> new Point(
                        weather.run(fmu, tolerance).errorAgainst(runs.reference),
                        () -> weather.run(fmu, tolerance).seconds()),
                setup.listener());
    }

    static <T> Function<Setup, T> measuring(Function<Solvers, T> method) {
        return setup -> {
            try (Fmu fmu = setup.openLoop();
                    var programs = new Programs();
                    var replay = new Replay(programs, Script.ofReferenceRun(fmu))) {
                return method.apply(new Solvers(setup, fmu, programs, replay));
            }
        };
    }

    Measurement overBaseline() {
        return WorkPrecision.compare(Turns.JVM, baseline(), ours);
    }

    Measurement overTunedCvode() {
        double error = ours.firstError();
        var price = new NativeEvaluation(replay, setup);
        List<WorkPrecision> tuned = tuned();
        DoubleSupplier cvode = () -> {
            renewPrices(price);
            return best(tuned, error).secondsAt(error);
        };
        List<Rounds> times = Turns.NATIVE.take(cvode, () -> ours.secondsAt(error));
        WorkPrecision best = best(tuned, error);
        double whole = best.secondsAt(error);
        Arrays.fill(algebra, 0);
        return Measurement.ofTimes(
                times.get(0),
                times.get(1),
                "at " + Numbers.rounded(error, 2) + " K RMS; " + Measurement.percent(best.secondsAt(error) / whole)
                        + " of CVODE's time is for its evaluations alone");
    }

    List<Curve> curves() {
        renewPrices(new NativeEvaluation(replay, setup));
        return List.of(
                curve("the FMU", ours),
                curve("tuned CVODE", best(tuned(), ours.firstError())),
                curve("dense CVODE with IF97", baseline()));
    }

    private Curve curve(String name, WorkPrecision solver) {
        List<Point> points = solver.downTo(ours.firstError() / PLOTTED_GAIN);
        List<Rounds> times =
                Turns.BRISK_JVM.take(points.stream().map(Point::seconds).toArray(DoubleSupplier[]::new));
        return new Curve(
                name,
                IntStream.range(0, points.size())
                        .mapToObj(k -> new WorkPrecisionPlot.Point(
                                points.get(k).error(), times.get(k).mean()))
                        .toList());
    }

    /** Only its evaluations are charged, as a plain loop on the warm JVM does them. */
    private WorkPrecision baseline() {
        InspectedModel exact = InspectedModel.of(CvodeRuns.EXACT);
        List<double[]> points = setup.weather().states(exact);
        DoubleSupplier loop = Turns.timing(exact.evaluating(points, Extent.RATES));
        return new WorkPrecision(
                "The baseline",
                Setup.TOLERANCE,
                1,
                tolerance -> {
                    CvodeRuns.Outcome run = runs.baseline(tolerance);
                    return new Point(run.error(), () -> run.evaluations() * loop.getAsDouble() / points.size());
                },
                setup.listener());
    }

    /** One for each set of options. All its work but evaluations and band algebra is free. */
    private List<WorkPrecision> tuned() {
        return CvodeRuns.TUNINGS.stream()
                .map(tuning -> new WorkPrecision(
                        "CVODE up to order " + tuning.highestOrder(),
                        LOOSEST_TUNED,
                        TUNED_RUNS_A_DECADE,
                        tolerance -> priced(runs.tuned(tuning, tolerance)),
                        setup.listener()))
                .toList();
    }

    private Point priced(CvodeRuns.Outcome run) {
        return new Point(
                run.error(),
                () -> run.evaluations() * evaluation
                        + run.algebra().factorisations() * algebra[0]
                        + run.algebra().solutions() * algebra[1]);
    }

    private static WorkPrecision best(List<WorkPrecision> solvers, double error) {
        return Collections.min(solvers, Comparator.comparingDouble(solver -> solver.secondsAt(error)));
    }

    private void renewPrices(NativeEvaluation price) {
        evaluation = price.getAsDouble();
        algebra = programs.run(new ProcessBuilder(programs.build(
                "band.c",
                Platform.ofThisMachine(),
                "-O3",
                "-DSIZE=" + runs.order.states().size(),
                "-DLOWER=" + runs.order.band().lower(),
                "-DUPPER=" + runs.order.band().upper())));
    }
}
