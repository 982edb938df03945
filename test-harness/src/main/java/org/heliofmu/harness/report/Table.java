package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliofmu.Internal;
import org.heliofmu.harness.Numbers;

/** A table of text. Columns of numbers are set to the right, and a click on a heading sorts by its column. */
public final class Table {
    /** A browser needs seconds to lay out many more, so further rows are packed until the reader asks for them. */
    private static final int SHOWN = 2000;

    private static final int MAX_CELLS = 1_000_000;

    /** A table of more rows scrolls in a box of its own. */
    private static final int LONG = 60;

    private static final Pattern NUMBER = Pattern.compile("(?:" + Numbers.DECIMAL + ")?");

    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();
    private long given;

    private record Row(Tone tone, List<String> cells, double[] keys) {}

    public Table(String... headings) {
        this(List.of(headings));
    }

    public Table(List<String> headings) {
        this.headings = List.copyOf(headings);
    }

    /** The first row holds the headings. */
    public static Table of(List<List<String>> rows) {
        var table = new Table(rows.get(0));
        rows.stream().skip(1).forEach(row -> table.row(Tone.PLAIN, row));
        return table;
    }

    public Table row(String... cells) {
        return row(Tone.PLAIN, List.of(cells));
    }

    /** Rows beyond a million cells are counted and left out, and the page says so. */
    public Table row(Tone tone, List<String> cells) {
        return row(tone, cells, new double[0]);
    }

    /** How many rows it can hold. */
    @Internal
    public int capacity() {
        return Math.max(SHOWN, MAX_CELLS / Math.max(1, headings.size()));
    }

    /** With the exact values of the first cells, NaN for none, which order cells that are rounded to the same text. */
    @Internal
    public Table row(Tone tone, List<String> cells, double[] keys) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(cells.size() + " cells under " + headings.size() + " headings");
        }
        if (given++ < capacity()) {
            rows.add(new Row(tone, List.copyOf(cells), keys));
        }
        return this;
    }

    void writeTo(Html html, Figures figures) {
        List<String> kinds = IntStream.range(0, headings.size())
                .mapToObj(column -> isNumeric(column) ? "number" : isProse(column) ? "prose" : "")
                .toList();
        boolean packed = rows.size() > SHOWN || rows.stream().anyMatch(row -> row.keys.length > 0);
        String all = packed ? figures.texts(rows.stream().map(Table::packed)) : "";
        html.open("div", "class", rows.size() > LONG ? "table long" : "table", "data-rows", all)
                .open("table")
                .open("thead")
                .open("tr");
        for (int i = 0; i < headings.size(); i++) {
            html.element("th", headings.get(i), "class", kinds.get(i));
        }
        html.close().close().open("tbody");
        for (Row row : rows.subList(0, Math.min(SHOWN, rows.size()))) {
            html.open("tr", "class", row.tone == Tone.PLAIN ? "" : Html.word(row.tone));
            for (int i = 0; i < headings.size(); i++) {
                html.element("td", row.cells.get(i), "class", kinds.get(i));
            }
            html.close();
        }
        html.close().close().close();
        if (rows.size() > SHOWN) {
            html.element("p", "These are the first " + SHOWN + " of " + rows.size() + " rows.", "class", "count");
        }
        if (given > rows.size()) {
            html.element("p", "A further " + (given - rows.size()) + " rows are left out of the page.");
        }
    }

    /** The tone, the cells and the keys. */
    private static List<String> packed(Row row) {
        List<String> fields = new ArrayList<>(List.of(row.tone == Tone.PLAIN ? "" : Html.word(row.tone)));
        fields.addAll(row.cells);
        Arrays.stream(row.keys).forEach(key -> fields.add(Double.isNaN(key) ? "" : Double.toString(key)));
        return fields;
    }

    /** On a narrow screen such a column keeps a width, or its rows would be a word wide and a screen high. */
    private boolean isProse(int column) {
        return rows.stream().anyMatch(row -> row.cells.get(column).length() > 50);
    }

    private boolean isNumeric(int column) {
        return rows.stream()
                .allMatch(row -> NUMBER.matcher(row.cells.get(column)).matches());
    }
}
