package org.heliofmu.harness.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;
import org.heliofmu.harness.BadInputException;

/** The first lines of a table that are not empty, from which to tell its format and to read what its titles say. */
public record Head(List<Line> lines) {
    /**
     * One line.
     *
     * @param number from 1
     * @param delimiter the one that gives most cells, or a space if none divides the line
     */
    public record Line(int number, String text, char delimiter, List<Column> cells) {
        /** Its cells as another line's delimiter divides them: a title has too few to show which it uses. */
        public List<String> cellsLike(Line other) {
            var split = new Layout(0, 0, other.delimiter, Layout.cells(text, 0, other.delimiter), true);
            return split.columns().stream()
                    .limit(split.width())
                    .map(Column::heading)
                    .toList();
        }

        /** Its cells, less the empty ones with which a spreadsheet pads a short line. */
        public List<String> headings() {
            return cellsLike(this);
        }

        /** Whether a cell has this name, in the way that {@link TableReader#find} compares names. */
        public boolean has(String name) {
            return cells.stream().anyMatch(cell -> cell.isCalled(name));
        }
    }

    public static Head of(TableSource source) {
        try (InputStream bytes = source.open();
                Reader in = TextDecoder.decode(bytes)) {
            List<String> texts =
                    read(in).lines().limit(Layout.MAX_TITLE_LINES + 2).toList();
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < texts.size(); i++) {
                String text = Layout.trim(texts.get(i));
                Layout widest = Layout.readings(texts.get(i), 0, i).get(0);
                if (widest.width() > 1) {
                    lines.add(new Line(i + 1, texts.get(i), widest.delimiter(), widest.columns()));
                } else if (!text.matches("[,;|\\t\" ]*+")) {
                    lines.add(new Line(i + 1, text, ' ', widest.columns()));
                }
            }
            return new Head(List.copyOf(lines));
        } catch (IOException e) {
            throw new BadInputException("cannot read " + source.name(), e);
        }
    }

    public Optional<Line> first(Predicate<Line> test) {
        return lines.stream().filter(test).findFirst();
    }

    /** The lines before this one, the nearest first. */
    public List<Line> above(Line line) {
        List<Line> above = new ArrayList<>();
        lines.stream().filter(other -> other.number < line.number).forEach(other -> above.add(0, other));
        return above;
    }

    /** As much text as a header is looked for in. */
    static String read(Reader in) throws IOException {
        char[] head = new char[TableReader.MAX_ROW_LENGTH];
        return new String(head, 0, IOUtils.read(in, head));
    }
}
