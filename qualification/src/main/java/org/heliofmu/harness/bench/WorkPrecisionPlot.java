package org.heliofmu.harness.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Error against time for the FMU and its rivals, as SVG with both axes logarithmic. */
public final class WorkPrecisionPlot {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 380;
    private static final int LEFT = 70;
    private static final int RIGHT = WIDTH - 20;
    private static final int TOP = 45;
    private static final int BOTTOM = HEIGHT - 50;

    /** Of Okabe and Ito's palette, which the colour-blind can tell apart. */
    private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#d55e00");

    /** K and s. */
    record Point(double error, double seconds) {}

    /** The name is markup as it stands. */
    record Curve(String name, List<Point> points) {}

    /** Whole decades, laid between two pixels. */
    private record Scale(int first, int last, int from, int to) {
        static Scale over(List<Curve> curves, ToDoubleFunction<Point> value, int from, int to) {
            DoubleSummaryStatistics logarithms = curves.stream()
                    .flatMap(curve -> curve.points.stream())
                    .mapToDouble(value)
                    .map(Math::log10)
                    .summaryStatistics();
            return new Scale(
                    (int) Math.floor(logarithms.getMin()), (int) Math.floor(logarithms.getMax()) + 1, from, to);
        }

        long pixel(double value) {
            return Math.round(from + (Math.log10(value) - first) / (last - first) * (to - from));
        }
    }

    private final StringBuilder svg = new StringBuilder();
    private final Scale x;
    private final Scale y;

    private WorkPrecisionPlot(List<Curve> curves) {
        x = Scale.over(curves, Point::seconds, LEFT, RIGHT);
        y = Scale.over(curves, Point::error, BOTTOM, TOP);
    }

    /** Makes the runs that the ratios have not made already. */
    public static String measure(Setup setup) {
        return of(Solvers.measuring(Solvers::curves).apply(setup));
    }

    static String of(List<Curve> curves) {
        var plot = new WorkPrecisionPlot(curves);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
                WIDTH, HEIGHT);
        plot.add("<title>Error against time for DissLoop</title>");
        plot.add("<rect width='100%%' height='100%%' fill='white'/>");
        plot.axes();
        for (int k = 0; k < curves.size(); k++) {
            plot.curve(curves.get(k), COLOURS.get(k), LEFT + k * (RIGHT - LEFT) / curves.size());
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void axes() {
        for (int decade = x.first; decade <= x.last; decade++) {
            long at = x.pixel(Math.pow(10, decade));
            add("<path d='M%d %dV%d' stroke='#ccc'/>", at, TOP, BOTTOM);
            add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", at, BOTTOM + 18, label(decade));
        }
        for (int decade = y.first; decade <= y.last; decade++) {
            long at = y.pixel(Math.pow(10, decade));
            add("<path d='M%d %dH%d' stroke='#ccc'/>", LEFT, at, RIGHT);
            add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 6, at + 4, label(decade));
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>Processor time for two hours of weather, s</text>",
                (LEFT + RIGHT) / 2, HEIGHT - 10);
        add(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>"
                        + "Error of the outlet temperature, K RMS</text>",
                (TOP + BOTTOM) / 2);
    }

    private void curve(Curve curve, String colour, int legend) {
        add("<g fill='%s'>", colour);
        add("<circle cx='%d' cy='20' r='4'/><text x='%d' y='25'>%s</text>", legend, legend + 10, curve.name);
        String line = curve.points.stream()
                .map(point -> x.pixel(point.seconds()) + "," + y.pixel(point.error()))
                .collect(joining(" "));
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, colour);
        for (Point point : curve.points) {
            add("<circle cx='%d' cy='%d' r='4'/>", x.pixel(point.seconds()), y.pixel(point.error()));
        }
        add("</g>");
    }

    private static String label(int decade) {
        return BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
