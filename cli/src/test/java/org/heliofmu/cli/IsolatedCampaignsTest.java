package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.fmu.Fmu;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick part of the campaigns of calls and of files, and the smallest cases of what they have found. */
class IsolatedCampaignsTest {
    private static final String BOTH_AND_NO_FAULT = " +[1-9]\\d* +[1-9]\\d* +0 ";

    @Test
    void noSequenceOfCallsHarmsTheHost() {
        assertThat(Cli.run("stress", "calls", "Ls2Module", "DissLoopMovingBoundary", "--count", 10)
                        .succeeded())
                .containsPattern("all +20" + BOTH_AND_NO_FAULT);
    }

    @Test
    @Tag("full")
    void eachMutatedFileGivesAResultOrAClearError() {
        assertThat(Cli.run("stress", "files", "--count", 8).succeeded()).containsPattern("all +64" + BOTH_AND_NO_FAULT);
    }

    @Test
    void aMessageDoesNotRepeatAHugeValue(@TempDir Path folder) throws IOException {
        Path system = Files.writeString(folder.resolve("s.ssd"), "<?xml version='" + "1".repeat(100_000) + "'?><a/>");
        assertThat(Cli.run("simulate", system).err())
                .contains("s.ssd, line 1", "11 ... 11", "is not supported")
                .hasSizeLessThan(2000);
    }

    @Test
    void aSeedThatOverflowsTheDerivativeOfTheStartIsRefused() {
        List<String> messages = new ArrayList<>();
        try (Fmu fmu = Fmu.open(Cli.fmu("GridArea"));
                FmuLibrary library = fmu.load("GridArea")) {
            var grid = library.instantiateCoSimulation(new Instantiation(
                    "grid", fmu.description().guid(), null, false, (status, category, text) -> messages.add(text)));
            grid.enterInitializationMode();
            int[] unknown = {
                fmu.description().variable("servedLoad").orElseThrow().valueReference()
            };
            int[] known = {fmu.description().variable("load").orElseThrow().valueReference()};
            assertThat(grid.getDirectionalDerivative(unknown, known, new double[] {Double.MAX_VALUE}, new double[1]))
                    .isEqualTo(Status.ERROR);
        }
        assertThat(messages).singleElement().asString().contains("the seed of load is too large");
    }

    @Test
    void aFaultIsReportedWithItsSeedAndFailsTheCommand() {
        Cli run = Cli.run("stress", "calls", "GridArea", "--count", 1, "--seed", 7, "--time-limit", 0.001);
        assertThat(run.status()).isEqualTo(Failures.FAILED);
        assertThat(run.out()).contains("FAULT GridArea --seed 7 --explain 0: the time limit");
    }

    @Test
    void aCaseIsExplainedAndItsFileKept(@TempDir Path folder) {
        Path kept = folder.resolve("case");
        assertThat(Cli.run("stress", "files", "state", "--explain", 3, "--keep", kept)
                        .succeeded())
                .contains(" becomes ", "restores mutated.state");
        assertThat(kept.resolve("mutated.state")).isNotEmptyFile();
        assertThat(Cli.run("stress", "files", "--keep", kept).err()).contains("needs a new folder");
        assertThat(Cli.run("stress", "files", "tabel").err()).contains("did you mean 'table'");
    }
}
