package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.harness.cvode.Cvode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The form of the results only: no test depends on a time. */
class BenchCommandTest {
    @Test
    void printsTheChosenRatioAsJson() {
        assertThat(Cli.run("bench", "waterTableSpeedup", "--json").succeeded().strip())
                .matches("\\{\"waterTableSpeedup\": \\d+(\\.\\d+)?}");
    }

    @Test
    @Tag("full")
    void comparesWithCvodeOnTheUsersWeather(@TempDir Path folder) throws IOException {
        assumeTrue(Cvode.isInstalled(), Cvode.MISSING);
        Path table = Files.writeString(folder.resolve("cloud.csv"), "time,sun\n600,950\n1200,700\n7800,700\n");
        Path plot = folder.resolve("plot.svg");
        Cli both = Cli.run(
                "bench",
                "speedupOverBaseline",
                "speedupOverTunedCvode",
                "--input=" + table,
                "--column=dni=sun",
                "--start=600",
                "--plot=" + plot);
        assertThat(both.succeeded())
                .containsPattern("speedupOverBaseline +[\\d.]+ +at least \\d+ .* K RMS")
                .containsPattern("speedupOverTunedCvode +[\\d.]+ +at least [\\d.]+ .* evaluations alone");
        assertThat(plot).content().startsWith("<svg").contains("tuned CVODE");
    }

    @Test
    @Tag("full")
    void timesShortStepsInACHostAndChecksTheirResults() {
        assertThat(Cli.run("bench", "changedStepCost").succeeded())
                .containsPattern("changedStepCost +[\\d.]+ +none +[\\d.]+ to [\\d.]+ .* of a tight run");
    }

    @Test
    void refusesAPlotThatIsNoSvgBeforeItMeasures() {
        Cli refused = Cli.run("bench", "--plot", "weather.csv");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(".svg");
    }

    @Test
    @Tag("full")
    void comparesMovingBoundariesWithFiniteVolumes() {
        assertThat(Cli.run("bench", "movingBoundarySpeedup").succeeded())
                .containsPattern("movingBoundarySpeedup +[\\d.]+ +at least \\d+ .* over .* K RMS");
    }

    @Test
    void refusesOtherOptionsBesideTheTablesThatStandAlone() {
        assertThat(Cli.run("bench", "--phase-change", "--json").status()).isEqualTo(2);
        assertThat(Cli.run("bench", "--real-time", "--phase-change").status()).isEqualTo(2);
    }

    @Test
    void refusesAnUnknownRatioAndOptionsWithoutATable() {
        Cli misspelt = Cli.run("bench", "speedupOverBaselin");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).contains("speedupOverBaseline");
        Cli noTable = Cli.run("bench", "--start", 60);
        assertThat(noTable.status()).isEqualTo(2);
        assertThat(noTable.err()).contains("--input");
    }

    @Test
    void refusesWhatNeedsARelease() {
        for (String word : List.of("overRelease", "--days=10")) {
            Cli refused = Cli.run("bench", word);

            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("--against");
        }
    }
}
