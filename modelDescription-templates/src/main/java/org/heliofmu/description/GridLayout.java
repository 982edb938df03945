package org.heliofmu.description;

import static org.heliofmu.description.Placement.HEIGHT;
import static org.heliofmu.description.Placement.LETTER;
import static org.heliofmu.description.Placement.MARGIN;

import java.util.List;
import org.heliofmu.description.FlowSheet.Box;
import org.heliofmu.description.Placement.Area;

/** Places the boxes of a flow sheet that have their rows and columns. */
final class GridLayout {
    /** The space between boxes, which takes three arrows side by side, px. */
    private static final int GAP = 6 * LETTER;

    private GridLayout() {}

    /** The room is a factor on the spaces. */
    static Placement of(FlowSheet sheet, int room) {
        List<Box> boxes = sheet.boxes();
        int gap = room * GAP;
        int margin = room * MARGIN;
        int columns = boxes.stream().mapToInt(Box::column).max().orElseThrow() + 1;
        int rows = boxes.stream().mapToInt(Box::row).max().orElseThrow() + 1;
        int[] widths = new int[columns];
        for (Box box : boxes) {
            widths[box.column()] = Math.max(widths[box.column()], Placement.widthOf(box, sheet, room));
        }
        int[] left = new int[columns + 1];
        left[0] = margin;
        for (int column = 0; column < columns; column++) {
            left[column + 1] = left[column] + widths[column] + gap;
        }
        return new Placement(
                left[columns] - gap + margin,
                rows * (HEIGHT + gap) - gap + 2 * margin,
                boxes.stream()
                        .map(box -> new Area(
                                left[box.column()], margin + box.row() * (HEIGHT + gap), widths[box.column()], HEIGHT))
                        .toList());
    }
}
