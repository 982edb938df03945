package org.heliofmu.harness.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.ResultFile;

/** The results as a Markdown page, with a section for each group. A group that is not run keeps its section. */
public final class ValidationPage {
    private static final int MAX_BYTES = 16 << 20;
    private static final String TITLE = "# Validation\n";
    private static final String INTRODUCTION = TITLE + """

            Every figure that the models are held to, beside what they give on the JVM. This page is the output of

                ./heliofmu validate --data DIR --page docs/evidence/validation.md

            and a test fails if a case is missed or the page is out of date. `heliofmu validate GROUP...` runs only the groups
            named in the headings below. Cases that read measured or reference data need the folder that `--data` or
            `HELIOFMU_DATA` names, and are listed as not run without it. The exit status is 1 if a case is missed.

            | Origin | The expected figure is | Meeting it shows |
            | --- | --- | --- |
            | measured | From a real plant or test rig | That the model describes the real thing, there |
            | published | Printed or computed by others | That we built what they built |
            | derived | Worked out by us from the source's equations, apart from the code under test | That the code solves those equations |

            The result "fault in source" marks a published figure that rests on an error in its publication. Its row gives our
            difference from it, and the note below the table gives the error and the figure by which the case is judged instead.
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
        return INTRODUCTION
                + Group.names().stream()
                        .filter(sections::containsKey)
                        .map(name -> "\n" + sections.get(name))
                        .collect(Collectors.joining());
    }

    /** As it stands on the page; empty if it does not. */
    String section(Group group) {
        return sections.getOrDefault(group.name(), "");
    }

    static String sectionOf(Group group, List<Result> results) {
        var text = new StringBuilder("## " + group.title() + " (`" + group.name() + "`)\n\n");
        text.append(row(Result.HEADINGS)).append(row(Collections.nCopies(Result.HEADINGS.size(), "---")));
        results.forEach(result -> text.append(row(result.cells())));
        text.append('\n');
        results.stream()
                .map(Result::note)
                .filter(note -> !note.isEmpty())
                .forEach(note -> text.append(escape(note)).append("\n\n"));
        results.stream()
                .map(result -> result.subject.source.citation())
                .distinct()
                .forEach(citation -> text.append("- ").append(escape(citation)).append('\n'));
        return text.toString();
    }

    private static String row(List<String> cells) {
        return cells.stream().map(ValidationPage::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("\\p{Cc}", " ").replaceAll("[\\\\|*<`]", "\\\\$0");
    }
}
