package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.ssp.SystemStructure.End;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The example systems, run as a user would run them.
 *
 * <p>Maestro does not read SSP, and refuses enumeration parameters, which the test therefore declares as Integers. The
 * test also sets a tolerance of 1e-6, since Maestro's own 0.1 leaves the loop's flow up to 2 % off.
 */
class SystemsTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final List<String> COMPARED = List.of(
            "loop.outletFlow",
            "loop.outletTemperature",
            "turbine.inletPressure",
            "turbine.outletFlow",
            "turbine.shaftPower",
            "condenser.inletPressure");

    @TempDir
    Path folder;

    @Test
    void theSteamChainMatchesItsComponentsJoinedInOneModel() {
        ResultTable coupled = simulate("SteamChain", "--input", EXAMPLES.resolve("SteamChain-in.csv"));
        var model = new JoinedChain();
        var joined = new Simulation(model);
        joined.setUp(0, 1e-6);
        joined.start();
        for (double[] row : coupled.rows()) {
            joined.advanceTo(row[0]);

            for (String name : COMPARED) {
                assertThat(row[coupled.names().indexOf(name)])
                        .as("%s at %s s", name, row[0])
                        .isCloseTo(model.get(joined, name), withinPercentage(row[0] == 0 ? 1e-4 : 1));
            }
            for (String input : List.of("dni", "feedFlow", "valveOpening", "coolantTemperature")) {
                joined.set(input, row[coupled.names().indexOf(input)]);
            }
        }
        var power = Arrays.stream(coupled.column("shaftPower")).summaryStatistics();
        assertThat(power.getMin()).as("the transient is a large one").isLessThan(0.85 * power.getMax());
    }

    @Test
    void theSteamChainStartsAtRestFarFromItsStartValues() {
        ResultTable run = simulate(
                "SteamChain",
                "--set",
                "dni=500",
                "--set",
                "feedFlow=0.38",
                "--set",
                "condenser.coolantFlow=40",
                "--stop",
                100);
        for (String name : COMPARED) {
            double[] values = run.column(name);
            assertThat(values[100]).as(name).isCloseTo(values[0], withinPercentage(1e-3));
        }
        assertThat(run.column("liveSteamPressure")[0]).isLessThan(4e6);
    }

    /** At half load, where the limit is lowest. Instability shows as a swing of the flow that does not die out. */
    @ParameterizedTest
    @CsvSource({"gauss-seidel, 20, 400, true", "gauss-seidel, 25, 60, false", "jacobi, 8, 400, true"})
    void theSteamChainIsStableUpToTheDocumentedStep(String method, int step, int steps, boolean stable)
            throws IOException {
        Path nudge = Files.writeString(folder.resolve("nudge.csv"), "time,valveOpening\n0,1\n" + step + ",0.98\n");
        double[] flow = simulate(
                        "SteamChain",
                        "--set",
                        "dni=500",
                        "--set",
                        "feedFlow=0.38",
                        "--input",
                        nudge,
                        "--coupling",
                        method,
                        "--fixed-step",
                        "--coupling-step",
                        step,
                        "--stop",
                        steps * step,
                        "--tolerance",
                        1e-7)
                .column("liveSteamFlow");
        double swing = IntStream.range(steps - 30, steps)
                .mapToDouble(i -> Math.abs(flow[i] - flow[i - 1]))
                .max()
                .orElseThrow();
        assertThat(swing).as("kg/s").isBetween(stable ? 0 : 0.01, stable ? 1e-5 : 10);
    }

    /** Maestro hands values on only once at the start, so it sets out from a slightly inconsistent state. */
    @Test
    @Tag("full")
    void maestroAgreesOnTheSteamChain() throws Exception {
        Path cloud = Files.writeString(folder.resolve("cloud.csv"), "time,dni\n0,950\n20,600\n200,600\n");
        Path ssp = steamChain(folder);
        ResultTable ours = simulate(
                ssp,
                "--input",
                cloud,
                "--coupling",
                "jacobi",
                "--fixed-step",
                "--coupling-step",
                0.25,
                "--step",
                0.25,
                "--tolerance",
                1e-6);
        ResultTable theirs = new Maestro(ssp, folder).run(0.25, 200, 1e-6, COMPARED, new End("loop", "dni"), 600, 20);
        assertThat(theirs.column("time")).containsExactly(ours.column("time"));
        for (String name : COMPARED) {
            double[] expected = theirs.column(name);
            double[] obtained = ours.column(name);
            double worst = IntStream.range(0, expected.length)
                    .mapToDouble(i -> Math.abs(obtained[i] / expected[i] - 1))
                    .max()
                    .orElseThrow();
            assertThat(worst).as(name).isLessThan(1e-3);
        }
        assertThat(theirs.column("turbine.shaftPower")[800]).isLessThan(0.8 * ours.column("shaftPower")[0]);
    }

    @Test
    void thePlantAndTheGridShareAStepInLoadByTheirDroops() {
        ResultTable run = simulate("PlantOnGrid", "--input", EXAMPLES.resolve("PlantOnGrid-in.csv"), "--stop", 70);
        double plant = 2.2e6 / 0.05;
        double fall = 1e6 / (plant + 20e6 / 0.05 + 16e6);
        double[] power = run.column("electricalPower");
        assertThat(50 - run.column("frequency")[700]).isCloseTo(50 * fall, withinPercentage(1));
        assertThat(power[700] - power[0]).isCloseTo(plant * fall, withinPercentage(5));
        assertThat(run.column("frequency")[99]).as("before the step").isCloseTo(50, within(1e-4));
    }

    @Test
    void theGridGetsThePlantsPowerLessItsOwnUse() {
        ResultTable run =
                simulate("PlantOnGrid", "--stop", 1, "--record", "grid.generatedPower,netPower,electricalPower");
        assertThat(run.last("grid.generatedPower"))
                .isCloseTo(run.last("netPower"), withinPercentage(0.01))
                .isLessThan(0.995 * run.last("electricalPower"));
    }

    @Test
    void anArchiveIsReproducibleAndRunsLikeItsDescription() throws IOException {
        Path ssp = steamChain(folder);
        assertThat(steamChain(Files.createDirectory(folder.resolve("again")))).hasSameBinaryContentAs(ssp);
        Cli loose = Cli.run("simulate", EXAMPLES.resolve("SteamChain.ssd"), "--stop", 2);
        assertThat(loose.err()).contains("Taking heliofmu's own DissLoop, SteamTurbine, SurfaceCondenser");
        assertThat(Cli.run("simulate", ssp, "--stop", 2).succeeded()).isEqualTo(loose.succeeded());
        assertThat(Cli.run("simulate", ssp, "--output", ssp).err()).contains("would overwrite");
    }

    @ParameterizedTest
    @MethodSource("org.heliofmu.harness.couple.ExampleSystem#names")
    void everyExampleIsListedAndRunsWithoutARemark(String name) {
        assertThat(Cli.run("list").succeeded()).contains(name);
        assertThat(Cli.run("list", name).succeeded()).contains("dni");
        Cli run = Cli.run("simulate", name, "--stop", 5);
        assertThat(run.succeeded()).startsWith("time,dni,");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            simulate missing.ssp                                  | cannot read missing.ssp
            simulate SteamChain --coupling jacoby                 | did you mean 'jacobi'?
            simulate SteamChain --coupling-step 0                 | must be positive
            simulate SteamChain --fixed-step --coupling-tolerance 0.1 | one or the other
            simulate SteamChain --set loop.focs=1                 | did you mean 'loop.focus'?
            simulate SteamChain --set turbine.inletFlow=1         | cannot be set
            simulate GridArea --fixed-step                        | apply to a system
            export SteamChain --set dni=1                         | --set applies to models
            """)
    void badUsageIsExplained(String line, String message) {
        Cli run = Cli.run((Object[]) line.split(" "));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    private static Path steamChain(Path into) {
        var system = new ExampleSystem("SteamChain");
        return system.write(system.models().stream().map(Cli::fmu).toList(), into);
    }

    private static ResultTable simulate(Object... arguments) {
        return ResultTable.of(Cli.run(Stream.concat(Stream.of("simulate"), Stream.of(arguments))
                        .toArray())
                .succeeded());
    }
}
