package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/**
 * A named ratio of speeds.
 *
 * @param name its key in the results, which stays
 * @param target what it is meant to be, in words
 * @param models those whose FMUs it takes from the cache
 *
 * <p>To add a ratio, write a method from {@code Setup} to {@code Measurement}, and list it in {@code Benchmark}.
 */
public record Benchmark(String name, String target, Function<Setup, Measurement> method, List<String> models) {
    private static final Pattern BOUND = Pattern.compile("at (least|most) (\\d+(?:\\.\\d+)?)(, .*)?");
    private static final String NO_TARGET = "none";
    private static final List<String> LOOP = List.of(Setup.LOOP);
    private static final List<Benchmark> OWN = List.of(
            new Benchmark("speedupOverBaseline", "at least 50", Solvers.measuring(Solvers::overBaseline), LOOP),
            new Benchmark("speedupOverTunedCvode", "at least 2.5", Solvers.measuring(Solvers::overTunedCvode), LOOP),
            new Benchmark(
                    "movingBoundarySpeedup",
                    "at least 10",
                    MovingBoundarySpeedup::measure,
                    List.of(MovingBoundarySpeedup.ZONES)),
            new Benchmark(
                    "dissMovingBoundarySpeedup",
                    "at least 3",
                    LowOrderLoopSpeedup::measure,
                    LowOrderLoopSpeedup.MODELS),
            new Benchmark("nativeOverJvm", NO_TARGET, NativeOverJvm::measure, LOOP),
            new Benchmark("fiveTimesTheCells", "at most 9", CellScaling::fiveTimes),
            new Benchmark("tenTimesTheCells", "at most 12", CellScaling::tenTimes),
            new Benchmark("exportGrowth", "at most 12", setup -> CellScaling.ofProbe()),
            new Benchmark("heldStepCost", NO_TARGET, StepCost.HELD::measure, LOOP),
            new Benchmark("changedStepCost", NO_TARGET, StepCost.CHANGED::measure, LOOP),
            new Benchmark("worstStepEvaluations", "at most 150", setup -> WorstStep.measure(setup.listener())),
            new Benchmark("waterTableSpeedup", "at least 10", setup -> WaterTableSpeedup.measure()),
            new Benchmark("sweepSpeedup", "at least 1.7", TwoThreads::inSweep, LOOP),
            new Benchmark("sharedLibrarySpeedup", NO_TARGET, TwoThreads::inOneLibrary, LOOP),
            new Benchmark("windowsOverLinux", "at most 1.5", WindowsOverLinux::measure));

    private static final List<Benchmark> OVER_RELEASE = List.of(
            new Benchmark(
                    "overRelease",
                    "at least 2, none below " + OtherExport.LEAST_RATIO,
                    setup -> setup.requireRelease().overReferenceRuns()),
            new Benchmark(
                    "shortStepOverRelease",
                    "at least 2, error within theirs or the tolerance",
                    setup -> setup.requireRelease().overShortSteps()),
            new Benchmark(
                    Years.RATIO,
                    "at least 2.5, yield within 0.1 %",
                    setup -> setup.requireRelease().overYears()));

    private static final List<Benchmark> ALL =
            Stream.concat(OWN.stream(), OVER_RELEASE.stream()).toList();

    /** One that takes no FMU from the cache. */
    public Benchmark(String name, String target, Function<Setup, Measurement> method) {
        this(name, target, method, List.of());
    }

    /** A target that is not a number after "at least" or "at most" sets no bound. */
    public boolean isMetBy(double ratio) {
        Matcher bound = BOUND.matcher(target);
        if (!bound.matches()) {
            return true;
        }
        double limit = Double.parseDouble(bound.group(2));
        return bound.group(1).equals("least") ? ratio >= limit : ratio <= limit;
    }

    /** Only if every round meets the target. */
    public boolean isMetBy(Measurement measured) {
        return measured.qualifies() && isMetBy(measured.least()) && isMetBy(measured.most());
    }

    /** Those that need the FMUs of a release. */
    public static List<Benchmark> overRelease() {
        return OVER_RELEASE;
    }

    /** Exports at once the FMUs that these will need, which takes little longer than exporting one. */
    public static void prepare(List<Benchmark> chosen, Setup setup) {
        List<String> models =
                chosen.stream().flatMap(one -> one.models.stream()).distinct().toList();
        setup.cache().find(models, Map.of(), setup.listener());
    }

    /** The names of all, in the order in which they run. */
    public static List<String> names() {
        return ALL.stream().map(Benchmark::name).toList();
    }

    /** Those of these names, or if there is none, all that need no release. */
    public static List<Benchmark> select(List<String> names) {
        for (String name : names) {
            if (!names().contains(name)) {
                throw new BadInputException("there is no ratio " + Names.quote(name) + Names.hint(name, names()));
            }
        }
        return names.isEmpty()
                ? OWN
                : ALL.stream().filter(one -> names.contains(one.name)).toList();
    }
}
