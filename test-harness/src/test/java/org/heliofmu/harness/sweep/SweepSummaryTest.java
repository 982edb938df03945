package org.heliofmu.harness.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.Design.Sampling;
import org.heliofmu.harness.sweep.RunResult.Status;
import org.heliofmu.harness.sweep.SobolIndices.Estimate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Percentiles and Sobol indices of functions for which they are known. */
class SweepSummaryTest {
    private static final String CIRCLE = "=" + -Math.PI + ".." + Math.PI;
    private static final String[] ANGLES = {"x1" + CIRCLE, "x2" + CIRCLE, "x3" + CIRCLE};

    // The parts of the variance of Ishigami's function with a = 7 and b = 0.1.
    private static final double V1 = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    private static final double V2 = 49.0 / 8;
    private static final double V13 = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
    /** The first order and the total of each factor. */
    private static final double[] ISHIGAMI = Arrays.stream(new double[] {V1, V1 + V13, V2, V2, 0, V13})
            .map(part -> part / (V1 + V2 + V13))
            .toArray();

    private static ModelDescription model;

    @BeforeAll
    static void describe() throws Exception {
        var xml = new StringBuilder(Files.readString(Meter.resource("meter.xml")));
        for (int i = 1; i <= 3; i++) {
            xml.insert(
                    xml.indexOf("</ModelVariables>"),
                    "<ScalarVariable name='x%d' valueReference='1%<d' causality='parameter' variability='fixed'>"
                                    .formatted(i)
                            + "<Real start='0'/></ScalarVariable>");
        }
        try (InputStream in = new ByteArrayInputStream(xml.toString().getBytes(UTF_8))) {
            model = ModelDescription.read(in, "meter.xml");
        }
    }

    @Test
    void theIndicesOfIshigamisFunctionAreFoundWhateverItsOffset() {
        for (double offset : new double[] {0, 1e9}) {
            List<Estimate> found = estimates(table(sobol(4096, 1), x -> offset + ishigami(x), ANGLES));
            for (int k = 0; k < ISHIGAMI.length; k++) {
                assertThat(found.get(k).value()).isCloseTo(ISHIGAMI[k], within(0.01));
                assertThat(found.get(k).margin()).isLessThan(0.05);
            }
        }
    }

    @Test
    void theIntervalsHoldTheTruthAtLeastAsOftenAsTheySay() {
        assertThat(coverage(seed -> table(sobol(128, seed), SweepSummaryTest::ishigami, ANGLES)))
                .isGreaterThanOrEqualTo(0.95);
    }

    /** Sobol's sequence beats chance, so only random cases show that the intervals are not simply too wide. */
    @Test
    void forRandomCasesTheIntervalsAreNoWiderThanTheyNeedBe() {
        Sweep sweep = table(sobol(256, 1), x -> 0, ANGLES).sweep();
        var random = new Random(1);
        double coverage = coverage(seed -> {
            List<RunResult> results = new ArrayList<>();
            while (results.size() < sweep.design().size()) {
                double[] a = random.doubles(3, -Math.PI, Math.PI).toArray();
                double[] b = random.doubles(3, -Math.PI, Math.PI).toArray();
                for (double[] x : new double[][] {a, b, {b[0], a[1], a[2]}, {a[0], b[1], a[2]}, {a[0], a[1], b[2]}}) {
                    results.add(result(ishigami(x)));
                }
            }
            return new SweepTable(sweep, results);
        });
        assertThat(coverage).isBetween(0.92, 0.98);
    }

