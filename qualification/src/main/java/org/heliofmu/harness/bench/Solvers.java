package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.bench.WorkPrecisionPlot.Curve;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;

/** The DissLoop FMU and its two rivals under CVODE, with their errors taken against one tight run with IF97. */
final class Solvers {
    private static final double REFERENCE_TOLERANCE = 1e-8;

    /** The plot follows each solver until its error is so many times less than the FMU's by default. */
    private static final double PLOTTED_GAIN = 10;

    private final Setup setup;
    private final ModelChoice exact = ModelChoice.named(Setup.LOOP).withStructure(Map.of("water", "if97"));
    private final EvaluationCost exactCost = new EvaluationCost(WarmModel.of(exact));
    private final Run reference;
    private final WorkPrecision ours;
    private final WorkPrecision baseline;
    private final TunedCvode tuned;

    Solvers(Setup setup) {
        if (!Cvode.isInstalled()) {
            throw new RunFailedException(Cvode.MISSING);
        }
        this.setup = setup;
        reference = setup.weather().run(exact.onJvm(), REFERENCE_TOLERANCE);
        ours = new WorkPrecision("The FMU", Setup.TOLERANCE, 1, this::timeFmu, setup.listener());
        baseline = new WorkPrecision("The baseline", Setup.TOLERANCE, 1, this::timeBaseline, setup.listener());
        tuned = new TunedCvode(setup, reference);
    }

    Measurement overBaseline() {
        return WorkPrecision.compare(baseline, ours);
    }

    Measurement overTunedCvode() {
        double error = ours.firstError();
        double fmu = ours.secondsAt(error);
        TunedCvode.Contender best = tuned.bestAt(error);
        return Measurement.ofTimes(
                best.whole().secondsAt(error),
                fmu,
                "at " + Numbers.rounded(error, 2) + " K RMS; "
                        + Numbers.rounded(best.evaluationsOnly().secondsAt(error) / fmu, 3)
                        + " for its evaluations alone");
    }

    List<Curve> curves() {
        double least = ours.firstError() / PLOTTED_GAIN;
        return List.of(
                new Curve("the FMU", ours.downTo(least)),
                new Curve("tuned CVODE", tuned.bestAt(ours.firstError()).whole().downTo(least)),
                new Curve("dense CVODE with IF97", baseline.downTo(least)));
    }

    private Point timeFmu(double tolerance) {
        CloudyHours weather = setup.weather();
        try (Fmu fmu = setup.openLoop()) {
            return new Point(
                    weather.run(fmu, tolerance).errorAgainst(reference),
                    Turns.least(() -> weather.run(fmu, tolerance).seconds())[0]);
        }
    }

    private Point timeBaseline(double tolerance) {
        try (var stepper = new CvodeStepper(exact)) {
            return new Point(setup.weather().run(stepper, tolerance).errorAgainst(reference), exactCost.of(stepper));
        }
    }
}
