package org.heliofmu.harness.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Design.Sampling;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the foreign FMU of meter.c, which integrates gain times power, and fails at a power of 13. */
class SweepTest {
    @TempDir
    Path folder;

    private Fmu fmu;
    private Path journal;

    @BeforeEach
    void open() throws Exception {
        fmu = Fmu.open(Meter.fmu(folder, xml -> xml.replace("\"steps\"", "\"=steps&lt;i>\""), Map.of()));
        journal = Journal.beside(folder.resolve("table.csv"));
    }

    @AfterEach
    void close() {
        fmu.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power | 1,2.5,4kW       | 1000 2500 4000
            power | 500W, 1kW       | 500 1000
            power | 1..2kW:3        | 1000 1500 2000
            gain  | 0.1..0.5:5      | 0.1 0.2 0.3 0.4 0.5
            gain  | 0.2..-0.1:4     | 0.2 0.1 0 -0.1
            gain  | 1e-2..10:4:log  | 0.01 0.1 1 10
            on    | true,false      | 1 0
            """)
    void readsListsAndGrids(String name, String text, String expected) {
        assertThat(factor(name + "=" + text).levels().stream().map(Setting::number))
                .containsExactlyElementsOf(
                        Arrays.stream(expected.split(" ")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            powr=1                            | did you mean 'power'
            energy=1                          | cannot be set
            power=1..6kW:3                    | outside its range
            power=1,,2                        | is not a number
            power=1..2bar:3                   | measures something else
            power=1..2:1                      | a grid has from 2
            power=1..2:x                      | a range is written
            power=1...2:3                     | is not a range
            power=1:1:5                       | a range is written
            power=100-500                     | a range is written
            power=1kW,2                       | '2' needs a unit too
            power=0..2:3:log                  | must be above zero
            on=0..1:2                         | list the values
            power=1..2                        | needs a positive --samples
            power=1..2:2000 gain=1..2:2000    | 4000000 runs
            """)
    void refusesBadValues(String factors, String message) {
        assertThatThrownBy(() -> design(Sampling.NONE, factors.split(" ")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void samplesAreSeededAndALatinHypercubeFillsEveryPart() {
        Design latin = design(new Sampling(20, 7, true), "power=0..20", "gain=1..1048576:log");
        assertThat(Arrays.stream(column(latin, 0))
                        .mapToInt(value -> (int) value)
                        .sorted())
                .containsExactlyElementsOf(IntStream.range(0, 20).boxed().toList());
        assertThat(Arrays.stream(column(latin, 1)).mapToInt(Math::getExponent).sorted())
                .containsExactlyElementsOf(IntStream.range(0, 20).boxed().toList());
        double[] five = column(design(new Sampling(5, 7, false), "power=0..20"), 0);
        assertThat(column(design(new Sampling(9, 7, false), "gain=0..20", "power=0..20"), 1))
                .startsWith(five);
        assertThat(column(design(new Sampling(5, 8, false), "power=0..20"), 0)).doesNotContain(five);
    }

    @Test
    void aFailedRunIsARowWhateverTheNumberOfThreads() {
        Sweep sweep = sweep(new Scenario(), "power=12,13", "gain=-1,2");
        String expected = """
                run,power,gain,energy:final,energy:mean,energy:min,energy:max,energy:integral,'=steps<i>:final,status,message,format,warningCount,warnings
                1,12,-1,-24,-12,-24,0,-24,2,ok,,2,0,
                2,12,2,48,24,0,48,48,2,ok,,2,0,
                3,13,-1,,,,,,,failed,"Meter failed after 0 s (fmi2DoStep returned error): power is 13, fault #1",2,0,
                4,13,2,,,,,,,failed,"Meter failed after 0 s (fmi2DoStep returned error): power is 13, fault #1",2,0,
                """;
        assertThat(csv(run(sweep, 1))).isEqualTo(expected);
        assertThat(csv(run(sweep, 3))).isEqualTo(expected);
        assertThat(SweepPage.of(fmu.description(), run(sweep, 2)).html())
                .contains("4 runs, of which 2 failed", "energy:mean over gain")
                .doesNotContain("steps<i>");
    }

    @Test
    void marksARunThatTheModelEnds() {
        assertThat(csv(run(sweep(new Scenario().stop(2000.0).step(300.0), "power=1"), 1)))
                .contains(",ended,Meter ended the run at 1000 s,");
    }

    @Test
    void holdsAnInputBetweenRowsAndRefusesToVaryIt() {
        Scenario driven = new Scenario().input(Meter.table("time,power 0,10 1,30 2,99"), Map.of());
        var sweep = new Sweep(
                driven.plan(fmu.description(), Listener.SILENT),
                design(Sampling.NONE, "gain=1"),
                Measure.parse(fmu.description(), List.of("power:mean")));
        assertThat(run(sweep, 1).results().get(0).figures()).containsExactly(20);
        assertThatThrownBy(() -> sweep(driven, "power=1,2")).hasMessageContaining("power cannot be varied");
    }

    @Test
    void resumesFromAJournalThatIsCutAnywhere() throws Exception {
        Sweep sweep = sweep(new Scenario(), "power=12,13,14");
        String whole = csv(run(sweep, 1));
        assertThat(resume(sweep, whole)).isEqualTo(3);
        String lines = Files.readString(journal);
        List<Integer> cuts = new ArrayList<>(List.of(0, 5, 40));
        for (int end = lines.indexOf('\n'); end >= 0; end = lines.indexOf('\n', end + 1)) {
            cuts.addAll(List.of(end - 2, end, end + 1));
        }
        for (int cut : cuts) {
            Files.writeString(journal, lines.substring(0, cut));
            long intact = lines.lines()
                    .skip(1)
                    .filter(lines.substring(0, cut)::contains)
                    .count();
            assertThat(resume(sweep, whole)).as("cut at %d", cut).isEqualTo(3 - intact);
            assertThat(resume(sweep, whole)).isZero();
        }
    }

    @Test
    void passesOverALineThatIsNoRunOfTheSweepThoughItsChecksumHolds() throws Exception {
        Sweep sweep = sweep(new Scenario(), "power=12");
        String whole = csv(run(sweep, 1));
        resume(sweep, whole);
        List<String> lines = Files.readAllLines(journal);
        String sound = lines.get(1).substring(lines.get(1).indexOf('\t'));
        for (String entry : List.of(
                sound.replaceFirst("0", "1"),
                sound.replaceFirst("0", "x"),
                sound.replace("OK", "good"),
                sound.replace("OK\t", "OK\t1 "),
                sound.replaceFirst("OK\t\\S+", "OK\tNaN"),
                sound + "\\u12")) {
            Files.write(journal, List.of(lines.get(0), Journal.checksum(entry) + entry));
            assertThat(resume(sweep, whole)).as(entry).isEqualTo(1);
        }
    }

    @Test
    void refusesTheJournalOfAnotherSweep() throws Exception {
        Sweep first = sweep(new Scenario(), "power=1,2");
        resume(first, csv(run(first, 1)));
        String kept = Files.readString(journal);
        Map.of(
                        "cases", sweep(new Scenario(), "power=1,3"),
                        "times", sweep(new Scenario().stop(3.0), "power=1,2"),
                        "settings", sweep(new Scenario().set(Map.of("gain", "2")), "power=1,2"),
                        "inputs", sweep(new Scenario().input(Meter.table("time,on 0,1 2,0"), Map.of()), "power=1,2"))
                .forEach((part, other) -> assertThatThrownBy(() -> Journal.open(journal, fmu.file(), other, false))
                        .hasMessageContaining("differs from this one in its " + part + ";"));
        Path another = Meter.fmu(folder, xml -> xml, Map.of());
        assertThatThrownBy(() -> Journal.open(journal, another, first, false)).hasMessageContaining("in its FMU;");
        assertThat(journal).hasContent(kept);

        try (Journal restarted = Journal.open(journal, another, first, true)) {
            assertThat(restarted.earlier()).isEmpty();
            assertThatThrownBy(() -> Journal.open(journal, another, first, true))
                    .hasMessageContaining("another sweep is writing");
        }
        assertThat(journal).doesNotExist();
        Files.writeString(journal, "my notes");
        assertThatThrownBy(() -> Journal.open(journal, another, first, true)).hasMessageContaining("is in the way");
        assertThat(journal).hasContent("my notes");
    }

    /** Gives the number of runs that it did, and leaves the journal. */
    private long resume(Sweep sweep, String expected) {
        var runs = new AtomicInteger();
        try (Journal opened = Journal.open(journal, fmu.file(), sweep, false);
                var pool = StepperPool.of(
                        listener -> {
                            runs.incrementAndGet();
                            return FmuStepper.of(fmu, listener);
                        },
                        1)) {
            assertThat(csv(sweep.resume(pool, opened, Listener.SILENT))).isEqualTo(expected);
        }
        return runs.get();
    }

    private SweepTable run(Sweep sweep, int jobs) {
        try (var pool = StepperPool.of(fmu, jobs)) {
            return sweep.run(pool, Listener.SILENT);
        }
    }

    private Sweep sweep(Scenario scenario, String... factors) {
        return new Sweep(
                scenario.plan(fmu.description(), Listener.SILENT),
                design(Sampling.NONE, factors),
                Measure.parse(fmu.description(), List.of("energy:final,mean,min,max,integral", "=steps<i>")));
    }

    private Design design(Sampling sampling, String... factors) {
        return new Design(Arrays.stream(factors).map(this::factor).toList(), sampling);
    }

    private Factor factor(String text) {
        return Factor.parse(fmu.description(), text.split("=")[0], text.split("=")[1]);
    }

    private static double[] column(Design design, int factor) {
        return IntStream.range(0, design.size())
                .mapToDouble(run -> design.settings(run).get(factor).number())
                .toArray();
    }

    private static String csv(SweepTable table) {
        return table.write(new StringWriter()).toString();
    }
}
