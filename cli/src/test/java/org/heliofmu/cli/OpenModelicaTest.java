package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.hosts.OpenModelicaRun.string;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.heliofmu.harness.DataFolder;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.hosts.OpenModelicaRun;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Modelica library and the variant, under omc. */
class OpenModelicaTest {
    @TempDir
    Path folder;

    /** What omc printed. */
    private String log;

    private static String library(Path dist) {
        return "loadFile(" + string(dist.resolve("modelica/Heliofmu/package.mo").toString()) + ");\n";
    }

    private static String model(String body) {
        return "loadString(" + string("model Case " + body + " end Case;") + ");\n";
    }

    private void omc(String script) throws IOException {
        Files.writeString(folder.resolve("run.mos"), script + "getErrorString();\n");
        log = Tool.OMC.run(folder, "run.mos").text();
    }

    private void attempt(String loading, String modelAndOptions) throws IOException {
        omc(loading + "setCFlags(getCFlags() + \" -O0\");\nsimulate(" + modelAndOptions
                + ", outputFormat = \"csv\", simflags = \"-r=result.csv\");\n");
    }

    private ResultTable simulate(String loading, String modelAndOptions) throws IOException {
        attempt(loading, modelAndOptions);
        assertThat(log).contains("The simulation finished successfully");
        return ResultTable.of(Files.readString(folder.resolve("result.csv")).replace("\"", ""));
    }

    private ResultTable example(String name) throws IOException {
        return simulate(library(Dist.folderFor(Tool.OMC)), "Heliofmu.Examples." + name);
    }

    @Test
    void everyBlockIsBalancedModelicaWithNoFlag() throws IOException {
        StringBuilder script = new StringBuilder(library(Dist.folderFor(Tool.OMC)));
        ModelChoice.names().forEach(name -> script.append("checkModel(Heliofmu." + name + ");\n"));
        Stream.of("SteamTemperature", "DrumLevel", "PlantOnGrid", "WeatherDay")
                .forEach(name -> script.append("checkModel(Heliofmu.Examples." + name + ");\n"));
        omc(script.toString());
        assertThat(log).doesNotContain("Error", "Warning");
        ModelChoice.names()
                .forEach(name -> assertThat(log)
                        .containsPattern("Heliofmu\\." + name + " has (\\d+) equation\\(s\\) and \\1 variable"));
    }

    @Test
    void theInjectorHoldsTheSteamsTemperature() throws IOException {
        ResultTable run = example("SteamTemperature");
        assertThat(run.last("diss.outletTemperature")).isCloseTo(602, within(0.5));
        assertThat(Arrays.stream(run.column("spray.y")).min().orElseThrow()).isLessThan(0.75 * run.last("spray.y"));
    }

    @Test
    void theDrumsLevelSwellsAndComesBack() throws IOException {
        ResultTable run = example("DrumLevel");
        double start = run.column("drum.level")[0];
        assertThat(Arrays.stream(run.column("drum.level")).max().orElseThrow()).isGreaterThan(start + 0.01);
        assertThat(run.last("drum.level")).isCloseTo(start, within(0.003));
    }

    @Test
    void thePlantTakesUpAShareOfLostGeneration() throws IOException {
        ResultTable run = example("PlantOnGrid");
        assertThat(run.last("grid.frequency")).isCloseTo(49.89, within(0.01));
        assertThat(run.last("plant.electricalPower")).isGreaterThan(1.55e6);
        assertThat(run.last("grid.generatedPower")).isCloseTo(run.last("plant.netPower") - 1e6, within(1e3));
        double[] time = run.column("time");
        int beforeTheLoss = (int) Arrays.stream(time).filter(t -> t < 9.5).count();
        // The gross power in place of the net would put it 0.003 Hz off.
        assertThat(run.column("grid.frequency")[beforeTheLoss]).isCloseTo(50, within(0.0005));
    }

    @Test
    void theReadmesScriptRunsAMeasuredCloudyDayToItsEnd() throws IOException {
        Path day = DataFolder.resolve("weather/cloudy_day_golden_2012-05-17.csv");
        Path home = Dist.folderFor(Tool.OMC).getParent();
        Cli.run("weather", day, "--site=39.742,-105.179,-7", "--date=2012-05-17", "-o", home.resolve("weather.txt"))
                .succeeded();
        Tool.Output said = Tool.OMC.run(
                home, Path.of("../examples/WeatherDay.mos").toAbsolutePath().toString());
        assertThat(said.status()).as(said.text()).isZero();
        ResultTable run =
                ResultTable.of(Files.readString(home.resolve("weather-day.csv")).replace("\"", ""));
        assertThat(run.last("time")).isEqualTo(86400);
        assertThat(Arrays.stream(run.column("diss.injectionFlow")).max().orElseThrow())
                .isGreaterThan(0.01);
    }

    /** The sums are those of Awkward.java, whose lag has settled. */
    @Test
    void blocksOfAUsersModelWorkSideBySideFromAnotherFolder() throws IOException {
        Path moved = folder.resolve("moved to here");
        FileUtils.copyDirectory(
                Dist.withAwkward(Tool.OMC).resolve("modelica").toFile(),
                moved.resolve("modelica").toFile());
        ResultTable run = simulate(library(moved) + model("""
                Heliofmu.Awkward plain(flow__start = 3);
                Heliofmu.Awkward wired(use_flow_ = true, use_second = true, use_steps = true, doubled = true,
                  law = Heliofmu.Awkward.Law.end_, label = "four");
                Heliofmu.GridArea grid(droop = 0.1, use_load = true);
                equation
                wired.flow_ = if time < 1 then 1 else 10 + 1e-12;
                wired.second = time > 1;
                wired.steps = if time < 1 then 0 else 2;
                grid.load = if time < 1 then 15e6 else 16e6;"""), "Case, stopTime = 120");
        assertThat(run.column("plain.block_")).containsOnly(new double[] {3}, within(1e-6));
        assertThat(run.last("wired.block_")).isCloseTo(20 + 200 + 2000 + 40, within(0.01));
        assertThat(run.last("wired.letters")).isEqualTo(8);
        assertThat(run.last("wired.high")).isOne();
        assertThat(run.last("grid.frequency")).isCloseTo(49.769, within(0.002));
        assertThat(log).contains("100% over #1");
    }

    @Test
    void anErrorOfTheModelFailsTheRunWithItsReason() throws IOException {
        attempt(
                library(Dist.folderFor(Tool.OMC))
                        + model("Heliofmu.Ls2Module m(use_focus = true); equation m.focus = 1 + time/100;"),
                "Case, stopTime = 100");
        assertThat(log).contains("focus = 1.", "outside its range").doesNotContain("simulation finished successfully");
    }

    @Test
    void importFmuSendsEveryKindOfSettingToTheVariant() throws IOException {
        Path fmu = Dist.withVariants().resolve("openmodelica/Awkward.fmu");
        String loading = OpenModelicaRun.PREPARE_IMPORT + "importFMU(" + string(fmu.toString())
                + ");\nloadFile(\"Awkward_me_FMU.mo\");\n";
        ResultTable run = simulate(loading + model("""
                Awkward_me_FMU m(doubled = 1, law = 3, part_1__gain = 2, flow_ = 3, first = 0, form = 1,
                  second = if time < 1 then 0 else 1, steps = if time < 1 then 0 else 2);"""), "Case, stopTime = 40");
        assertThat(run.last("m.block_")).isCloseTo(12 + 200 + 2000 + 40, within(0.01));
        assertThat(run.last("m.low")).isZero();
        assertThat(run.last("m.high")).isOne();
    }
}
