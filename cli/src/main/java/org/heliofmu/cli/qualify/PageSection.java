package org.heliofmu.cli.qualify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.ResultFile;

/** The part of a generated page of the manual that one command fills. The page's words are in a template. */
enum PageSection {
    RATIOS("benchmarks.md", "Ratios"),
    REAL_TIME("benchmarks.md", "Simulated seconds per second"),
    AGAINST("benchmarks.md", "Against a release"),
    EACH_AGAINST("benchmarks.md", "Each FMU against a release"),
    YEARS_AGAINST("benchmarks.md", "Years against a release"),
    PHASE_CHANGE("benchmarks.md", "Remedies for chattering"),
    YEARS("campaigns.md", "Whole years"),
    HOURS("campaigns.md", "Hostile hours"),
    PARAMETERS("campaigns.md", "Parameter sets"),
    CALLS("campaigns.md", "Call sequences"),
    FILES("campaigns.md", "Mutated files"),
    RULES("check-rules.md", "Rules");

    private static final int MOST_BYTES = 1 << 20;

    private final String template;
    private final String heading;

    PageSection(String template, String heading) {
        this.template = template;
        this.heading = "## " + heading;
    }

    /** Refuses a file that is another page, or none. */
    void check(Path file) {
        read(file);
    }

    /** Replaces this section, and keeps those that other commands have written. */
    void write(Path file, String command, String table) {
        List<String> blank = template();
        List<String> earlier = read(file);
        Stream<String> sections = blank.stream()
                .skip(1)
                .flatMap(section -> firstLine(section).equals(heading)
                        ? Stream.of(section.replace("MACHINE", Machine.describe())
                                .replace("RESULTS", "    " + command + "\n\n" + table.strip()))
                        : earlier.stream().filter(old -> firstLine(old).equals(firstLine(section))));
        ResultFile.write(
                file, Stream.concat(Stream.of(blank.get(0)), sections).collect(Collectors.joining("\n\n", "", "\n")));
    }

    private List<String> template() {
        try {
            return parts(IOUtils.toString(PageSection.class.getResource(template), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> read(Path file) {
        try {
            if (!Files.exists(file)) {
                return List.of();
            }
            String title = firstLine(template().get(0));
            boolean small = Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES;
            String text = small ? new String(Files.readAllBytes(file), UTF_8) : "?";
            if (!text.isEmpty() && !firstLine(text).equals(title)) {
                throw new BadInputException(
                        "--page would overwrite " + file + ", which does not begin with '" + title + "'");
            }
            return parts(text);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }

    /** The opening, and then each section. */
    private static List<String> parts(String page) {
        return Stream.of(page.replace("\r\n", "\n").split("(?m)^(?=## )"))
                .map(String::strip)
                .toList();
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }
}
