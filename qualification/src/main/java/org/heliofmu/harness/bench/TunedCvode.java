package org.heliofmu.harness.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.cvode.Cvode.Tuning;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.model.Settings;

/**
 * CVODE at its best on DissLoop: the water tables, the band solver and the best of several sets of options. Debian
 * compiles the library without optimisation, so its time is not taken but bounded from below: its evaluations,
 * factorisations and solutions are counted and priced, and the rest of its work is free.
 */
final class TunedCvode {
    /** The best of a random search on the synthetic clouds. With old Jacobians the errors are ten times larger. */
    static final List<Tuning> TUNINGS =
            List.of(new Tuning(2, 3, 4, 0.03), new Tuning(3, 3, 4, 0.03), new Tuning(5, 2, 4, 0.03));

    private static final double LOOSEST_TOLERANCE = 1e-3;
    private static final int RUNS_A_DECADE = 2;

    /** One set of options. */
    record Contender(WorkPrecision whole, WorkPrecision evaluationsOnly) {}

    private record Outcome(double error, double evaluationSeconds, double algebraSeconds) {}

    private final Setup setup;
    private final Run reference;
    private final ModelChoice model = ModelChoice.named(Setup.LOOP);
    private final BandOrder order = BandOrder.of(model.entry().assemble(Settings.NONE));
    private final EvaluationCost evaluationCost;
    private final List<Contender> contenders;

    /** Seconds for a factorisation and for a solution, once they are needed. */
    private double[] algebraCost = {};

    TunedCvode(Setup setup, Run reference) {
        this.setup = setup;
        this.reference = reference;
        evaluationCost = new EvaluationCost(setup.warmLoop());
        contenders = TUNINGS.stream().map(this::contender).toList();
    }

    Contender bestAt(double error) {
        return contenders.stream()
                .min(Comparator.comparingDouble(one -> one.whole.secondsAt(error)))
                .orElseThrow();
    }

    private Contender contender(Tuning tuning) {
        Map<Double, Outcome> runs = new HashMap<>();
        DoubleFunction<Outcome> outcome = tolerance -> runs.computeIfAbsent(tolerance, key -> run(tuning, key));
        String name = "CVODE up to order " + tuning.highestOrder();
        return new Contender(curve(name, outcome, 1, setup.listener()), curve(name, outcome, 0, Listener.SILENT));
    }

    private static WorkPrecision curve(
            String name, DoubleFunction<Outcome> runs, int algebraWeight, Listener listener) {
        DoubleFunction<Point> points = tolerance -> {
            Outcome run = runs.apply(tolerance);
            return new Point(run.error, run.evaluationSeconds + algebraWeight * run.algebraSeconds);
        };
        return new WorkPrecision(name, LOOSEST_TOLERANCE, RUNS_A_DECADE, points, listener);
    }

    private Outcome run(Tuning tuning, double tolerance) {
        try (var stepper = new CvodeStepper(model, order, tuning)) {
            double error = setup.weather().run(stepper, tolerance).errorAgainst(reference);
            return new Outcome(error, evaluationCost.of(stepper), seconds(stepper.algebra()));
        }
    }

    private double seconds(Cvode.Algebra done) {
        if (algebraCost.length == 0) {
            try (var programs = new Programs()) {
                algebraCost = programs.numbers(new ProcessBuilder(programs.build(
                        "band.c",
                        Platform.ofThisMachine(),
                        "-O3",
                        "-DSIZE=" + order.states().size(),
                        "-DLOWER=" + order.band().lower(),
                        "-DUPPER=" + order.band().upper())));
            }
        }
        return done.factorisations() * algebraCost[0] + done.solutions() * algebraCost[1];
    }
}
