package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our own FMUs stand in for another export's. No assertion is on a time. */
class BenchAgainstTest {
    @TempDir
    private Path other;

    private void copy(String model, String name) throws IOException {
        Files.copy(Cli.fmu(model), other.resolve(name + ".fmu"));
    }

    @Test
    void timesEveryModelOfTheFolderAndFindsEqualFmusEquallyExact() throws IOException {
        copy("GridArea", "GridArea");
        copy("DrumBoiler", "DrumBoiler");
        String figures = " +[\\d.]+ +[\\d.]+ to [\\d.]+ .* +(\\S+), \\1 +(\\S+), \\2 +0\\R";
        assertThat(Cli.run("bench", "--against", other, "overRelease").succeeded())
                .containsPattern("overRelease +[\\d.]+ +at least 2.* the mean of 2")
                .containsPattern("FMU +ratio +spread +start +ours +theirs +tolerances +errors +apart")
                .containsPattern("GridArea" + figures)
                .containsPattern("DrumBoiler" + figures);
        assertThat(Cli.run("bench", "--against", other, "GridArea", "--json")
                        .succeeded()
                        .strip())
                .matches("\\{\"overRelease\": [\\d.]+}");
    }

    @Test
    void givesNoRatioForWhichAnFmuIsMissing() throws IOException {
        copy("GridArea", "GridArea");
        Cli partial = Cli.run("bench", "--against", other, "shortStepOverRelease", "yearOverRelease");

        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.err()).contains("needs the FMUs DissLoop, RankinePlant", "needs the FMUs RankinePlant, One");
    }

    @Test
    void refusesWhatCannotBeCompared() throws IOException {
        assertRefused("is not a folder", other.resolve("none"));
        assertRefused("has no FMU that is named after one of our models", other);
        copy("GridArea", "DrumBoiler");
        assertRefused("is an FMU of another model", other);
        assertRefused("has no GridArea.fmu", other, "GridArea");
        assertRefused("did you mean 'GridArea'?", other, "GridAre");
        assertRefused("no ratio or model 'nativeOverJvm'", other, "nativeOverJvm");
        assertRefused("must lie between 5 and 365", other, "--days=2");
        assertRefused("no such file", other, "--weather=" + other.resolve("none.csv"));
        assertRefused("no other option", other, "--real-time");
    }

    private static void assertRefused(String reason, Path folder, String... more) {
        Object[] words = new Object[more.length + 2];
        words[0] = "bench";
        words[1] = "--against=" + folder;
        System.arraycopy(more, 0, words, 2, more.length);
        Cli refused = Cli.run(words);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(reason);
    }
}
