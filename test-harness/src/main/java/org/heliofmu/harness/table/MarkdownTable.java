package org.heliofmu.harness.table;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;

/** A table for the manual's generated pages. */
public final class MarkdownTable {
    private MarkdownTable() {}

    /** The first row holds the headings. */
    public static String of(List<List<String>> rows) {
        return row(rows.get(0))
                + row(Collections.nCopies(rows.get(0).size(), "---"))
                + rows.stream().skip(1).map(MarkdownTable::row).collect(joining());
    }

    public static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(joining(" | ", "| ", " |\n"));
    }
}
