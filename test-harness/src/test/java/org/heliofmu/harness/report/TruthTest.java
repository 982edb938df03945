package org.heliofmu.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.harness.Listener.SILENT;
import static org.heliofmu.harness.report.RunReportTest.text;
import static org.heliofmu.harness.report.ToyPages.day;
import static org.heliofmu.harness.report.ToyPages.run;

import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Journal;
import org.heliofmu.harness.sweep.RunResult;
import org.heliofmu.harness.sweep.RunResult.Status;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepPage;
import org.heliofmu.harness.sweep.SweepTable;
import org.heliofmu.harness.table.Rows;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of a page against those that the {@link ToyPlant} is known to have. */
class TruthTest {
    private static final String GREEN = "class=\"verdict good\"";

    @ParameterizedTest
    @ValueSource(doubles = {3600, 10})
    void theSummaryIsTheSameAtAnyStep(double step) {
        assertThat(text(run(day(step, Map.of()))))
                .contains("electricalPower|output|kW|0|0|0|2000|520.833|00:00|14:10|electricalEnergy|")
                .contains("netPower|output|kW|-100|-100|-100|1900|420.833|00:00|14:10|electricalEnergy less aux")
                .contains("electricalEnergy|output|MWh|0|12.5|0|12.5|00:00|", "sun|input|0|1|0|1|0.722222|");
    }

    @Test
    void theFinerSamplingIsStatedIsBoundedAndLeavesTheResultAlone() {
        var report = new RunReport("toy", SILENT);
        var plant = new ToyPlant(ToyPages.MODEL, report);
        var csv = new StringWriter();
        day(3600, Map.of()).run(plant, csv, plan -> report.begin(ToyPages.MODEL, plan), report);
        assertThat(csv.toString()).isEqualTo(ToyPages.csv(day(3600, Map.of())));
        assertThat(plant.worked).isStrictlyBetween(86_400.0, 1.15 * 86_400);
        assertThat(text(report.page())).contains("the 25 rows and the 1 change ", "at most 3600 s apart, and from ");
    }

    @Test
    void anotherToolsFmuIsNeverSetBack() {
        var report = new RunReport("toy", SILENT);
        var plant = new ToyPlant("other", report);
        day(3600, Map.of()).run(plant, Writer.nullWriter(), plan -> report.begin(plant.description(), plan), report);
        assertThat(plant.worked).isEqualTo(86_400);
        assertThat(text(report.page())).contains("at most 3600 s apart. A shorter peak", "|1666.67|520.833|");
    }

    @Test
    void onlyAWholeRunWithNoWarningIsGreen() {
        assertThat(run(day(3600, Map.of())).html()).contains(GREEN + ">The run had no warnings.");
        assertThat(run(day(3600, Map.of("leak", "1"))).html())
                .doesNotContain(GREEN)
                .contains(">1 warning\n");
        assertThat(run(day(3600, Map.of("leak", "3"))).html())
                .doesNotContain(GREEN)
                .contains("has burst", "3 warnings");
    }

    @Test
    void aWarningWithNoTimeGetsThatOfTheRun() {
        var report = new RunReport("toy", SILENT);
        report.warning("  warning: the weather is odd");
        Rows rows = report.begin(ToyPages.MODEL, day(3600, Map.of()).plan(ToyPages.MODEL, SILENT));
        rows.add(7200, new double[11]);
        report.warning("Toy: too hot");
        assertThat(text(report.page()))
                .contains("2 warnings\nBefore the run: the weather is odd\n1. At about 02:00: too hot|");
    }

