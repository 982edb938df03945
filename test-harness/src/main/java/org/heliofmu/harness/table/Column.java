package org.heliofmu.harness.table;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.Internal;
import org.heliofmu.description.PhysicalUnit;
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

    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)[_ ]in[_ ]|\\h*+[/,]\\h*+|[_ ]");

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

    /**
     * The same column with the end of its name as its unit, as in {@code T_amb_degC} or {@code time/s}, if it states no
     * other and that end is a unit which the test accepts.
     */
    @Internal
    public Column withUnitFromName(Predicate<String> fits) {
        Matcher gap = BEFORE_UNIT.matcher(name);
        while (name.length() <= MAX_SPLIT_LENGTH && gap.find()) {
            String end = name.substring(gap.end());
            if (gap.start() > 0 && !end.isEmpty() && fits.test(end)) {
                return new Column(index, heading, name.substring(0, gap.start()), unit.matches("-?") ? end : unit);
            }
        }
        return this;
    }

    /** The same for a unit that measures what this one does. */
    @Internal
    public Column withUnitFromName(PhysicalUnit like) {
        return withUnitFromName(
                end -> UnitSpelling.meaning(end).filter(like::measuresSameAs).isPresent());
    }

    /** The same column, less the end of its name that says that it holds means or samples, as {@code _Avg} does. */
    @Internal
    public Column bare() {
        return new Column(index, heading, name.replaceFirst("(?i)(?<=.)[_ ](avg|ave|average|mean|smp)$", ""), unit);
    }

    /** The same column, with its values taken to be in another unit. */
    public Column withUnit(String other) {
        return new Column(index, heading, name, other);
    }
}
