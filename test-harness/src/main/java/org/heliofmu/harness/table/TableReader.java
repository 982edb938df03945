package org.heliofmu.harness.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a time series row by row. Whatever cannot be read for certain is a {@link BadInputException} that names the
 * line. Cells that nobody asks for may hold anything.
 */
public final class TableReader implements AutoCloseable {
    /** The longest row that is read, in characters. */
    public static final int MAX_ROW_LENGTH = 1 << 20;

    /** Seconds. A table that begins later than this counts its time from some date. */
    @Internal
    public static final double LONGEST_RUN = 5e8;

    private final TableSource source;
    private final String name;
    private final RowReader rows;
    private final NumberCells numbers;
    private final List<Column> columns;
    private final Column timeColumn;
    private final @Nullable TimeColumn clock;

    private boolean rowWaiting;
    private boolean anyRow;
    private double time = Double.NEGATIVE_INFINITY;
    private @Nullable Stamp firstStamp;
    private @Nullable Boolean dayFirst;
    private @Nullable Boolean yearFirst;

    private TableReader(TableSource source, RowReader rows, String timeName, String timeUnit, boolean timed) {
        this.source = source;
        this.rows = rows;
        name = source.name();
        Layout layout = rows.layout();
        numbers = new NumberCells(layout.delimiter());
        columns = new ArrayList<>(layout.columns().subList(0, layout.width()));
        Optional<Column> named = timed ? findTime(timeName) : find(timeName);
        boolean mayBeFirst = timed && timeName.equals("time") && layout.stamped();
        if (named.isEmpty() && !mayBeFirst) {
            throw new BadInputException(name + " has no column " + Names.quote(timeName)
                    + (timed ? " for the time (--column time=COLUMN names another)" : "")
                    + Names.hint(timeName, headings()));
        }
        int index = named.map(Column::index).orElse(0);
        rowWaiting = new Header(rows, columns).readToFirstRow(index, timed);
        Column stated = timed ? Header.withTimeUnit(columns.get(index)) : columns.get(index);
        Column chosen = timeUnit.isEmpty() ? stated : stated.withUnit(timeUnit);
        columns.set(
                index,
                timeUnit.isEmpty() ? columns.get(index) : columns.get(index).withUnit(timeUnit));
        clock = timed && rowWaiting ? new TimeColumn(this, rows, chosen, chosen.isCalled(timeName)) : null;
        timeColumn = clock == null ? chosen : clock.column;
    }

    /** Opens a table whose time is in the column {@code time}, or else in one with a name such as {@code timestamp}. */
    public static TableReader open(TableSource source) {
        return open(source, "time", "");
    }

    /** An empty unit means the one that the table states, or else seconds. */
    public static TableReader open(TableSource source, String timeColumn, String timeUnit) {
        return open(source, timeColumn, timeUnit, true);
    }

    /** Opens a table that has no time, whose header is the line that names this column. Every row's time is 0. */
    public static TableReader openUntimed(TableSource source, String column) {
        return open(source, column, "", false);
    }

    /** Opens a table that has neither time nor header, from this line on. Its rows may have further cells. */
    public static TableReader openHeadless(TableSource source, Head.Line first, List<String> headings) {
        Function<String, Layout> finder = head -> Layout.headless(head, first.number(), first.delimiter(), headings);
        return open(source, finder, headings.get(0), "", false);
    }

    private static TableReader open(TableSource source, String timeColumn, String timeUnit, boolean timed) {
        TableReader table =
                open(source, head -> Header.find(source, head, timeColumn, timed), timeColumn, timeUnit, timed);
        try {
            if (table.clock != null && table.beginsAtItsEnd(source, table.clock, timeColumn, timeUnit)) {
                table.rows.turnRound();
            }
            return table;
        } catch (BadInputException e) {
            table.close();
            throw e;
        }
    }

    private static TableReader open(
            TableSource source, Function<String, Layout> finder, String timeColumn, String timeUnit, boolean timed) {
        RowReader rows = RowReader.open(source, finder);
        try {
            return new TableReader(source, rows, timeColumn, timeUnit, timed);
        } catch (BadInputException e) {
            rows.close();
            throw e;
        }
    }

    private Optional<Column> findTime(String wanted) {
        return Header.namesFor(wanted, true).stream()
                .flatMap(one -> find(one)
                        .or(() -> only(one, cell -> Header.withTimeUnit(cell).isCalled(one)))
                        .stream())
                .findFirst();
    }

