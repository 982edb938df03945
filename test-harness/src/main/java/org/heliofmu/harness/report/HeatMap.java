package org.heliofmu.harness.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.heliofmu.harness.report.Drawing.Anchor;

/** Draws a value by day and hour in classes of colour, each class as one outline, which keeps the page small. */
final class HeatMap {
    /** Points of the viridis scale, whose lightness rises evenly, so that it also reads without colour. */
    private static final int[] SCALE = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

    private static final int MAX_CLASSES = 12;
    private static final int NEGATIVE = -1;
    private static final int ABSENT = -2;
    private static final int LEFT = 60;
    private static final int RIGHT = 1080;
    private static final int TOP = 26;
    private static final int BOTTOM = 266;

    private final double[][] values;
    private final double step;
    private final int classes;
    private final boolean signed;

    /**
     * @param values by day and hour; NaN stays blank
     * @param top where the scale ends; greater values have its last colour
     * @param signed whether values below 0 have a colour of their own, rather than the first
     */
    HeatMap(double[][] values, double top, boolean signed) {
        this.values = values;
        this.signed = signed;
        double span = top > 0 ? top : 1;
        step = Drawing.step(span, MAX_CLASSES);
        classes = Math.max(1, (int) Math.ceil(span / step - 1e-9));
    }

    static double greatest(double[][] values) {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    Drawing draw(String title, String unit, Days days, long firstDay) {
        var drawing = new Drawing(title, BOTTOM + 28);
        double width = (double) (RIGHT - LEFT) / values.length;
        double height = (double) (BOTTOM - TOP) / Diary.HOURS;
        String place = "matrix(" + width + " 0 0 " + -height + " " + LEFT + " " + BOTTOM + ")";
        outlines().forEach((kind, outline) -> drawing.area(outline.toString(), place, colour(kind)));
        for (int hour = 0; hour <= Diary.HOURS; hour += 3) {
            double y = BOTTOM - hour * height;
            drawing.box(LEFT - 4, y - 0.5, LEFT, y + 0.5, Drawing.GREY, "");
            drawing.label(LEFT - 8, y, Anchor.END, String.format(Locale.ROOT, "%02d:00", hour));
        }
        double free = 0;
        boolean byMonth = values.length > 92;
        for (int day = 0; day < values.length; day++) {
            double x = LEFT + day * width;
            if (x >= free && (!byMonth || days.date(firstDay + day).getDayOfMonth() == 1)) {
                String words = byMonth ? days.month(firstDay + day) : days.label(firstDay + day);
                drawing.box(x, BOTTOM, x + 1, BOTTOM + 20, Drawing.GREY, "");
                drawing.label(x + 4, BOTTOM + 13, Anchor.START, words);
                free = x + (byMonth && values.length > 400 ? 80 : 64);
            }
        }
        drawKey(drawing, unit);
        return drawing;
    }

    /** A day is 1 wide and an hour 1 high. Hours of one class that follow each other are one rectangle. */
    private Map<Integer, StringBuilder> outlines() {
        Map<Integer, StringBuilder> outlines = new TreeMap<>();
        for (int day = 0; day < values.length; day++) {
            int from = 0;
            for (int hour = 1; hour <= Diary.HOURS; hour++) {
                int kind = classOf(values[day][from]);
                if (hour == Diary.HOURS || classOf(values[day][hour]) != kind) {
                    outlines.computeIfAbsent(kind, k -> new StringBuilder())
                            .append("M" + day + " " + from + "h1V" + hour + "h-1z");
                    from = hour;
                }
            }
        }
        outlines.remove(ABSENT);
        return outlines;
    }

    private void drawKey(Drawing drawing, String unit) {
        int x = RIGHT + 20;
        double zero = signed ? BOTTOM - 30 : BOTTOM;
        double height = (zero - TOP) / classes;
        drawing.label(x, TOP - 18, Anchor.START, unit);
        for (int k = 0; k <= classes; k++) {
            if (k < classes) {
                drawing.box(x, zero - k * height, x + 18, zero - (k + 1) * height, colour(k), "");
            }
            drawing.label(x + 24, zero - k * height, Anchor.START, DisplayUnit.NONE.number(k * step));
        }
        if (signed) {
            drawing.box(x, BOTTOM - 18, x + 18, BOTTOM, colour(NEGATIVE), "");
            drawing.label(x + 24, BOTTOM - 9, Anchor.START, "below 0");
        }
    }

    private int classOf(double value) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        return value < 0 ? (signed ? NEGATIVE : 0) : (int) Math.min(classes - 1, value / step);
    }

    private String colour(int kind) {
        if (kind == NEGATIVE) {
            // Darker than the scale, so that lightness keeps rising with the value.
            return "#000000";
        }
        double at = (SCALE.length - 1.0) * (kind + (signed ? 1 : 0)) / Math.max(1, classes - (signed ? 0 : 1));
        int below = Math.min((int) at, SCALE.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int low = (SCALE[below] >> shift) & 0xff;
            int high = (SCALE[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(low + (at - below) * (high - low)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
