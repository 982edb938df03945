package org.heliofmu.harness.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** The lines that name a table's columns: the header, and below it any rows of units and of statistics. */
final class Header {
    private static final List<String> TIME_NAMES = List.of("time", "timestamp", "datetime", "date/time", "date");
    private static final Pattern NO_TIME_UNIT = Pattern.compile("(?i)-?|TS|[ymdhs]{2,4}[-/.:][ymdhsT/.: -]+");

    private final RowReader rows;
    private final List<Column> columns;

    /** It corrects these columns in place. */
    Header(RowReader rows, List<Column> columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Finds the header by the column that it must name. */
    static Layout find(TableSource source, String head, String column, boolean timed) {
        Layout found = Layout.find(head, cell -> cell.isCalled(column));
        // A title may well have a cell "Date", so each name counts only if the better ones are nowhere.
        for (String name : namesFor(column, timed)) {
            Predicate<Column> test =
                    cell -> cell.isCalled(name) || timed && withTimeUnit(cell).isCalled(name);
            Layout named = Layout.find(head, test);
            if (named.has(test)
                    && (named.width() > 1 || !named.columns().get(0).heading().contains(" "))) {
                return named;
            }
        }
        Predicate<Column> any = cell -> namesFor(column, timed).stream().anyMatch(withTimeUnit(cell)::isCalled);
        Optional<Layout> other = Layout.aboveRow(head, any, timed && column.equals("time"));
        if (other.isEmpty() && Layout.hasTooManyTitles(head)) {
            throw new BadInputException(source.name() + " has no column " + Names.quote(column)
                    + " within the limit of " + Layout.MAX_TITLE_LINES + " lines of titles");
        }
        return other.map(Layout::asStamped).orElse(found);
    }

    /** As in time_s, time/h or timestamp_utc. */
    static Column withTimeUnit(Column column) {
        return column.withUnitFromName(end ->
                NumberedTime.inUnit(end).isPresent() || Zones.named(end).isPresent() || end.matches("(?i)local|LST"));
    }

    /** Moves to the first row of values, and tells whether there is one. */
    boolean readToFirstRow(int timeIndex, boolean timed) {
        return rows.next() && (!takeUnits(columns.get(timeIndex), timed) || rows.next() && passStatistics(timeIndex));
    }

    /** Campbell's loggers say below the units what each column holds of its interval. Gives whether a row follows. */
    private boolean passStatistics(int timeIndex) {
        if (!rows.cells()[timeIndex].isEmpty()
                || columns.stream().map(this::text).anyMatch(NumberCells::isNumber)) {
            return true;
        }
        columns.replaceAll(column -> text(column).matches("(?i)Std|Max|Min")
                        && !column.name()
                                .toLowerCase(Locale.ROOT)
                                .endsWith(text(column).toLowerCase(Locale.ROOT))
                ? new Column(
                        column.index(),
                        column.heading() + "_" + text(column),
                        column.name() + "_" + text(column),
                        column.unit())
                : column);
        return rows.next();
    }

    /** A row of units has a unit of time where the time should be, or nothing there and no numbers beside it. */
    private boolean takeUnits(Column times, boolean timed) {
        String unit = unbracketed(text(times));
        List<String> cells = columns.stream()
                .map(this::text)
                .filter(cell -> !cell.matches("1?"))
                .toList();
        boolean wordsOnly = !cells.isEmpty() && cells.stream().noneMatch(NumberCells::isNumber);
        if (!(timed && UnitSpelling.toSeconds(unit).isPresent()
                || wordsOnly
                        && (NO_TIME_UNIT.matcher(unit).matches()
                                || Zones.named(unit).isPresent()))) {
            return false;
        }
        columns.replaceAll(column -> text(column).isEmpty()
                        || text(column).equals("-") && !column.unit().isEmpty()
                ? column
                : column.withUnit(unbracketed(text(column))));
        return true;
    }

    /** The names that may stand for a column, the best first. */
    static List<String> namesFor(String column, boolean timed) {
        return timed && column.equals("time") ? TIME_NAMES : List.of(column);
    }

    private static String unbracketed(String cell) {
        return cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
    }

    private String text(Column column) {
        return rows.cells()[column.index()];
    }
}
