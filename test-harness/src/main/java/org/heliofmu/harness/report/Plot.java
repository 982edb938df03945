package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;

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
    String description = "";

    enum Style {
        LINE,
        DASHED,
        STEPS,
        POINTS,
        CROSSES,
        BAND
    }

    /** A band has two arrays of values, and the others one. */
    record Series(String label, Style style, double[] x, List<double[]> values) {}

    record Mark(String label, double x) {}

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
        marks.add(new Mark(label, at));
        return this;
    }

    private Plot add(String label, Style style, double[] xs, double[]... values) {
        for (double[] ys : values) {
            if (ys.length != xs.length) {
                throw new IllegalArgumentException(label + " has " + ys.length + " values at " + xs.length + " places");
            }
        }
        series.add(new Series(label, style, xs, List.of(values)));
        return this;
    }
}
