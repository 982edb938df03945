package com.example.programs;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.FmuRun;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepTable;

/** Loads, steps and sweeps an FMU through which oil flows, such as OilBuffer.fmu or EuroTroughLoop.fmu. */
public final class StepAndSweep {
    private StepAndSweep() {}

    /** Takes the path of the FMU. */
    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give the path of one FMU");
        }
        Listener warnings = System.err::println;
        try (Fmu fmu = Fmu.open(Path.of(arguments[0]))) {
            step(fmu, warnings);
            System.out.print(sweep(fmu, warnings).write(new StringWriter()));
        }
    }

    private static void step(Fmu fmu, Listener warnings) {
        try (FmuRun run = FmuRun.start(fmu, Map.of("inletFlow", "6"), warnings)) {
            run.set("inletTemperature", "250 degC");
            while (run.time() < 600 && run.advanceTo(run.time() + 60)) {
                System.out.println(run.time() + " s: " + run.get("outletTemperature") + " K");
            }
        }
    }

    private static SweepTable sweep(Fmu fmu, Listener warnings) {
        ModelDescription model = fmu.description();
        var sweep = new Sweep(
                new Scenario().stop(600.0).plan(model, warnings),
                new Design(List.of(Factor.parse(model, "inletFlow", "6..9:4")), Design.Sampling.NONE),
                Measure.parse(model, List.of("outletTemperature:final")));
        try (var pool = StepperPool.of(fmu, StepperPool.cores())) {
            return sweep.run(pool, warnings);
        }
    }
}