    /** The variances are 1 for a list of -1 and 1, and 3 for a range of width 6. */
    @Test
    void aListIsSampledLikeARange() {
        SweepTable table = table(sobol(1024, 1), x -> x[0] + x[1], "x1=-1,1", "x2=0..6", "x3=1..2:5");
        assertThat(estimates(table).stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(new double[] {0.25, 0.25, 0.75, 0.75, 0, 0}, within(0.01));
        assertThat(new SweepSummary(model, table, List.of()).csv())
                .contains("\nenergy:final,ST,,x3,0,0,0,5120,total Sobol index,1\n");
        assertThat(SweepPage.of(model, table).html()).contains("Sobol indices", "0.750", "P90 is the value that 90 %");
    }

    @Test
    void whatHasNoIndicesOrLosesSamplesIsSaid() {
        assertThat(doubts(table(sobol(16, 1), x -> 0.1, ANGLES)))
                .contains("do not vary, and so have no indices: energy");
        assertThat(doubts(table(sobol(16, 1), x -> Math.sqrt(x[0]), ANGLES))).contains("There are no indices");
        assertThat(doubts(table(sobol(64, 1), x -> Math.sqrt(x[0] + 3), ANGLES)))
                .containsPattern("leave out the \\d of 64 samples");
    }

    @Test
    void p90IsExceededByNineRunsInTen() {
        SweepTable table = table(Sampling.NONE, x -> x[0], "x1=200..100:101");
        assertThat(new SweepSummary(model, table, List.of(50.0, 90.0, 97.5)).csv())
                .isEqualTo("""
                measure,statistic,where,factor,value,lower95,upper95,runs,meaning,format
                energy:final,P50,,,150,,,101,exceeded by 50 % of the runs,1
                energy:final,P90,,,110,,,101,exceeded by 90 % of the runs,1
                energy:final,P97.5,,,102.5,,,101,exceeded by 97.5 % of the runs,1
                """);
        assertThat(SweepPage.of(model, table).html()).doesNotContain("P90");
    }

    @Test
    void eachCombinationHasItsOwnPercentilesAndFailedRunsAreLeftOut() {
        SweepTable table = table(new Sampling(200, 1, true), x -> Math.sqrt(x[0]) * x[1], "x1=-1,1,4", "x2=0..1");
        List<Percentiles.Group> groups = Percentiles.of(table, List.of(90.0)).groups();
        assertThat(groups).extracting(Percentiles.Group::runs).containsExactly(400, 0, 200, 200);
        assertThat(groups.get(2).values()[0][0]).isCloseTo(0.1, within(0.005));
        assertThat(groups.get(3).values()[0][0]).isCloseTo(0.2, within(0.01));
        var summary = new SweepSummary(model, table, List.of(90.0));
        assertThat(summary.csv()).contains("\nenergy:final,P90,x1=-1,,,,,0,");
        assertThat(String.join(" ", summary.sections().get(0).doubts()))
                .contains("leave out the 200 of 600 runs", "P90 needs 10");
    }

    @Test
    void refusesWhatCannotGiveIndices() {
        assertThatThrownBy(() -> table(sobol(15, 1), x -> 0, ANGLES))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--samples of at least 16");
        assertThatThrownBy(() -> table(sobol(200_001, 1), x -> 0, ANGLES)).hasMessageContaining("1000005 runs");
        assertThatThrownBy(() -> table(new Sampling(16, 1, true, true), x -> 0, ANGLES))
                .hasMessageContaining("either --sobol or --latin");
    }

    private static double ishigami(double[] x) {
        return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
    }

    private static double coverage(IntFunction<SweepTable> bySeed) {
        return IntStream.range(0, 100)
                .mapToObj(seed -> estimates(bySeed.apply(seed)))
                .flatMapToInt(found -> IntStream.range(0, ISHIGAMI.length)
                        .map(k -> Math.abs(found.get(k).value() - ISHIGAMI[k])
                                        <= found.get(k).margin()
                                ? 1
                                : 0))
                .average()
                .orElseThrow();
    }

    private static List<Estimate> estimates(SweepTable table) {
        return SobolIndices.of(table).indices().stream()
                .flatMap(index -> List.of(index.first(), index.total()).stream())
                .toList();
    }

    private static String doubts(SweepTable table) {
        return String.join(
                " ", new SweepSummary(model, table, List.of()).sections().get(0).doubts());
    }

    private static Sampling sobol(int samples, long seed) {
        return new Sampling(samples, seed, false, true);
    }

    /** A run fails where the function is NaN. */
    private static SweepTable table(Sampling sampling, ToDoubleFunction<double[]> function, String... factors) {
        var design = new Design(
                Arrays.stream(factors)
                        .map(text -> Factor.parse(model, text.split("=")[0], text.split("=")[1]))
                        .toList(),
                sampling);
        Runner formula = (sweep, runs, done) -> Arrays.stream(runs).forEach(run -> {
            double[] x =
                    design.settings(run).stream().mapToDouble(Setting::number).toArray();
            done.accept(result(function.applyAsDouble(x)), run);
        });
        return new Sweep(new Scenario().plan(model, Listener.SILENT), design, Measure.parse(model, List.of("energy")))
                .runOn(formula, Listener.SILENT);
    }

    private static RunResult result(double value) {
        return Double.isNaN(value) ? RunResult.crashed("no value") : new RunResult(Status.OK, new double[] {value}, "");
    }
}
