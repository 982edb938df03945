package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trims, loops and blocks of FMUs that OpenModelica exports, whose answers are known in closed form. */
@Tag("full")
class ControlDesignTest {
    @TempDir
    static Path folder;

    /**
     * A tank's level h integrates, and its outflow follows the root of a head that lags behind it; the outlet is wider
     * above 3 m. Beside it, a proportional controller closes a loop around three lags of 1 s.
     */
    @BeforeAll
    static void export() throws IOException {
        if (Tool.OMC.version().isEmpty()) {
            return;
        }
        omc("""
                loadString("model Rig
                  parameter Real k = 2, outlet = 1;
                  input Real inflow(unit = \\"m3/s\\", start = 1, min = 0, max = 5), valveOffset(start = 0), spare(start = 0);
                  output Real h(unit = \\"m\\", start = 0.5, fixed = true), valveCommand, 'a \\\\\\"b';
                  Real head(start = 0.5, fixed = true), x[3](each start = 0.001, each fixed = true);
                equation
                  der(h) = inflow - (if h > 3 then 2 else 1)*outlet*sqrt(head); der(head) = 4*(h - head);
                  'a \\\\\\"b' = 2*h + inflow;
                  valveCommand = -k*x[3];
                  der(x) = {valveCommand + valveOffset, x[1], x[2]} - x;
                end Rig;");
                buildModelFMU(Rig, fmuType = "me"); getErrorString();
                """);
    }

    @BeforeEach
    void needOmc() {
        assumeTrue(Tool.OMC.version().isPresent(), Tool.OMC.absence());
    }

