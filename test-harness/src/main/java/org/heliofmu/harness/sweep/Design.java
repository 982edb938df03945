package org.heliofmu.harness.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;

/**
 * The cases of a sweep: every combination of the lists and grids, the last varying fastest, and at each of them the same
 * samples of the ranges. For Sobol indices, the lists and grids are sampled too.
 */
public final class Design {
    /** The most runs that a sweep may have. */
    public static final int MAX_RUNS = 1_000_000;

    /** With fewer, the confidence intervals would mean nothing. */
    static final int MIN_SOBOL_SAMPLES = 16;

    /** Each takes two of the 1,000 dimensions of the sequence. */
    private static final int MAX_SOBOL_FACTORS = 500;

    private static final int SOBOL_BITS = 52;

    private final List<Factor> factors;
    private final Sampling sampling;
    private final int size;
    /** For each sampled factor, where in its range each sample lies, from 0 to 1. Sobol indices need two in a row. */
    private final double[][] shares;

    /**
     * How ranges are sampled.
     *
     * @param count 0 if there is no range
     * @param latin whether each range is cut into that many equal parts, with one sample in each: a Latin hypercube
     * @param sobol whether the runs are those from which {@link SobolIndices} are estimated. Each sample is then two
     *     cases of all factors, followed by the first with one factor after another taken from the second
     */
    public record Sampling(int count, long seed, boolean latin, boolean sobol) {
        /** For lists and grids alone. */
        public static final Sampling NONE = new Sampling(0, 0, false);

        /** With no Sobol indices. */
        public Sampling(int count, long seed, boolean latin) {
            this(count, seed, latin, false);
        }
    }

    public Design(List<Factor> factors, Sampling sampling) {
        this.factors = List.copyOf(factors);
        this.sampling = sampling;
        double runs = sampling.sobol ? sobolRuns() : combinedRuns();
        if (runs > MAX_RUNS) {
            throw new BadInputException(
                    "the sweep would have " + Numbers.rounded(runs, 7) + " runs, and the limit is " + MAX_RUNS);
        }
        size = (int) runs;
        shares = sampling.sobol
                ? sobolShares()
                : factors.stream()
                        .map(factor -> factor.sampled() ? shares(factor) : new double[0])
                        .toArray(double[][]::new);
    }

    private double sobolRuns() {
        if (sampling.latin) {
            throw new BadInputException("give either --sobol or --latin");
        }
        if (sampling.count < MIN_SOBOL_SAMPLES) {
            throw new BadInputException("--sobol needs --samples of at least " + MIN_SOBOL_SAMPLES
                    + ", best a power of 2 such as 512; each costs " + (factors.size() + 2) + " runs");
        }
        if (factors.isEmpty() || factors.size() > MAX_SOBOL_FACTORS) {
            throw new BadInputException(
                    "--sobol takes from 1 to " + MAX_SOBOL_FACTORS + " varied values, not " + factors.size());
        }
        return sampling.count * (factors.size() + 2.0);
    }

    private double combinedRuns() {
        List<Factor> ranges = factors.stream().filter(Factor::sampled).toList();
        if (!ranges.isEmpty() && sampling.count < 1) {
            throw new BadInputException(ranges.get(0).variable().name()
                    + " has a range, which needs a positive --samples, or a count for a grid as in FROM..TO:5");
        }
        if (ranges.isEmpty() && (sampling.count != 0 || sampling.latin)) {
            throw new BadInputException("--samples and --latin need a range with no count, as in --vary dni=600..900");
        }
        return factors.stream()
                .filter(factor -> !factor.sampled())
                .mapToDouble(factor -> factor.levels().size())
                .reduce(Math.max(1, sampling.count), (a, b) -> a * b);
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
        return sampling.sobol ? sobolSettings(run) : combinedSettings(run);
    }

    private List<Setting> sobolSettings(int run) {
        int sample = run / (factors.size() + 2);
        int place = run % (factors.size() + 2);
        return IntStream.range(0, factors.size())
                .mapToObj(f -> factors.get(f).sample(shares[f][2 * sample + (place == 1 || place == f + 2 ? 1 : 0)]))
                .toList();
    }

    private List<Setting> combinedSettings(int run) {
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

    /** Sobol's sequence, whose bits the seed flips: that keeps it even, and makes each point uniformly random. */
    private double[][] sobolShares() {
        var sequence = new SobolSequenceGenerator(2 * factors.size());
        RandomGenerator random = new MersenneTwister(sampling.seed);
        long[] flips = new long[2 * factors.size()];
        Arrays.setAll(flips, d -> random.nextLong() >>> (Long.SIZE - SOBOL_BITS));
        double[][] all = new double[factors.size()][2 * sampling.count];
        for (int sample = 0; sample < sampling.count; sample++) {
            double[] point = sequence.nextVector();
            for (int d = 0; d < point.length; d++) {
                long bits = (long) Math.scalb(point[d], SOBOL_BITS) ^ flips[d];
                all[d % all.length][2 * sample + d / all.length] = Math.scalb((double) bits, -SOBOL_BITS);
            }
        }
        return all;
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
