package org.heliofmu.harness.bench;

import java.util.List;
import java.util.function.IntFunction;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.RunResult;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepTable;

/** The wall time of runs of the DissLoop FMU on one thread over that on two. */
final class TwoThreads {
    private TwoThreads() {}

    /** Each thread has its own copy of the library, and the time includes unpacking and loading it. */
    static Measurement inSweep(Setup setup) {
        try (Fmu fmu = setup.openLoop()) {
            return compare(sweep(setup, fmu, 8, 8), jobs -> StepperPool.of(fmu, jobs));
        }
    }

    /** The threads have an instance each, of one loaded library. */
    static Measurement inOneLibrary(Setup setup) {
        try (Fmu fmu = setup.openLoop()) {
            // The system loads a file once, and this keeps it loaded between the runs.
            FmuLibrary held = fmu.load(Setup.LOOP);
            try (held) {
                Steppers instances = listener -> FmuStepper.of(fmu, listener);
                return compare(sweep(setup, fmu, 2, 4), jobs -> StepperPool.of(instances, jobs));
            }
        }
    }

    private static Sweep sweep(Setup setup, Fmu fmu, int pressures, int focuses) {
        ModelDescription model = fmu.description();
        List<Factor> factors = List.of(
                Factor.parse(model, "outletPressure", "50..70bar:" + pressures),
                Factor.parse(model, "focus", "0.8..1:" + focuses));
        return new Sweep(
                setup.weather().scenario().plan(model, Listener.SILENT),
                new Design(factors, Design.Sampling.NONE),
                Measure.parse(model, List.of("outletTemperature:mean,max")));
    }

    private static Measurement compare(Sweep sweep, IntFunction<StepperPool> pools) {
        return Turns.NATIVE.compare(
                () -> seconds(sweep, pools, 1),
                () -> seconds(sweep, pools, 2),
                "for " + sweep.design().size() + " runs"
                        + (StepperPool.cores() < 2 ? ", but this machine has one core" : ""));
    }

    private static double seconds(Sweep sweep, IntFunction<StepperPool> pools, int jobs) {
        long start = System.nanoTime();
        try (StepperPool pool = pools.apply(jobs)) {
            SweepTable table = sweep.run(pool, Listener.SILENT);
            if (table.count(RunResult.Status.FAILED) > 0) {
                throw new RunFailedException("the sweep gave " + table.tally());
            }
        }
        return 1e-9 * (System.nanoTime() - start);
    }
}
