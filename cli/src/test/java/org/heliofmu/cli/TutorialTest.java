package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.export.Pins;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.rig.OrderGuard;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code, the figures and the diagrams of the tutorials. {@link PackedJarIT} exports their models. */
class TutorialTest {
    static final Path SOURCE = Path.of("../examples/SolarHeater.java");
    static final Path STEAM_PLANT = Path.of("../examples/SteamPlant.java");
    private static final Path SOLAR_COMBINED = Path.of("../examples/SolarCombinedCycle.java");

    @ParameterizedTest
    @CsvSource({
        "tutorial.md, SolarHeater.java",
        "steam-plant-tutorial.md, SteamPlant.java",
        "java-api.md, java-programs/src/main/java/com/example/programs/StepAndSweep.java"
    })
    void everySnippetStandsInTheExample(String page, String source) throws IOException {
        List<String> snippets = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/guide", page)))
                .results()
                .map(match -> match.group(1).replaceAll("\\s+", ""))
                .toList();
        assertThat(snippets).isNotEmpty();
        assertThat(Files.readString(SOURCE.resolveSibling(source)).replaceAll("\\s+", ""))
                .contains(snippets);
    }

    @Test
    void theExamplesCompileWithoutAWarning(@TempDir Path classes) {
        var said = new ByteArrayOutputStream();
        String[] arguments = {
            "-Xlint:all,-path",
            "-Werror",
            "-proc:none",
            "-d",
            classes.toString(),
            SOURCE.toString(),
            STEAM_PLANT.toString(),
            SOLAR_COMBINED.toString()
        };
        int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments);
        assertThat(status).as("%s", said).isZero();
    }

    @Test
    void thePumpBringsTheTemperatureBackAfterACloud() {
        var csv = new StringWriter();
        try (JvmStepper plant = ModelChoice.of(SOURCE.toString()).onJvm()) {
            new Scenario()
                    .input(TableSource.of(Path.of("../examples/SolarHeater-in.csv")), Map.of())
                    .step(10.0)
                    .run(plant, csv, Listener.SILENT);
        }
        ResultTable run = ResultTable.of(csv.toString());
        double[] celsius = Arrays.stream(run.column("outletTemperature"))
                .map(kelvin -> kelvin - 273.15)
                .toArray();
        assertThat(celsius[0]).isCloseTo(300, within(0.01));
        assertThat(run.column("oilFlow")[0]).isCloseTo(4.9, within(0.05));
        assertThat(run.column("usefulPower")[0]).isCloseTo(1.06e6, within(5e3));
        assertThat(Arrays.stream(celsius).min().orElseThrow()).isCloseTo(267, within(0.5));
        assertThat(Arrays.stream(celsius).max().orElseThrow()).isCloseTo(331, within(0.5));
        assertThat(celsius[celsius.length - 1]).isCloseTo(300, within(1.0));
    }

    @Test
    void aPinSizesTheCollectors() {
        Map<String, String> found = new Pins(Map.of("usefulPower", "1.5MW"), List.of("field.collectorLength"))
                .meet(SOURCE.toString(), Map.of(), Listener.SILENT);
        assertThat(Double.parseDouble(found.get("field.collectorLength"))).isCloseTo(66, within(0.5));
    }

    @Test
    void theSteamPlantRidesThroughACloudAndClosesItsBalances() {
        Simulation run =
                new Simulation(ModelChoice.of(STEAM_PLANT.toString()).entry().assemble(Settings.NONE));
        run.start();
        var balances = new Balances(run);
        assertThat(run.get("electricalPower")).isCloseTo(1e6, within(1e3));
        assertThat(run.get("liveSteamPressure")).isCloseTo(42.5e5, within(0.05e5));
        run.set("dni", 425);
        run.advanceTo(1200);
        assertThat(run.get("electricalPower")).isCloseTo(0.55e6, within(5e3));
        assertThat(run.get("liveSteamPressure")).isCloseTo(26.5e5, within(0.05e5));
        assertThat(balances.massError()).isLessThan(1e-6);
        assertThat(balances.energyError()).isLessThan(1e-4);
        OrderGuard.check(run);
    }

    @Test
    void theSunAddsSteamToTheCombinedCycleThroughACloudyDay(@TempDir Path folder) throws IOException {
        Path weather = folder.resolve("day.csv");
        Cli.run(
                        "weather",
                        "--synthetic",
                        "--site",
                        "32.1,-110.9,-7",
                        "--date",
                        "2026-06-21",
                        "--clouds",
                        1,
                        "-o",
                        weather)
                .succeeded();
        var csv = new StringWriter();
        try (JvmStepper plant = ModelChoice.of(SOLAR_COMBINED.toString()).onJvm()) {
            new Scenario().input(TableSource.of(weather), Map.of()).step(600.0).run(plant, csv, Listener.SILENT);
        }
        ResultTable run = ResultTable.of(csv.toString());
        var steamTurbine = Arrays.stream(run.column("steamTurbinePower")).summaryStatistics();
        assertThat(Arrays.stream(run.column("solarHeat")).max().orElseThrow()).isBetween(30e6, 50e6);
        assertThat(steamTurbine.getMax() - steamTurbine.getMin()).isBetween(12e6, 35e6);
        assertThat(Arrays.stream(run.column("hpDrumLevel")).boxed()).allMatch(level -> Math.abs(level - 0.5) < 0.1);
        assertThat(Arrays.stream(run.column("bypassOpeningCommand")).max().orElseThrow())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "RankinePlant, models/RankinePlant.svg",
        "OneMegawattPlant, models/OneMegawattPlant.svg",
        "DirectSteamPlant, models/DirectSteamPlant.svg",
        "StoragePlant, models/StoragePlant.svg",
        "CombinedCyclePlant, models/CombinedCyclePlant.svg",
        "CoalPlant, models/CoalPlant.svg",
        "../examples/SteamPlant.java, guide/SteamPlant.svg"
    })
    void theManualsDiagramsAreThoseOfTheModels(String model, String file) {
        assertThat(Path.of("../docs", file))
                .as("heliofmu list %s --diagram docs/%s", model, file)
                .hasContent(ModelChoice.of(model).diagram());
    }
}
