package org.heliofmu.harness.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.ResultFile;

/** The results as a Markdown page, with a section for each group. A group that is not run keeps its section. */
public final class ValidationPage {
    private static final int MAX_BYTES = 16 << 20;
    private static final String TITLE = "# Validation\n";
    private static final String OPENING = TITLE + """

            This page lists every figure that the models are held to, beside what they give on the JVM. The figures are not
            equal evidence. Only the measured ones compare a model with reality, and a fitted one does not test it. All
            measured figures are for collectors and receivers with oil. Many of the published ones are check values for water.

            """;
    private static final String LEGEND = """

            | Origin | The expected figure is | Meeting it shows |
            | --- | --- | --- |
            | measured | From a real plant or test rig | That the model describes the real thing, there |
            | published | Printed or computed by others | That we built what they built |
            | derived | Worked out by us from the source's equations, apart from the code under test | That the code solves those equations |
            | invariant | A balance, an operating limit or an order of convergence that we require of our own model | That the model is consistent, and nothing about reality |

            | Result | Meaning |
            | --- | --- |
            | met | The model gives the figure within the tolerance. |
            | fitted | The same, but a parameter or the form of the model was chosen with this figure in view, by us or by its source. |
            | differs | The model does not give the figure. A note tells what is known, and gives a second bound that only keeps the difference from growing. |
            | fault in source | The figure rests on an error in its publication. A note gives the error, and the figure by which the case is judged instead. |

            The page is the output of

                ./heliofmu validate --data DIR --page docs/evidence/validation.md

            and a test fails if a case is missed or the page is out of date. `heliofmu validate GROUP...` runs only the groups
            named in the headings below. Cases that read measured or reference data need the folder that `--data` or
            `HELIOFMU_DATA` names, and are listed as not run without it. The exit status is 1 if a case is missed.

            """;

    private final Path file;
    private final Map<String, String> sections = new HashMap<>();

    /** Reads the page if it exists, and refuses any other file. */
    public ValidationPage(Path file) {
        this.file = file;
        String text = read(file);
        for (Group group : Group.select(List.of())) {
            int start = text.indexOf(" (`" + group.name() + "`)\n");
            if (start >= 0) {
                int end = text.indexOf("\n## ", start);
                sections.put(
                        group.name(),
                        text.substring(text.lastIndexOf("\n## ", start) + 1, end < 0 ? text.length() : end));
            }
        }
    }

    private static String read(Path file) {
        try {
            if (!Files.exists(file)) {
                return "";
            }
            boolean small = Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES;
            String text = small ? new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n") : "?";
            if (!text.isEmpty() && !text.startsWith(TITLE)) {
                throw new BadInputException(file + " is not a validation page, so it is not overwritten");
            }
            return text;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }

    /** Replaces the group's section. */
    public void put(Group group, List<Result> results) {
        sections.put(group.name(), sectionOf(group, results));
    }

    public void save() {
        ResultFile.write(file, text());
    }

    String text() {
        return OPENING
                + table(Tally.of(rows()))
                + LEGEND
                + contents()
                + Group.names().stream()
                        .filter(sections::containsKey)
                        .map(name -> "\n" + sections.get(name))
                        .collect(Collectors.joining());
    }

    /** The cells of every case on the page, also of the groups that were not run this time. */
    private List<List<String>> rows() {
        return sections.values().stream()
                .flatMap(section ->
                        section.lines().filter(line -> line.startsWith("| ")).skip(2))
                .map(line -> List.of(line.substring(2).split(" \\| ", -1)))
                .filter(cells -> cells.size() == Result.HEADINGS.size())
                .toList();
    }

    private String contents() {
        var text = new StringBuilder();
        for (Group.Subject subject : Group.SUBJECTS) {
            List<String> links = subject.groups().stream()
                    .filter(group -> sections.containsKey(group.name()))
                    .map(group -> "[" + group.name() + "](#" + anchor(group) + ")")
                    .toList();
            if (!links.isEmpty()) {
                text.append("- " + subject.title() + ": " + String.join(", ", links) + "\n");
            }
        }
        return text.toString();
    }

    private static String anchor(Group group) {
        String heading = group.title() + " " + group.name();
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", "").replace(' ', '-');
    }

    /** As it stands on the page; empty if it does not. */
    String section(Group group) {
        return sections.getOrDefault(group.name(), "");
    }

    static String sectionOf(Group group, List<Result> results) {
        var text = new StringBuilder("## " + group.title() + " (`" + group.name() + "`)\n\n");
        text.append(
                table(Stream.concat(Stream.of(Result.HEADINGS), results.stream().map(Result::cells))
                        .toList()));
        text.append('\n');
        Result.notes(results).forEach(note -> text.append(escape(note)).append("\n\n"));
        results.stream()
                .map(result -> result.subject.source.citation())
                .distinct()
                .forEach(citation -> text.append("- ").append(escape(citation)).append('\n'));
        return text.toString();
    }

    /** The first row is the heading. */
    private static String table(List<List<String>> rows) {
        return row(rows.get(0))
                + row(Collections.nCopies(rows.get(0).size(), "---"))
                + rows.stream().skip(1).map(ValidationPage::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(ValidationPage::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("\\p{Cc}", " ").replaceAll("[\\\\|*<`]", "\\\\$0");
    }
}
