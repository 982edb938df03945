package org.heliofmu.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.harness.Listener.SILENT;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunReportTest {
    private static final String UNITS = """
            <UnitDefinitions>
              <Unit name="W"><DisplayUnit name="MW" factor="1e-6"/><DisplayUnit name="kW" factor="1e-3"/></Unit>
              <Unit name="K"><DisplayUnit name="degC" offset="-273.15"/><DisplayUnit name="none" factor="0"/></Unit>
            </UnitDefinitions>
            <TypeDefinitions><SimpleType name="T"><Real unit="K" displayUnit="degC"/></SimpleType></TypeDefinitions>
            <DefaultExperiment""";

    @TempDir
    Path folder;

    @Test
    void sumsUpHeldInputsAndJoinedOutputs() throws Exception {
        assertThat(run(from("time,power 0,1 30,5 40,5").step(10.0).set(Map.of("gain", "2")), xml -> xml))
                .contains("Start|0 s|Stop|40 s|Step|10 s|Rows|5|")
                .contains("energy|output|J|0|160|0|160|50|", "power|input|W|1|5|1|5|2|")
                .contains("Values set|variable|value|default|unit|description|gain|2|1|")
                .doesNotContain("thinned", "ended early");
    }

    @Test
    void aTableWithDatesGivesDates() throws Exception {
        assertThat(run(from("time,power 2024-02-29T00:01:00,1 2024-02-29T00:03:00,1"), xml -> xml))
                .contains("Stop|2024-02-29 00:03 (180 s)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            unit="W" displayUnit="kW"                 ; kW|0|0.3|
            unit="W"                                  ; W|0|300|
            declaredType="T"                          ; °C|-273.15|26.85|
            declaredType="T" relativeQuantity="true"  ; K|0|300|
            unit="K" displayUnit="undefined"          ; K|0|300|
            unit="K" displayUnit="none"               ; K|0|300|
            """)
    void showsTheDisplayUnitThatTheModelAsksFor(String attributes, String shown) throws Exception {
        assertThat(run(
                        new Scenario().set(Map.of("power", "150")),
                        xml -> xml.replace("<DefaultExperiment", UNITS).replace("unit=\"J\"", attributes)))
                .contains("energy|output|" + shown);
    }

    @Test
    void saysWhatWasThinnedAndSumsUpAllRows() throws Exception {
        assertThat(run(from("time,power 0,0 500,4000 500.01,0 1000,0").step(0.01), xml -> xml))
                .contains("thinned from 100001 rows to 25001 points: of every 8 rows")
                .contains("power|input|W|0|0|0|4000|0.04|");
    }

    @Test
    void saysThatARunFailedOrEndedEarly() throws Exception {
        assertThat(run(from("time,power 0,1 3,13 9,1"), xml -> xml))
                .contains("The run failed: ", "power is 13", "Rows|4|", "last row before the failure");
        assertThat(run(new Scenario().stop(90_000.0).step(100.0), xml -> xml))
                .contains("The run ended early, at 1000 s", "Meter ended the run", "90000 s (1 d 01:00)");
    }

    @Test
    void countsTheRowsAndMessagesThatItLeavesOut() {
        var report = new RunReport("m", SILENT);
        var table = new Table("n");
        IntStream.range(0, 2500).mapToObj(i -> "line " + i).forEach(line -> {
            report.note(line);
            table.row(line);
        });
        assertThat(text(report.page().table(table)))
                .contains("line 99|2400 more messages", "line 1999|These are the first 2000 of 2500 rows");
    }

    @Test
    void anyStringCanBeStored() {
        String html = new Page("a\uD800b\u0000c").html();
        assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(html)).isTrue();
        assertThat(html).contains("a\uFFFDb\uFFFDc", "name=\"heliofmu-report-format\" content=\"2\"", "Leon Sorokin");
    }

    private static Scenario from(String rows) {
        return new Scenario().input(Meter.table(rows), Map.of());
    }

    private String run(Scenario scenario, UnaryOperator<String> editXml) throws Exception {
        var report = new RunReport("meter", SILENT);
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, editXml, Map.of()));
                FmuStepper stepper = FmuStepper.of(fmu, report)) {
            scenario.run(stepper, Writer.nullWriter(), plan -> report.begin(stepper.description(), plan), report);
            return text(report.page());
        } catch (RunFailedException e) {
            return text(report.pageOfFailure(e));
        }
    }

    /** What a reader sees, with a bar between elements. */
    static String text(Page page) {
        String html = page.html();
        return html.substring(html.indexOf("<body"), html.indexOf("<footer>")).replaceAll("(<[^>]*>\\s*)+", "|");
    }
}
