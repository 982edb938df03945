package org.heliofmu.harness.bench;

import java.util.List;
import java.util.function.Function;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/**
 * A named ratio of speeds.
 *
 * @param name its key in the results, which stays
 * @param target what it is meant to be, in words
 */
public record Benchmark(String name, String target, Function<Setup, Measurement> method) {
    private static final List<Benchmark> ALL = List.of(
            new Benchmark("speedupOverBaseline", "at least 20", BaselineSpeedup::measure),
            new Benchmark("movingBoundarySpeedup", "at least 5", MovingBoundarySpeedup::measure),
            new Benchmark("waterTableSpeedup", "at least 10", setup -> WaterTableSpeedup.measure()),
            new Benchmark("sweepSpeedup", "at least 1.7", SweepSpeedup::measure),
            new Benchmark("windowsOverLinux", "at most 1.5", WindowsOverLinux::measure));

    /** The names of all, in the order in which they run. */
    public static List<String> names() {
        return ALL.stream().map(Benchmark::name).toList();
    }

    /** Those of these names, or all if there is none. */
    public static List<Benchmark> select(List<String> names) {
        for (String name : names) {
            if (!names().contains(name)) {
                throw new BadInputException("there is no ratio " + Names.quote(name) + Names.hint(name, names()));
            }
        }
        return ALL.stream()
                .filter(one -> names.isEmpty() || names.contains(one.name))
                .toList();
    }
}
