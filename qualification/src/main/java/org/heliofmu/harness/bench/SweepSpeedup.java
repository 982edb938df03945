package org.heliofmu.harness.bench;

import java.util.List;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.RunResult;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepTable;

/** The wall time of a sweep with one job over that with two, each with the unpacking and loading of its copies. */
final class SweepSpeedup {
    private static final int ROUNDS = 3;

    private SweepSpeedup() {}

    static Measurement measure(Setup setup) {
        try (Fmu fmu = setup.openLoop()) {
            ModelDescription model = fmu.description();
            List<Factor> factors = List.of(
                    Factor.parse(model, "outletPressure", "50..70bar:8"), Factor.parse(model, "focus", "0.8..1:8"));
            var sweep = new Sweep(
                    setup.weather().scenario().plan(model, Listener.SILENT),
                    new Design(factors, Design.Sampling.NONE),
                    Measure.parse(model, List.of("outletTemperature:mean,max")));
            double one = Double.POSITIVE_INFINITY;
            double two = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                one = Math.min(one, seconds(fmu, sweep, 1));
                two = Math.min(two, seconds(fmu, sweep, 2));
                setup.listener().progress((round + 1.0) / ROUNDS);
            }
            return new Measurement(
                    one / two,
                    Numbers.rounded(two, 3) + " s against " + Numbers.rounded(one, 3) + " s for "
                            + sweep.design().size() + " runs"
                            + (StepperPool.cores() < 2 ? ", but this machine has one core" : ""));
        }
    }

    private static double seconds(Fmu fmu, Sweep sweep, int jobs) {
        long start = System.nanoTime();
        try (var pool = StepperPool.of(fmu, jobs)) {
            SweepTable table = sweep.run(pool, Listener.SILENT);
            if (table.count(RunResult.Status.FAILED) > 0) {
                throw new RunFailedException("the sweep gave " + table.tally());
            }
        }
        return 1e-9 * (System.nanoTime() - start);
    }
}
