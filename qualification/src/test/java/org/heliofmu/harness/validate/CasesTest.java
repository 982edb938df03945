package org.heliofmu.harness.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.validate.Result.Status;
import org.heliofmu.numerics.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesTest {
    private static final Source PAPER = new Source("Paper", "A paper.");

    private final Cases cases = new Cases(null);
    private final Cases.From paper = cases.from(Origin.PUBLISHED, PAPER);

    @Test
    void aPrintedFigureIsMetToHalfItsLastDigit() {
        paper.add("in", "m", digits("26.20"), () -> 26.2041);
        paper.add("out", "m", digits("26.20"), () -> 26.206);
        paper.add("undefined", "m", atMost(1), () -> Double.NaN);
        List<Result> results = cases.run();
        assertThat(results).extracting(Result::status).containsExactly(Status.MET, Status.MISSED, Status.MISSED);
        assertThat(results.get(1).cells())
                .containsExactly("out", "m", "26.20", "26.206", "0.005", "MISSED, off by 0.006", "published", "Paper");
    }

    @Test
    void aFaultInTheSourceIsShownAndJudgedByTheCorrectedFigure() {
        paper.add("right", "W", percent(800, 1), () -> 484).restsOnFault("It is per metre.", percent(484, 1));
        paper.add("wrong", "W", percent(800, 1), () -> 800).restsOnFault("It is per metre.", percent(484, 1));
        List<Result> results = cases.run();
        assertThat(results.get(0).cells()).contains("fault in source, off by -316");
        assertThat(results.get(0).note()).isEqualTo("right: It is per metre. Without the fault: 484 within 1 %.");
        assertThat(results.get(1).status()).isEqualTo(Status.MISSED);
    }

    @Test
    void aFittedFigureIsNotCountedAsMetAndCanStillBeMissed() {
        paper.add("near", "K", within(10, 1), () -> 10.5).fitted("The gain is fitted to it.");
        paper.add("far", "K", within(10, 1), () -> 12).fitted("The gain is fitted to it.");
        List<Result> results = cases.run();
        assertThat(results).extracting(Result::status).containsExactly(Status.FITTED, Status.MISSED);
        assertThat(results.get(0).cells()).contains("fitted");
        assertThat(Result.notes(results)).containsExactly("near; far: The gain is fitted to it.");
    }

    @Test
    void aKnownDifferenceIsShownAndIsAMissWhenItGrows() {
        for (double obtained : new double[] {0.5, 2.5, 3.5}) {
            paper.add("error", "K", atMost(1), () -> obtained).differs("A cloud is missing.", atMost(3));
        }
        List<Result> results = cases.run();
        assertThat(results).extracting(Result::status).containsExactly(Status.MET, Status.DIFFERS, Status.MISSED);
        assertThat(results.get(0).note()).isEmpty();
        assertThat(results.get(1).cells()).contains("at most 1", "differs, off by 1.50");
        assertThat(results.get(1).note()).isEqualTo("error: A cloud is missing. It is held to at most 3.");
    }

    @Test
    void aFurtherRequirementAddsNoRowButCanMakeAMiss() {
        paper.add("holds", "", atMost(1), () -> 0).requires("The other", atMost(2), () -> 2);
        paper.add("fails", "", atMost(1), () -> 0).requires("The other", atMost(2), () -> 3);
        List<Result> results = cases.run();
        assertThat(results).extracting(Result::status).containsExactly(Status.MET, Status.MISSED);
        assertThat(results.get(1).note()).isEqualTo("fails: The other is 3.0, and should be at most 2.");
    }

    @Test
    void thePageOpensWithTheCountOfAllItsRowsByOriginAndResult(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("page.md");
        paper.add("a | b", "", atMost(1), () -> 0.5);
        paper.add("c", "", atMost(1), () -> 2).differs("Unknown.", atMost(3));
        cases.from(Origin.MEASURED, PAPER).add("d", "", atMost(1), () -> 0).fitted("By us.");
        cases.invariants().add("e", "", atMost(1), () -> 2);
        for (Group group : Group.select(List.of("water", "diss-loop"))) {
            var page = new ValidationPage(file);
            page.put(group, cases.run());
            page.save();
        }
        assertThat(Files.readAllLines(file).stream().filter(line -> line.startsWith("|")))
                .startsWith(
                        "| origin | figures | met | fitted | differs | fault in source | MISSED |",
                        "| --- | --- | --- | --- | --- | --- | --- |",
                        "| measured | 2 | 0 | 2 | 0 | 0 | 0 |",
                        "| published | 4 | 2 | 0 | 2 | 0 | 0 |",
                        "| derived | 0 | 0 | 0 | 0 | 0 | 0 |",
                        "| invariant | 2 | 0 | 0 | 0 | 0 | 2 |",
                        "| all | 8 | 2 | 2 | 2 | 0 | 2 |");
    }

    @Test
    void aFailedRunIsAMissWithItsCauseAndMissingDataIsNot() {
        paper.add("fails", "", atMost(1), () -> {
            throw new SolverException("it froze");
        });
        paper.add("needs data", "", atMost(1), () -> cases.data("a.csv").getNameCount());
        List<Result> results = cases.run();
        assertThat(results).extracting(Result::status).containsExactly(Status.MISSED, Status.NOT_RUN);
        assertThat(results.get(0).note()).isEqualTo("fails: it froze");
    }

    @Test
    void aDataFolderWithoutTheFileIsBadInput(@TempDir Path folder) {
        var given = new Cases(folder);
        given.from(Origin.MEASURED, PAPER)
                .add("", "", atMost(1), () -> given.data("a.csv").getNameCount());
        assertThatThrownBy(given::run).isInstanceOf(BadInputException.class).hasMessageEndingWith("has no file a.csv");
    }

    @Test
    void thePageKeepsTheGroupsThatWereNotRun(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("page.md");
        paper.add("a|b", "", atMost(1), () -> 0.5);
        for (Group group : Group.select(List.of("water", "diss-loop"))) {
            var page = new ValidationPage(file);
            page.put(group, cases.run());
            page.save();
        }
        assertThat(Files.readString(file)).contains("(`water`)", "(`diss-loop`)", "| a\\|b |  | at most 1 | 0.50 |");
    }

    @Test
    void anotherFileIsNotOverwritten(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("README.md"), "# Mine\n");
        assertThatThrownBy(() -> new ValidationPage(file)).hasMessageContaining("not a validation page");
    }
}
