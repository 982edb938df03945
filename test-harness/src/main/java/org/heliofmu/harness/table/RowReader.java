package org.heliofmu.harness.table;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyReader;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.BadInputException;
import org.jspecify.annotations.Nullable;

/** The rows below a table's header, as trimmed cells of text. */
final class RowReader implements AutoCloseable {
    private static final int MAX_CELLS_TURNED = 5_000_000;

    private final TableSource source;
    private final Layout layout;
    private final int width;
    private final RowLimit text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private String[] cells = {};
    private long line;
    private boolean remarks;
    private @Nullable Deque<Kept> turned;

    private record Kept(String[] cells, long line) {}

    private RowReader(TableSource source, BufferedReader in, Function<String, Layout> finder) throws IOException {
        this.source = source;
        in.mark(TableReader.MAX_ROW_LENGTH + 1);
        layout = finder.apply(Head.read(in));
        in.reset();
        IOUtils.skipFully(in, layout.offset());
        width = layout.width();
        text = new RowLimit(in);
        parser = CSVParser.parse(text, Layout.format(layout.delimiter()));
        records = parser.iterator();
        if (layout.headed() && !readRecord()) {
            throw new BadInputException(source.name() + " is empty");
        }
    }

    /** The finder is given the beginning of the text. */
    static RowReader open(TableSource source, Function<String, Layout> finder) {
        InputStream in = null;
        try {
            in = source.open();
            var reader = new RowReader(source, TextDecoder.decode(in), finder);
            in = null;
            return reader;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + source.name(), e);
        } finally {
            IOUtils.closeQuietly(in);
        }
    }

    /** Another reader of the same rows, from the first. */
    RowReader again() {
        RowReader other = open(source, head -> layout);
        other.remarks = remarks;
        return other;
    }

    Layout layout() {
        return layout;
    }

    String[] cells() {
        return cells;
    }

    long line() {
        return line;
    }

    /** From here on, a row of one or two cells that begins with no digit is no fault. */
    void passOverRemarks() {
        remarks = true;
    }

    /** The cells of a column from the current row on, as far as they can be read. */
    List<String> peek(int column, int most) {
        List<String> found = new ArrayList<>();
        try (RowReader ahead = again()) {
            while (found.size() < most && ahead.next()) {
                if (ahead.line >= line) {
                    found.add(ahead.cells[column]);
                }
            }
        } catch (BadInputException toldWhenItIsReached) {
            return found;
        }
        return found;
    }

    /** Goes to the last row, and on from there to the current one. The rows are held in memory. */
    void turnRound() {
        Deque<Kept> all = new ArrayDeque<>();
        long count = 0;
        do {
            all.push(new Kept(cells, line));
            count += cells.length;
            if (count > MAX_CELLS_TURNED) {
                throw new BadInputException(source.name() + " has its newest row first, and more than the limit of "
                        + MAX_CELLS_TURNED + " cells for such a table; sort it by time");
            }
        } while (next());
        turned = all;
        next();
    }

    /** Passes over empty rows and comments. */
    boolean next() {
        if (turned != null) {
            Kept row = turned.poll();
            cells = row == null ? cells : row.cells;
            line = row == null ? line : row.line;
            return row != null;
        }
        while (readRecord()) {
            int filled = cells.length;
            while (filled > 0 && cells[filled - 1].isEmpty()) {
                filled--;
            }
            // A spreadsheet's error value, such as #N/A, starts a damaged row and not a comment.
            if (filled == 0
                    || cells[0].startsWith("#") && !cells[0].matches("#[A-Z/0]+[!?]|#N/A|##+")
                    || remarks && isRemark()) {
                continue;
            }
            if (filled > width && layout.headed() || cells.length < width) {
                throw new BadInputException(place() + " has " + (filled > width ? filled : cells.length)
                        + " cells where " + (layout.headed() ? "the header has " : "its format has at least ") + width);
            }
            return true;
        }
        return false;
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(parser);
    }

    private boolean readRecord() {
        line = layout.linesBefore() + parser.getCurrentLineNumber() + 1;
        text.count = 0;
        try {
            if (!records.hasNext()) {
                return false;
            }
            cells = records.next().values();
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? new BadInputException(place() + ": a quotation mark is not closed, or text follows it")
                    : new BadInputException(place() + ": " + Reasons.of(requireNonNull(e.getCause())));
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Layout.trim(cells[i]);
        }
        if (layout.delimiter() == ' ') {
            cells = betweenSpaces(cells);
        }
        return true;
    }

    /** A date and its clock time are one cell if they have one heading. */
    private String[] betweenSpaces(String[] split) {
        List<String> words = new ArrayList<>(Arrays.asList(split));
        words.removeIf(String::isEmpty);
        for (int i = 1; layout.headed() && words.size() > width && i < words.size(); i++) {
            if (Stamp.isDated(words.get(i - 1)) && words.get(i).contains(":")) {
                words.set(i - 1, words.get(i - 1) + " " + words.remove(i));
            }
        }
        return words.toArray(String[]::new);
    }

    private boolean isRemark() {
        String[] filled = Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toArray(String[]::new);
        return filled.length <= 2 && !Character.isDigit(filled[0].charAt(0));
    }

    private String place() {
        return source.name() + ", line " + line;
    }

    /** Stops an endless line or an open quotation from filling the memory. */
    private static final class RowLimit extends ProxyReader {
        private long count;

        RowLimit(Reader in) {
            super(in);
        }

        @Override
        protected void afterRead(int characters) throws IOException {
            count += characters;
            if (count > TableReader.MAX_ROW_LENGTH) {
                throw new IOException(
                        "the row is longer than the limit of " + TableReader.MAX_ROW_LENGTH + " characters");
            }
        }
    }
}
