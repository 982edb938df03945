package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shares the rise of a plant's totals out to months and hours. Between two rows a total rises evenly. */
final class Diary {
    static final int HOURS = 24;

    /** The hours of later days are not kept, since a day would be narrower than a pixel. */
    static final int MAX_DAYS = 1096;

    private static final double HOUR = 3600;

    /** A row that is nearer than this to the end of a month lies on it, s. */
    private static final double NEAR = 1e-3;

    /** Some 300 years, s. No weather reaches so far from its epoch, and the work grows with the hours. */
    private static final double FURTHEST = 1e10;

    final Days days;
    private final List<Month> months = new ArrayList<>();
    private final List<Day> kept = new ArrayList<>();
    private long firstDay;
    private long lastDay;
    private double longestStep;
    private boolean beyondCalendar;

    /** The part of a month that the run covers. */
    static final class Month {
        final String name;
        final int length;
        private final double[] joules = new double[Total.values().length];
        private double seconds;

        /** Whether it begins or ends between two rows. */
        boolean interpolated;

        private Month(String name, int length) {
            this.name = name;
            this.length = length;
        }

        double days() {
            return seconds / (HOURS * HOUR);
        }

        boolean isPartial() {
            return seconds < length * HOURS * HOUR - 1;
        }

        double megawattHours(Total total) {
            return joules[total.ordinal()] / Ledger.JOULES_PER_MWH;
        }
    }

    /** For each hour the seconds that the run covers, the net energy in J, and the integral of the level in s. */
    private static final class Day {
        final double[] seconds = new double[HOURS];
        final double[] net = new double[HOURS];
        final double[] level = new double[HOURS];
    }

    Diary(Days days) {
        this.days = days;
    }

    /** Takes the step between two rows of a {@link Ledger}. */
    void add(double from, double[] before, double to, double[] after) {
        beyondCalendar |= Math.max(Math.abs(from), Math.abs(to)) > FURTHEST;
        if (beyondCalendar) {
            return;
        }
        longestStep = Math.max(longestStep, to - from);
        double[] rates = new double[before.length];
        Arrays.setAll(rates, k -> (after[k] - before[k]) / (to - from));
        for (double time = from; time < to; ) {
            long hour = (long) Math.floor((time + NEAR) / HOUR);
            double next = (hour + 1) * HOUR > to - NEAR ? to : (hour + 1) * HOUR;
            double seconds = next - time;
            Month month = turnTo(Math.floorDiv(hour, HOURS), time > from);
            month.seconds += seconds;
            Arrays.setAll(month.joules, k -> month.joules[k] + rates[k] * seconds);
            if (lastDay - firstDay < MAX_DAYS) {
                Day day = kept.get(kept.size() - 1);
                int h = Math.floorMod(hour, HOURS);
                day.seconds[h] += seconds;
                day.net[h] += seconds * (rates[Total.ELECTRICAL.ordinal()] - rates[Total.AUXILIARY.ordinal()]);
                day.level[h] += seconds * (before[Ledger.LEVEL] + rates[Ledger.LEVEL] * (time + seconds / 2 - from));
            }
            time = next;
        }
    }

    private Month turnTo(long day, boolean betweenRows) {
        boolean first = months.isEmpty();
        if (first || day > lastDay) {
            firstDay = first ? day : firstDay;
            lastDay = day;
            if (kept.size() < MAX_DAYS) {
                kept.add(new Day());
            }
            if (first || days.date(day).getDayOfMonth() == 1) {
                var month = new Month(days.month(day), days.date(day).lengthOfMonth());
                if (betweenRows) {
                    month.interpolated = true;
                    months.get(months.size() - 1).interpolated = true;
                }
                months.add(month);
            }
        }
        return months.get(months.size() - 1);
    }

    /** None if the run leaves the calendar. */
    List<Month> months() {
        return beyondCalendar ? List.of() : months;
    }

    long firstDay() {
        return firstDay;
    }

    /** Whether the run has more days than have their hours kept. */
    boolean isCut() {
        return lastDay - firstDay >= MAX_DAYS;
    }

    /** Between two rows, s. */
    double longestStep() {
        return longestStep;
    }

    /** Means by day and hour, MW; NaN for an hour outside the run. */
    double[][] netPower() {
        return kept.stream().map(day -> means(day.net, day.seconds, 1e-6)).toArray(double[][]::new);
    }

    /** The same for the store's level, in per cent. */
    double[][] level() {
        return kept.stream().map(day -> means(day.level, day.seconds, 100)).toArray(double[][]::new);
    }

    private static double[] means(double[] integrals, double[] seconds, double factor) {
        return IntStream.range(0, HOURS)
                .mapToDouble(h -> seconds[h] > 0 ? factor * integrals[h] / seconds[h] : Double.NaN)
                .toArray();
    }
}