    /** Whether the newest row is first. A second reader looks, and leaves any fault to be found in its turn. */
    private boolean beginsAtItsEnd(TableSource source, TimeColumn own, String timeName, String timeUnit) {
        Stamp first = own.written();
        if (first.date() == null && !own.isClock()) {
            return false;
        }
        try (TableReader other = open(source, head -> rows.layout(), timeName, timeUnit, true)) {
            double step = 0;
            double least = first.date() == null ? -Stamp.DAY / 2.0 : Double.NEGATIVE_INFINITY;
            while (other.nextInAnyOrder()) {
                double earlier = step;
                Stamp stamp = Objects.requireNonNull(other.clock).written();
                step = (stamp.date() == null) == (first.date() == null) ? stamp.since1970() - first.since1970() : 1;
                // A change of summer time sets the clock back by an hour at most.
                if (step > 0 || step - earlier < least || step > earlier + 3600) {
                    return false;
                }
                if (step > earlier && earlier >= -3600) {
                    return false;
                }
            }
            return step < -3600
                    || step < 0
                            && (first.date() == null
                                    || !Zones.anyChanged(
                                            first.date().atStartOfDay().plusSeconds((long) first.seconds()), false));
        } catch (BadInputException toldInItsTurn) {
            return false;
        }
    }

    /** From here on, passes over lines of words, such as those of a legend below the rows. */
    public TableReader passingOverRemarks() {
        rows.passOverRemarks();
        return this;
    }

    /** The columns that have a heading, other than that of the time. */
    public List<Column> columns() {
        return columns.stream()
                .filter(column -> column.index() != timeColumn.index()
                        && (clock == null || clock.dateColumn == null || column.index() != clock.dateColumn.index())
                        && !column.heading().isEmpty())
                .toList();
    }

    /** With the unit that the table states, if any. */
    public Column timeColumn() {
        return timeColumn;
    }

    public List<String> headings() {
        return columns.stream().map(Column::heading).filter(h -> !h.isEmpty()).toList();
    }

    /** The column with this heading or name, or failing that with one {@linkplain Names#alike alike}. */
    public Optional<Column> find(String wanted) {
        return only(wanted, c -> c.heading().equals(wanted))
                .or(() -> only(wanted, c -> c.name().equals(wanted)))
                .or(() -> only(wanted, c -> c.isCalled(wanted)));
    }

    /** Moves to the next row, and tells whether there is one. Times may repeat, but not go back. */
    public boolean next() {
        if (!nextInAnyOrder()) {
            return false;
        }
        double before = time;
        time = clock != null ? seconds(stamp()) : 0;
        if (time < before) {
            throw fault(
                    timeColumn, "time goes back from " + Numbers.exact(before) + " s to " + Numbers.exact(time) + " s");
        }
        return true;
    }

    /** Moves to the next row, but leaves its {@link #stamp()} to the caller. */
    public boolean nextInAnyOrder() {
        if (!rowWaiting && !rows.next()) {
            if (!anyRow) {
                throw new BadInputException(name + " has no rows below its header");
            }
            numbers.doubt().ifPresent(doubt -> {
                throw new BadInputException(name + ": " + doubt);
            });
            return false;
        }
        rowWaiting = false;
        anyRow = true;
        return true;
    }

    /** The row's time in seconds; if the table has dates, from the midnight that begins the first row's day. */
    public double time() {
        return time;
    }

    /** That midnight, once a row with a date has been read. */
    public Optional<Epoch> epoch() {
        Stamp first = firstStamp;
        return first == null
                ? Optional.empty()
                : Optional.ofNullable(first.date()).map(day -> new Epoch(day, first.offset(), false));
    }

    /** The row's time as it is written. A number gives seconds with no date, unless its unit counts from one. */
    public Stamp stamp() {
        Stamp stamp = clock == null ? stamp(timeColumn) : clock.read();
        firstStamp = firstStamp == null ? stamp : firstStamp;
        return stamp;
    }

    /** The cell as a date, a time of day, or both. */
    public Stamp stamp(Column column) {
        String cell = text(column);
        return checked(column, () -> Stamp.parse(withFullYear(column), () -> isDayFirst(column)))
                .orElseThrow(() -> fault(
                        column,
                        cell.isEmpty()
                                ? "the cell is empty"
                                : Names.quote(cell) + " is not a number or a time like 2024-05-17 14:30:00"));
    }

    /** The cell as a date. */
    public LocalDate date(Column column) {
        LocalDate date = stamp(column).date();
        if (date == null) {
            throw fault(column, Names.quote(text(column)) + " is not a date like 2024-05-17");
        }
        return date;
    }

    /** Gives what the calculation gives, or turns its {@link DateTimeException} into a complaint about the cell. */
    public <T> T checked(Column column, Supplier<T> calculation) {
        try {
            return calculation.get();
        } catch (DateTimeException e) {
            throw fault(column, String.valueOf(e.getMessage()));
        }
    }

