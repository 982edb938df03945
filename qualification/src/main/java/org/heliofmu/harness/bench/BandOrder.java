package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.harness.cvode.Cvode.Band;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.simulation.Dependencies;

/**
 * An order of a model's states that gives its Jacobian a narrow band. States that no other reads, such as running
 * totals, are left out: each would fill a whole row.
 *
 * @param states their places in the model's own vector
 * @param colours the longest row. No colouring takes fewer evaluations for a Jacobian, and ours of a pipe takes no more.
 */
record BandOrder(List<Integer> states, Band band, int colours) {
    static BandOrder of(Assembly assembly) {
        Dependencies dependencies = Dependencies.probe(assembly);
        int[][] reads = new int[assembly.states().size()][];
        assembly.slots().stream()
                .filter(slot -> slot.role() == Role.RATE)
                .forEach(rate -> reads[rate.stateIndex()] = Arrays.stream(dependencies.of(assembly, rate))
                        .map(index -> assembly.slots().get(index).stateIndex())
                        .filter(state -> state >= 0)
                        .toArray());
        return of(reads);
    }

    /** The narrowest of the orders of Cuthill and McKee (1969) from every start. Row i lists what state i reads. */
    static BandOrder of(int[][] reads) {
        int n = reads.length;
        boolean[][] linked = new boolean[n][n];
        for (int i = 0; i < n; i++) {
            for (int j : reads[i]) {
                linked[i][j] = i != j;
            }
        }
        List<Integer> kept = IntStream.range(0, n)
                .filter(j -> Arrays.stream(linked).anyMatch(row -> row[j]))
                .boxed()
                .toList();
        List<List<Integer>> neighbours = IntStream.range(0, n)
                .mapToObj(i ->
                        kept.stream().filter(j -> linked[i][j] || linked[j][i]).toList())
                .toList();
        return kept.stream()
                .map(start -> measured(breadthFirst(start, kept, neighbours), reads))
                .min(Comparator.comparingInt(BandOrder::width).thenComparingInt(order -> order.band.lower()))
                .orElseThrow();
    }

    /** Also the number of evaluations that a Jacobian costs CVODE. */
    int width() {
        return band.lower() + 1 + band.upper();
    }

    private static List<Integer> breadthFirst(int start, List<Integer> all, List<List<Integer>> neighbours) {
        List<Integer> order = new ArrayList<>(List.of(start));
        for (int next = 0; order.size() < all.size(); next++) {
            List<Integer> found = next < order.size() ? neighbours.get(order.get(next)) : all;
            order.addAll(found.stream()
                    .filter(state -> !order.contains(state))
                    .sorted(Comparator.comparingInt(
                            state -> neighbours.get(state).size()))
                    .toList());
        }
        return order;
    }

    private static BandOrder measured(List<Integer> order, int[][] reads) {
        int lower = 0;
        int upper = 0;
        for (int row = 0; row < order.size(); row++) {
            for (int state : reads[order.get(row)]) {
                int column = order.indexOf(state);
                lower = Math.max(lower, row - column);
                upper = Math.max(upper, column - row);
            }
        }
        int longest =
                order.stream().mapToInt(state -> reads[state].length).max().orElseThrow();
        return new BandOrder(order, new Band(lower, upper), longest);
    }
}
