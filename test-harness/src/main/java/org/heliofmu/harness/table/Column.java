package org.heliofmu.harness.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.Names;

/**
 * A column of a table.
 *
 * @param index its position, from 0
 * @param heading all of its heading
 * @param name the heading less any unit
 * @param unit the unit stated after the name, as in {@code T [degC]} or {@code T (degC)}, or in the row below; or empty
 */
public record Column(int index, String heading, String name, String unit) {
    // Brackets around digits are a subscript, as in wall[3], and der(x) is a name.
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?s)(?!der\\()(.*?\\S)\\s*+(?:\\[(?![\\d,]+])([^\\[\\]]*+)]|\\(([^\\[\\]]*)\\))");

    private static final int MAX_SPLIT_LENGTH = 500;

    static Column of(int index, String cell) {
        // The apostrophe is what keeps a spreadsheet from taking a name for a formula.
        String heading = cell.replaceFirst("^'(?=\\s*[=+@-])", "");
        Matcher parts = WITH_UNIT.matcher(heading);
        if (heading.length() > MAX_SPLIT_LENGTH || !parts.matches()) {
            return new Column(index, heading, heading, "");
        }
        return new Column(
                index,
                heading,
                parts.group(1),
                parts.group(parts.group(2) != null ? 2 : 3).strip());
    }

    /** Whether its heading or its name is {@linkplain Names#alike alike}. */
    public boolean isCalled(String wanted) {
        return Names.alike(heading, wanted) || Names.alike(name, wanted);
    }

    /** The same column, with its values taken to be in another unit. */
    public Column withUnit(String other) {
        return new Column(index, heading, name, other);
    }
}
