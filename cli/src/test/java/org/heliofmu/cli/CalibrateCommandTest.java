package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateCommandTest {
    @TempDir
    static Path folder;

    private static Path measured;

    @BeforeAll
    static void measure() throws IOException {
        Path sun = Files.writeString(folder.resolve("sun.csv"), "time,dni\n0,900\n100,400\n300,400\n");
        measured = Files.writeString(
                folder.resolve("measured.csv"), simulate("--input", sun, "--set", "opticalEfficiency=0.6"));
    }

    @Test
    void simulateRepeatsTheFitFromItsParameterFile() throws IOException {
        Path ssv = folder.resolve("fit.ssv");
        Path html = folder.resolve("fit.html");
        Cli fit = calibrate("--validate", measured + "@2min..", "--settle", "1min", "-o", ssv, "--report", html);
        assertThat(fit.succeeded()).contains("Converged", "95 % interval", "validation", "AIC");
        assertThat(fit.err()).contains("Iteration 1: RMS error");
        assertThat(ssv).content().contains("Fitted on measured.csv from 60 s to 300 s");
        assertThat(html).content().contains("Calibration of Ls2Module", "fitted model");
        assertThat(outlet(simulate("--input", measured, "--parameters", ssv)))
                .containsExactly(outlet(Files.readString(measured)), within(0.01));
    }

    @Test
    void writesTheFront() throws IOException {
        Path front = folder.resolve("front.csv");
        calibrate("--measure=heatLoss", "--objectives=outputs", "--population=4", "--generations=1", "--front", front)
                .succeeded();
        assertThat(ResultTable.of(Files.readString(front)).names())
                .containsExactly("opticalEfficiency", "RMS error of outletTemperature", "RMS error of heatLoss");
    }

    @Test
    void distortionRecoversAWithheldCloudAndRejectsTheModel() throws IOException {
        Path table = folder.resolve("distortions.csv");
        Path html = folder.resolve("distortion.html");
        // Inverting a model magnifies the solver's error, in the data as in the runs.
        String tight = "--tolerance=1e-8";
        String exact = simulate("--input", folder.resolve("sun.csv"), "--set=opticalEfficiency=0.6", tight);
        Path clear = Files.writeString(folder.resolve("clear.csv"), exact.replaceFirst("dni", "withheld"));
        Object[] common = {
            "--data", clear, "--measure=outletTemperature", "--set=opticalEfficiency=0.6", "--set=dni=900", tight
        };
        Cli rejected = run("calibrate", common, "--distortion=dni=10%", "--distortion-table", table, "--report", html);
        assertThat(rejected.status()).isEqualTo(1);
        assertThat(rejected.out()).contains("The model is rejected: dni needs 20.6 times");
        assertThat(html).content().contains("Distortion of dni").doesNotContain("verdict good");
        assertThat(ResultTable.of(Files.readString(table)).column("dni"))
                .containsExactly(ResultTable.of(exact).column("dni"), within(0.2));
        assertThat(run("calibrate", common, "--distortion=dni=0.5kW/m2").succeeded())
                .contains("The model is accepted");
        assertThat(run("calibrate", common).err()).contains("needs --fit, --distortion or both");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --method globl                      | did you mean 'global'?
            --seed 3                            | need --method global
            --method local --objectives files   | --objectives needs --method global
            --method global --population 3      | must lie between 4 and 1000
            --smooth 5s                         | --smooth needs --distortion
            --distortion-table d.csv            | --distortion-table needs --distortion
            --distortion dni=9 --smooth -1      | must be 0 or positive
            --front f.csv                       | --front needs --objectives
            --set opticalEfficiency=0.1         | is outside its bounds, 0.3 to 0.9
            --sigma heatLoss=1kW                | 'heatLoss', which is not measured
            --output .                          | is a folder
            """)
    void namesWhatIsWrong(String options, String message) {
        Cli refused = calibrate((Object[]) options.split(" "));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    @Test
    void keepsItsMeasurementsAndAModelsSource() throws IOException {
        Path source = Files.writeString(folder.resolve("Mine.java"), "class Mine {}");
        assertThat(calibrate("-o", source).err()).contains("a model's code");
        assertThat(calibrate("-o", measured).err()).contains("--output would overwrite");
        assertThat(calibrate("--report", measured).err()).contains("--report would overwrite");
    }

    private static Cli calibrate(Object... options) {
        return run(
                "calibrate",
                options,
                "--fit=opticalEfficiency=0.3..0.9",
                "--measure=outletTemperature",
                "--data=" + measured + "@0..5min");
    }

    private static String simulate(Object... options) {
        return run("simulate", options).succeeded();
    }

    private static Cli run(String command, Object[] options, Object... first) {
        return Cli.run(Stream.of(new Object[] {command, Cli.fmu("Ls2Module"), "--step=10"}, first, options)
                .flatMap(Arrays::stream)
                .toArray());
    }

    private static double[] outlet(String csv) {
        return ResultTable.of(csv).column("outletTemperature");
    }
}
