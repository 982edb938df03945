package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.harness.DataFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionTest {
    @TempDir
    Path folder;

    private Path page;

    @BeforeEach
    void nameThePage() {
        page = folder.resolve("a <b> page.html");
    }

    @Test
    void simulateWritesThePageBesideTheSameCsv() {
        String csv = Cli.run("simulate", "DrumBoiler", "--stop", 20).succeeded();
        assertThat(Cli.run("simulate", "DrumBoiler", "--stop", 20, "--report", page)
                        .succeeded())
                .isEqualTo(csv);
        assertThat(page)
                .content()
                .contains("<h1>Simulation of DrumBoiler", "data-y-title=\"bar\"")
                .contains("<code>heliofmu simulate ", " --stop 20 --report '", "a &#60;b&#62; page.html'");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void coarseRowsKeepTheirValuesWhileThePageLooksBetweenThem() throws IOException {
        Path inputs = Files.writeString(folder.resolve("in.csv"), "time,steamFlow\n0,50\n600,52\n700,50\n3000,50\n");
        String csv = Cli.run("simulate", "DrumBoiler", "--input", inputs, "--step", 300)
                .succeeded();
        assertThat(Cli.run("simulate", "DrumBoiler", "--input", inputs, "--step", 300, "--report", page)
                        .succeeded())
                .isEqualTo(csv);
        assertThat(page).content().contains("the 11 rows and the 1 change", "samples inside the steps");
    }

    @Test
    void comparesWithAnEarlierResultAndNeverOverwritesIt() {
        Path earlier = folder.resolve("earlier.csv");
        Cli.run("simulate", "DrumBoiler", "--stop", 20, "-o", earlier).succeeded();
        Cli.run("simulate", "DrumBoiler", "--stop", 20, "--set", "steamFlow=55", "--compare", earlier, "--report", page)
                .succeeded();
        assertThat(page).content().contains("<h2>Differences from", "at the 21 times", "This run less the earlier");
        assertThat(Cli.run("simulate", "DrumBoiler", "--compare", earlier).err())
                .contains("needs --report");
        assertThat(Cli.run("simulate", "DrumBoiler", "--compare", earlier, "-o", earlier, "--report", page)
                        .err())
                .contains("would overwrite");
    }

    @Test
    void aSystemGetsItsFmusDisplayUnits() {
        Cli.run("simulate", "SteamChain", "--stop", 2, "--coupling", "jacobi", "--report", page)
                .succeeded();
        assertThat(page).content().contains("<h4>liveSteamPressure", "data-y-title=\"°C\"", "<dd>Jacobi");
    }

    @Test
    void aFailedRunSaysSo() throws IOException {
        Path inputs = Files.writeString(
                folder.resolve("in.csv"), "time,steamFlow,heatInput\n0,50,8e7\n10,0,5e8\n9000,0,5e8\n");
        Cli failed =
                Cli.run("simulate", "DrumBoiler", "--set", "safetyValveFlow=0", "--input", inputs, "--report", page);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(page).content().contains("class=\"verdict bad\">The run failed", "last row before the failure");
    }

    @Test
    void badInputLeavesAnOlderPageAlone() throws IOException {
        Files.writeString(page, "older");
        assertThat(Cli.run("simulate", "DrumBoiler", "--set", "nothing=1", "--report", page)
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("verify", "DrumBoiler", "--set", "nothing=1", "--report", page)
                        .status())
                .isEqualTo(2);
        assertThat(page).hasContent("older");
    }

    @Test
    void refusesBeforeTheRunWhatItMustNotOrCannotWrite() throws IOException {
        Path inputs = Files.writeString(folder.resolve("in.csv"), "time,steamFlow\n0,50\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), inputs);
        Path result = folder.resolve("out.csv");
        for (Path target : List.of(
                inputs, link, folder.resolve("./out.csv"), Cli.fmu("DrumBoiler"), folder, inputs.resolve("x.html"))) {
            Cli refused = Cli.run("simulate", "DrumBoiler", "--input=" + inputs, "-o", result, "--report", target);
            assertThat(refused.status()).as(refused.err()).isEqualTo(2);
            assertThat(refused.err()).containsAnyOf("would overwrite", "is a folder", "cannot write");
        }
        assertThat(Cli.run("verify", "DrumBoiler", "--reference", inputs, "--report", link)
                        .err())
                .contains("would overwrite");
        assertThat(Cli.run("validate", "diss-loop", "--report", inputs).err()).contains("is not an HTML page");
        assertThat(inputs).hasContent("time,steamFlow\n0,50\n");
        assertThat(result).doesNotExist();
    }

    @Test
    void verifyPutsEveryFmuOnOnePage() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.fmu"), "no archive");
        assertThat(Cli.run("verify", "DrumBoiler", broken, "--report", page).status())
                .isEqualTo(2);
        assertThat(page).content().contains("Verification of 2 runs", "<td>PASS", "FAIL " + broken, ">reference</li>");
    }

    @Test
    void validatePlotsTheMeasurements() {
        Cli.run("validate", "collector-tests", "--data", DataFolder.resolve(""), "--report", page)
                .succeeded();
        assertThat(page)
                .content()
                .contains("<h4>LS-2 efficiency", "<h4>EuroTrough on 2016-07-04", ">measured</li>", "SAND94-1884");
    }
}
