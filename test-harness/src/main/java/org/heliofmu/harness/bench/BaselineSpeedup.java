package org.heliofmu.harness.bench;

import java.util.Map;
import java.util.Objects;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.CloudyHours.Run;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.model.Settings;

/** The DissLoop FMU against the same equations with IF97 under dense CVODE, at equal error. */
final class BaselineSpeedup {
    private static final String MODEL = "DissLoop";
    private static final double REFERENCE_TOLERANCE = 1e-8;

    private final Setup setup;
    private final ModelChoice exact = ModelChoice.named(MODEL).withStructure(Map.of("water", "if97"));
    private final Run reference;

    private BaselineSpeedup(Setup setup) {
        this.setup = setup;
        reference = setup.weather().run(exact.onJvm(), REFERENCE_TOLERANCE);
    }

    static Measurement measure(Setup setup) {
        if (!Cvode.isInstalled()) {
            throw new RunFailedException("speedupOverBaseline cannot be measured: " + Cvode.MISSING);
        }
        return new BaselineSpeedup(setup).compare();
    }

    private Measurement compare() {
        try (Fmu fmu =
                Fmu.open(setup.cache().find(MODEL, Map.of(), setup.listener()).file())) {
            double standard =
                    Objects.requireNonNull(fmu.description().defaultExperiment().getTolerance());
            var ours = new WorkPrecision("The FMU", standard, tolerance -> timeFmu(fmu, tolerance), setup.listener());
            var baseline = new WorkPrecision("The baseline", standard, this::timeBaseline, setup.listener());
            // Whichever is less accurate is tightened to match the other.
            double error = Math.min(ours.firstError(), baseline.firstError());
            double fast = ours.secondsAt(error);
            double slow = baseline.secondsAt(error);
            return new Measurement(
                    slow / fast,
                    Numbers.rounded(fast, 3) + " s against " + Numbers.rounded(slow, 3) + " s, at "
                            + Numbers.rounded(error, 2) + " K RMS");
        }
    }

    private Point timeFmu(Fmu fmu, double tolerance) {
        return new Point(
                runFmu(fmu, tolerance).errorAgainst(reference),
                CpuTime.least(() -> runFmu(fmu, tolerance).seconds()));
    }

    private Run runFmu(Fmu fmu, double tolerance) {
        try (Stepper stepper = FmuStepper.of(fmu, setup.listener())) {
            return setup.weather().run(stepper, tolerance);
        }
    }

    private Point timeBaseline(double tolerance) {
        try (var stepper = new CvodeStepper(exact.entry().assemble(new Settings(exact.settings())), exact.describe())) {
            return new Point(
                    setup.weather().run(stepper, tolerance).errorAgainst(reference), stepper.equationSeconds());
        }
    }
}
