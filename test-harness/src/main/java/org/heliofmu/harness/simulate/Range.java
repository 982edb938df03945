package org.heliofmu.harness.simulate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;

/** The two ends of {@code FROM..TO} as text; one that is left out is empty. */
public record Range(String from, String to) {
    /** With neither end. */
    public static final Range OPEN = new Range("", "");

    /** What follows the first number of a date or a clock time is no unit. */
    private static final Pattern WITH_UNIT = Pattern.compile("(?>" + Numbers.DECIMAL + ")([^-:./,].*)");

    /** As in {@code 50..70bar}, the last end's unit holds for both. The place begins any message. */
    public static Range parse(String text, String place) {
        String[] ends = text.split("\\.\\.", -1);
        // Three dots could be read in two ways.
        if (ends.length != 2 || text.contains("...")) {
            throw new BadInputException(place + ": " + Names.quote(text) + " is not a range like 0.5..2");
        }
        List<String> both = withLastUnit(List.of(ends), place);
        return new Range(both.get(0), both.get(1));
    }

    /** Gives the last value's unit to those that have none. Refuses {@code 150degC,300}, whose 300 would be kelvins. */
    public static List<String> withLastUnit(List<String> typed, String place) {
        List<String> values = typed.stream().map(String::strip).toList();
        String last = values.get(values.size() - 1);
        if (last.matches(Numbers.DECIMAL) && values.stream().anyMatch(WITH_UNIT.asMatchPredicate())) {
            throw new BadInputException(place + ": " + Names.quote(last) + " needs a unit too");
        }
        Matcher parts = WITH_UNIT.matcher(last);
        String unit = parts.matches() ? parts.group(1) : "";
        return values.stream()
                .map(value -> value.matches(Numbers.DECIMAL) ? value + unit : value)
                .toList();
    }
}
