package org.heliofmu.harness.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.validate.Result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every case, and holds docs/evidence/validation.md to the results. -Dheliofmu.groups=a,b runs only those groups. */
class ValidationTest {
    private static final Path PAGE = Path.of("..", "docs", "evidence", "validation.md");
    private static final int FIRST_ROW = 4;

    static List<String> groups() {
        String chosen = System.getProperty("heliofmu.groups");
        return chosen == null
                ? Sample.of(
                        Group.usualNames(), "water", "vessels", "flow-elements", "turbines", "drum-boiler", "grid-area")
                : List.of(chosen.split(","));
    }

    @ParameterizedTest
    @MethodSource("groups")
    void noCaseIsMissedAndEachIsOnThePage(String name) {
        Group group = Group.select(List.of(name)).get(0);
        List<Result> results = group.run(Group.dataFolder(null));
        assertThat(results)
                .extracting(result -> result.subject.name)
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(results.stream()
                        .filter(result -> result.status() == Status.MISSED)
                        .map(result -> result.cells() + " " + result.note()))
                .isEmpty();
        assumeTrue(
                results.stream().noneMatch(result -> result.status() == Status.NOT_RUN),
                "HELIOFMU_DATA does not name the folder of reference data, so only the other cases were run");

        String written = new ValidationPage(PAGE).section(group);
        assertThat(written)
                .as("run ./heliofmu validate %s --page docs/evidence/validation.md", name)
                .isEqualTo(ValidationPage.sectionOf(
                        group, asWritten(results, written.lines().toList())));
    }

    /** Takes over each value on the page that differs too little to matter, as it may between machines. */
    private static List<Result> asWritten(List<Result> results, List<String> lines) {
        List<Result> rounded = new ArrayList<>(results);
        for (int i = 0; i < Math.min(results.size(), lines.size() - FIRST_ROW); i++) {
            Result result = results.get(i);
            String[] cells = lines.get(FIRST_ROW + i).split(" \\| ", -1);
            int column = Result.HEADINGS.indexOf("obtained");
            if (cells.length == Result.HEADINGS.size() && cells[column].matches(Numbers.DECIMAL)) {
                double shown = Double.parseDouble(cells[column]);
                if (Math.abs(shown - result.obtained) <= result.subject.expected.resolution(result.obtained)) {
                    rounded.set(i, new Result(result.subject, result.status(), shown, result.remark));
                }
            }
        }
        return rounded;
    }

    @Test
    void thePageHoldsNothingElse() throws IOException {
        assertThat(Files.readString(PAGE)).isEqualToNormalizingNewlines(new ValidationPage(PAGE).text());
    }
}
