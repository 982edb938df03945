package org.heliofmu.harness.weather;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * What one pass through a weather file shows of its stamps.
 *
 * @param newYears how often December is followed by January
 * @param typical whether its months come from different years, or a leap year's 29 February is left out
 * @param hour24 whether a stamp is 24:00, which can only end an interval
 * @param spacing the usual time between rows, s
 * @param even whether nine in ten rows keep to it within a quarter
 * @param leastOffset of those that the stamps state: that of standard time, if they also cover summer time
 * @param present the quantities that have at least one value
 */
record Survey(
        Stamp first,
        Stamp last,
        long rows,
        int newYears,
        boolean typical,
        boolean leapDay,
        boolean hour24,
        double spacing,
        boolean even,
        @Nullable ZoneOffset leastOffset,
        Set<Quantity> present) {
    /** The least time between rows, s. It bounds the rows that are held while a gap is filled. */
    static final double MIN_SPACING = 0.1;

    private static final int MAX_SPACINGS = 1000;

    /** Reads every value that a run would, so that a fault shows first. */
    static Survey of(Format format) {
        Stamp first = null;
        Stamp last = null;
        long rows = 0;
        int newYears = 0;
        boolean typical = false;
        boolean leapDay = false;
        boolean hour24 = false;
        ZoneOffset least = null;
        SortedMap<Double, Long> spacings = new TreeMap<>();
        Set<Quantity> present = EnumSet.noneOf(Quantity.class);
        try (TableReader table = format.rows().get()) {
            for (; table.nextInAnyOrder(); rows++) {
                Stamp stamp = format.stamp().apply(table);
                for (Field field : format.fields().values()) {
                    if (!Double.isNaN(field.read(table))) {
                        present.add(field.quantity());
                    }
                }
                if (last != null) {
                    newYears += isNewYear(last, stamp) ? 1 : 0;
                    typical |= leavesTheCalendar(last, stamp);
                    double spacing = Math.rint(1000 * (stamp.since1970() - last.since1970())) / 1000;
                    if (spacing >= MIN_SPACING) {
                        boolean room = spacings.size() < MAX_SPACINGS || spacings.containsKey(spacing);
                        spacings.merge(room ? spacing : Double.valueOf(Numbers.rounded(spacing, 2)), 1L, Long::sum);
                    }
                }
                LocalDate date = stamp.date();
                // Its very beginning may be the stamp that ends 28 February.
                leapDay |=
                        date != null && date.getMonthValue() == 2 && date.getDayOfMonth() == 29 && stamp.seconds() > 0;
                hour24 |= date != null && stamp.seconds() == Stamp.DAY;
                ZoneOffset offset = stamp.offset();
                if (offset != null && (least == null || offset.getTotalSeconds() < least.getTotalSeconds())) {
                    least = offset;
                }
                first = first == null ? stamp : first;
                last = stamp;
            }
            if (spacings.isEmpty()) {
                throw new BadInputException(
                        table.name() + " needs two rows or more, the second at least 0.1 s after the first");
            }
            double usual = usual(spacings);
            boolean even = count(spacings.subMap(0.75 * usual, 1.25 * usual)) >= 0.9 * count(spacings);
            return new Survey(
                    requireNonNull(first),
                    requireNonNull(last),
                    rows,
                    newYears,
                    typical,
                    leapDay,
                    hour24,
                    usual,
                    even,
                    least,
                    present);
        }
    }

    /** The median, and the lower of two. Where stamps jitter, no one spacing is frequent. */
    private static double usual(SortedMap<Double, Long> spacings) {
        long left = (count(spacings) + 1) / 2;
        for (Map.Entry<Double, Long> spacing : spacings.entrySet()) {
            left -= spacing.getValue();
            if (left <= 0) {
                return spacing.getKey();
            }
        }
        return spacings.lastKey();
    }

    private static long count(Map<Double, Long> spacings) {
        return spacings.values().stream().mapToLong(Long::longValue).sum();
    }

    static boolean isNewYear(Stamp before, Stamp after) {
        return before.date() != null
                && after.date() != null
                && before.date().getMonthValue() == 12
                && after.date().getMonthValue() == 1;
    }

    private static boolean leavesTheCalendar(Stamp before, Stamp after) {
        LocalDate from = before.date();
        LocalDate to = after.date();
        if (from == null || to == null) {
            return false;
        }
        int months = Math.floorMod(to.getMonthValue() - from.getMonthValue(), 12);
        boolean otherYear = months <= 1 && to.getYear() != from.getYear() + (isNewYear(before, after) ? 1 : 0);
        boolean noLeapDay = from.getMonthValue() == 2
                && months == 1
                && from.isLeapYear()
                && after.since1970() - before.since1970() > Stamp.DAY;
        return otherYear || noLeapDay;
    }
}
