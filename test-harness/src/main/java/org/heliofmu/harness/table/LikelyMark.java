package org.heliofmu.harness.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliofmu.Internal;
import org.heliofmu.harness.Numbers;

/** Watches a column for a number that loggers write in place of a missing value, and that lies far from all the others. */
@Internal
public final class LikelyMark {
    private static final Set<Double> MARKS = Set.of(
            -99.0,
            -99.9,
            -99.99,
            -999.0,
            -999.9,
            -999.99,
            -6999.0,
            -7999.0,
            -9900.0,
            -9999.0,
            -9999.9,
            -9999.99,
            -99_999.0,
            -999_999.0,
            -32_768.0,
            9999.0,
            9999.9,
            99_999.0,
            999_999.0);

    private final Column column;
    private final Map<Double, Long> firstLines = new LinkedHashMap<>();
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    public LikelyMark(Column column) {
        this.column = column;
    }

    /** Looks at the table's current row. */
    public void watch(TableReader table) {
        if (table.knowsItsMarks() || !NumberCells.isNumber(table.text(column))) {
            return;
        }
        double value = table.number(column);
        if (MARKS.contains(value)) {
            firstLines.putIfAbsent(value, table.line());
        } else {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    /** After the last row. */
    public void refuse(TableReader table) {
        firstLines.forEach((mark, line) -> {
            boolean apart = mark < 0 ? least > mark / 2 : most < mark / 2;
            if (apart && least <= most) {
                throw table.fault(line, column, advice(mark) + ", and if it is meant, --missing=none");
            }
        });
    }

    /** The end of a complaint about the current row's value, if that is a usual mark. */
    public static Optional<String> hint(TableReader table, Column column) {
        return Optional.of(column)
                .filter(cell -> NumberCells.isNumber(table.text(cell)))
                .map(table::number)
                .filter(MARKS::contains)
                .map(mark -> "; " + advice(mark));
    }

    private static String advice(double mark) {
        return Numbers.exact(mark) + " is likely a mark for a missing value; if it is, give --missing="
                + Numbers.exact(mark);
    }
}
