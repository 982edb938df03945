package org.heliofmu.description;

import static org.heliofmu.description.Html.escape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named boxes with arrows between them, drawn as SVG in whole numbers. All that it is given is plain text. */
public record FlowSheet(List<Box> boxes, List<Arrow> arrows) {
    /** No drawing. */
    public static final FlowSheet NONE = new FlowSheet(List.of(), List.of());

    /** The height of the legend, px. */
    private static final int LEGEND = 28;

    /** The spaces between boxes grow up to this factor, until every arrow has a way of its own. */
    private static final int MOST_ROOM = 16;

    /** Rows and columns count from 0 at the top left. If any is negative, all boxes are placed by their arrows. */
    public record Box(String name, int row, int column) {}

    /** The colour is one of CSS, and the legend gives its meaning. */
    public record Arrow(Box from, Box to, String meaning, String colour) {}

    /** The drawing with its legend, as a document of its own. It needs at least one box. */
    public String svg() {
        boolean onGrid = boxes.stream().allMatch(box -> box.row >= 0 && box.column >= 0);
        for (int room = 1; room <= MOST_ROOM; room++) {
            Placement placed = onGrid ? GridLayout.of(this, room) : LayeredLayout.of(this, room);
            Optional<List<int[]>> routes = Tracks.routes(this, placed);
            if (routes.isPresent()) {
                return svg(placed, routes.get());
            }
        }
        throw new DescriptionException("The flow diagram has no room to keep its " + arrows.size() + " arrows apart");
    }

    private String svg(Placement placed, List<int[]> routes) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            body.append(draw(boxes.get(i), placed.boxes().get(i)));
        }
        Map<String, String> colours = new LinkedHashMap<>();
        for (int i = 0; i < arrows.size(); i++) {
            body.append(draw(arrows.get(i), routes.get(i)));
            colours.put(arrows.get(i).meaning, arrows.get(i).colour);
        }
        int left = 0;
        for (Map.Entry<String, String> entry : colours.entrySet()) {
            int width = Placement.LETTER * (entry.getKey().length() + 4);
            body.append("<text x=\"" + (left + width / 2) + "\" y=\"" + (placed.height() + LEGEND / 2) + "\" fill=\""
                    + escape(entry.getValue()) + "\">&#8594;&#160;" + escape(entry.getKey()) + "</text>\n");
            left += width;
        }
        int width = Math.max(left, placed.width());
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"Flow diagram\" width=\"" + width
                + "\" viewBox=\"0 0 " + width + " " + (placed.height() + LEGEND) + "\" font-family=\"monospace\""
                + " font-size=\"13\" text-anchor=\"middle\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + body + "</svg>\n";
    }

    private static String draw(Box box, Placement.Area area) {
        return "<rect x=\"" + area.x() + "\" y=\"" + area.y() + "\" width=\"" + area.width() + "\" height=\""
                + Placement.HEIGHT + "\" rx=\"5\" fill=\"#f3f5f8\" stroke=\"#56626f\"/><text x=\""
                + (area.x() + area.width() / 2) + "\" y=\"" + (area.y() + Placement.HEIGHT / 2 + 4) + "\">"
                + escape(box.name) + "</text>\n";
    }

    private static String draw(Arrow arrow, int[] way) {
        int n = way.length;
        int x = way[n - 2];
        int y = way[n - 1];
        int dx = Integer.signum(x - way[n - 4]);
        int dy = Integer.signum(y - way[n - 3]);
        String head = points(x, y, x - 9 * dx - 4 * dy, y - 9 * dy - 4 * dx, x - 9 * dx + 4 * dy, y - 9 * dy + 4 * dx);
        String colour = escape(arrow.colour);
        return "<polyline points=\"" + points(way) + "\" fill=\"none\" stroke-width=\"2\" stroke=\"" + colour
                + "\"/><polygon points=\"" + head + "\" fill=\"" + colour + "\"/>\n";
    }

    private static String points(int... coordinates) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < coordinates.length; i += 2) {
            text.append(i == 0 ? "" : " ").append(coordinates[i]).append(',').append(coordinates[i + 1]);
        }
        return text.toString();
    }
}
