package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

/** How much faster than real time FMUs run through the inputs of their reference runs, and how much memory they take. */
public final class RealTime {
    private static final int STEPS = 150;
    private static final List<String> HEADING =
            List.of("FMU", "simulated s", "step s", "time", "simulated s per s", "spread", "library MB", "instance MB");

    private RealTime() {}

    /** A heading, and a row for each of these models of the catalogue. */
    public static List<List<String>> table(List<String> models, FmuCache cache, Listener listener) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADING));
        try (var programs = new Programs()) {
            for (FmuCache.Found found : cache.find(models, Map.of(), listener)) {
                listener.progress((rows.size() - 1.0) / models.size());
                try (Fmu fmu = Fmu.open(found.file())) {
                    rows.add(Stream.of(List.of(found.label()), speed(found.label(), fmu), memory(programs, fmu))
                            .flatMap(List::stream)
                            .toList());
                }
            }
        }
        return rows;
    }

    private static List<String> speed(String model, Fmu fmu) {
        var scenario =
                new Scenario().input(RegressionData.stored(model).orElseThrow().inputs(), Map.of());
        var whole = scenario.plan(fmu.description(), Listener.SILENT).experiment();
        double duration = whole.stop() - whole.start();
        Plan plan = scenario.step(duration / STEPS).plan(fmu.description(), Listener.SILENT);
        Rounds seconds = Turns.BRISK_JVM.take(() -> seconds(fmu, plan)).get(0);
        Rounds speed = new Rounds(round -> duration).over(seconds);
        return List.of(
                Numbers.exact(duration),
                Numbers.rounded(duration / STEPS, 3),
                Measurement.time(seconds.mean()),
                Numbers.rounded(speed.mean(), 3),
                Measurement.of(speed, "").spread());
    }

    private static List<String> memory(Programs programs, Fmu fmu) {
        try (var replay = new Replay(programs, Script.ofReferenceRun(fmu))) {
            double[] bytes = replay.memory();
            return bytes.length == 0
                    ? List.of("-", "-")
                    : List.of(Numbers.rounded(bytes[0] / 1e6, 2), Numbers.rounded(bytes[1] / 1e6, 2));
        }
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