    public String text(Column column) {
        return rows.cells()[column.index()];
    }

    /** Whether the cell holds what loggers and spreadsheets write for no value. */
    public boolean isGap(Column column) {
        return NumberCells.isGap(text(column)) || isMarked(column);
    }

    /** Whether the cell holds one of the numbers that the user has named as marks for a missing value. */
    @Internal
    public boolean isMarked(Column column) {
        return source.marks != null && NumberCells.isNumber(text(column)) && source.marks.contains(number(column));
    }

    boolean knowsItsMarks() {
        return source.marks != null;
    }

    List<Column> all() {
        return columns;
    }

    /** The cell as a finite number, in the column's own unit. */
    public double number(Column column) {
        return number(text(column), line(), column);
    }

    /** The line of the current row, from 1. */
    public long line() {
        return rows.line();
    }

    /** The current row, to be read later. */
    public Row row() {
        return new Row(rows.cells(), line());
    }

    /** A complaint about a cell of the current row. */
    public BadInputException fault(Column column, String problem) {
        return fault(line(), column, problem);
    }

    public String name() {
        return name;
    }

    @Override
    public void close() {
        rows.close();
    }

    private double seconds(Stamp stamp) {
        return epoch().map(midnight -> midnight.seconds(stamp)).orElse(stamp.seconds());
    }

    /** The cell, with a date that begins with its year written as ISO 8601 has it. */
    private String withFullYear(Column column) {
        String cell = text(column);
        if (!DateOrder.hasShortYear(cell)) {
            return cell.matches("[12]\\d{7}") ? cell.replaceFirst("(....)(..)(..)", "$1-$2-$3") : cell;
        }
        if (yearFirst == null) {
            String doubt = Names.quote(cell) + " may have the year first or last; write years with four digits, or end"
                    + " the heading in (YY-MM-DD), (DD-MM-YY) or (MM-DD-YY)";
            yearFirst = DateOrder.isYearFirst(rows, column).orElseThrow(() -> fault(column, doubt));
        }
        String[] parts = cell.split("(?=\\D)", 2);
        return yearFirst ? Stamp.fullYear(Integer.parseInt(parts[0])) + parts[1] : cell;
    }

    private boolean isDayFirst(Column column) {
        if (dayFirst == null) {
            String doubt =
                    Names.quote(text(column)) + " may have the day or the month first; write dates like 2024-05-17,"
                            + " or end the heading in (DD/MM/YYYY) or (MM/DD/YYYY)";
            dayFirst = DateOrder.isDayFirst(rows, column).orElseThrow(() -> fault(column, doubt));
        }
        return dayFirst;
    }

    private double number(String cell, long onLine, Column column) {
        try {
            // A spreadsheet saves a share as it shows it.
            boolean percent = cell.endsWith("%");
            double value = numbers.parse(percent ? Layout.trim(cell.substring(0, cell.length() - 1)) : cell, onLine);
            return percent && !column.unit().equals("%") ? value / 100 : value;
        } catch (NumberFormatException e) {
            throw fault(onLine, column, String.valueOf(e.getMessage()));
        }
    }

    BadInputException fault(long onLine, Column column, String problem) {
        return new BadInputException(
                name + ", line " + onLine + ", column " + Names.quote(column.heading()) + ": " + problem);
    }

    private Optional<Column> only(String wanted, Predicate<Column> test) {
        List<Column> found = columns.stream().filter(test).toList();
        if (found.size() > 1) {
            throw new BadInputException(name + ", line " + (rows.layout().linesBefore() + 1) + ": columns "
                    + (found.get(0).index() + 1) + " and " + (found.get(1).index() + 1) + " are both named "
                    + Names.quote(wanted));
        }
        return found.stream().findFirst();
    }

    /** A row that outlasts the reader's moving on. Its cells go by their headings, and a missing one is refused. */
    public final class Row {
        private final String[] kept;
        private final long onLine;

        private Row(String[] kept, long onLine) {
            this.kept = kept;
            this.onLine = onLine;
        }

        public String text(String heading) {
            return kept[column(heading).index()];
        }

        public double number(String heading) {
            Column column = column(heading);
            return TableReader.this.number(kept[column.index()], onLine, column);
        }

        /** A complaint about one of its cells. */
        public BadInputException fault(String heading, String problem) {
            return TableReader.this.fault(onLine, column(heading), problem);
        }

        private Column column(String heading) {
            return find(heading)
                    .orElseThrow(() -> new BadInputException(
                            name + " has no column " + Names.quote(heading) + Names.hint(heading, headings())));
        }
    }
}
