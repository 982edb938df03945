package org.heliofmu.builder.modelica;

import static org.heliofmu.builder.modelica.Literals.string;

import java.util.ArrayList;
import java.util.List;

/** A block's icon: a heading with a picture, and below it one labelled row for each port, however many there are. */
final class BlockIcon {
    /** From the icon's units to those of a diagram, at which the labels can be read. */
    static final double SCALE = 0.2;

    private static final int HALF_WIDTH = 220;
    private static final int HEADING = 80;
    private static final int ROW = 20;
    private static final String INK = "{29, 58, 87}";
    private static final String HOT = "{217, 67, 43}";

    private final Members members;
    private final int top;

    BlockIcon(Members members) {
        this.members = members;
        top = (HEADING + ROW * (Math.max(members.inputs.size(), members.outputs.size()) + 1)) / 2;
    }

    /** The height of a row's middle, counting rows from 0. */
    int rowHeight(int row) {
        return top - HEADING - ROW * (row + 1);
    }

    String inputPlacement(int row) {
        return placement(-HALF_WIDTH - ROW, row);
    }

    String outputPlacement(int row) {
        return placement(HALF_WIDTH, row);
    }

    /** That of an instance in a diagram, about its origin. */
    String extentInDiagram() {
        int x = (int) Math.round(HALF_WIDTH * SCALE);
        int y = (int) Math.round(top * SCALE);
        return extent(-x, -y, x, y);
    }

    /** The annotations Icon and Diagram. */
    String annotations(String title, boolean solar) {
        List<String> shapes = new ArrayList<>();
        shapes.add(box(-top, top, "{255, 255, 255}"));
        shapes.add(box(top - HEADING, top, "{234, 243, 251}"));
        shapes.addAll(solar ? trough() : stepResponse());
        shapes.add("Text(extent = " + extent(-120, top - 60, HALF_WIDTH - 10, top - 20) + ", textColor = " + INK
                + ", textString = " + string(title) + ")");
        shapes.add("Text(extent = " + extent(-HALF_WIDTH, top + 5, HALF_WIDTH, top + 35)
                + ", textColor = {0, 0, 255}, textString = \"%name\")");
        for (int row = 0; row < members.inputs.size(); row++) {
            Members.Input input = members.inputs.get(row);
            shapes.add(label("visible = " + input.use() + ", ", input.member().name(), row, -HALF_WIDTH + 4, "Left"));
        }
        for (int row = 0; row < members.outputs.size(); row++) {
            shapes.add(label("", members.outputs.get(row).name(), row, 0, "Right"));
        }
        String frame = "coordinateSystem(extent = " + extent(-HALF_WIDTH, -top, HALF_WIDTH, top) + ", initialScale = "
                + SCALE + ")";
        return "Icon(" + frame + ", graphics = {\n      " + String.join(",\n      ", shapes) + "}),\n    Diagram("
                + frame + ")";
    }

    private List<String> trough() {
        return List.of(
                disc(-170, top - 18, 11, "{245, 168, 28}"),
                curve(INK, -205, top - 34, -188, top - 72, -152, top - 72, -135, top - 34),
                disc(-170, top - 50, 6, HOT));
    }

    private List<String> stepResponse() {
        return List.of(
                "Line(points = " + points(-205, top - 12, -205, top - 68, -135, top - 68) + ", color = " + INK + ")",
                curve(HOT, -200, top - 64, -190, top - 30, -170, top - 20, -135, top - 20));
    }

    private String label(String condition, String name, int row, int left, String side) {
        int y = rowHeight(row);
        return "Text(" + condition + "extent = " + extent(left, y - 8, left + HALF_WIDTH - 4, y + 8) + ", textString = "
                + string(name) + ", horizontalAlignment = TextAlignment." + side + ")";
    }

    private String placement(int left, int row) {
        int y = rowHeight(row);
        return "Placement(transformation(extent = " + extent(left, y - ROW / 2, left + ROW, y + ROW / 2) + "))";
    }

    private static String box(int bottom, int upper, String colour) {
        return "Rectangle(extent = " + extent(-HALF_WIDTH, bottom, HALF_WIDTH, upper) + ", lineColor = " + INK
                + filled(colour);
    }

    private static String disc(int x, int y, int radius, String colour) {
        return "Ellipse(extent = " + extent(x - radius, y - radius, x + radius, y + radius)
                + ", pattern = LinePattern.None" + filled(colour);
    }

    private static String filled(String colour) {
        return ", fillColor = " + colour + ", fillPattern = FillPattern.Solid)";
    }

    private static String curve(String colour, int... coordinates) {
        return "Line(points = " + points(coordinates) + ", color = " + colour
                + ", thickness = 0.75, smooth = Smooth.Bezier)";
    }

    private static String extent(int left, int bottom, int right, int upper) {
        return points(left, bottom, right, upper);
    }

    private static String points(int... coordinates) {
        List<String> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add("{" + coordinates[i] + ", " + coordinates[i + 1] + "}");
        }
        return Literals.array(points, "");
    }
}
