package org.heliofmu.harness.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.heliofmu.description.Conversion;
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

    private static final List<String> TIME_NAMES = List.of("time", "timestamp", "datetime", "date/time", "time_s");
    private static final Pattern NO_TIME_UNIT = Pattern.compile("(?i)-?|UTC|[ymdhs]{2,4}[-/.:][ymdhsT/.: -]+");

    private final String name;
    private final boolean timed;
    private final RowReader rows;
    private final NumberCells numbers;
    private final List<Column> columns;
    private final Column timeColumn;
    private final Conversion toSeconds;
    private final @Nullable Column dateColumn;
    private final boolean utc;
    private boolean rowWaiting;
    private boolean anyRow;
    private double time = Double.NEGATIVE_INFINITY;
    private @Nullable Stamp firstStamp;
    private @Nullable Boolean dayFirst;

    private TableReader(String name, RowReader rows, String timeName, String timeUnit, boolean timed) {
        this.name = name;
        this.rows = rows;
        this.timed = timed;
        Layout layout = rows.layout();
        numbers = new NumberCells(layout.delimiter());
        columns = new ArrayList<>(layout.columns().subList(0, layout.width()));
        Column found = namesFor(timeName, timed).stream()
                .flatMap(candidate -> find(candidate).stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException(name + " has no column " + Names.quote(timeName)
                        + (timed ? " for the time (--column time=COLUMN names another)" : "")
                        + Names.hint(timeName, headings())));
        rowWaiting = rows.next() && (!takeUnits(found) || rows.next());
        timeColumn = columns.get(found.index());
        boolean clock = timed && rowWaiting && text(timeColumn).matches("\\d+:\\d\\d\\b.*");
        dateColumn =
                clock ? find("date").filter(date -> !date.equals(timeColumn)).orElse(null) : null;
        String unit = UnitSpelling.mended(timeUnit.isEmpty() ? timeColumn.unit().replaceFirst("^-$", "") : timeUnit);
        utc = unit.equalsIgnoreCase("UTC") || unit.equalsIgnoreCase("GMT");
        // What follows the name of a column of stamps is their pattern or their zone, and no unit.
        boolean stamps = rowWaiting && !NumberCells.isNumber(text(timeColumn));
        refuseUnclearTimes(timeName, unit, clock, stamps);
        toSeconds = !timed || stamps || !rowWaiting ? Conversion.NONE : toSeconds(unit);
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
        Function<String, Layout> finder = head -> {
            // A title may well have a cell "Date", so the other names count only if the proper one is nowhere.
            Layout proper = Layout.find(head, List.of(timeColumn));
            return proper.has(List.of(timeColumn)) ? proper : Layout.find(head, namesFor(timeColumn, timed));
        };
        return open(source, finder, timeColumn, timeUnit, timed);
    }

    private static TableReader open(
            TableSource source, Function<String, Layout> finder, String timeColumn, String timeUnit, boolean timed) {
        RowReader rows = RowReader.open(source, finder);
        try {
            return new TableReader(source.name(), rows, timeColumn, timeUnit, timed);
        } catch (BadInputException e) {
            rows.close();
            throw e;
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
                        && !column.equals(dateColumn)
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
        time = timed ? seconds(stamp()) : 0;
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

    /** The row's time as it is written. A number gives seconds with no date. */
    public Stamp stamp() {
        Stamp stamp = NumberCells.isNumber(text(timeColumn))
                ? new Stamp(null, toSeconds.apply(number(timeColumn)), null)
                : stamp(timeColumn);
        LocalDate date = dateColumn == null ? stamp.date() : date(dateColumn);
        stamp = new Stamp(date, stamp.seconds(), stamp.offset() == null && utc ? ZoneOffset.UTC : stamp.offset());
        if (firstStamp == null) {
            firstStamp = stamp;
        } else if ((date == null) != (firstStamp.date() == null)
                || (stamp.offset() == null) != (firstStamp.offset() == null)) {
            throw fault(
                    timeColumn,
                    Names.quote(text(timeColumn))
                            + " is not written like the first row's time; give a date, and an offset from UTC, in all rows or in none");
        }
        return stamp;
    }

    /** The cell as a date, a time of day, or both. */
    public Stamp stamp(Column column) {
        String cell = text(column);
        return checked(column, () -> Stamp.parse(cell, () -> isDayFirst(column)))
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
        return NumberCells.isGap(text(column));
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
            return numbers.parse(cell, onLine);
        } catch (NumberFormatException e) {
            throw fault(onLine, column, String.valueOf(e.getMessage()));
        }
    }

    private BadInputException fault(long onLine, Column column, String problem) {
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

    private void refuseUnclearTimes(String asked, String unit, boolean clock, boolean stamps) {
        if (clock
                && (unit.equals("min")
                        || unit.equalsIgnoreCase("mm:ss")
                        || text(timeColumn).matches("\\d+:\\d\\d[.,].*"))) {
            throw fault(
                    timeColumn, "minutes and seconds could be taken for hours and minutes; write hh:mm:ss or seconds");
        }
        boolean secondsByName = timeColumn.isCalled(asked) || timeColumn.isCalled("time_s");
        if (timed && rowWaiting && !stamps && unit.isEmpty() && !secondsByName) {
            throw fault(
                    timeColumn,
                    "a number here may count days or seconds; give the unit, as in --column 'time=" + timeColumn.name()
                            + "[s]'");
        }
    }

    /** A row of units has a unit of time where the time should be, or nothing there and no numbers beside it. */
    private boolean takeUnits(Column times) {
        String unit = unbracketed(text(times));
        List<String> cells = columns.stream()
                .map(this::text)
                .filter(cell -> !cell.matches("1?"))
                .toList();
        boolean wordsOnly = !cells.isEmpty() && cells.stream().noneMatch(NumberCells::isNumber);
        if (!(timed && UnitSpelling.toSeconds(unit).isPresent()
                || wordsOnly && NO_TIME_UNIT.matcher(unit).matches())) {
            return false;
        }
        columns.replaceAll(column -> text(column).isEmpty()
                        || text(column).equals("-") && !column.unit().isEmpty()
                ? column
                : column.withUnit(unbracketed(text(column))));
        return true;
    }

    private Conversion toSeconds(String unit) {
        return UnitSpelling.toSeconds(unit.isEmpty() ? "s" : unit)
                .orElseThrow(() -> new BadInputException(
                        name + ": the time is given in " + Names.quote(unit) + ", but must be in ms, s, min, h or d"));
    }

    private static List<String> namesFor(String column, boolean timed) {
        return timed && column.equals("time") ? TIME_NAMES : List.of(column);
    }

    private static String unbracketed(String cell) {
        return cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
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
