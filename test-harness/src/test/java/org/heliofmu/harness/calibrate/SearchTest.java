package org.heliofmu.harness.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.calibrate.Curve.calibration;
import static org.heliofmu.harness.calibrate.Curve.fit;
import static org.heliofmu.harness.calibrate.Curve.measured;
import static org.heliofmu.harness.calibrate.Curve.values;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.calibrate.Curve.Formula;
import org.heliofmu.harness.calibrate.Search.Method;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final Formula DECAY = (t, a, b, c) -> a * Math.exp(-b * t);
    private static final DataFile DECAYING = measured(50, t -> 3 * Math.exp(-4 * t));
    private static final Search GLOBAL = new Search(Method.GLOBAL, 1, 0, 20, 50);

    @Test
    void findsTheValuesFromFarAwayAndFromNextToZero() {
        for (String start : List.of("30", "0", "1e-12")) {
            Fit fit = fit(calibration(DECAYING, "a", "b").set(Map.of("a", start, "b", start)), DECAY);
            assertThat(values(fit)).as(start).containsExactly(new double[] {3, 4}, within(1e-4));
            assertThat(fit.succeeded()).isTrue();
        }
    }

    @Test
    void oneThatEndsAtItsBoundLeavesTheOthersAtTheirBest() {
        Fit fit = fit(calibration(DECAYING, "a", "b=..2"), DECAY);
        Fit held = fit(calibration(DECAYING, "a").set(Map.of("b", "2")), DECAY);
        assertThat(values(fit)).containsExactly(new double[] {values(held)[0], 2}, within(1e-4));
        assertThat(fit.warnings()).contains("b ended at its upper bound.");
    }

    @Test
    void stepsStandAboveTheSolversNoise() {
        // A step of the root of the tolerance in c would move y by a thousandth of the noise.
        Formula noisy = (t, a, b, c) -> 500 * a
                + 1e-3 * c * t
                + 5e-3 * new SplittableRandom(List.of(t, a, c).hashCode()).nextDouble(-1, 1);
        Fit fit = fit(calibration(measured(50, t -> 550 + 7 * t), "a", "c"), noisy);
        assertThat(values(fit)[1]).isCloseTo(7000, within(10.0));
        assertThat(fit.estimates()).allMatch(Fit.Estimate::isDetermined);
    }

    @Test
    void goesRoundRunsThatFail() {
        // The first step from 1 overshoots to 8.9.
        Formula fragile = (t, a, b, c) -> a > 3.001 ? Double.NaN : a * a * a * t;
        Fit fit = fit(calibration(measured(20, t -> 27 * t), "a"), fragile);
        assertThat(values(fit)[0]).isCloseTo(3, within(1e-4));
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("failed, the last on m.csv: Curve gave y = NaN"));

        Calibration lost = calibration(measured(20, t -> 27 * t), "a=2.9..100").set(Map.of("a", "50"));
        assertThatThrownBy(() -> fit(lost, fragile))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("fails at the first guess");
        assertThat(values(fit(lost.fit(List.of("a=2..100")), GLOBAL, 1, fragile))[0])
                .isCloseTo(3, within(1e-4));
        assertThatThrownBy(() -> fit(lost.fit(List.of("a=4..100")), GLOBAL, 1, fragile))
                .hasMessageContaining("every run of the global search failed");
    }

    @Test
    void saysWhenItRanOutOfIterations() {
        Fit fit = fit(calibration(DECAYING, "a", "b"), new Search(Method.LOCAL, 1, 0, 1, 1), 1, DECAY);
        assertThat(fit.succeeded()).isFalse();
        assertThat(fit.parameterSet().description()).contains("without converging");
    }

    @Test
    void theGlobalSearchLeavesALocalMinimumAndDependsOnlyOnItsSeed() {
        Formula wave = (t, a, b, c) -> a * Math.sin(b * t);
        Calibration calibration = calibration(measured(100, t -> 2 * Math.sin(37 * t)), "a=0..5", "b=0..60");
        assertThat(values(fit(calibration, wave))[1]).isLessThan(20);
        double[] found = values(fit(calibration, GLOBAL, 1, wave));
        assertThat(found).containsExactly(new double[] {2, 37}, within(1e-4));
        assertThat(values(fit(calibration, GLOBAL, 3, wave))).isEqualTo(found);
    }

    @Test
    void severalObjectivesGiveTheWholeFront() {
        // The errors are the distances from (0, 0) and (3, 4), so the front is the line between these.
        Calibration calibration = calibration(measured(2, t -> 0, t -> 3 + t), "a=-10..10", "b=-10..10")
                .measure(List.of(), Map.of("y", "1", "z", "2"));
        Formula both = (t, a, b, c) -> t == 0 ? a : b;
        Front front = fit(calibration, new Search(Method.PARETO_OF_OUTPUTS, 1, 20, 60, 50), 1, both, both)
                .front()
                .orElseThrow();
        double length = 5 / Math.sqrt(2);
        assertThat(front.points())
                .hasSizeGreaterThan(15)
                .allSatisfy(point ->
                        assertThat(point.errors()[0] + point.errors()[1]).isBetween(length - 1e-9, 1.04 * length));
        assertThat(front.points().get(0).errors()[0]).isLessThan(0.02 * length);
        assertThat(front.points().get(front.points().size() - 1).errors()[1]).isLessThan(0.02 * length);
        assertThat(front.chosen().values()).containsExactly(new double[] {0.6, 0.8}, within(1e-4));
        assertThat(front.toCsv()).startsWith("a,b,RMS error of y,RMS error of z\n");
    }

    @Test
    void filesCanBeTheObjectives() {
        Calibration calibration =
                calibration(DECAYING, "a=0..9").data(List.of(measured(5, t -> 2), measured(5, t -> 6)), Map.of());
        Front front = fit(calibration, new Search(Method.PARETO_OF_FILES, 1, 10, 20, 50), 1, (t, a, b, c) -> a)
                .front()
                .orElseThrow();
        assertThat(front.points())
                .allSatisfy(point -> assertThat(point.values()[0]).isBetween(1.9, 6.1));
        assertThat(front.chosen().errors()).containsExactly(new double[] {2, 2}, within(1e-4));
    }

    @Test
    void anOutputWeighsByItsAccuracyAndNotByItsUnit() {
        var random = new Random(1);
        DataFile file = measured(200, t -> 2 + 0.001 * random.nextGaussian(), t -> 1e5 * (2 + random.nextGaussian()));
        Fit fit = fit(calibration(file, "a"), (t, a, b, c) -> a, (t, a, b, c) -> 1e5 * a);
        assertThat(values(fit)[0]).isCloseTo(2, within(3e-4));

        Calibration given =
                calibration(measured(5, t -> 1, t -> 6e5), "a").measure(List.of(), Map.of("y", "1degC", "z", "2bar"));
        assertThat(values(fit(given, (t, a, b, c) -> a, (t, a, b, c) -> 1e5 * a))[0])
                .isCloseTo(2, within(1e-4));
    }
}
