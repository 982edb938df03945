package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Which states act on which, directly or through others, judged by the entries of A that are not zero. */
final class Coupling {
    /** For each state, itself and all that act on it. */
    private final BitSet[] causes;

    Coupling(SimpleMatrix a) {
        causes = new BitSet[a.getNumRows()];
        for (int i = 0; i < causes.length; i++) {
            causes[i] = new BitSet();
            for (int j = 0; j < causes.length; j++) {
                causes[i].set(j, i == j || a.get(i, j) != 0);
            }
        }
        // Warshall's transitive closure.
        for (int k = 0; k < causes.length; k++) {
            for (BitSet state : causes) {
                if (state.get(k)) {
                    state.or(causes[k]);
                }
            }
        }
    }

    /** The states that any of these rows of C sees. */
    BitSet seenBy(SimpleMatrix c, int... rows) {
        var seen = new BitSet();
        for (int row : rows) {
            states().filter(j -> c.get(row, j) != 0).forEach(j -> seen.or(causes[j]));
        }
        return seen;
    }

    /** The states that this column of B moves. */
    BitSet movedBy(SimpleMatrix b, int column) {
        var direct = new BitSet();
        states().filter(i -> b.get(i, column) != 0).forEach(direct::set);
        var moved = new BitSet();
        states().filter(i -> causes[i].intersects(direct)).forEach(moved::set);
        return moved;
    }

    /** The groups of states that all act on each other. The eigenvalues of A are those of their blocks. */
    List<int[]> loops() {
        List<int[]> loops = new ArrayList<>();
        for (int i = 0; i < causes.length; i++) {
            int state = i;
            int[] loop = causes[i].stream().filter(j -> causes[j].get(state)).toArray();
            if (loop[0] == i) {
                loops.add(loop);
            }
        }
        return loops;
    }

    private IntStream states() {
        return IntStream.range(0, causes.length);
    }
}
