package org.heliofmu.description;

import java.util.List;
import java.util.stream.Stream;

/** Where the boxes of a {@link FlowSheet} lie, in its order and in px. All sizes are multiples of a letter's width. */
record Placement(int width, int height, List<Area> boxes) {
    /** The height of a box. */
    static final int HEIGHT = 32;

    /** The width of a letter. */
    static final int LETTER = 8;

    /** Around all boxes. */
    static final int MARGIN = 3 * LETTER;

    /** A rectangle by its top left. */
    record Area(int x, int y, int width, int height) {
        /** Level plus upright; 0 on the edge and within. */
        int distance(int px, int py) {
            return Math.max(0, Math.max(x - px, px - x - width)) + Math.max(0, Math.max(y - py, py - y - height));
        }
    }

    /** Enough for its name and its arrows, and an even number of letters, so that a track meets the middle. */
    static int widthOf(FlowSheet.Box box, FlowSheet sheet, int room) {
        long ends = sheet.arrows().stream()
                .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
                .filter(box::equals)
                .count();
        int letters = Math.max(Math.max(4, box.name().length()) + 2, room * (int) ends);
        return LETTER * (letters + letters % 2);
    }
}
