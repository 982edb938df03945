package org.heliofmu.harness.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.harness.calibrate.Curve.calibration;
import static org.heliofmu.harness.calibrate.Curve.fit;
import static org.heliofmu.harness.calibrate.Curve.measured;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.heliofmu.harness.calibrate.Curve.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintyTest {
    private static final Formula LINE = (t, a, b, c) -> a + b * t;
    private static final double[] TRUTH = {1.2, 0.8, 0};
    private static final int SAMPLES = 400;
    private static final int REPEATS = 500;

    /** Of 1000 intervals that hold the truth 95 % of the time, 92 to 98 % do so, even if they come in pairs. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.8, 1", "0.8, 2"})
    void intervalsHoldTheTruthAsOftenAsTheySay(double correlation, int sensorsThatErrAlike) {
        assertThat(coverage(correlation, sensorsThatErrAlike)).isBetween(0.92, 0.98);
    }

    /** These errors are worth ten independent ones. Intervals that ignored that would hold a quarter of the time. */
    @Test
    void withFewIndependentErrorsTheyFallShortAndSaySo() {
        assertThat(coverage(0.95, 1)).isBetween(0.85, 0.98);
        DoubleSupplier noise = noise(1, 0.99);
        Fit fit = fit(calibration(measured(SAMPLES, t -> noise.getAsDouble()), "a", "b"), LINE);
        assertThat(fit.warnings()).anyMatch(warning -> warning.endsWith("intervals are rough."));
    }

    @Test
    void independentErrorsGiveTheTextbooksFigures() {
        var regression = new SimpleRegression();
        DoubleSupplier noise = noise(1, 0);
        DataFile file = measured(2000, t -> {
            double y = 2 + 3 * t + noise.getAsDouble();
            regression.addData(t, y);
            return y;
        });
        Fit fit = fit(calibration(file, "a", "b"), LINE);
        assertThat(fit.estimates().get(1).halfWidth())
                .isCloseTo(regression.getSlopeConfidenceInterval(), withinPercentage(5));
        double aic = 2000 * (Math.log(2 * Math.PI * regression.getSumSquaredErrors() / 2000) + 1) + 2 * 3;
        assertThat(fit.statistics().aic()).isCloseTo(aic, withinPercentage(1e-4));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void onlyTheCriterionForCorrelatedErrorsResistsAnIdleTerm() {
        int plain = 0;
        int correlated = 0;
        for (int seed = 0; seed < 100; seed++) {
            Uncertainty tooSmall = judge(1, 1, noise(seed, 0.9)).uncertainty();
            Uncertainty small = judge(2, 1, noise(seed, 0.9)).uncertainty();
            Uncertainty large = judge(3, 1, noise(seed, 0.9)).uncertainty();
            assertThat(small.correlatedAic()).isLessThan(tooSmall.correlatedAic());
            plain += large.aic() < small.aic() ? 1 : 0;
            correlated += large.correlatedAic() < small.correlatedAic() ? 1 : 0;
        }
        assertThat(plain).isGreaterThan(60);
        assertThat(correlated).isLessThan(35);
    }

    @Test
    void namesFactorsOfAProductAndStillJudgesTheRest() {
        DoubleSupplier noise = noise(1, 0);
        DataFile file = measured(100, t -> 6 * t + 5 + 0.01 * noise.getAsDouble());
        Fit fit = fit(calibration(file, "a=0.1..9", "b=0.1..9", "c"), (t, a, b, c) -> a * b * t + c);
        assertThat(fit.statistics().inseparable()).containsExactly(List.of("a", "b"));
        assertThat(fit.estimates()).extracting(Fit.Estimate::isDetermined).containsExactly(false, false, true);
        assertThat(holds(fit.estimates().get(2), 5)).isOne();
        assertThat(fit.parameterSet().description()).contains("The data do not determine a.");
    }

    @Test
    void namesThoseThatNearlyCancelAndThoseWithNoEffect() {
        Fit fit = fit(calibration(measured(100, t -> 2 + t), "a", "b", "c"), (t, a, b, c) -> a * (1 + 0.05 * t) + b);
        assertThat(fit.statistics().collinear()).containsExactly(List.of("a", "b"));
        assertThat(fit.statistics().inseparable()).isEmpty();
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("c has no effect"));
        assertThat(fit.estimates().get(2).value()).isOne();
    }

    private record Judged(double[] values, Uncertainty uncertainty) {}

    private static double coverage(double correlation, int sensors) {
        int held = 0;
        for (int seed = 0; seed < REPEATS; seed++) {
            Judged fit = judge(2, sensors, noise(seed, correlation));
            for (int j = 0; j < 2; j++) {
                held += Math.abs(fit.values()[j] - TRUTH[j])
                                <= fit.uncertainty().halfWidth(j)
                        ? 1
                        : 0;
            }
        }
        return held / (2.0 * REPEATS);
    }

    /** Fits the first few of a, b and c in a exp(-b t) + c t^2, with no files or threads, which would take most time. */
    private static Judged judge(int count, int sensors, DoubleSupplier noise) {
        int[] rows = IntStream.range(0, SAMPLES).toArray();
        double[] measured = Arrays.stream(rows)
                .mapToDouble(row -> decay(TRUTH, row) + 0.02 * noise.getAsDouble())
                .toArray();
        Function<double[], Trial> trial = point -> {
            double[] all = Arrays.copyOf(point, TRUTH.length);
            double[] errors = new double[sensors * SAMPLES];
            Arrays.setAll(errors, i -> decay(all, i % SAMPLES) - measured[i % SAMPLES]);
            return new Trial(point, errors, "");
        };
        var problem = new Problem(
                Curve.MODEL.variables().stream()
                        .limit(count)
                        .map(v -> new Unknown(v, -9, 9, 1))
                        .toList(),
                IntStream.range(0, sensors)
                        .mapToObj(k -> new Series(0, k, k * SAMPLES, rows, measured))
                        .toList(),
                1e-5,
                points -> points.stream().map(trial).toList());
        var weights = new Weights(
                problem, DoubleStream.generate(() -> Double.NaN).limit(sensors).toArray());
        var slopes = new Slopes(problem);
        Trial best = new LocalSearch(problem, weights, slopes, problem.trial(problem.start()), step -> {})
                .run(Search.ITERATIONS)
                .best();
        return new Judged(best.point(), new Uncertainty(problem, weights, slopes, best));
    }

    private static double decay(double[] values, int row) {
        double t = row / (double) SAMPLES;
        return values[0] * Math.exp(-values[1] * t) + values[2] * t * t;
    }

    private static int holds(Fit.Estimate estimate, double truth) {
        return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }

    /** Of variance 1, and with this correlation between one value and the next. */
    private static DoubleSupplier noise(long seed, double correlation) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        double[] last = {random.nextGaussian()};
        return () -> {
            last[0] = correlation * last[0] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            return last[0];
        };
    }
}