    @ParameterizedTest
    @CsvSource({"h=2.25, inflow, 1.5", "h=400cm, inflow, 4", "h=0.25, outlet, 2"})
    void aTrimFindsAnInputOrAParameterInTheModeOfThePoint(String pin, String free, double value) throws IOException {
        Cli run = rig("--inputs=inflow --outputs=h --pin", pin, "--free", free, "-o", folder.resolve("trim.json"));
        assertThat(run.succeeded()).contains("At rest with h = ");
        assertThat(run.err()).doesNotContain("Warning");
        assertThat(json("trim.json").at("/freeValues/0").asDouble()).isCloseTo(value, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pin h=9 --free inflow                                | 1 | inflow would have to pass its upper limit, 5 m3/s, where h is 6.25 m
            --pin h=2 --free k                                     | 1 | no path leads from 'k' to h
            --pin h=2 --pin head=1 --free inflow --free outlet     | 1 | cannot move 'h', 'head' independently
            --pin h=2 --pin head=2 --free inflow                   | 2 | there are 2 pins and 1 freed value
            --pin h=2 --free head                                  | 2 | no real parameter or continuous input 'head'
            --pin inflow=2 --free outlet                           | 2 | no continuous result 'inflow'
            --pin h=1 --pin h=2 --free inflow                      | 2 | h is pinned twice
            --vary inflow=1..2                                     | 2 | a grid with a count
            --vary inflow=1,2 -o grid.mo                           | 2 | can hold one model
            -o block.mo                                            | 2 | a block cannot be named 'block'
            --loop valv                                            | 2 | did you mean 'valve'
            --loop valve --set k=0                                 | 1 | the loop valve is not closed
            --sample 0                                             | 2 | --sample must be positive
            """)
    void namesTheCause(String options, int status, String message) {
        Cli run = rig(options);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aChannelWithoutAPathIsNamed() {
        assertThat(rig("--outputs=h,valveCommand").err())
                .contains("no path leads from 'spare' to any output", "from inflow to 'valveCommand'");
    }

    @Test
    void aFailedPointOfAGridCostsOnlyItself() throws IOException {
        Cli run = grid();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Point 2 (h = 9 m) failed");
        JsonNode grid = json("grid.json");
        assertThat(grid.at("/variedValues").toString()).isEqualTo("[[1],[9],[2.25]]");
        assertThat(grid.at("/failures/1").asText()).contains("upper limit");
        // h = inflow^2, so the gain is twice the inflow.
        assertThat(grid.at("/models/0/steadyGain/0/0").asDouble()).isCloseTo(2, within(1e-5));
        assertThat(grid.at("/models/2/steadyGain/0/0").asDouble()).isCloseTo(3, within(1e-5));
        assertThat(folder.resolve("grid.html")).content().contains("of which 1 failed", "h = 2.25 m", "Trims");

        assumeTrue(Tool.OCTAVE.version().isPresent(), Tool.OCTAVE.absence());
        String show = "printf('%g %d %s;', models{3}.freeValues, isempty(models{2}), models{1}.inputNames{1});";
        assertThat(Tool.OCTAVE
                        .run(folder, "--eval", "load grid.mat;" + show + "clear; source schedule.m;" + show)
                        .text())
                .contains("1.5 1 inflow;1.5 1 inflow;");
    }

    /** L = 2 / (s + 1)^3. */
    @Test
    void theMarginsAreThoseOfThreeLags() throws IOException {
        Path page = folder.resolve("loop.html");
        assertThat(rig("--loop valve -o", folder.resolve("loop.json"), "--report", page)
                        .succeeded())
                .containsPattern("gain +4 +factor +1.732");
        JsonNode loop = json("loop.json");
        double crossover = Math.sqrt(Math.cbrt(4) - 1);
        double phase = Math.PI - 3 * Math.atan(crossover);
        assertThat(loop.at("/phaseMarginFrequency").asDouble()).isCloseTo(crossover, within(1e-6));
        assertThat(loop.at("/phaseMargin").asDouble()).isCloseTo(Math.toDegrees(phase), within(1e-4));
        assertThat(loop.at("/delayMargin").asDouble()).isCloseTo(phase / crossover, within(1e-5));
        // The poles are -2.26 and -0.37 +- 1.091i. Only cells that hold a plain number sort by value.
        assertThat(page).content().contains("Open loop valve: phase").containsPattern("number[^>]*>-0.37<");
        assertThat(rig("--loop valve --set k=9").err()).contains("the closed loop valve is unstable");
    }

    @ParameterizedTest
    @CsvSource({"0.95, false", "1.05, true"})
    void theRealLoopGoesUnstableAtTheGainMargin(double share, boolean grows) throws IOException {
        rig("--loop valve -o", folder.resolve("edge.json")).succeeded();
        double k = 2 * share * json("edge.json").at("/gainMargin").asDouble();
        ResultTable run = ResultTable.of(
                Cli.run("simulate", folder.resolve("Rig.fmu"), "--set", "k=" + k, "--stop=400", "--step=400")
                        .succeeded());
        double growth = Math.abs(run.last("valveCommand")) / (0.001 * k);
        assertThat(grows ? growth : 1 / growth).isGreaterThan(10);
    }

    @Test
    void pythonControlOpensTheFileAndAgrees() throws IOException {
        assumeTrue(Tool.FMPY.version().isPresent(), Tool.FMPY.absence());
        rig("--loop valve --sample 0.5 -o", folder.resolve("drum.json")).succeeded();
        String line = Files.readAllLines(Path.of("../docs/guide/linearizing.md")).stream()
                .filter(text -> text.contains("control.ss("))
                .findFirst()
                .orElseThrow()
                .strip();
        Tool.Output said = Tool.FMPY.run(folder, "-c", "import control, json\n" + line + """

                from numpy import allclose
                m = json.load(open("drum.json"))
                theirs = control.margin(control.ss(*(m[name + "loop"] for name in "ABCD")))
                ours = [m[name] for name in ("gainMargin", "phaseMargin", "gainMarginFrequency", "phaseMarginFrequency")]
                sampled = plant.sample(0.5)
                print(allclose(theirs, ours), allclose(sampled.A, m["Ad"]), allclose(sampled.B, m["Bd"]))
                """);
        assumeFalse(said.text().contains("No module named 'control'"), "python-control is not installed beside FMPy");
        assertThat(said.text()).contains("True True True");
    }

    /** A step of 0.1 % is followed within 0.2 % of the change. */
    @Test
    void theModelicaBlocksFollowTheFmu() throws IOException {
        block("Smooth.mo", "--order=2");
        block("Held.mo", "--sample=0.5");
        omc("""
                loadFile("Smooth.mo"); loadFile("Held.mo");
                loadString("model Both Smooth a(inflow = 1.001); Held b(inflow = 1.001); end Both;");
                simulate(Both, stopTime = 2.25, numberOfIntervals = 9, tolerance = 1e-9, outputFormat = "csv"); getErrorString();
                """);
        List<String> rows = Files.readAllLines(folder.resolve("Both_res.csv"));
        List<String> names = List.of(rows.get(0).replace("\"", "").split(",", -1));
        String[] last = rows.get(rows.size() - 1).split(",", -1);
        assertThat(Double.parseDouble(last[names.indexOf("a.h")]) - 1).isCloseTo(rise(2.25), withinPercentage(0.2));
        assertThat(Double.parseDouble(last[names.indexOf("b.h")]) - 1).isCloseTo(rise(2), withinPercentage(0.2));
        assertThat(Double.parseDouble(last[names.indexOf("a._a_b_")]) - 3.001)
                .isCloseTo(2 * rise(2.25), withinPercentage(0.2));
    }

    @Test
    void theSampledFmuPassesTheCheckAndFollowsTheFmu() throws IOException {
        Path fmu = block("Sampled.fmu", "--sample=0.5");
        Cli.run("check", fmu).succeeded();
        Path step = Files.writeString(folder.resolve("step.csv"), "time,inflow\n0,1\n1,1.001\n");
        for (String way : List.of("--step=0.25", "--model-exchange")) {
            ResultTable run = ResultTable.of(Cli.run("simulate", fmu, "--input", step, "--stop=3.25", way)
                    .succeeded());
            assertThat(run.last("h") - 1).isCloseTo(rise(2), withinPercentage(0.2));
        }
    }

    private static Path block(String name, String option) {
        Path file = folder.resolve(name);
        rig("--pin h=1 --free inflow --inputs=inflow --outputs=h", "--outputs", "'a \\\"b'", option, "-o", file)
                .succeeded();
        return file;
    }

    /** Of the FMU's own level, so long after the inflow has risen from 1 to 1.001. */
    private static double rise(double seconds) throws IOException {
        Path step = Files.writeString(folder.resolve("late.csv"), "time,inflow\n0,1\n100,1.001\n");
        Cli run = Cli.run(
                "simulate",
                folder.resolve("Rig.fmu"),
                "--input",
                step,
                "--stop",
                100 + seconds,
                "--step=50",
                "--tolerance=1e-9");
        return ResultTable.of(run.succeeded()).last("h") - 1;
    }

    private static Cli grid() {
        return rig(
                "--inputs=inflow --outputs=h --vary h=1,9,2.25 --free inflow --report",
                folder.resolve("grid.html"),
                "-o",
                folder.resolve("grid.json"),
                "-o",
                folder.resolve("grid.mat"),
                "-o",
                folder.resolve("schedule.m"));
    }

    private static Cli rig(String words, Object... more) {
        return Cli.run(
                Stream.of(List.of("linearize", folder.resolve("Rig.fmu")), List.of(words.split(" ")), List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }

    private static JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    private static void omc(String script) throws IOException {
        Files.writeString(folder.resolve("script.mos"), script);
        assertThat(Tool.OMC.run(folder, "script.mos").text()).doesNotContain("Error", "false");
    }
}
