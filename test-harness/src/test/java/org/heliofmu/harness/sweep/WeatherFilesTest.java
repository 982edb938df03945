package org.heliofmu.harness.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherFilesTest {
    @TempDir
    Path folder;

    private Fmu fmu;

    @BeforeEach
    void open() throws Exception {
        fmu = Fmu.open(
                Meter.fmu(folder, xml -> xml.replace("\"power\"", "\"dni\"").replace("\"W\"", "\"W/m2\""), Map.of()));
        Files.writeString(folder.resolve("b.csv"), "time,dni\n0,100\n60,200\n120,300\n");
        Files.writeString(folder.resolve("a.csv"), "time,dni\n0,500\n60,700\n");
        Files.writeString(folder.resolve(".hidden.csv"), "");
    }

    @AfterEach
    void close() {
        fmu.close();
    }

    @Test
    void eachRunHasTheInputsAndTheTimesOfItsFile() {
        Sweep sweep = sweep("gain=1,2");
        assertThat(sweep.design().factors().get(0).levels())
                .extracting(Setting::text)
                .containsExactly(folder + "/a.csv", folder + "/b.csv");
        try (var pool = StepperPool.of(fmu, 2)) {
            SweepTable table = sweep.run(pool, Listener.SILENT);
            assertThat(table.results())
                    .extracting(result -> result.figures()[0])
                    .containsExactly(72_000.0, 144_000.0, 36_000.0, 72_000.0);
            assertThat(Percentiles.of(table, List.of(50.0)).groups())
                    .extracting(group -> group.values()[0][0])
                    .containsExactly(72_000.0, 54_000.0, 108_000.0);
            assertThat(SweepPage.of(fmu.description(), table).html())
                    .contains("totals cannot be compared", "energy:final over weather file", "to 120 s", "to 180 s");
        }
    }

    @Test
    void aJournalIsRefusedOnceALaterFileHasChanged() throws Exception {
        Path journal = folder.resolve("journal");
        try (Journal first = Journal.open(journal, fmu, sweep("gain=1"), false)) {
            first.add(RunResult.crashed("any"), 0);
        }
        Files.writeString(folder.resolve("b.csv"), "time,dni\n0,100\n60,200\n120,301\n");
        assertThatThrownBy(() -> Journal.open(journal, fmu, sweep("gain=1"), false))
                .hasMessageContaining("differs from this one in its inputs;");
    }

    @Test
    void anInputThatTheWeatherDrivesCannotBeVaried() {
        assertThatThrownBy(() -> sweep("dni=1,2")).hasMessageContaining("dni cannot be varied");
    }

    @Test
    void aVariableNamedWeatherComesFirst() throws Exception {
        assertThat(WeatherFiles.areMeant(fmu.description(), "weather")).isTrue();
        try (Fmu own = Fmu.open(Meter.fmu(folder, xml -> xml.replace("\"gain\"", "\"weather\""), Map.of()))) {
            assertThat(WeatherFiles.areMeant(own.description(), "weather")).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /*.epw      | no file matches
            /none/*.csv | cannot read the folder
            /a.csv,     | name is empty
            /           | is a folder
            """)
    void refusesBadLists(String text, String message) {
        assertThatThrownBy(() -> WeatherFiles.parse(folder + text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Sweep sweep(String other) {
        List<Factor> factors = List.of(
                WeatherFiles.parse(folder + "/*.csv"),
                Factor.parse(fmu.description(), other.split("=")[0], other.split("=")[1]));
        return Sweep.of(
                file -> new Scenario()
                        .weather(WeatherRequest.of(TableSource.of(file.orElseThrow())))
                        .plan(fmu.description(), Listener.SILENT),
                new Design(factors, Design.Sampling.NONE),
                Measure.parse(fmu.description(), List.of("energy")));
    }
}
