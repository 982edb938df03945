package org.heliofmu.description;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliofmu.description.Placement.Area;
import org.jspecify.annotations.Nullable;

/**
 * A lattice of level and upright tracks between boxes. Each arrow takes the cheapest way that is still free, found by
 * A*. Two arrows may cross at a right angle, and share nothing else.
 */
final class Tracks {
    /** From one track to the next, px. Boxes lie on the lattice. */
    private static final int PITCH = Placement.LETTER;

    /** Costs, in px of length. */
    private static final int BEND = 8 * PITCH;

    private static final int CROSSING = 5 * PITCH;

    /** By heading: right, down, left and up. A heading modulo 2 is its axis. */
    private static final int[] DX = {PITCH, 0, -PITCH, 0};

    private static final int[] DY = {0, PITCH, 0, -PITCH};

    private final Area sheet;
    private final BitSet nearBox = new BitSet();

    /** Two bits a point, one for each axis. */
    private final BitSet taken = new BitSet();

    /** The end of a way so far. */
    private record Step(
            int x, int y, int heading, int cost, @Nullable Step before) {}

    private Tracks(Placement placed) {
        sheet = new Area(PITCH, PITCH, placed.width() - 2 * PITCH, placed.height() - 2 * PITCH);
        for (Area box : placed.boxes()) {
            for (int x = box.x() - PITCH; x <= box.x() + box.width() + PITCH; x += PITCH) {
                for (int y = box.y() - PITCH; y <= box.y() + box.height() + PITCH; y += PITCH) {
                    nearBox.set(point(x, y));
                }
            }
        }
    }

    /** The corners of each arrow, as x and y in turn. Empty if some arrow finds no way of its own. */
    static Optional<List<int[]>> routes(FlowSheet sheet, Placement placed) {
        Function<FlowSheet.Box, Area> area =
                box -> placed.boxes().get(sheet.boxes().indexOf(box));
        List<Area> from =
                sheet.arrows().stream().map(FlowSheet.Arrow::from).map(area).toList();
        List<Area> to =
                sheet.arrows().stream().map(FlowSheet.Arrow::to).map(area).toList();
        // Neighbours come first, and so get the straight ways.
        List<Integer> order = IntStream.range(0, from.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> to.get(i)
                        .distance(
                                from.get(i).x() + from.get(i).width() / 2,
                                from.get(i).y() + from.get(i).height() / 2)))
                .toList();
        var tracks = new Tracks(placed);
        int[][] routes = new int[from.size()][];
        for (int i : order) {
            Optional<int[]> route = tracks.lay(from.get(i), to.get(i));
            if (route.isEmpty()) {
                return Optional.empty();
            }
            routes[i] = route.get();
        }
        return Optional.of(List.of(routes));
    }

    private Optional<int[]> lay(Area from, Area to) {
        var open = new PriorityQueue<Step>(Comparator.comparingInt(step -> step.cost + to.distance(step.x, step.y)));
        open.addAll(exits(from));
        var seen = new BitSet();
        while (!open.isEmpty()) {
            Step step = open.remove();
            if (to.distance(step.x, step.y) == 0) {
                return Optional.of(take(step));
            }
            int key = 4 * point(step.x, step.y) + step.heading;
            if (!seen.get(key)) {
                seen.set(key);
                goOn(step, step.heading, to).ifPresent(open::add);
                // The point beside a box is left to the head or the tail of an arrow.
                if (!nearBox.get(point(step.x, step.y)) && isFree(step.x, step.y, step.heading + 1)) {
                    goOn(step, (step.heading + 1) % 4, to).ifPresent(open::add);
                    goOn(step, (step.heading + 3) % 4, to).ifPresent(open::add);
                }
            }
        }
        return Optional.empty();
    }

    /** The first steps out of a box. */
    private List<Step> exits(Area box) {
        List<Step> exits = new ArrayList<>();
        for (int x = box.x(); x <= box.x() + box.width(); x += PITCH) {
            for (int y = box.y(); y <= box.y() + box.height(); y += PITCH) {
                for (int heading = 0; heading < 4; heading++) {
                    int outX = x + DX[heading];
                    int outY = y + DY[heading];
                    if (box.distance(outX, outY) > 0
                            && isMetBy(box, x, y, heading % 2)
                            && isFree(outX, outY, heading)) {
                        var edge = new Step(x, y, heading, 0, null);
                        exits.add(new Step(outX, outY, heading, offCentre(box, x, y, heading % 2), edge));
                    }
                }
            }
        }
        return exits;
    }

    private Optional<Step> goOn(Step step, int heading, Area to) {
        int x = step.x + DX[heading];
        int y = step.y + DY[heading];
        if (sheet.distance(x, y) > 0 || !isFree(x, y, heading)) {
            return Optional.empty();
        }
        boolean arrives = isMetBy(to, x, y, heading % 2)
                && to.distance(x, y) <= PITCH
                && to.distance(x, y) < to.distance(step.x, step.y);
        if (nearBox.get(point(x, y)) && !arrives) {
            return Optional.empty();
        }
        int cost = step.cost
                + PITCH
                + (heading == step.heading ? 0 : BEND)
                + (isFree(x, y, heading + 1) ? 0 : CROSSING)
                + (arrives ? offCentre(to, x, y, heading % 2) / 2 : 0);
        return Optional.of(new Step(x, y, heading, cost, step));
    }

    private int[] take(Step last) {
        List<Integer> backwards = new ArrayList<>();
        int later = -1;
        for (Step step = last; step != null; step = step.before) {
            taken.set(2 * point(step.x, step.y) + step.heading % 2);
            if (step.heading != later || step.before == null) {
                taken.set(2 * point(step.x, step.y) + (step.heading + 1) % 2);
                backwards.addAll(List.of(step.y, step.x));
            }
            later = step.heading;
        }
        Collections.reverse(backwards);
        return backwards.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether a track on this axis meets a side, away from the corners. */
    private static boolean isMetBy(Area box, int x, int y, int axis) {
        return 2 * offCentre(box, x, y, axis) < (axis == 0 ? box.height() : box.width());
    }

    /** How far a track on this axis passes from the middle. */
    private static int offCentre(Area box, int x, int y, int axis) {
        return Math.abs(axis == 0 ? y - box.y() - box.height() / 2 : x - box.x() - box.width() / 2);
    }

    private boolean isFree(int x, int y, int heading) {
        return !taken.get(2 * point(x, y) + heading % 2);
    }

    private int point(int x, int y) {
        return y / PITCH * (sheet.width() / PITCH + 3) + x / PITCH;
    }
}
