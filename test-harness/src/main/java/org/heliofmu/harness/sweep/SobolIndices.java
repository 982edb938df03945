package org.heliofmu.harness.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.heliofmu.harness.sweep.RunResult.Status;

/**
 * The shares of each measure's variance that are due to each factor, the factors being independent. The first order is
 * estimated as by Saltelli et al. (2010), from centred values, and the total as by Jansen (1999).
 *
 * <p>Each estimate is a ratio of two means, whose interval follows by the delta method. That takes the samples to be
 * random. Sobol's sequence is more even, so the intervals of a smooth model are wider than they need be.
 *
 * @param samples those of which every run came to its end; the others are left out
 * @param indices by measure and then factor. There are none for a measure that does not vary, or from too few samples
 */
public record SobolIndices(int samples, List<Index> indices) {
    /** Chance may put it a little below 0 or above 1. Its 95 % confidence interval reaches a margin to either side. */
    public record Estimate(double value, double margin) {}

    /**
     * One factor's share in one measure.
     *
     * @param first by itself
     * @param total with all its interactions
     */
    public record Index(Measure measure, Factor factor, Estimate first, Estimate total) {}

    /** Of a sweep whose {@link Design.Sampling} asks for them. */
    public static SobolIndices of(SweepTable table) {
        Design design = table.sweep().design();
        if (!design.sampling().sobol()) {
            throw new IllegalArgumentException("the sweep was not sampled for Sobol indices");
        }
        int length = design.factors().size() + 2;
        List<List<RunResult>> whole = IntStream.range(0, design.sampling().count())
                .mapToObj(sample -> table.results().subList(sample * length, (sample + 1) * length))
                .filter(runs -> runs.stream().allMatch(run -> run.status() == Status.OK))
                .toList();
        List<Index> indices = new ArrayList<>();
        for (int m = 0;
                whole.size() >= Design.MIN_SOBOL_SAMPLES
                        && m < table.sweep().measures().size();
                m++) {
            indices.addAll(of(table.sweep(), m, whole));
        }
        return new SobolIndices(whole.size(), List.copyOf(indices));
    }

    private static List<Index> of(Sweep sweep, int measure, List<List<RunResult>> samples) {
        double[] a = column(samples, 0, measure);
        double[] b = column(samples, 1, measure);
        if (Math.min(StatUtils.min(a), StatUtils.min(b)) == Math.max(StatUtils.max(a), StatUtils.max(b))) {
            return List.of();
        }
        double mean = (StatUtils.mean(a) + StatUtils.mean(b)) / 2;
        double[] variance = new double[a.length];
        Arrays.setAll(variance, j -> (square(a[j] - mean) + square(b[j] - mean)) / 2);
        double quantile = new TDistribution(a.length - 1).inverseCumulativeProbability(0.975);
        List<Index> indices = new ArrayList<>();
        for (Factor factor : sweep.design().factors()) {
            double[] mixed = column(samples, indices.size() + 2, measure);
            indices.add(new Index(
                    sweep.measures().get(measure),
                    factor,
                    ratio(j -> (b[j] - mean) * (mixed[j] - a[j]), variance, quantile),
                    ratio(j -> square(mixed[j] - a[j]) / 2, variance, quantile)));
        }
        return indices;
    }

    private static Estimate ratio(IntToDoubleFunction part, double[] variance, double quantile) {
        double[] parts = new double[variance.length];
        Arrays.setAll(parts, part);
        double whole = StatUtils.mean(variance);
        double value = StatUtils.mean(parts) / whole;
        double[] influence = new double[parts.length];
        Arrays.setAll(influence, j -> (parts[j] - value * variance[j]) / whole);
        return new Estimate(value, quantile * Math.sqrt(StatUtils.variance(influence) / parts.length));
    }

    private static double[] column(List<List<RunResult>> samples, int place, int measure) {
        return samples.stream()
                .mapToDouble(runs -> runs.get(place).figures()[measure])
                .toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
