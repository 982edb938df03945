package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.heliofmu.harness.Numbers;

/** A chart that does not zoom, as SVG in the page. Its y runs downwards, and its width is {@link #WIDTH}. */
final class Drawing {
    static final int WIDTH = 1200;

    /** Of Okabe and Ito's colours, which the colour-blind tell apart. */
    static final String BLUE = "#0072b2";

    static final String SKY = "#56b4e9";
    static final String ORANGE = "#e69f00";
    static final String GREY = "#b9c2ca";

    private final String title;
    private final int height;
    private final List<Consumer<Html>> shapes = new ArrayList<>();

    /** Which part of a text stands at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    Drawing(String title, int height) {
        this.title = title;
        this.height = height;
    }

    /** The least of 1, 2 and 5 times a power of ten that covers a span in so many steps. */
    static double step(double span, int steps) {
        double least = Math.max(span, 1e-9) / steps;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(10 * decade);
    }

    /** Between two corners. A browser shows the hint under the pointer. */
    void box(double x0, double y0, double x1, double y1, String colour, String hint) {
        String outline = "M" + text(x0) + " " + text(y0) + "H" + text(x1) + "V" + text(y1) + "H" + text(x0) + "z";
        shapes.add(html -> {
            html.open("path", "d", outline, "fill", colour);
            if (!hint.isEmpty()) {
                html.element("title", hint);
            }
            html.close();
        });
    }

    /** An outline in coordinates of its own, which an SVG transform places. */
    void area(String outline, String transform, String colour) {
        shapes.add(html -> html.element("path", "", "d", outline, "transform", transform, "fill", colour));
    }

    /** Its middle is at the height y. */
    void label(double x, double y, Anchor anchor, String words) {
        shapes.add(
                html -> html.element("text", words, "x", text(x), "y", text(y + 4), "text-anchor", Html.word(anchor)));
    }

    /** Not a figure, since the page's script and other readers take each of those for a plot. */
    void writeTo(Html html) {
        html.open("div", "class", "drawing").element("h4", title);
        html.open("svg", "viewBox", "0 0 " + WIDTH + " " + height, "role", "img", "aria-label", title);
        shapes.forEach(shape -> shape.accept(html));
        html.close().close();
    }

    private static String text(double coordinate) {
        return Numbers.exact(Math.rint(10 * coordinate) / 10);
    }
}
