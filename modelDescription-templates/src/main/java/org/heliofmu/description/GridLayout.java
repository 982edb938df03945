package org.heliofmu.description;

import static org.heliofmu.description.Placement.HEIGHT;
import static org.heliofmu.description.Placement.LETTER;

import java.util.List;
import org.heliofmu.description.FlowSheet.Box;

/** Lays out a flow sheet whose boxes have their rows and columns. */
final class GridLayout {
    /** The space between boxes, px. */
    private static final int GAP = 36;

    /** A way round other boxes starts and ends this far beside the middle, to keep clear of straight ones, px. */
    private static final int ASIDE = 16;

    private final List<Box> boxes;

    private GridLayout(List<Box> boxes) {
        this.boxes = boxes;
    }

    static Placement of(FlowSheet sheet) {
        List<Box> boxes = sheet.boxes();
        var grid = new GridLayout(boxes);
        return new Placement(
                grid.left(boxes.stream().mapToInt(Box::column).max().orElseThrow() + 1),
                top(boxes.stream().mapToInt(Box::row).max().orElseThrow() + 1),
                boxes.stream()
                        .map(box -> new int[] {grid.left(box.column()), top(box.row())})
                        .toList(),
                boxes.stream().map(box -> grid.width(box.column())).toList(),
                sheet.arrows().stream()
                        .map(arrow -> grid.route(arrow.from(), arrow.to()))
                        .toList());
    }

    /** Straight if no box is in the way, else round one corner, else along the gaps; as x and y in turn. */
    private int[] route(Box a, Box b) {
        int across = Integer.signum(b.column() - a.column());
        int down = Integer.signum(b.row() - a.row());
        int sideOfA = x(a) + across * width(a.column()) / 2;
        int sideOfB = x(b) - across * width(b.column()) / 2;
        int endOfA = y(a) + down * HEIGHT / 2;
        int endOfB = y(b) - down * HEIGHT / 2;
        if ((across == 0 || down == 0) && isClear(a, b, a.row(), b.column())) {
            return new int[] {sideOfA, endOfA, sideOfB, endOfB};
        }
        if (isClear(a, b, a.row(), b.column())) {
            return new int[] {sideOfA, y(a), x(b), y(a), x(b), endOfB};
        }
        if (isClear(a, b, b.row(), a.column())) {
            return new int[] {x(a), endOfA, x(a), y(b), sideOfB, y(b)};
        }
        int leaving = down == 0 ? 1 : down;
        int entering = down == 0 ? 1 : -down;
        int firstGap = y(a) + leaving * (HEIGHT + GAP) / 2;
        int lastGap = y(b) + entering * (HEIGHT + GAP) / 2;
        int start = x(a) + (across < 0 ? -ASIDE : ASIDE);
        int end = x(b) + (across > 0 ? -ASIDE : ASIDE);
        int lane = firstGap == lastGap ? end : left(across > 0 ? b.column() : b.column() + 1) - GAP / 2;
        return new int[] {
            start,
            y(a) + leaving * HEIGHT / 2,
            start,
            firstGap,
            lane,
            firstGap,
            lane,
            lastGap,
            end,
            lastGap,
            end,
            y(b) + entering * HEIGHT / 2
        };
    }

    /** Whether no third box lies on the way from a to b through a corner. */
    private boolean isClear(Box a, Box b, int row, int column) {
        return boxes.stream()
                .filter(box -> !box.equals(a) && !box.equals(b))
                .noneMatch(box -> (box.row() == row && between(box.column(), a.column(), b.column()))
                        || (box.column() == column && between(box.row(), a.row(), b.row())));
    }

    private static boolean between(int value, int one, int other) {
        return value >= Math.min(one, other) && value <= Math.max(one, other);
    }

    private int width(int column) {
        int letters = 4;
        for (Box box : boxes) {
            letters = box.column() == column ? Math.max(letters, box.name().length()) : letters;
        }
        return LETTER * (letters + 2);
    }

    private int left(int column) {
        return column == 0 ? 1 : left(column - 1) + width(column - 1) + GAP;
    }

    private static int top(int row) {
        return 1 + row * (HEIGHT + GAP);
    }

    private int x(Box box) {
        return left(box.column()) + width(box.column()) / 2;
    }

    private static int y(Box box) {
        return top(box.row()) + HEIGHT / 2;
    }
}
