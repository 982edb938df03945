package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.heliofmu.Internal;
import org.heliofmu.harness.table.Rows;

/**
 * Collects a run of any length in bounded memory. A short run is kept whole. Of a long one, each group of consecutive
 * rows becomes two points, at its first and its last time, which hold each column's least and greatest value in the
 * order in which they came. No peak is lost, and none moves out of its group. NaN is a gap, which
 * is kept if it fills a group. Values beyond the number of columns are passed over.
 */
public final class Envelope implements Rows {
    private static final int MAX_VALUES = 2_000_000;
    private static final int MAX_POINTS = 40_000;
    private static final int MIN_POINTS = 400;

    private final int columns;
    private final int maxGroups;
    private final List<Group> groups = new ArrayList<>();
    private final List<Double> breaks = new ArrayList<>();
    private long rowsPerGroup = 2;
    private long rows;

    /** Keeps up to 40,000 points of each column, and fewer if there are more than 50 columns. */
    public Envelope(int columns) {
        this(columns, Math.max(MIN_POINTS, Math.min(MAX_POINTS, MAX_VALUES / Math.max(1, columns))));
    }

    /** Keeps up to so many points of each column, and at least four. */
    public Envelope(int columns, int points) {
        this.columns = columns;
        maxGroups = 2 * Math.max(1, points / 4);
    }

    @Override
    public void add(double time, double[] values) {
        if (rows % rowsPerGroup != 0) {
            groups.get(groups.size() - 1).extend(time, values);
        } else {
            if (groups.size() == maxGroups) {
                halve();
            }
            groups.add(new Group(time, values));
        }
        rows++;
    }

    /** Breaks all curves after the latest row. The break outlasts thinning, which may shift it within its group. */
    @Internal
    public void gap() {
        if (!groups.isEmpty()) {
            breaks.add(groups.get(groups.size() - 1).to);
        }
    }

    /** How many rows were added. */
    public long rows() {
        return rows;
    }

    public boolean thinned() {
        return rowsPerGroup > 2;
    }

    /** For the page, if it is {@link #thinned}. */
    public String thinning() {
        return "The plots are thinned from " + rows + " rows to " + points() + " points: of every " + rowsPerGroup
                + " rows they keep the least and the greatest value, so each peak has its true height but may be"
                + " shifted within those rows.";
    }

    public double[] times() {
        return broken(keptTimes(), true);
    }

    private double[] keptTimes() {
        double[] times = new double[points()];
        for (int i = 0; i < times.length; i++) {
            times[i] = i % 2 == 0 ? groups.get(i / 2).from : groups.get(i / 2).to;
        }
        return times;
    }

    /** A column's values at {@link #times}. */
    public double[] values(int column) {
        double[] values = new double[points()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (i % 2 == 0 ? groups.get(i / 2).earlier : groups.get(i / 2).later)[column];
        }
        return broken(values, false);
    }

    /** Puts a point with no value at each break. */
    private double[] broken(double[] kept, boolean areTimes) {
        if (breaks.isEmpty()) {
            return kept;
        }
        double[] times = keptTimes();
        DoubleStream.Builder all = DoubleStream.builder();
        int next = 0;
        for (int i = 0; i < kept.length; i++) {
            if (next < breaks.size() && breaks.get(next) < times[i]) {
                all.add(areTimes ? (times[i - 1] + times[i]) / 2 : Double.NaN);
            }
            while (next < breaks.size() && breaks.get(next) < times[i]) {
                next++;
            }
            all.add(kept[i]);
        }
        return all.build().toArray();
    }

    private int points() {
        return 2 * groups.size() - (rows % rowsPerGroup == 1 ? 1 : 0);
    }

    private void halve() {
        for (int i = 0; i < maxGroups / 2; i++) {
            Group joined = groups.get(2 * i);
            Group next = groups.get(2 * i + 1);
            joined.extend(next.from, next.earlier);
            joined.extend(next.to, next.later);
            groups.set(i, joined);
        }
        groups.subList(maxGroups / 2, maxGroups).clear();
        rowsPerGroup *= 2;
    }

    private final class Group {
        final double from;
        final double[] earlier;
        final double[] later;
        double to;

        Group(double time, double[] values) {
            from = time;
            to = time;
            earlier = Arrays.copyOf(values, columns);
            later = earlier.clone();
        }

        void extend(double time, double[] values) {
            to = time;
            for (int i = 0; i < columns; i++) {
                double least = Math.min(earlier[i], later[i]);
                double greatest = Math.max(earlier[i], later[i]);
                if (Double.isNaN(least)) {
                    earlier[i] = Double.isNaN(later[i]) || Double.isNaN(values[i]) ? earlier[i] : later[i];
                    later[i] = Double.isNaN(values[i]) ? later[i] : values[i];
                } else if (Double.isNaN(values[i]) && least == greatest) {
                    later[i] = Double.NaN;
                } else if (values[i] < least || values[i] > greatest) {
                    earlier[i] = values[i] < least ? greatest : least;
                    later[i] = values[i];
                }
            }
        }
    }
}
