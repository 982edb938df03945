package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliofmu.harness.DataFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The DISS loop through a measured day of night, dawn and broken cloud, judged from its result files alone. */
class CloudyDayTest {
    private static ResultTable minutes;
    private static ResultTable seconds;

    @BeforeAll
    static void runTheDay(@TempDir Path folder) throws IOException {
        Path weather = DataFolder.resolve("weather/cloudy_day_golden_2012-05-17.csv");
        minutes = run(weather, 60, folder.resolve("day.csv"));
        seconds = run(weather, 1, folder.resolve("day.csv"));
    }

    @Test
    void runsAllDay() {
        assertThat(minutes.column("time")).hasSize(1441).startsWith(0).endsWith(86_400);
    }

    @Test
    void theTotalsCloseAtLongSteps() {
        double mass = change(minutes, "suppliedMass");
        assertThat(change(minutes, "deliveredMass") + change(minutes, "storedMass"))
                .isCloseTo(mass, offset(1e-3 * mass));
        double sun = change(minutes, "absorbedEnergy");
        double gone = change(minutes, "deliveredEnergy") + change(minutes, "lostEnergy");
        assertThat(gone + change(minutes, "storedEnergy") - change(minutes, "suppliedEnergy"))
                .isCloseTo(sun, offset(1e-3 * sun));
    }

    @Test
    void sampledFlowsCloseTheMassBalance() {
        double[] feed = seconds.column("inletFlow");
        double[] injection = seconds.column("injectionFlow");
        double[] outflow = seconds.column("outletFlow");
        double supplied = held(i -> feed[i] + injection[i]);
        double lost = supplied - sampled(i -> outflow[i]) - change(seconds, "storedMass");
        assertThat(Math.abs(lost) / supplied).isLessThan(1e-3);
    }

    @Test
    void sampledFlowsCloseTheEnergyBalance() {
        double[] absorbed = seconds.column("absorbedPower");
        double[] heatLoss = seconds.column("heatLoss");
        IntToDoubleFunction feed = enthalpyFlow("inlet");
        IntToDoubleFunction injection = enthalpyFlow("injection");
        // It follows the held irradiance at once, and a row shows it as the step before left it.
        double sun = held(i -> absorbed[i + 1]);
        double supplied = sun + held(feed) + held(injection);
        double lost = supplied
                - sampled(enthalpyFlow("outlet"))
                - sampled(i -> heatLoss[i])
                - change(seconds, "storedEnergy");
        assertThat(Math.abs(lost) / sun).isLessThan(1e-3);
    }

    @Test
    void theStepSizeHardlyMatters() {
        double[] coarse = minutes.column("outletTemperature");
        double[] fine = seconds.column("outletTemperature");
        double meanSquare = IntStream.range(0, coarse.length)
                .mapToDouble(i -> Math.pow(coarse[i] - fine[60 * i], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(0.5);
    }

    private static ResultTable run(Path weather, int step, Path result) throws IOException {
        Cli.run(
                        "simulate",
                        "DissLoop",
                        "--input",
                        weather,
                        "--column",
                        "time=time_s",
                        "--column",
                        "dni=dni_W_m2",
                        "--column",
                        "ambientTemperature=T_amb_degC[degC]",
                        "--step",
                        step,
                        "--output",
                        result)
                .succeeded();
        return ResultTable.of(Files.readString(result));
    }

    private static IntToDoubleFunction enthalpyFlow(String port) {
        double[] flow = seconds.column(port + "Flow");
        double[] enthalpy = seconds.column(port + "Enthalpy");
        return i -> flow[i] * enthalpy[i];
    }

    /** The integral of something that is constant through each second. */
    private static double held(IntToDoubleFunction rate) {
        return IntStream.range(0, seconds.rows().length - 1).mapToDouble(rate).sum();
    }

    /** The integral, by trapezoids, of something that is sampled each second. */
    private static double sampled(IntToDoubleFunction rate) {
        return held(i -> (rate.applyAsDouble(i) + rate.applyAsDouble(i + 1)) / 2);
    }

    private static double change(ResultTable result, String name) {
        double[] values = result.column(name);
        return values[values.length - 1] - values[0];
    }
}
