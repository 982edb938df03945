package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearizeAndSweepTest {
    @TempDir
    Path folder;

    @Test
    void linearizePrintsAndWritesTheModel() {
        Path json = folder.resolve("drum.json");
        Path mat = folder.resolve("drum.mat");
        Path page = folder.resolve("drum.html");
        Cli run = cli("linearize DrumBoiler --outputs level,pressure --order 3 -o", json, "-o", mat, "--report", page);
        assertThat(run.succeeded())
                .contains("DrumBoiler at 0 s, by directional derivatives: 4 states, 4 inputs, 2 outputs", "integrating")
                .containsPattern("level +steamFlow +-\\S+ / s +m per kg/s")
                .contains("Reduced from 4 states to 3");
        assertThat(run.err()).contains("unstable");
        assertThat(json).content().contains("\"Ar\"");
        assertThat(mat).isNotEmptyFile();
        assertThat(page).content().contains("level from steamFlow: phase", "reduced to 3");
    }

    @Test
    void linearizeRefusesAnOutputBeforeItsWork() throws IOException {
        Cli run = cli(
                "linearize DrumBoiler -o",
                Files.createFile(folder.resolve("file")).resolve("drum.mat"));
        assertThat(run.err()).contains("cannot write");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void linearizeRunsToTheTimeGiven() {
        Cli run = cli("linearize DrumBoiler --set feedFlow=55 --at 1min");
        assertThat(run.succeeded()).startsWith("DrumBoiler at 60 s").doesNotContain("suppliedMass");
        assertThat(run.err()).contains("Left out the running totals 'suppliedMass'", "not at rest");
    }

    @Test
    void sweepGivesOneTableOnAnyNumberOfCoresAndFailsIfARunDoes() throws IOException {
        String sweep =
                "sweep DrumBoiler --vary initialLevel=0.1,1 --vary heatInput=80..85MW --samples 3 --measure level:min";
        Path table = folder.resolve("drum.csv");
        Path page = folder.resolve("drum.html");
        Cli one = cli(sweep + " --jobs 1");
        Cli three = cli(sweep + " --jobs 3 -o", table, "--report", page);
        assertThat(one.out()).hasLineCount(7).contains("the drum would start dry");
        assertThat(three.status()).isEqualTo(1);
        assertThat(three.err()).contains("6 runs, of which 3 failed");
        assertThat(table).hasContent(one.out());
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(table, page);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linearize DrumBoiler --outputs levl                           | did you mean 'level'
            linearize DrumBoiler --outputs level --order 1                | 2 integrating or unstable
            linearize DrumBoiler --inputs feedFlow,feedFlow               | named twice
            linearize DrumBoiler -o drum.txt                              | .mat, .m or .json
            linearize SteamChain                                          | is a system, and linearize takes one FMU
            sweep DrumBoiler                                              | --vary
            sweep DrumBoiler --vary feedFlow                              | NAME=VALUES
            sweep DrumBoiler --vary feedFlow=1,2 --set feedFlow=3         | feedFlow is varied
            sweep DrumBoiler --vary feedFlow=1,2 --measure level:average  | no statistic 'average'
            sweep DrumBoiler --vary feedFlow=1,2 --samples 5              | need a range
            sweep DrumBoiler --vary order=2,3                             | fixed when the FMU is exported
            """)
    void refusesBadInput(String line, String message) {
        Cli run = cli(line);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    private static Cli cli(String words, Object... more) {
        return Cli.run(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }
}
