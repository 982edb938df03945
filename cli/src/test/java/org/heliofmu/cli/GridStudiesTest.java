package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The uses of docs/guide/grid-studies.md. */
class GridStudiesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();
    private static final double RATING = 111e6;
    private static final double DISPATCH = 70e6;
    private static final double DROOP = 0.05;

    @TempDir
    Path folder;

    private static double[] between(ResultTable run, String name, double from, double to) {
        double[] time = run.column("time");
        double[] values = run.column(name);
        return IntStream.range(0, time.length)
                .filter(k -> time[k] >= from && time[k] <= to)
                .mapToDouble(k -> values[k])
                .toArray();
    }

    private static void assertStays(ResultTable run, String name, double from, double to, double value, double margin) {
        assertThat(Arrays.stream(between(run, name, from, to)))
                .as("%s from %s to %s s", name, from, to)
                .isNotEmpty()
                .allSatisfy(found -> assertThat(found).isCloseTo(value, within(margin)));
    }

    private static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static double lowest(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private void python(String... arguments) {
        assumeTrue(Tool.ANDES.version().isPresent(), Tool.ANDES.absence());
        Tool.Output said = Tool.ANDES.run(folder, arguments);
        assertThat(said.status()).as(said.text()).isZero();
    }

    private ResultTable onIeee14(String event, int seconds) throws IOException {
        String fmu = Cli.fmu("StoragePlant").toAbsolutePath().toString();
        python(EXAMPLES.resolve("andes_ieee14.py").toString(), fmu, event, "--stop=" + seconds, "-o", "run.csv");
        ResultTable run = ResultTable.of(Files.readString(folder.resolve("run.csv")));
        assertThat(run.last("time")).isEqualTo(seconds);
        assertStays(run, "frequency", 0, 0.99, 60, 1e-4);
        assertStays(run, "turbinePower", 0, 0.99, DISPATCH, 1e4);
        return run;
    }

    @Test
    @Tag("full")
    void inAndesThePlantPicksUpItsShareOfALostUnit() throws IOException {
        ResultTable run = onIeee14("trip", 25);
        double settled = run.last("frequency");
        // Of 30 MW, beside three units of 100 MVA with the same droop. The lines' losses change a little.
        assertThat(60 - settled).isCloseTo(60 * DROOP * 30e6 / (RATING + 300e6), withinPercentage(8));
        assertStays(run, "frequency", 15, 25, settled, 0.01);
        assertThat(lowest(run.column("frequency"))).isBetween(59.4, settled - 0.05);
        assertThat(run.last("turbinePower") - DISPATCH)
                .isCloseTo(RATING * (1 - settled / 60) / DROOP, withinPercentage(5));
        assertThat(run.last("machinePower")).isCloseTo(run.last("turbinePower"), withinPercentage(0.1));
    }

    @Test
    @Tag("full")
    void inAndesTheGovernorCatchesALoadRejection() throws IOException {
        ResultTable run = onIeee14("rejection", 15);
        assertStays(run, "machinePower", 1.1, 15, 0, 1);
        assertStays(run, "valveOpening", 1.5, 15, 0, 0.03);
        double peak = highest(run.column("speed"));
        assertThat(peak).isBetween(1.003, 1.1);
        assertThat(run.last("speed")).isBetween(0.99, peak - 0.001);
        assertThat(run.last("generatorMode")).isEqualTo(GeneratorMode.NO_LOAD.ordinal() + 1);
        assertThat(60 - run.last("frequency")).isCloseTo(60 * DROOP * DISPATCH / 400e6, withinPercentage(8));
    }

    @Test
    @Tag("full")
    void thePlantChargesByDayAndFollowsTheEveningsSchedule() throws IOException {
        Path report = folder.resolve("evening.html");
        ResultTable run = ResultTable.of(Cli.run(
                        "simulate",
                        Cli.fmu("StoragePlant"),
                        "--synthetic",
                        "--site=32.13,-110.95,-7",
                        "--date=2026-12-21",
                        "--input",
                        EXAMPLES.resolve("StoragePlant-evening.csv"),
                        "--report",
                        report)
                .succeeded());
        double hour = 3600;
        assertStays(run, "electricalPower", 0, 16 * hour, 0, 0);
        assertStays(run, "storageLevel", 0, 7 * hour, 0.3, 0.02);
        assertStays(run, "storageLevel", 15.9 * hour, 16 * hour, 1, 0.05);
        assertStays(run, "electricalPower", 17.25 * hour, 18 * hour, 60e6, 1e6);
        assertStays(run, "electricalPower", 18.1 * hour, 21 * hour, 100e6, 1e6);
        assertStays(run, "electricalPower", 21.1 * hour, 23 * hour, 50e6, 1e6);
        assertStays(run, "electricalPower", 23.2 * hour, 24 * hour, 0, 0);
        // Two minutes into the ramp of a tenth of the rating in each.
        assertStays(run, "electricalPower", 18 * hour + 120, 18 * hour + 120, 60e6 + 0.2 * RATING, 2e6);
        assertThat(run.last("storageLevel")).isBetween(0.2, 0.5);
        assertThat(report).content().contains("storageLevel", "electricalPower");
    }

    @Test
    @Tag("full")
    void aFittedRecordAnswersInAndesAsThePlantDoes() throws IOException {
        String said = Cli.run(
                        "governor",
                        Cli.fmu("StoragePlant"),
                        "--set=powerSetpoint=70MW",
                        "--duration=20",
                        "--bus=1",
                        "--mva=125",
                        "-o",
                        folder.resolve("steps.csv"),
                        "--ieeeg1",
                        folder.resolve("IEEEG1.dyr"),
                        "--tgov1",
                        folder.resolve("TGOV1.dyr"))
                .succeeded();
        assertThat(said).contains("At 63.1 % of 111 MW");
        python(Dist.resource("dyr_step.py", folder).toString());
        ResultTable ours = ResultTable.of(Files.readString(folder.resolve("steps.csv")));
        ResultTable theirs = ResultTable.of(Files.readString(folder.resolve("andes.csv")));
        double response = 0.1 / 50 / DROOP;
        for (String model : List.of("IEEEG1", "TGOV1")) {
            for (int k = 0; k < theirs.rows().length; k++) {
                int sample = (int) Math.round(10 * theirs.column("time")[k]);
                double share = theirs.column(model)[k] / RATING;
                assertThat(share).as(model).isCloseTo(ours.column("fall." + model)[sample], within(0.005 * response));
                assertThat(share).as(model).isCloseTo(ours.column("fall.plant")[sample], within(0.05 * response));
            }
            assertThat(theirs.last(model)).isCloseTo(response * RATING, withinPercentage(10));
        }
    }

    @Test
    void aGovernorIsFittedToASmallPlant() {
        Cli run = Cli.run("governor", "RankinePlant", "--set=powerSetpoint=1.5MW", "--duration=20");
        assertThat(run.succeeded())
                .contains("of 2.2 MW", "IEEEG1  K=", "RMS to 20 s", "from there to 100 s")
                .containsPattern("R=0\\.0(49|5)");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            governor GridArea                                     | has no variable 'gridFrequency'
            governor PlantOnGrid                                  | is a system
            governor RankinePlant --set=powerSetpoint=0           | is off line
            governor RankinePlant --deviation=0                   | between 0.001 and 2 Hz
            governor RankinePlant --duration=1h                   | between 5 and 600 s
            governor RankinePlant --mva=0                         | --mva must
            governor RankinePlant --bus=0                         | --bus must
            governor RankinePlant --ieeeg1=a.dyr --tgov1=a.dyr    | --tgov1 would overwrite
            simulate GridArea --synthetic                         | needs --site and --date
            simulate GridArea --synthetic --weather=day.csv       | either --weather or --synthetic
            simulate GridArea --clouds=1                          | --clouds needs --synthetic
            """)
    void badInputIsNamed(String line, String reason) {
        Cli run = Cli.run((Object[]) line.split(" ", -1));
        assertThat(run.err()).contains(reason);
        assertThat(run.status()).isEqualTo(2);
    }
}
