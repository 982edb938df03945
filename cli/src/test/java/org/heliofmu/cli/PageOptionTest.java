package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that fill the manual's generated pages. */
class PageOptionTest {
    @TempDir
    Path folder;

    @Test
    void aCommandReplacesItsOwnSectionAndKeepsTheOthers() throws IOException {
        Path page = folder.resolve("campaigns.md");
        Cli.run("stress", "parameters", "GridArea", "--jvm", "--count=3", "--page", page)
                .succeeded();
        Cli.run("stress", "hours", "GridArea", "--jvm", "--count=2", "--page", page)
                .succeeded();
        Cli.run("stress", "calls", "GridArea", "--count=1", "--page", page).succeeded();
        Cli.run("stress", "parameters", "GridArea", "--jvm", "--count=4", "--page", page)
                .succeeded();
        assertThat(Files.readString(page))
                .startsWith("# Campaign results\n")
                .containsSubsequence(
                        "## Hostile hours",
                        "Java " + Runtime.version().feature(),
                        "| all | 2 | 2 |",
                        "## Parameter sets",
                        "    ./heliofmu stress parameters GridArea --jvm --count=4 --page ",
                        "| all | 4 | 4 | 0 | 0 |",
                        "## Call sequences",
                        "| all | 1 |")
                .doesNotContain("--count=3", "## Whole years", "RESULTS", "MACHINE");
    }

    @Test
    void ratiosAreWrittenBesideTheirJson() {
        Path page = folder.resolve("benchmarks.md");
        assertThat(Cli.run("bench", "waterTableSpeedup", "--json", "--page", page)
                        .succeeded())
                .startsWith("{");
        assertThat(page)
                .content()
                .contains("## Ratios")
                .containsPattern("\\| waterTableSpeedup \\| [\\d.]+ \\| at least 10");
    }

    @Test
    void theRulesArePrintedAndWritten() {
        Path page = folder.resolve("rules.md");
        assertThat(Cli.run("check", "--rules", "--page", page).succeeded())
                .containsPattern("stop-time +2.1.6 +A step past the stop time is refused");
        assertThat(page).content().contains("| stop-time | 2.1.6 | A step past the stop time is refused |");
    }

    @Test
    void anotherFileIsNotOverwritten() throws IOException {
        Path mine = Files.writeString(folder.resolve("README.md"), "# Mine\n");
        Cli run = Cli.run("stress", "hours", "GridArea", "--page", mine);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("does not begin with '# Campaign results'");
        assertThat(run.out()).isEmpty();
        assertThat(mine).hasContent("# Mine\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress hours GridArea --explain 1 --page target/page.md | does not go with --explain
            stress files table --explain 1 --page target/page.md    | does not go with --explain
            stress parameters GridArea --page target                | it is a folder
            check GridArea --page target/page.md                    | --output writes a report
            check GridArea --rules                                  | checks no FMU
            check                                                   | name the FMU to check
            """)
    void badUsageIsRefused(String words, String message) {
        Cli run = Cli.run((Object[]) words.split(" "));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }
}
