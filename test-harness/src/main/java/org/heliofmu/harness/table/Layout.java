package org.heliofmu.harness.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Where a table's header is and what separates its cells.
 *
 * @param offset the number of characters before the header
 * @param linesBefore the number of lines before it
 * @param headed false if the format fixes the columns, and the first row stands in the header's place
 * @param stamped whether the first column is the time, if none is named so
 */
record Layout(int offset, int linesBefore, char delimiter, List<Column> columns, boolean headed, boolean stamped) {
    static final int MAX_TITLE_LINES = 100;

    private static final String DELIMITERS = ",;\t|";
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    Layout(int offset, int linesBefore, char delimiter, List<Column> columns, boolean headed) {
        this(offset, linesBefore, delimiter, columns, headed, false);
    }

    Layout asStamped() {
        return new Layout(offset, linesBefore, delimiter, columns, headed, true);
    }

    /**
     * The header is the first line with a cell named like the time column, so titles above it need no guessing. A line
     * behind a '#' counts only if there is no other. With no such line, the widest is taken, for the error message.
     */
    static Layout find(String head, Predicate<Column> timeColumn) {
        Layout widest = new Layout(0, 0, ',', List.of(), true);
        Layout commented = null;
        Matcher lineEnd = LINE_END.matcher(head);
        int offset = 0;
        for (int line = 0; line <= MAX_TITLE_LINES; line++) {
            boolean comment = head.startsWith("#", offset);
            List<Layout> readings = readings(head, comment ? offset + 1 : offset, line);
            for (Layout reading : readings) {
                if (reading.has(timeColumn) && !comment) {
                    return reading;
                }
                if (reading.has(timeColumn) && commented == null) {
                    commented = reading;
                }
            }
            if (!comment && readings.get(0).width() > widest.width()) {
                widest = readings.get(0);
            }
            if (!lineEnd.find()) {
                break;
            }
            offset = lineEnd.end();
        }
        return commented != null ? commented : widest;
    }

    /**
     * For a table that {@link #find} finds no header in: the line above the first row, if spaces divide it and it names the
     * time, or else if the row begins with a stamp. Only the row tells such a line from a title.
     */
    static Optional<Layout> aboveRow(String head, Predicate<Column> timeColumn, boolean orStamps) {
        Matcher lineEnd = LINE_END.matcher(head);
        Layout named = null;
        List<Layout> above = List.of();
        for (int line = 0, offset = 0; line <= MAX_TITLE_LINES + 1; line++, offset = lineEnd.end()) {
            int from = head.startsWith("#", offset) ? offset + 1 : offset;
            Layout spaced = new Layout(from, line, ' ', words(head, from), true);
            if (named != null && spaced.width() >= named.width() && spaced.beginsRow()) {
                return Optional.of(named);
            }
            for (Layout header : orStamps ? above : List.<Layout>of()) {
                List<Column> row = cells(head, offset, header.delimiter);
                if (header.width() > 1
                        && row.size() >= header.width()
                        && isStamp(row.get(0).heading())) {
                    return Optional.of(header).filter(found -> !found.beginsRow());
                }
            }
            named = spaced.has(timeColumn) ? spaced : named;
            List<Layout> readings = readings(head, from, line);
            above = readings.get(0).width() > 0 ? readings : above;
            if (!lineEnd.find()) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isStamp(String cell) {
        return Stamp.isDated(cell) || Stamp.isDuration(cell);
    }

    private boolean beginsRow() {
        return width() > 0 && columns.get(0).heading().matches("[-+.]?\\d.*");
    }

    /** A bracket belongs to the name before it. */
    private static List<Column> words(String head, int offset) {
        List<String> words = new ArrayList<>();
        for (Column word : cells(head, offset, ' ')) {
            int last = words.size() - 1;
            if (last >= 0
                    && (word.heading().matches("[(\\[].*") || words.get(last).matches(".*[(\\[][^)\\]]*"))) {
                words.set(last, words.get(last) + " " + word.heading());
            } else if (!word.heading().isEmpty()) {
                words.add(word.heading());
            }
        }
        return IntStream.range(0, words.size())
                .mapToObj(i -> Column.of(i, words.get(i)))
                .toList();
    }

    /** Whether no row begins within the lines in which a header is looked for, though more follow. */
    static boolean hasTooManyTitles(String head) {
        List<String> lines = head.lines().limit(MAX_TITLE_LINES + 3).toList();
        return lines.size() > MAX_TITLE_LINES + 2
                && lines.stream()
                        .limit(MAX_TITLE_LINES + 1)
                        .noneMatch(line -> line.matches("[\\h\"]*+[-+.]?\\d[^\\p{L}]*+"));
    }

    /** For rows that begin on this line, counted from 1. */
    static Layout headless(String head, int line, char delimiter, List<String> headings) {
        Matcher lineEnd = LINE_END.matcher(head);
        int offset = 0;
        for (int before = 1; before < line && lineEnd.find(); before++) {
            offset = lineEnd.end();
        }
        List<Column> columns = IntStream.range(0, headings.size())
                .mapToObj(i -> Column.of(i, headings.get(i)))
                .toList();
        return new Layout(offset, line - 1, delimiter, columns, false);
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t' && delimiter != ' ')
                .get();
    }

    /** Trims also what is invisible in a spreadsheet: no-break and zero-width spaces, and DOS's end-of-file mark. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && blank(cell.charAt(from))) {
            from++;
        }
        while (from < to && blank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** The number of cells up to the last one that has a heading. */
    int width() {
        int width = columns.size();
        while (width > 0 && columns.get(width - 1).heading().isEmpty()) {
            width--;
        }
        return width;
    }

    boolean has(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    /** The line split by each delimiter, the widest first. */
    static List<Layout> readings(String head, int offset, int line) {
        List<Layout> readings = new ArrayList<>();
        for (char delimiter : DELIMITERS.toCharArray()) {
            readings.add(new Layout(offset, line, delimiter, cells(head, offset, delimiter), true));
        }
        readings.sort(Comparator.comparingInt(Layout::width).reversed());
        return readings;
    }

    static List<Column> cells(String head, int offset, char delimiter) {
        List<Column> columns = new ArrayList<>();
        try (var text = new StringReader(head)) {
            text.skip(offset);
            CSVRecord first = CSVParser.parse(text, format(delimiter)).stream()
                    .findFirst()
                    .orElse(null);
            for (int i = 0; first != null && i < first.size(); i++) {
                columns.add(Column.of(i, trim(first.get(i))));
            }
            return columns;
        } catch (IOException | UncheckedIOException quotesDoNotFit) {
            return List.of();
        }
    }

    private static boolean blank(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\u202f' || c == '\u200b' || c == '\ufeff';
    }
}
