package org.heliofmu.cli.shell;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.Internal;

/** Rows of equally many cells, printed in aligned columns. */
@Internal
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    public static TextTable of(List<List<String>> rows) {
        var table = new TextTable();
        rows.forEach(row -> table.add(row.toArray(String[]::new)));
        return table;
    }

    public void add(String... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                .toList());
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public void print(PrintWriter out, String indent) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        Arrays.setAll(
                widths,
                i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
        for (List<String> row : rows) {
            var line = new StringBuilder(indent);
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + (widths[i] > 0 ? 2 : 0)));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
