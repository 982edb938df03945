package org.heliofmu.harness.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.bench.WorkPrecision.Point;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.Stepper;

/** How DissLoop's cost grows with its cells. On the JVM, because each number of cells would need an export. */
final class CellScaling {
    private static final int COLLECTORS = 11;

    private CellScaling() {}

    /** 110 cells over 22, at equal error of the solver. */
    static Measurement fiveTimes(Setup setup) {
        return WorkPrecision.compare(Turns.JVM, curve(110, setup), curve(22, setup));
    }

    /** 550 cells over 55, for each step of the solver: the worse of time and memory. */
    static Measurement tenTimes(Setup setup) {
        WarmModel fine = loop(550);
        WarmModel coarse = setup.warmLoop();
        CloudyHours weather = setup.weather();
        List<Rounds> times = Turns.JVM.take(() -> secondsAStep(fine, weather), () -> secondsAStep(coarse, weather));
        Rounds time = times.get(0).over(times.get(1));
        double more = bytes(fine);
        double fewer = bytes(coarse);
        return Measurement.of(
                Rounds.merge(List.of(time, new Rounds(round -> more / fewer)), StatUtils::max),
                "time " + Numbers.rounded(time.mean(), 3) + " ("
                        + Measurement.time(times.get(0).mean()) + " over "
                        + Measurement.time(times.get(1).mean()) + "), memory " + Numbers.rounded(more / fewer, 3) + " ("
                        + Numbers.rounded(more / 1e6, 3) + " MB over " + Numbers.rounded(fewer / 1e6, 3) + " MB)");
    }

    /** 550 cells over 55, for the search for dependencies that an export makes. */
    static Measurement ofProbe() {
        // One copy of the classes for both, since the JIT compiler's luck would differ between two.
        InspectedModel loop = loop(55);
        return Turns.JVM.compare(
                Turns.timing(loop.probing(structure(550))),
                Turns.timing(loop.probing(structure(55))),
                "for 550 cells and 55");
    }

    private static InspectedModel loop(int cells) {
        return InspectedModel.of(ModelChoice.named(Setup.LOOP).withStructure(structure(cells)));
    }

    private static Map<String, String> structure(int cells) {
        return Map.of("cellsPerCollector", Integer.toString(cells / COLLECTORS));
    }

    private static WorkPrecision curve(int cells, Setup setup) {
        InspectedModel model = loop(cells);
        CloudyHours weather = setup.weather();
        Run reference = weather.run(model.open(), Run.REFERENCE_TOLERANCE);
        return new WorkPrecision(
                cells + " cells",
                Setup.TOLERANCE,
                1,
                tolerance -> new Point(
                        weather.run(model.open(), tolerance).errorAgainst(reference),
                        () -> weather.run(model.open(), tolerance).seconds()),
                setup.listener());
    }

    private static double secondsAStep(WarmModel model, CloudyHours weather) {
        return weather.run(model.open(), Setup.TOLERANCE).seconds() / model.steps();
    }

    /** All that an instance allocates to be built, start and step, which is no less than it holds. */
    static long bytes(WarmModel model) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try (Stepper stepper = model.open()) {
            stepper.beginInitialization(0, OptionalDouble.empty());
            stepper.endInitialization();
            stepper.step(0, 60);
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
