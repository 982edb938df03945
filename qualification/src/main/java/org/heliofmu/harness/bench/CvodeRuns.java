package org.heliofmu.harness.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.cvode.Cvode.Tuning;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.model.Settings;

/**
 * DissLoop under CVODE: the error of each run against a tight one with IF97, and its work. Debian compiles the library
 * without optimisation, and callbacks into Java are slow, so the work is counted here and priced by {@link Solvers}.
 */
final class CvodeRuns {
    /** The best of a random search on the synthetic clouds. With old Jacobians the errors are ten times larger. */
    static final List<Tuning> TUNINGS =
            List.of(new Tuning(2, 3, 4, 0.03), new Tuning(3, 3, 4, 0.03), new Tuning(5, 2, 4, 0.03));

    static final ModelChoice EXACT = ModelChoice.named(Setup.LOOP).withStructure(Map.of("water", "if97"));

    private static final double REFERENCE_TOLERANCE = 1e-8;

    /** The error is in K. */
    record Outcome(double error, double evaluations, Cvode.Algebra algebra) {}

    final Run reference;
    final BandOrder order;

    private final CloudyHours weather;
    private final Map<List<?>, Outcome> done = new HashMap<>();

    CvodeRuns(CloudyHours weather) {
        if (!Cvode.isInstalled()) {
            throw new RunFailedException(Cvode.MISSING);
        }
        this.weather = weather;
        reference = weather.run(EXACT.onJvm(), REFERENCE_TOLERANCE);
        order = BandOrder.of(ModelChoice.named(Setup.LOOP).entry().assemble(Settings.NONE));
    }

    /** With IF97, a dense Jacobian and the default options. */
    Outcome baseline(double tolerance) {
        return done.computeIfAbsent(List.of(tolerance), key -> run(new CvodeStepper(EXACT), tolerance));
    }

    /** With the water tables and the band solver, and as if its Jacobians were coloured like ours. */
    Outcome tuned(Tuning tuning, double tolerance) {
        return done.computeIfAbsent(List.of(tuning, tolerance), key -> {
            Outcome run = run(new CvodeStepper(ModelChoice.named(Setup.LOOP), order, tuning), tolerance);
            // Newton's iteration evaluates once for each solution, and all other evaluations count as a Jacobian's.
            long newton = run.algebra.solutions();
            double jacobians = (run.evaluations - newton) / order.width();
            return new Outcome(run.error, newton + jacobians * order.colours(), run.algebra);
        });
    }

    private Outcome run(CvodeStepper stepper, double tolerance) {
        try (stepper) {
            double error = weather.run(stepper, tolerance).errorAgainst(reference);
            return new Outcome(error, stepper.evaluations(), stepper.algebra());
        }
    }
}
