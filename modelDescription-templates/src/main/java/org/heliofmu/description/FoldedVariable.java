package org.heliofmu.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;

/** A scalar, or all the like elements of an array, as one row for a reader: {@code pipe[1..11].wall[1..5]}. */
final class FoldedVariable {
    private static final Pattern INDEX = Pattern.compile("(?<=[\\[,])\\d{1,9}(?=[],])");
    private static final MathContext SHOWN_DIGITS = new MathContext(10);

    private final List<ScalarVariable> elements = new ArrayList<>();
    private final ScalarVariable first;

    private FoldedVariable(ScalarVariable first) {
        this.first = first;
    }

    /** In the order of each array's first element. Elements that differ in more than their start stay apart. */
    static List<FoldedVariable> fold(List<ScalarVariable> variables) {
        Map<List<String>, FoldedVariable> arrays = new LinkedHashMap<>();
        for (ScalarVariable variable : variables) {
            FoldedVariable alone = new FoldedVariable(variable);
            String shape = INDEX.matcher(variable.name()).replaceAll("");
            arrays.computeIfAbsent(List.of(shape, alone.kind(), alone.range(), alone.description()), key -> alone)
                    .elements
                    .add(variable);
        }
        return List.copyOf(arrays.values());
    }

    /** With the indices that occur in each place. */
    String name() {
        List<List<Integer>> indices = elements.stream()
                .map(element -> INDEX.matcher(element.name())
                        .results()
                        .map(index -> Integer.valueOf(index.group()))
                        .toList())
                .toList();
        String[] between = INDEX.split(first.name(), -1);
        StringBuilder name = new StringBuilder(between[0]);
        for (int i = 1; i < between.length; i++) {
            int place = i - 1;
            name.append(runs(indices.stream()
                            .map(all -> all.get(place))
                            .distinct()
                            .sorted()
                            .toList()))
                    .append(between[i]);
        }
        return name.toString();
    }

    private static String runs(List<Integer> ascending) {
        List<String> runs = new ArrayList<>();
        int from = 0;
        for (int to = 0; to < ascending.size(); to++) {
            if (to + 1 == ascending.size() || ascending.get(to + 1) > ascending.get(to) + 1) {
                runs.add(ascending.get(from) + (to > from ? ".." + ascending.get(to) : ""));
                from = to + 1;
            }
        }
        return String.join("; ", runs);
    }

    /** The unit of a real number, and the type of anything else. */
    String kind() {
        if (first.type() != Type.REAL) {
            return first.type().name().toLowerCase(Locale.ROOT);
        }
        return first.unit() + (first.relativeQuantity() ? " (difference)" : "");
    }

    /** Empty if there is none. Where the elements differ, each one's in turn. */
    String start() {
        List<String> starts = elements.stream()
                .map(element -> element.startText(FoldedVariable::number))
                .toList();
        return starts.stream().distinct().count() == 1 ? starts.get(0) : String.join(", ", starts);
    }

    String range() {
        if (!first.items().isEmpty()) {
            return String.join(
                    ", ",
                    first.items().entrySet().stream()
                            .sorted(Comparator.comparing(Map.Entry::getValue))
                            .map(item -> item.getValue() + " = " + item.getKey())
                            .toList());
        }
        boolean below = Double.isFinite(first.min());
        boolean above = Double.isFinite(first.max());
        if (below && above) {
            return number(first.min()) + " to " + number(first.max());
        }
        if (below) {
            // FMI has no open limits, so "positive" arrives as the least of numbers.
            return first.min() > 0 && first.min() <= Double.MIN_NORMAL ? "> 0" : "≥ " + number(first.min());
        }
        return above ? "≤ " + number(first.max()) : "";
    }

    String description() {
        return first.description() + (first.variability() == Variability.TUNABLE ? " (tunable)" : "");
    }

    /** Without the noise of a conversion in its last digits. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal shown = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6);
        int exponent = shown.precision() - shown.scale() - 1;
        return plain
                ? shown.toPlainString()
                : shown.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
