package org.heliofmu.harness.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Range;
import org.heliofmu.harness.simulate.Setting;

/**
 * A parameter or held input that a sweep varies.
 *
 * @param text as it was typed
 * @param levels the values of a list or grid; for a range that is sampled, its two ends
 */
public record Factor(String text, List<Setting> levels, boolean sampled, boolean logarithmic) {
    private static final Pattern RANGE = Pattern.compile("([^:]+\\.\\.[^:]+)(?::(\\d{1,9}))?(:log)?");

    /** Also what is meant as one, such as 500-900 or MATLAB's 500:100:900. */
    private static final Pattern LIKE_A_RANGE = Pattern.compile(".*\\.\\..*|" + Numbers.DECIMAL + "[-:]\\d.*");
    /** Enough to hide the rounding of the arithmetic, so that a grid from 0.1 to 0.5 holds 0.3. */
    private static final int DIGITS = 14;

    /**
     * Reads a list {@code 50,60,80bar}, a grid {@code 50..80bar:4} or a range {@code 50..80bar}; the last two may end in
     * {@code :log}. The unit of the last value holds for those that have none.
     */
    public static Factor parse(ModelDescription model, String name, String text) {
        boolean textual =
                model.variable(name).filter(v -> v.type() == Type.STRING).isPresent();
        String place = "--vary " + name + "=" + Names.quote(text);
        if (textual || !LIKE_A_RANGE.matcher(text).matches()) {
            List<String> values = Arrays.asList(text.split(",", -1));
            return new Factor(
                    text, settings(model, name, textual ? values : Range.withLastUnit(values, place)), false, false);
        }
        Matcher parts = RANGE.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(place + ": a range is written FROM..TO, FROM..TO:COUNT, or either with :log");
        }
        Range typed = Range.parse(parts.group(1), place);
        List<Setting> ends = settings(model, name, List.of(typed.from(), typed.to()));
        var range = new Factor(text, ends, true, parts.group(3) != null);
        if (range.variable().type() != Type.REAL && range.variable().type() != Type.INTEGER) {
            throw new BadInputException(place + ": only a number has a range; list the values with commas");
        }
        if (range.logarithmic && !ends.stream().allMatch(end -> end.number() > 0)) {
            throw new BadInputException(place + ": a logarithmic range must be above zero");
        }
        if (parts.group(2) == null) {
            return range;
        }
        int count = Integer.parseInt(parts.group(2));
        if (count < 2 || count > Design.MAX_RUNS) {
            throw new BadInputException(place + ": a grid has from 2 to " + Design.MAX_RUNS + " values");
        }
        List<Setting> grid = IntStream.range(0, count)
                .mapToObj(i -> range.at(i / (count - 1.0), 0))
                .toList();
        return new Factor(text, grid, false, range.logarithmic);
    }

    public ScalarVariable variable() {
        return levels.get(0).variable();
    }

    /**
     * The value for a random share from 0 to below 1. The values of a list are equally likely, and the ends of an
     * integer's range are as likely as the rest.
     */
    Setting sample(double share) {
        return sampled
                ? at(share, variable().type() == Type.INTEGER ? 0.5 : 0)
                : levels.get((int) (share * levels.size()));
    }

    private Setting at(double share, double margin) {
        double first = levels.get(0).number();
        double last = levels.get(1).number();
        double from = first - Math.signum(last - first) * margin;
        double to = last + Math.signum(last - first) * margin;
        // StrictMath gives every machine the same cases.
        double value = logarithmic
                ? StrictMath.pow(from, 1 - share) * StrictMath.pow(to, share)
                : from * (1 - share) + to * share;
        boolean lost = !logarithmic && Math.abs(value) < 4 * Math.ulp(from);
        value = variable().type() == Type.INTEGER
                ? Math.round(value)
                : lost ? 0 : Double.parseDouble(Numbers.rounded(value, DIGITS));
        value = Math.max(Math.min(first, last), Math.min(Math.max(first, last), value));
        return new Setting(variable(), Numbers.exact(value), value);
    }

    private static List<Setting> settings(ModelDescription model, String name, List<String> values) {
        return values.stream().map(value -> Setting.parse(model, name, value)).toList();
    }
}
