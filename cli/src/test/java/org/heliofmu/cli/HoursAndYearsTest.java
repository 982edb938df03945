package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.cli.shell.Failures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code stress hours} and {@code stress years} pass a sound FMU, and fail the same one when it hides its loss of heat. */
class HoursAndYearsTest {
    @Test
    @Tag("full")
    void plausibleParametersStartOrAreRefusedByName() {
        assertThat(Cli.run("stress", "parameters", "--count=8").succeeded())
                .containsPattern("all +192 +1\\d\\d +\\d+ +0");
    }

    @Test
    void aSetOfParametersIsExplained() {
        assertThat(Cli.run("stress", "parameters", "DissLoopMovingBoundary", "--explain=29")
                        .succeeded())
                .contains("--set '", "It starts.");
    }

    private static Path leaking;
    private static Path weather;

    @BeforeAll
    static void prepare(@TempDir Path folder) throws IOException {
        leaking = Files.copy(Cli.fmu("Ls2Module"), folder.resolve("Leaking.fmu"));
        try (FileSystem archive = FileSystems.newFileSystem(leaking)) {
            Path xml = archive.getPath("modelDescription.xml");
            Files.writeString(xml, Files.readString(xml).replace("lostEnergy", "hiddenEnergy"));
        }
        var rows = new StringBuilder("Source,Latitude,Longitude,Time Zone,Elevation\nmade up,35,-117,-8,100\n"
                + "Year,Month,Day,Hour,Minute,DNI,Temperature,Wind Speed\n");
        for (int k = 0; k < 72; k++) {
            int hour = k % 24;
            rows.append(
                    "2021,6," + (21 + k / 24) + "," + hour + ",30," + (hour > 6 && hour < 17 ? 800 : 0) + ",20,3\n");
        }
        weather = Files.writeString(folder.resolve("days.csv"), rows);
    }

    @Test
    void hoursAreCountedAndOneIsExplained() {
        assertThat(Cli.run("stress", "hours", "Ls2Module", "GridArea", "--count", 3)
                        .succeeded())
                .containsPattern("all +6 +6 +\\d +0 +0 +0 ");
        assertThat(Cli.run("stress", "hours", "Ls2Module", "--explain", 1).succeeded())
                .contains("Hour 1, pump trip:", "It finishes");
    }

    @Test
    void anHourThatBreaksABalanceFails() {
        Cli all = Cli.run("stress", "hours", leaking, "--count", 1);
        assertThat(all.out()).contains("UNSOUND Ls2Module, 1 like hour 0", "the balance of energy is off");
        assertThat(all.status()).isEqualTo(Failures.FAILED);

        Cli one = Cli.run("stress", "hours", leaking, "--explain", 0);
        assertThat(one.out()).contains("Hour 0", "the balance of energy is off");
        assertThat(one.status()).isEqualTo(Failures.FAILED);
    }

    @Test
    void eachFmuHasItsVerdictOnTheWeather() {
        assertThat(Cli.run("stress", "years", "Ls2Module", "--weather", weather, "--stop", "2d")
                        .succeeded())
                .containsPattern("Ls2Module +days.csv +2 .* MiB .* PASS");

        Cli run = Cli.run("stress", "years", leaking, "Ls2Module", "--weather", weather, "--stop", "6h");
        assertThat(run.out())
                .containsPattern("Leaking.fmu .* FAIL: .* the balance of energy is off")
                .contains("PASS");
        assertThat(run.status()).isEqualTo(Failures.FAILED);
    }

    @Test
    void aBadWeatherFileIsRefusedBeforeAnyYearRuns() {
        Cli run = Cli.run("stress", "years", "Ls2Module", "--weather", weather, "--weather", "absent.csv");
        assertThat(run.err()).contains("cannot read absent.csv").doesNotContain("Ls2Module through");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hours GridArea --count 0             | --count must lie between
            hours Ls2Module --set dni=1          | no structural option dni
            hours Other.fmu --jvm                | there is no model
            years Ls2Module --weather absent.csv | cannot read absent.csv
            """)
    void badInputIsRefused(String words, String message) {
        Cli run = Cli.run((Object[]) ("stress " + words).split(" "));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }
}
