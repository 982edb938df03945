package org.heliofmu.harness.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;

/**
 * The cases of a sweep: every combination of the lists and grids, the last varying fastest, and at each of them the same
 * samples of the ranges.
 */
public final class Design {
    /** The most runs that a sweep may have. */
    public static final int MAX_RUNS = 1_000_000;

    private final List<Factor> factors;
    private final Sampling sampling;
    private final int size;
    /** For each sampled factor, where in its range each sample lies, from 0 to 1. */
    private final double[][] shares;

    /**
     * How ranges are sampled.
     *
     * @param count 0 if there is no range
     * @param latin whether each range is cut into that many equal parts, with one sample in each: a Latin hypercube
     */
    public record Sampling(int count, long seed, boolean latin) {
        /** For lists and grids alone. */
        public static final Sampling NONE = new Sampling(0, 0, false);
    }

    public Design(List<Factor> factors, Sampling sampling) {
        this.factors = List.copyOf(factors);
        this.sampling = sampling;
        List<Factor> ranges = factors.stream().filter(Factor::sampled).toList();
        if (!ranges.isEmpty() && sampling.count < 1) {
            throw new BadInputException(ranges.get(0).variable().name()
                    + " has a range, which needs a positive --samples, or a count for a grid as in FROM..TO:5");
        }
        if (ranges.isEmpty() && (sampling.count != 0 || sampling.latin)) {
            throw new BadInputException("--samples and --latin need a range with no count, as in --vary dni=600..900");
        }
        double runs = factors.stream()
                .filter(factor -> !factor.sampled())
                .mapToDouble(factor -> factor.levels().size())
                .reduce(Math.max(1, sampling.count), (a, b) -> a * b);
        if (runs > MAX_RUNS) {
            throw new BadInputException(
                    "the sweep would have " + Numbers.rounded(runs, 7) + " runs, and the limit is " + MAX_RUNS);
        }
        size = (int) runs;
        shares = new double[factors.size()][];
        Arrays.setAll(shares, f -> factors.get(f).sampled() ? shares(factors.get(f)) : new double[0]);
    }

    public List<Factor> factors() {
        return factors;
    }

    public Sampling sampling() {
        return sampling;
    }

    /** The number of runs. */
    public int size() {
        return size;
    }

    /** The value of each factor in a run, which is counted from 0. */
    public List<Setting> settings(int run) {
        int samples = Math.max(1, sampling.count);
        var settings = new Setting[factors.size()];
        int combination = run / samples;
        for (int f = settings.length - 1; f >= 0; f--) {
            Factor factor = factors.get(f);
            if (factor.sampled()) {
                settings[f] = factor.sample(shares[f][run % samples]);
            } else {
                settings[f] = factor.levels().get(combination % factor.levels().size());
                combination /= factor.levels().size();
            }
        }
        return List.of(settings);
    }

    /** Each factor draws from a stream of its own, so its samples stay when other factors are added. */
    private double[] shares(Factor factor) {
        int[] key = IntStream.concat(
                        IntStream.of((int) (sampling.seed >>> 32), (int) sampling.seed),
                        factor.variable().name().chars())
                .toArray();
        RandomGenerator random = new MersenneTwister(key);
        int[] parts = new int[sampling.count];
        if (sampling.latin) {
            Arrays.setAll(parts, i -> i);
            MathArrays.shuffle(parts, random);
        }
        return Arrays.stream(parts)
                .mapToDouble(part -> (part + random.nextDouble()) / (sampling.latin ? parts.length : 1))
                .toArray();
    }
}
