package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;

/**
 * One pair of axes and what is drawn on them, in the order given. Each series has its own abscissae, which ascend for
 * all but points and crosses. A value that is not finite leaves a gap. The arrays are kept, not copied.
 *
 * <p>Every value goes into the page: pass a long run through an {@link Envelope} first.
 */
public final class Plot {
    final String title;
    final Axis x;
    final Axis y;
    final List<Series> series = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();
    final Map<Integer, Tone> tones = new HashMap<>();
    String description = "";

    enum Style {
        LINE,
        DASHED,
        STEPS,
        POINTS,
        CROSSES,
        BAND,
        TICKS
    }

    /** A band has two arrays of values, and the others one. */
    record Series(String label, Style style, double[] x, List<double[]> values, Names names) {}

    /** For each point of a series, its place in a list of names that many series may share. */
    record Names(List<String> all, int[] places) {
        static final Names NONE = new Names(List.of(), new int[0]);
    }

    record Mark(String label, Tone tone, boolean numbered, List<Double> xs) {}

    public Plot(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** A line of text under the title. */
    public Plot describe(String text) {
        description = text;
        return this;
    }

    public Plot line(String label, double[] xs, double[] ys) {
        return add(label, Style.LINE, xs, ys);
    }

    public Plot dashed(String label, double[] xs, double[] ys) {
        return add(label, Style.DASHED, xs, ys);
    }

    /** Each value is held until the next, as an input is. */
    public Plot steps(String label, double[] xs, double[] ys) {
        return add(label, Style.STEPS, xs, ys);
    }

    /** Rings, for measurements, samples and zeros. */
    public Plot points(String label, double[] xs, double[] ys) {
        return add(label, Style.POINTS, xs, ys);
    }

    /** Crosses, for poles and for what went wrong. */
    public Plot crosses(String label, double[] xs, double[] ys) {
        return add(label, Style.CROSSES, xs, ys);
    }

    /** A grey area behind the other series. */
    public Plot band(String label, double[] xs, double[] lower, double[] upper) {
        return add(label, Style.BAND, xs, lower, upper);
    }

    /** A vertical line. */
    public Plot mark(String label, double at) {
        return marks(label, Tone.BAD, List.of(at));
    }

    /** Strokes along the lower edge, for cases that have no value. */
    @Internal
    public Plot ticks(String label, double[] xs) {
        double[] none = new double[xs.length];
        Arrays.fill(none, Double.NaN);
        return add(label, Style.TICKS, xs, none);
    }

    /** Gives the points of the latest series names, which pointing shows: those at these places of the list. */
    @Internal
    public Plot named(List<String> names, int[] places) {
        Series last = series.remove(series.size() - 1);
        series.add(new Series(last.label, last.style, last.x, last.values, new Names(names, places)));
        return this;
    }

    /** Gives the latest series the colour of a verdict. */
    @Internal
    public Plot toned(Tone tone) {
        tones.put(series.size() - 1, tone);
        return this;
    }

    /** Vertical lines with one entry in the legend, if there are any. */
    Plot marks(String label, Tone tone, List<Double> places) {
        return add(new Mark(label, tone, false, places));
    }

    /** The same, numbered from 1. */
    Plot numberedMarks(String label, Tone tone, List<Double> places) {
        return add(new Mark(label, tone, true, places));
    }

    private Plot add(Mark mark) {
        if (!mark.xs.isEmpty()) {
            marks.add(mark);
        }
        return this;
    }

    private Plot add(String label, Style style, double[] xs, double[]... values) {
        for (double[] ys : values) {
            if (ys.length != xs.length) {
                throw new IllegalArgumentException(label + " has " + ys.length + " values at " + xs.length + " places");
            }
        }
        series.add(new Series(label, style, xs, List.of(values), Names.NONE));
        return this;
    }
}
