package org.heliofmu.harness.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.calibrate.Lags.Kind;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DistortionTest {
    private static final double W = 2 * Math.PI / 60;
    private static final double VARIANCE = 0.125 * (0.01 + W * W);
    private static final DoubleUnaryOperator SINE = t -> 10 + 0.5 * Math.sin(W * t);

    private Kind kind = Kind.SAVES;
    private @Nullable Double smoothing;

    @ParameterizedTest
    @EnumSource
    void everyKindOfFmuGivesTheExactVariance(Kind given) {
        kind = given;
        Distortion result = distort(of(table(120, "x", SINE)).fit(List.of("b")), "b=4%");
        assertThat(result.needs().get(0).variance()).isCloseTo(VARIANCE, withinPercentage(0.2));
        assertThat(result.shortcutSum().orElseThrow()).isCloseTo(1.28, withinPercentage(1));
        assertThat(result.verdict()).startsWith("The model is rejected: b needs 1.64 times");
        assertThat(result.page().html()).contains("verdict bad", "Converged").doesNotContain("verdict good");
    }

    @Test
    void variablesShareTheDistortionByTheirAllowedVariances() {
        Distortion result = distort(of(table(180, "x", SINE)), "b=0.04", "u=0.08degC");
        assertThat(result.needs().get(0).variance()).isCloseTo(0.04 * VARIANCE, withinPercentage(0.2));
        assertThat(result.needs().get(1).variance()).isCloseTo(0.64 * VARIANCE, withinPercentage(0.2));
        assertThat(result.shortcutSum().orElseThrow()).isCloseTo(5 * 1.28, withinPercentage(1));
        assertThat(result.accepted()).isTrue();
        assertThat(result.page().html()).contains("verdict good").doesNotContain("verdict bad");
    }

    @Test
    void twoOutputsAreMetTogether() {
        Distortion result = distort(of(table(180, "x,y", SINE, t -> 10)), "b=0.1", "v=1");
        assertThat(result.needs().get(0).variance()).isCloseTo(VARIANCE, withinPercentage(0.2));
        // v cancels the mean of x at the two ends of each second.
        assertThat(result.needs().get(1).variance())
                .isCloseTo(0.125 * Math.pow(Math.cos(W / 2), 2), withinPercentage(0.2));
    }

    @Test
    void aDrivenInputIsDistortedAboutItsColumnAndAPercentageIsOfItsValue() {
        Distortion result = distort(of(table(180, "u,x", t -> 2, t -> 20 + SINE.applyAsDouble(t))), "u=5%");
        assertThat(result.needs().get(0).ratio()).isCloseTo(VARIANCE / 0.01, withinPercentage(0.2));
        assertThat(result.shortcutSum().orElseThrow()).isCloseTo(8, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"y, 60", "w, 400"})
    void anOutputThatRespondsLateOrTheWrongWayIsMet(String output, int period) {
        double w = 2 * Math.PI / period;
        Calibration run = of(table(3 * period, output, t -> 10 + 0.5 * Math.sin(w * t)));
        Distortion result = distort(run.settle(period), "u=1");
        double expected = 0.125 * (0.01 + w * w) * (output.equals("y") ? 1 + 25 * w * w : 1);
        assertThat(result.accepted()).as("%s", result.warnings()).isTrue();
        assertThat(result.needs().get(0).variance()).isCloseTo(expected, withinPercentage(3));
    }

    @Test
    void distortionsThatWouldAlternateLookAhead() {
        Distortion result = distort(of(table(600, "y", SINE)), "u=1");
        var csv = new StringWriter();
        result.writeTable(csv);
        // The corner at the start takes a spike, which must have died away after a period.
        double later = csv.toString()
                .lines()
                .skip(61)
                .limit(480)
                .mapToDouble(line -> Math.pow(Double.parseDouble(line.split(",", -1)[2]), 2))
                .average()
                .orElseThrow();
        assertThat(later).isCloseTo(VARIANCE * (1 + 25 * W * W), withinPercentage(0.3));
        assertThat(result.notes()).anyMatch(note -> note.contains("2 rows ahead"));
    }

    @Test
    void noiseIsSmoothedOutUnlessThatIsForbidden() {
        var random = new Random(3);
        DataFile noisy =
                table(600, "x", t -> t % 7 == 3 ? Double.NaN : SINE.applyAsDouble(t) + 0.05 * random.nextGaussian());
        Distortion result = distort(of(noisy), "u=0.06");
        assertThat(result.needs().get(0).variance()).isCloseTo(VARIANCE, withinPercentage(3));
        assertThat(result.notes().get(0)).contains("was smoothed first");
        smoothing = 0.0;
        assertThat(distort(of(noisy), "u=0.06").needs().get(0).variance()).isGreaterThan(2 * VARIANCE);
    }

    @Test
    void smoothingHalvesAWaveAtItsWidth() {
        double[] times = new double[2001];
        Arrays.setAll(times, i -> 0.5 * i);
        double[] wave = Arrays.stream(times).map(t -> Math.cos((t - 500) / 10)).toArray();
        assertThat(Smoothed.of(times, wave, 10.0).at(500)).isCloseTo(0.5, within(1e-4));
        assertThat(Smoothed.of(times, wave, null).width()).isZero();
    }

    @Test
    void aWrongInitialStateIsPointedOutAndLeftOutBySettling() {
        DataFile offset = table(200, "x", t -> 10.5);
        assertThat(distort(of(offset), "b=0.055").warnings()).anyMatch(text -> text.contains("--settle"));
        Distortion settled = distort(of(offset).settle(20), "b=0.055");
        assertThat(settled.needs().get(0).variance()).isCloseTo(0.0025, withinPercentage(0.1));
        assertThat(settled.warnings()).isEmpty();
    }

    @Test
    void aValidationFileCanRejectTheModel() {
        Distortion result = distort(of(table(60, "x", t -> 10)).validate(List.of(table(60, "x", SINE))), "b=0.04");
        assertThat(result.needs().get(0).ratio()).isCloseTo(0, within(1e-9));
        assertThat(result.accepted()).isFalse();
        var csv = new StringWriter();
        result.writeTable(csv);
        assertThat(csv.toString().lines()).hasSize(123).startsWith("time,b,distortion of b,file,counted,format");
        assertThat(csv.toString()).endsWith(",2,0,1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z | 0.01  | b=100 | Nothing that is distorted moves z
            x | -0.05 | b=100 | The distortion of b is stopped by its range, 0.9 to 2
            x | 2     | u=100 | still misses x
            x | 0.01  | u=5%  | u is 0, so a percentage allows it nothing
            """)
    void whatCannotBeMetIsNotAccepted(String output, double slope, String allowed, String reason) {
        Distortion result = distort(of(table(100, output, t -> (output.equals("z") ? 1 : 10) + slope * t)), allowed);
        assertThat(result.verdict()).startsWith("The model is not accepted");
        assertThat(result.warnings()).anyMatch(text -> text.contains(reason));
        assertThat(result.page().html()).doesNotContain("verdict good");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x   | 10   | c=1   | c cannot be distorted: it is not tunable
            x   | 10   | x=1   | neither a tunable parameter nor an input
            x   | 10   | bb=1  | bb
            x   | 10   | b=0   | must be positive
            x   | 10   | u=-1% | must be positive
            x   | 0    | b=1   | fewer than two measurements
            x,y | 10   | b=1   | cannot all be met by distorting 1
            x   | 4000 | b=1   | cannot save its state
            """)
    void refusesBeforeAnyRun(String outputs, int seconds, String allowed, String message) {
        kind = Kind.CANNOT_SAVE;
        DataFile file = outputs.equals("x") ? table(seconds, outputs, SINE) : table(seconds, outputs, SINE, SINE);
        assertThatThrownBy(() -> distort(of(file), allowed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Calibration of(DataFile file) {
        return new Calibration(new Lags(kind).description()).data(List.of(file), Map.of());
    }

    private Distortion distort(Calibration calibration, String... allowed) {
        Map<String, String> byName = new TreeMap<>();
        for (String one : allowed) {
            byName.put(one.substring(0, one.indexOf('=')), one.substring(one.indexOf('=') + 1));
        }
        try (StepperPool pool = StepperPool.of(listener -> new Lags(kind), 1)) {
            return calibration.distort(byName, smoothing, pool, Search.LOCAL, Listener.SILENT);
        }
    }

    /** A row each second. */
    private static DataFile table(int seconds, String headings, DoubleUnaryOperator... columns) {
        var csv = new StringBuilder("time," + headings + "\n");
        for (int t = 0; t <= seconds; t++) {
            csv.append(t);
            for (DoubleUnaryOperator column : columns) {
                csv.append(',').append(column.applyAsDouble(t));
            }
            csv.append('\n');
        }
        return new DataFile(TableSource.of("m.csv", csv.toString().getBytes(UTF_8)));
    }
}
