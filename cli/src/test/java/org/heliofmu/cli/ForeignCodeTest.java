package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The FMU of guest.c, as an unpacked folder, under the tool in a process of its own. It takes only steps equal to the bit. */
class ForeignCodeTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws Exception {
        Path library = folder.resolve("guest").resolve(FmuLibrary.entryName("guest"));
        Files.createDirectories(library.getParent());
        Files.move(Dist.resource("guest.xml", folder), folder.resolve("guest/modelDescription.xml"));
        String source = Dist.resource("guest.c", folder).toString();
        Program.run(new ProcessBuilder(
                        "gcc",
                        "-shared",
                        "-fPIC",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        source,
                        "-lm",
                        "-o",
                        library.toString()))
                .succeeded();
    }

    private static Program run(String line) throws Exception {
        var tool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Heliofmu.class.getName());
        tool.command().addAll(List.of(line.split(" ")));
        return Program.run(tool.directory(folder.toFile()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"habit=1", "habit=3 -o /dev/stdout"})
    void printingAndADeepStackLeaveTheResultWhole(String options) throws Exception {
        ResultTable result =
                ResultTable.of(run("simulate guest --set " + options).succeeded());
        assertThat(result.rows()).hasNumberOfRows(11);
        assertThat(result.last("x")).isCloseTo(Math.exp(-1), within(1e-12));
    }

    @Test
    void aChangeOfFolderMovesNoFileAndAnyVariableCanBeRecorded() throws Exception {
        run("simulate guest --set habit=2 --record remark,der*,k -o moved.csv").succeeded();
        assertThat(Files.readString(folder.resolve("moved.csv")))
                .startsWith("time,remark,der(x),k\n0,\"'=dry, hot\",-1,1\n");
    }

    @Test
    void aCrashNamesTheCallAndKeepsTheRowsAndTheOlderResult() throws Exception {
        Files.writeString(folder.resolve("run.csv"), "older");
        Program crashed = run("simulate guest --set habit=4 -o run.csv");
        assertThat(crashed.status()).isOne();
        assertThat(crashed.err()).contains("Guest crashed in fmi2DoStep", "run.partial.csv");
        assertThat(folder.resolve("run.csv")).hasContent("older");
        assertThat(ResultTable.of(Files.readString(folder.resolve("run.partial.csv")))
                        .last("time"))
                .isEqualTo(0.5);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("hs_err"));
    }

    @Test
    @Tag("full")
    void aSweepGoesOnPastRunsThatCrashOrExit() throws Exception {
        Program sweep = run("sweep guest --vary habit=0,4,1,5 --jobs 2");
        assertThat(sweep.status()).isOne();
        assertThat(sweep.out().lines().filter(row -> row.contains("0.367879"))).hasSize(2);
        assertThat(sweep.out()).contains("Guest crashed in fmi2DoStep", "ended the process in fmi2DoStep");
    }

    @Test
    void coSimulationAloneIsLinearisedFromItsStartValues() throws Exception {
        assertThat(run("linearize guest --set k=4 --at 0.5").succeeded()).containsPattern("-4 +0.25 +stable");
    }
}