    @Test
    void twoRunsDifferOnlyWhereBothHaveARow() {
        String coarse = ToyPages.csv(day(3600, Map.of()));
        assertThat(text(compared(coarse, "1")))
                .contains("1 of the 11 variables that both runs have differ", "at the 25 times", "|steps|");
        assertThat(text(compared(coarse, "1.5"))).contains("electricalEnergy|MWh|6.25|19:00|", "|18.75|12.5|");
        assertThat(text(compared("time,netPower\n5,1\n7,\n", "1"))).contains("has no row at any time of this run");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            time,other 0,1                   ; has no column that is named like
            time,netPower 0,1 1,x            ; line 3
            time,netPower[kW] 0,1            ; has netPower in kW
            time,netPower 2012-05-17T00:00,1 ; has dates
            """)
    void refusesAFileThatIsNoResult(String rows, String message) {
        assertThatThrownBy(() -> compared(rows.replace(' ', '\n'), "1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSweepKeepsEveryWarningOfEveryRun() {
        assertThat(ToyPages.table("leak=0,2,3")
                        .write(new StringWriter())
                        .toString()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(",status,message,format,warningCount,warnings"),
                        line -> assertThat(line).isEqualTo("1,0,1000000,ok,,2,0,"),
                        line -> assertThat(line).contains("run over\",2,3,\"", "run over | Toy: By t = 32400 s"),
                        line -> assertThat(line).contains("failed,Toy failed: the drum has burst,2,3,"));
        assertThat(ToyPages.sweep("size=1,2").html()).contains(GREEN + ">2 runs, with no warnings");
    }

    @Test
    @Tag("full")
    void aSweepBeyondThePagesRoomStillHoldsItsBestAndItsFailures() {
        // Many columns fill the page with few runs.
        Sweep narrow = ToyPages.plan("size=1..2:3000");
        var sweep = new Sweep(
                narrow.plan(),
                narrow.design(),
                Collections.nCopies(500, narrow.measures().get(0)));
        List<RunResult> results = IntStream.range(0, 3000)
                .mapToObj(run -> run == 2997
                        ? new RunResult(Status.FAILED, new double[0], "burst")
                        : new RunResult(
                                Status.OK,
                                DoubleStream.generate(() -> run == 2995 ? 9e6 : 0)
                                        .limit(500)
                                        .toArray(),
                                ""))
                .toList();
        String page = text(SweepPage.of(ToyPages.MODEL, new SweepTable(sweep, results)));
        assertThat(page.substring(page.indexOf("Of the 3000 runs the table holds")))
                .contains("|2996|1.99867|9000|", "|2998|1.99933|failed|0|burst|")
                .doesNotContain("left out of the page");
    }

    @Test
    void aJournalKeepsTheWarningsAndOneOfFormat1Resumes(@TempDir Path folder) throws Exception {
        Path journal = folder.resolve("journal");
        Path fmu = Meter.zip(folder, Map.of("a", new byte[1]));
        List<String> warnings = resume(journal, fmu, 3).results().get(1).warnings();
        assertThat(resume(journal, fmu, 0).results().get(1).warnings())
                .hasSize(2)
                .isEqualTo(warnings);

        List<String> lines = new ArrayList<>(Files.readAllLines(journal).subList(0, 3));
        lines.set(0, lines.get(0).replace("heliofmu-sweep 2 ", "heliofmu-sweep 1 "));
        for (int i = 1; i < 3; i++) {
            String entry =
                    "\t" + String.join("\t", Arrays.copyOfRange(lines.get(i).split("\t", -1), 1, 5));
            lines.set(i, Journal.checksum(entry) + entry);
        }
        Files.write(journal, lines);
        for (int runs : new int[] {1, 0}) {
            SweepTable table = resume(journal, fmu, runs);
            assertThat(table.results().get(0).isClean()).isTrue();
            assertThat(table.results().get(1).warnings())
                    .singleElement()
                    .asString()
                    .contains("run over", "kept no later warning");
        }
        assertThat(journal).content().startsWith("heliofmu-sweep 2 ");
    }

    @Test
    void aBreakInACurveOutlastsThinning() {
        var envelope = new Envelope(1, 8);
        for (int t = 0; t < 100; t++) {
            envelope.add(t, new double[] {t});
            if (t == 40) {
                envelope.gap();
            }
        }
        assertThat(envelope.times()).isSorted().hasSameSizeAs(envelope.values(0));
        assertThat(Arrays.stream(envelope.values(0)).filter(Double::isNaN).count())
                .isOne();

        var whole = new Envelope(1);
        double[] values = {1, Double.NaN, Double.NaN, 2, Double.NaN, Double.NaN, 3, 4};
        for (int t = 0; t < values.length; t++) {
            whole.add(t, new double[] {values[t]});
        }
        assertThat(whole.values(0)).containsExactly(values);
    }

    private static SweepTable resume(Path file, Path fmu, int expectedRuns) {
        Sweep sweep = ToyPages.plan("leak=0,2,1");
        List<ToyPlant> opened = new ArrayList<>();
        try (Journal journal = Journal.open(file, fmu, sweep, false);
                var pool = StepperPool.of(
                        listener -> {
                            opened.add(new ToyPlant(ToyPages.MODEL, listener));
                            return opened.get(opened.size() - 1);
                        },
                        1)) {
            SweepTable table = sweep.resume(pool, journal, SILENT);
            assertThat(opened).hasSize(expectedRuns);
            return table;
        }
    }

    static Page compared(String earlier, String size) {
        var report = new RunReport("toy", SILENT);
        report.compareWith(TableSource.of("earlier.csv", earlier.getBytes(UTF_8)));
        return run(day(600, Map.of("size", size)), report, Writer.nullWriter());
    }
}
