package org.heliofmu.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.cli.Heliofmu;
import org.heliofmu.harness.export.FmuCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;

/** Holds the README and docs/ together, and to the command line and the sources that they speak of. */
class ManualTest {
    private static final int MOST_WORDS = 30_000;
    private static final Path ROOT = Path.of("..");
    private static final Path DOCS = ROOT.resolve("docs");
    private static final Path INDEX = DOCS.resolve("README.md");
    private static final Pattern PAGE_IN_CODE = Pattern.compile("docs/[\\w/-]+\\.md");
    private static final List<String> GENERATED = List.of(
            "docs/guide/check-rules.md",
            "docs/evidence/benchmarks.md",
            "docs/evidence/campaigns.md",
            "docs/evidence/hosts.md",
            "docs/evidence/validation.md");

    static List<ManualPage> pages() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files(DOCS, ".md").stream())
                .map(ManualPage::read)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToItsFileAndHeading(ManualPage page) {
        assertThat(brokenLinks(page)).as("the broken links of %s", page).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandParses(ManualPage page) {
        assertThat(refusedCommands(page)).as("the refused commands of %s", page).isEmpty();
    }

    @Test
    void aBrokenLinkAndABadCommandAreFound() {
        var page = new ManualPage(INDEX, """
                [Sound](guide/tables.md#forms), [no heading](guide/tables.md#from), ![no file](images/absent.png).
                `heliofmu simulate` and `heliofmu simulat`.

                    ./heliofmu list && A='b c' java -jar heliofmu.jar export --set 'x=1 2' \\
                        --misspelt    # --comment
                    ./heliofmu simulate --stop 60
                """);
        assertThat(brokenLinks(page)).containsExactly("guide/tables.md#from", "images/absent.png");
        assertThat(refusedCommands(page))
                .satisfiesExactly(
                        one -> assertThat(one).startsWith("[export, --set, x=1 2, --misspelt]"),
                        one -> assertThat(one).contains("Missing required parameter"),
                        one -> assertThat(one).startsWith("[simulat]"));
    }

    @Test
    void theIndexNamesEveryPage() throws IOException {
        ManualPage index = ManualPage.read(INDEX);
        assertThat(files(DOCS, ".md"))
                .filteredOn(file -> !file.equals(INDEX))
                .isSubsetOf(index.links().stream().map(index::target).toList());
    }

    @Test
    void theWrittenPagesStayShort() throws IOException {
        assertThat(written().mapToInt(ManualPage::words).sum()).isLessThanOrEqualTo(MOST_WORDS);
    }

    @Test
    void theWrittenPagesSpellDegreesCelsiusOneWay() throws IOException {
        assertThat(written().filter(page -> page.prose().anyMatch(text -> text.contains("degC"))))
                .as("pages with degC outside code")
                .isEmpty();
    }

    @Test
    void aGeneratedPageNamesItsCommand() {
        assertThat(GENERATED)
                .allSatisfy(name -> assertThat(ROOT.resolve(name)).content().contains("--page " + name));
    }

    @Test
    void thePagesThatTheSourcesNameExist() throws IOException {
        for (Path source : sources()) {
            assertThat(PAGE_IN_CODE.matcher(Files.readString(source)).results().map(MatchResult::group))
                    .as("the missing pages that %s names", source)
                    .filteredOn(name -> !Files.exists(ROOT.resolve(name)))
                    .isEmpty();
        }
    }

    @Test
    void theTestsThatThePagesNameExist() throws IOException {
        List<String> classes = sources().stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .toList();
        assertThat(written().flatMap(ManualPage::codeSpans).filter(code -> code.matches("[A-Z][a-z]\\w*(Test|IT)")))
                .isNotEmpty()
                .filteredOn(name -> !classes.contains(name))
                .isEmpty();
    }

    private static List<String> brokenLinks(ManualPage page) {
        return page.links().stream().filter(link -> !leadsSomewhere(page, link)).toList();
    }

    private static boolean leadsSomewhere(ManualPage page, String link) {
        Path target = page.target(link);
        int hash = link.indexOf('#');
        return Files.exists(target)
                && (hash < 0 || ManualPage.read(target).anchors().contains(link.substring(hash + 1)));
    }

    /** A command within a sentence may be only named, and so lack its arguments. */
    private static List<String> refusedCommands(ManualPage page) {
        List<String> refused = new ArrayList<>();
        page.codeLines().forEach(line -> parse(line, true, refused));
        page.codeSpans().forEach(span -> parse(span, false, refused));
        return refused;
    }

    private static void parse(String line, boolean whole, List<String> refused) {
        for (List<String> call : ShellLine.calls(line)) {
            try {
                Heliofmu.commands(new FmuCache(Path.of("target", "unused")), false)
                        .parseArgs(call.toArray(String[]::new));
            } catch (ParameterException e) {
                if (whole || !(e instanceof MissingParameterException)) {
                    refused.add(call + ": " + e.getMessage());
                }
            }
        }
    }

    private static Stream<ManualPage> written() throws IOException {
        List<Path> generated = GENERATED.stream().map(ROOT::resolve).toList();
        return pages().stream().filter(page -> !generated.contains(page.file()));
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>(files(ROOT.resolve("examples"), ".java"));
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path folder : modules.map(module -> module.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList()) {
                sources.addAll(files(folder, ".java"));
            }
        }
        return sources;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }
}
