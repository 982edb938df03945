package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliofmu.harness.Numbers;

/** A table of text. Columns of numbers are set to the right, and a click on a heading sorts by its column. */
public final class Table {
    /** A browser needs seconds to lay out many more. */
    private static final int MAX_ROWS = 2000;

    /** A table of more rows scrolls in a box of its own. */
    private static final int LONG = 60;

    private static final Pattern NUMBER = Pattern.compile("(?:" + Numbers.DECIMAL + ")?");

    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();
    private long given;

    private record Row(Tone tone, List<String> cells) {}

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

    /** Rows beyond the 2000th are counted and left out, and the page says so. */
    public Table row(Tone tone, List<String> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(cells.size() + " cells under " + headings.size() + " headings");
        }
        if (given++ < MAX_ROWS) {
            rows.add(new Row(tone, List.copyOf(cells)));
        }
        return this;
    }

    void writeTo(Html html) {
        List<String> kinds = IntStream.range(0, headings.size())
                .mapToObj(column -> isNumeric(column) ? "number" : "")
                .toList();
        html.open("div", "class", rows.size() > LONG ? "table long" : "table")
                .open("table")
                .open("thead")
                .open("tr");
        for (int i = 0; i < headings.size(); i++) {
            html.element("th", headings.get(i), "class", kinds.get(i));
        }
        html.close().close().open("tbody");
        for (Row row : rows) {
            html.open("tr", "class", row.tone == Tone.PLAIN ? "" : Html.word(row.tone));
            for (int i = 0; i < headings.size(); i++) {
                html.element("td", row.cells.get(i), "class", kinds.get(i));
            }
            html.close();
        }
        html.close().close().close();
        if (given > rows.size()) {
            html.element("p", "These are the first " + rows.size() + " of " + given + " rows.");
        }
    }

    private boolean isNumeric(int column) {
        return rows.stream()
                .allMatch(row -> NUMBER.matcher(row.cells.get(column)).matches());
    }
}
