package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks points by several objectives as NSGA-II does (Deb et al., IEEE Trans. Evol. Comput. 6, 2002). */
final class Pareto {
    private Pareto() {}

    /** A point and its objectives, of which less is better. */
    record Member(double[] point, double[] objectives) {
        boolean noWorseThan(Member other) {
            for (int k = 0; k < objectives.length; k++) {
                if (objectives[k] > other.objectives[k]) {
                    return false;
                }
            }
            return true;
        }

        boolean beats(Member other) {
            return noWorseThan(other) && !other.noWorseThan(this);
        }
    }

    /** Those that no other beats. */
    static List<Member> front(List<Member> members) {
        return members.stream()
                .filter(member -> members.stream().noneMatch(other -> other.beats(member)))
                .toList();
    }

    /** So many of the best: whole fronts while they fit, and of the next those that lie furthest apart. */
    static List<Member> best(List<Member> members, int count) {
        List<Member> rest = new ArrayList<>(members);
        List<Member> kept = new ArrayList<>();
        while (kept.size() < count) {
            List<Member> front = new ArrayList<>(front(rest));
            rest.removeAll(front);
            while (kept.size() + front.size() > count) {
                front.remove(mostCrowded(front));
            }
            kept.addAll(front);
        }
        return kept;
    }

    private static int mostCrowded(List<Member> front) {
        double[] room = new double[front.size()];
        for (int k = 0; k < front.get(0).objectives().length; k++) {
            double[] values = objective(front, k);
            int[] order = IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            int last = order.length - 1;
            double span = values[order[last]] - values[order[0]];
            room[order[0]] = Double.POSITIVE_INFINITY;
            room[order[last]] = Double.POSITIVE_INFINITY;
            for (int i = 1; i < last && span > 0; i++) {
                room[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / span;
            }
        }
        int crowded = 0;
        for (int i = 1; i < room.length; i++) {
            crowded = room[i] < room[crowded] ? i : crowded;
        }
        return crowded;
    }

    private static double[] objective(List<Member> members, int k) {
        return members.stream().mapToDouble(member -> member.objectives()[k]).toArray();
    }
}
