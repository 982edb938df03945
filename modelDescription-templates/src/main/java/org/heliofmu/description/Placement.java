package org.heliofmu.description;

import java.util.List;

/**
 * Where the boxes and arrows of a {@link FlowSheet} lie, in its order and in px.
 *
 * @param corners the top left of each box, as x and y
 * @param widths of each box
 * @param routes the points of each arrow, as x and y in turn; the last stretch is level or upright
 */
record Placement(int width, int height, List<int[]> corners, List<Integer> widths, List<int[]> routes) {
    /** The height of a box. */
    static final int HEIGHT = 32;

    /** The width of a letter. */
    static final int LETTER = 8;
}
