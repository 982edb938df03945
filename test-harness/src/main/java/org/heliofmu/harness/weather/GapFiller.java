package org.heliofmu.harness.weather;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fills short gaps with a straight line between their neighbours, or with the one neighbour at a file's end. A longer
 * gap is left as it is. It reads no further ahead than a gap that it fills is long.
 */
final class GapFiller {
    /** The longest gap that is filled, s. */
    static final double LONGEST = 3 * 3600;

    /** The same for one that holds a night. */
    static final double LONGEST_NIGHT = 24 * 3600;

    private final Supplier<@Nullable Interval> source;
    private final Set<Quantity> quantities;
    private final Predicate<Interval> isNight;
    private final List<Interval> ahead = new ArrayList<>();
    private final Map<Quantity, Point> before = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Gap> gaps = new EnumMap<>(Quantity.class);
    private final Set<Quantity> filled = EnumSet.noneOf(Quantity.class);

    /** How many of the rows ahead have been given. */
    private int taken;

    private record Point(double time, double value) {}

    /** With no point on either side, or if it is too long, it has neither. */
    private record Gap(@Nullable Point from, @Nullable Point to) {}

    /** DNI that is missing at night is zero, however long the night. */
    GapFiller(Supplier<@Nullable Interval> source, Set<Quantity> quantities, Predicate<Interval> isNight) {
        this.source = source;
        this.quantities = quantities;
        this.isNight = isNight;
    }

    /** Null after the last. */
    @Nullable
    Interval next() {
        Interval row = taken < ahead.size() ? ahead.get(taken++) : source.get();
        if (taken == ahead.size()) {
            ahead.clear();
            taken = 0;
        }
        if (row == null) {
            return null;
        }
        filled.clear();
        for (Quantity quantity : quantities) {
            Double value = known(row, quantity);
            if (value != null) {
                before.put(quantity, new Point(row.middle(), value));
                gaps.remove(quantity);
            } else {
                value = across(gaps.computeIfAbsent(quantity, q -> gap(row, q)), row.middle());
            }
            if (value != null && row.values().put(quantity, value) == null) {
                filled.add(quantity);
            }
        }
        return row;
    }

    /** The quantities that were filled in the interval that was given last. */
    Set<Quantity> filled() {
        return filled;
    }

    private @Nullable Double known(Interval row, Quantity quantity) {
        Double value = row.values().get(quantity);
        return value == null && quantity == Quantity.DNI && isNight.test(row) ? Double.valueOf(0) : value;
    }

    /** The night does not count, and each of its ends may be as long as a gap. */
    private Gap gap(Interval first, Quantity quantity) {
        double from = isNight.test(first) ? first.end() : first.start();
        Interval last = first;
        for (int k = taken; last.end() - from <= LONGEST && last.end() - first.start() <= LONGEST_NIGHT; k++) {
            Interval row = k < ahead.size() ? ahead.get(k) : source.get();
            if (row == null) {
                return new Gap(before.get(quantity), null);
            }
            if (k == ahead.size()) {
                ahead.add(row);
            }
            Double value = known(row, quantity);
            if (value != null) {
                return new Gap(before.get(quantity), new Point(row.middle(), value));
            }
            from = isNight.test(row) ? row.end() : from;
            last = row;
        }
        return new Gap(null, null);
    }

    private static @Nullable Double across(Gap gap, double time) {
        Point from = gap.from();
        Point to = gap.to();
        if (from == null || to == null) {
            return from == null && to == null
                    ? null
                    : Double.valueOf(Objects.requireNonNullElse(from, to).value());
        }
        return from.value() + (to.value() - from.value()) * (time - from.time()) / (to.time() - from.time());
    }
}
