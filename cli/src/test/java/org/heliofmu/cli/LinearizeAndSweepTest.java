package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** At rest the feed equals the steam, whatever the level. */
    @Test
    void linearizeTrimsADrumWhoseLevelIntegrates() {
        String trim = "linearize DrumBoiler --set steamFlow=40 --outputs level --pin pressure=70bar --free heatInput";
        Cli run = cli(trim + " --pin level=1.1 --free feedFlow");
        assertThat(run.succeeded()).contains("level = 1.1 m", "feedFlow = 40 kg/s");
        assertThat(run.err()).doesNotContain("not at rest", "differs");
        assertThat(cli(trim).err()).contains("no trim", "a level that integrates needs a pin");
    }

    /** The default flow leaves as wet steam, whose temperature shows no way. */
    @Test
    void linearizeTrimsFromAGuessOnAPlateau() {
        Cli run = cli("linearize DissLoopMovingBoundary --set dni=700 --inputs inletFlow --outputs outletTemperature"
                + " --pin outletTemperature=380degC --free inletFlow");
        assertThat(run.succeeded()).contains("At rest with outletTemperature = 653.15 K");
        assertThat(run.err()).doesNotContain("not at rest");
    }

    @Test
    void linearizeTrimsAPlantsDrumInManual() {
        String level = "linearize RankinePlant --inputs feedPumpSpeed --outputs drumLevel";
        assertThat(cli(level).err()).contains("feedPumpSpeed does nothing while feedPumpSpeedManual is false");
        assertThat(cli("linearize --loop feedPumpSpeed", Cli.fmu("RankinePlant"))
                        .err())
                .contains("export it with --set analysisPoints=true");
        Cli run = cli(level + " --set feedPumpSpeedManual=true --pin drumLevel=0.55 --free feedPumpSpeed");
        assertThat(run.succeeded()).containsPattern("drumLevel +feedPumpSpeed +0.0033\\d* / s");
        assertThat(run.err()).doesNotContain("Warning");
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

    @Test
    void sweepSumsUpWeatherFilesBesideATableThatStaysPlain() throws IOException {
        Files.writeString(folder.resolve("day-1.csv"), "time,dni\n0,400\n60,400\n");
        Files.writeString(folder.resolve("day-2.csv"), "time,dni\n0,800\n60,800\n");
        String sweep = "sweep Ls2Module --jvm --set incidenceAngle=0 --measure dni:mean --percentiles P90 --vary";
        String weather = "weather=" + folder.resolve("day-*.csv");
        Path summary = folder.resolve("summary.csv");
        Cli run = cli(sweep, weather, "--summary", summary);
        assertThat(run.succeeded()).hasLineCount(3).startsWith("run,weather,dni:mean,");
        assertThat(run.err()).contains("P90 is the value that 90 % of the runs exceed", "P90 needs 10");
        assertThat(summary).content().containsPattern("dni:mean,P90,,,440(\\.0{12}\\d+)?,");
        for (String option : List.of("--output", "--summary")) {
            assertThat(cli(sweep, weather, option, folder.resolve("day-2.csv")).err())
                    .contains(option + " would overwrite");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linearize DrumBoiler --outputs levl                           | did you mean 'level'
            linearize DrumBoiler --outputs level --order 1                | 2 integrating or unstable
            linearize DrumBoiler --inputs feedFlow,feedFlow               | named twice
            linearize DrumBoiler -o drum.txt                              | .mat, .m or .json
            linearize RankinePlant --loop feedPump                        | did you mean 'feedPumpSpeed'
            linearize SteamChain                                          | is a system, and linearize takes one FMU
            sweep DrumBoiler                                              | --vary
            sweep DrumBoiler --vary feedFlow                              | NAME=VALUES
            sweep DrumBoiler --vary feedFlow=1,2 --set feedFlow=3         | feedFlow is varied
            sweep DrumBoiler --vary feedFlow=1,2 --measure level:average  | no statistic 'average'
            sweep DrumBoiler --vary feedFlow=1,2 --samples 5              | need a range
            sweep DrumBoiler --vary feedFlow=1,2 --percentiles 100        | above 0 and below 100
            sweep DrumBoiler --vary feedFlow=1,2 --percentiles median     | numbers like 50,90
            sweep DrumBoiler --vary feedFlow=1..2 --sobol                 | needs --samples
            sweep DrumBoiler --vary weather=a.csv --weather b.csv         | only one of --vary weather
            sweep DrumBoiler --vary feedFlow=1,2 --spark head:7077        | spark://HOST:PORT
            sweep DrumBoiler --vary feedFlow=1,2 --spark-wait 5           | need --spark
            sweep DrumBoiler --vary feedFlow=1,2 --spark --spark-conf a=b | begin with 'spark.'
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
