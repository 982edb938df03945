package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.RegressionData;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;

/** How much faster than real time FMUs run through the inputs of their reference runs, at their default tolerance. */
public final class RealTime {
    private static final int STEPS = 150;

    private RealTime() {}

    /** A heading, and a row for each of these models of the catalogue. */
    public static List<List<String>> table(List<String> models, FmuCache cache, Listener listener) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("FMU", "simulated s", "step s", "time", "simulated s per s"));
        for (FmuCache.Found found : cache.find(models, Map.of(), listener)) {
            try (Fmu fmu = Fmu.open(found.file())) {
                var scenario = new Scenario()
                        .input(
                                RegressionData.stored(found.label())
                                        .orElseThrow()
                                        .inputs(),
                                Map.of());
                var whole = scenario.plan(fmu.description(), Listener.SILENT).experiment();
                double duration = whole.stop() - whole.start();
                Plan plan = scenario.step(duration / STEPS).plan(fmu.description(), Listener.SILENT);
                double seconds = CpuTime.least(() -> seconds(fmu, plan));
                rows.add(List.of(
                        found.label(),
                        Numbers.exact(duration),
                        Numbers.rounded(duration / STEPS, 3),
                        Measurement.time(seconds),
                        Numbers.rounded(duration / seconds, 2)));
            }
        }
        return rows;
    }

    private static double seconds(Fmu fmu, Plan plan) {
        DoubleStream.Builder clock = DoubleStream.builder();
        var recorder =
                new Recorder(Recorder.inputsAndOutputs(fmu.description()), (time, row) -> clock.add(CpuTime.now()));
        try (Stepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            plan.run(stepper, recorder, Listener.SILENT);
        }
        double[] times = clock.build().toArray();
        return times[times.length - 1] - times[0];
    }
}
