package org.heliofmu.harness.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;

/**
 * Percentiles of exceedance, as in a yield assessment: P90 is the value that 90 % of the runs exceed, which a statistician
 * calls the 10th percentile. They are interpolated between the sorted runs as by Excel's PERCENTILE.INC and by NumPy.
 *
 * @param levels in per cent
 * @param groups all runs first. If samples or weather files are repeated at each combination of lists and grids, such as
 *     for each size of a store, each combination follows
 */
public record Percentiles(List<Double> levels, List<Group> groups) {
    /** P10, P50 and P90. */
    public static final List<Double> USUAL = List.of(10.0, 50.0, 90.0);

    /**
     * Some runs that came to their end.
     *
     * @param where the values that they share; none for all runs
     * @param values by measure and level; NaN if there is no run
     */
    public record Group(List<Setting> where, int runs, double[][] values) {}

    public static Percentiles of(SweepTable table, List<Double> levels) {
        check(levels);
        Design design = table.sweep().design();
        List<Factor> factors = design.factors();
        int[] chosen = IntStream.range(0, factors.size())
                .filter(f -> !isUncertain(factors.get(f)))
                .toArray();
        boolean apart = !design.sampling().sobol() && chosen.length > 0 && chosen.length < factors.size();
        Map<List<Setting>, List<double[]>> figures = new LinkedHashMap<>();
        for (int run = 0; run < design.size(); run++) {
            List<List<Setting>> keys = new ArrayList<>(List.of(List.of()));
            if (apart) {
                keys.add(Arrays.stream(chosen)
                        .mapToObj(design.settings(run)::get)
                        .toList());
            }
            RunResult result = table.results().get(run);
            for (List<Setting> key : keys) {
                List<double[]> group = figures.computeIfAbsent(key, first -> new ArrayList<>());
                if (result.status() == Status.OK) {
                    group.add(result.figures());
                }
            }
        }
        int measures = table.sweep().measures().size();
        return new Percentiles(
                List.copyOf(levels),
                figures.entrySet().stream()
                        .map(group -> group(group.getKey(), group.getValue(), measures, levels))
                        .toList());
    }

    /** Refuses a level that is none, before the work. */
    public static void check(List<Double> levels) {
        for (double level : levels) {
            if (!(level > 0 && level < 100)) {
                throw new BadInputException(
                        "--percentiles has " + Numbers.exact(level) + ", but each must lie above 0 and below 100");
            }
        }
    }

    /** Whether its values stand for chance rather than for a choice. */
    static boolean isUncertain(Factor factor) {
        return factor.sampled() || WeatherFiles.isVariedBy(factor);
    }

    /** The fewest runs of which one is expected to lie beyond a level. */
    static long runsNeeded(double level) {
        return (long) Math.ceil(100 / Math.min(level, 100 - level) - 1e-6);
    }

    private static Group group(List<Setting> where, List<double[]> runs, int measures, List<Double> levels) {
        double[][] values = new double[measures][];
        Arrays.setAll(values, m -> {
            Percentile below = new Percentile().withEstimationType(EstimationType.R_7);
            below.setData(runs.stream().mapToDouble(figures -> figures[m]).toArray());
            return levels.stream()
                    .mapToDouble(level -> below.evaluate(100 - level))
                    .toArray();
        });
        return new Group(where, runs.size(), values);
    }
}
