package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Journal;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.numerics.Elementary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model gives on the JVM all that its FMU gives. */
class JvmOptionTest {
    @TempDir
    Path folder;

    private Path pot;

    @BeforeEach
    void writeFiles() throws IOException {
        pot = Dist.resource("Pot.java", folder);
        Files.writeString(folder.resolve("steam.csv"), "time,steamFlow\n0,49.78\n20,55\n");
        Files.writeString(folder.resolve("heat.csv"), "time,heat\n0,1\n1,40\n");
        Files.writeString(
                folder.resolve("test.csv"),
                "time,steamFlow,pressure\n0,49.78,85e5\n20,55,85e5\n40,55,84.5e5\n60,55,84e5\n");
    }

    /** An @ stands for the folder. */
    private Cli cli(String line) {
        return Cli.run(Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 60,          | simulate DrumBoiler --input @steam.csv --stop 60 --record *
            0 | 60,          | simulate DrumBoiler --input @steam.csv --stop 60 --model-exchange
            0 | pins with    | simulate DrumBoiler --pin level=1.1 --free initialLevel --stop 20
            0 | has run dry  | simulate DrumBoiler --set feedFlow=0 --stop 1h --step 600
            2 | heatInput    | simulate DrumBoiler --set heatInput=-1e15
            0 | has run dry  | sweep DrumBoiler --vary feedFlow=0,49.78 --stop 1h --step 600 --jobs 2
            0 | directional  | linearize DrumBoiler --set feedFlow=55 --at 1min
            0 | differences  | linearize DrumBoiler --differences
            0 | heatInput    | linearize DrumBoiler --pin pressure=85bar --pin level=1.2 --free heatInput --free feedFlow
            """)
    void aCommandPrintsTheSameEitherWay(int status, String said, String line) {
        Cli exported = cli(line);
        assertThat(exported.out() + exported.err()).contains(said);
        assertThat(exported.status()).isEqualTo(status);
        assertThat(cli(line + " --jvm")).isEqualTo(exported);
    }

    /** The method of distortion goes back to a saved state at each row. */
    @Test
    void aCalibrationIsTheSameEitherWay() {
        String line = "calibrate DrumBoiler --data @test.csv --measure pressure --fit heatInput=70..95MW"
                + " --distortion feedFlow=20";
        Cli exported = cli(line);
        assertThat(exported.out()).contains("heatInput", "feedFlow");
        assertThat(cli(line + " --jvm")).isEqualTo(exported);
    }

    @Test
    void theReportsDifferOnlyInTheCommand() throws IOException {
        String line = "simulate DrumBoiler --input @steam.csv --stop 60 --report @run.html";
        cli(line + " --native").succeeded();
        String exported = Files.readString(folder.resolve("run.html"));
        cli(line + " --jvm").succeeded();
        assertThat(folder.resolve("run.html")).content().isEqualTo(exported.replace(" --native", " --jvm"));
    }

    @Test
    @Tag("full")
    void aUsersModelHasTheBitsTextsAndWarningsOfItsFmu() {
        String line = "simulate @Pot.java --input @heat.csv --stop 10 --set label=thé --record *";
        Cli first = cli(line + " --native");
        Cli exported = cli(line + " --native");
        assertThat(first.err()).contains("Translating Pot to C");
        assertThat(exported.succeeded()).contains("thé!");
        assertThat(exported.err()).contains("high: 100% over #1");
        assertThat(cli(line)).isEqualTo(exported);

        for (String fault : List.of("fault=1", "fault=2", "fault=3", "lid.leak=0")) {
            Cli onJvm = cli(line + " --set " + fault);
            String withoutLine = onJvm.err().replaceAll(", at Pot.java.*", "");
            assertThat(new Cli(onJvm.status(), onJvm.out(), withoutLine))
                    .isEqualTo(cli(line + " --native --set " + fault));
        }
    }

    @Test
    void aSourceRunsWithNoExportAndWithTheFunctionsOfAnFmu() {
        Cli run = cli("simulate @Pot.java --record curve");
        assertThat(run.err()).isEmpty();
        ResultTable result = ResultTable.of(run.succeeded());
        double[] expected = Arrays.stream(result.column("time"))
                .map(time -> 1.5 + Elementary.sin(time))
                .map(x -> Elementary.exp(x) * Elementary.pow(x, 0.3)
                        + Elementary.log(x) * Elementary.cos(x)
                        + Elementary.log10(x))
                .toArray();
        assertThat(result.column("curve")).hasSize(101).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "simulate, 1, thrown, fmi2ExitInitializationMode",
        "simulate, 2, thrown, boiled dry",
        "linearize, 3, endless, StackOverflowError"
    })
    void whatIsThrownNamesTheUsersLine(String command, int fault, String mark, String said) throws IOException {
        Cli run = cli(command + " @Pot.java --set fault=" + fault);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(said, ", at " + line(mark)).doesNotContain("\tat ", "internal error");
    }

    @Test
    void aFailedStartNamesThePart() {
        Cli run = cli("simulate @Pot.java --set lid.leak=0");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("no steady state", "lid.steam").doesNotContain("\tat ", "internal error");
    }

    @Test
    void aCompileErrorNamesTheLine() throws IOException {
        edit("IllegalStateException", "Unknown");
        Cli run = cli("sweep @Pot.java --vary heat=1,2");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(line("thrown") + ": error: cannot find symbol");
    }

    @Test
    void aSweepLosesOnlyTheRowsThatThrowOrOverflow() throws IOException {
        Cli sweep = cli("sweep @Pot.java --vary fault=3,0,2,4 --measure level --jobs 1");
        assertThat(sweep.status()).isOne();
        assertThat(sweep.out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).contains("failed", "StackOverflowError, at " + line("endless")),
                        row -> assertThat(row).contains("ok"),
                        row -> assertThat(row).contains("failed", "boiled dry, at " + line("thrown")),
                        row -> assertThat(row).contains("ok"));
    }

    @Test
    void theThreadsOfASweepShareNoStaticField() throws IOException {
        edit("double x =", "SCRATCH[0] = seen == null || seen == Thread.currentThread() ? SCRATCH[0] : 0; double x =");
        edit(
                "public Pot() {",
                "private static Thread seen; public Pot() { seen = seen == null ? Thread.currentThread() : seen;");
        String sweep = cli("sweep @Pot.java --vary heat=1,1,1,1 --measure level --jobs 2")
                .succeeded();
        assertThat(sweep.lines().skip(1)).hasSize(4).allMatch(row -> row.matches(".*,2(\\.0+\\d*)?(,.*)?"));
    }

    @Test
    void aJournalNoticesAnEditThatLeavesTheDescriptionAsItWas() throws IOException {
        Path journal = folder.resolve("journal");
        String guid = sweepWithoutFinishing(journal);
        assertThat(sweepWithoutFinishing(journal)).isEqualTo(guid);
        edit("GAIN = 2", "GAIN = 3");
        assertThat(sweepWithoutFinishing(folder.resolve("other"))).isEqualTo(guid);
        assertThatThrownBy(() -> sweepWithoutFinishing(journal))
                .hasMessageContaining("differs from this one in its FMU");
    }

    private String sweepWithoutFinishing(Path file) {
        try (Fmu fmu = FmuCache.onJvm(pot.toString(), Map.of()).open();
                StepperPool pool = StepperPool.of(fmu, 1)) {
            ModelDescription model = fmu.description();
            var sweep = new Sweep(
                    new Scenario().plan(model, Listener.SILENT),
                    new Design(List.of(Factor.parse(model, "heat", "1,2")), new Design.Sampling(0, 1, false)),
                    Measure.parse(model, List.of("level")));
            try (Journal journal = Journal.open(file, fmu, sweep, false)) {
                sweep.resume(pool, journal, Listener.SILENT);
            }
            return model.guid();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate @any.fmu --jvm               | any.fmu is an FMU, which runs only as native code
            simulate @any.ssp --jvm               | any.ssp is a system of FMUs
            sweep SteamChain --jvm --vary dni=1,2 | SteamChain is a system of FMUs
            linearize DrumBoilr --jvm             | DrumBoiler
            simulate DrumBoiler --jvm --native    | give either --jvm or --native
            simulate @Pot.java -o @Pot.java       | would overwrite
            """)
    void namesWhatIsWrong(String line, String message) throws IOException {
        Files.createFile(folder.resolve("any.fmu"));
        Cli refused = cli(line);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    private String line(String mark) throws IOException {
        String before = Files.readString(pot).split("// " + mark, -1)[0];
        return "Pot.java:" + before.lines().count();
    }

    private void edit(String old, String replacement) throws IOException {
        Files.writeString(pot, Files.readString(pot).replace(old, replacement));
    }
}
