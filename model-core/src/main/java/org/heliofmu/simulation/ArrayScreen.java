package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds who reads the inner states of long arrays by moving them in groups.
 * A result that a group leaves alone reads none of its states, so a few dozen evaluations clear nearly all pairs.
 * A pair that is neither cleared nor proved is left to be tried singly. Nothing is assumed about where a result reads.
 *
 * <p>Like arrays of several parts are screened together. Each array is a group, and so is each colour of each scale: at a
 * scale the positions form blocks, which take eight colours in turn. That tells any position from five neighbouring ones.
 *
 * <p>No group can prove that a sum reads each of its terms. Those are tried singly, but only until they are known.
 */
final class ArrayScreen {
    private static final int COLOURS = 8;

    /** Each scale's blocks are so many times as long as the last one's. */
    private static final int GROWTH = 4;

    /** The groups of the finest scale. They move no two neighbours, whose effects might cancel, so only they prove. */
    private static final long FINEST = (1 << COLOURS) - 1;

    /** Moves states together, and puts them back. */
    interface Trial {
        /** The results that changed, or null if the equations do not hold there. */
        @Nullable
        BitSet move(List<Slot> states);
    }

    private final int arrays;
    private final int length;

    /** The states between the ends of each array in turn, {@link #length} of each. */
    private final List<Slot> inner = new ArrayList<>();

    private final List<List<Slot>> groups = new ArrayList<>();

    /** By position, a bit for each of its groups. */
    private final long[] groupsOf;

    private ArrayScreen(List<List<Slot>> alike) {
        arrays = alike.size();
        length = alike.get(0).size() - 2;
        alike.forEach(array -> inner.addAll(array.subList(1, length + 1)));
        groupsOf = new long[length];
        for (int block = 1; block == 1 || block / GROWTH * COLOURS < length; block *= GROWTH) {
            int first = groups.size();
            for (int colour = 0; colour < COLOURS && colour * block < length; colour++) {
                groups.add(new ArrayList<>());
            }
            for (int k = 0; k < inner.size(); k++) {
                int group = first + k % length / block % COLOURS;
                groups.get(group).add(inner.get(k));
                groupsOf[k % length] |= 1L << group;
            }
        }
    }

    /** For the arrays of states with more than so many elements. */
    static List<ArrayScreen> of(StateVector states, int longestLeftOut) {
        Map<String, List<Slot>> arrays = new LinkedHashMap<>();
        for (int i = 0; i < states.size(); i++) {
            String array = states.slot(i).name().replaceFirst("\\[\\d+]$", "");
            arrays.computeIfAbsent(array, name -> new ArrayList<>()).add(states.slot(i));
        }
        Map<String, List<List<Slot>>> alike = new LinkedHashMap<>();
        arrays.forEach((name, array) -> {
            if (array.size() > longestLeftOut) {
                String kind = name.substring(name.lastIndexOf('.') + 1) + " " + array.size();
                alike.computeIfAbsent(kind, key -> new ArrayList<>()).add(array);
            }
        });
        return alike.values().stream().map(ArrayScreen::new).toList();
    }

    /** The states that it answers for. */
    List<Slot> states() {
        return inner;
    }

    /** Adds to the slots that each result is known to read, and gives the states that must still be moved singly. */
    List<Slot> screen(Trial trial, BitSet[] found) {
        long[] movedBy = new long[found.length];
        for (int group = 0; group < groups.size(); group++) {
            BitSet changed = trial.move(groups.get(group));
            if (changed == null) {
                return inner;
            }
            for (int result : Dependencies.indices(changed)) {
                movedBy[result] |= 1L << group;
            }
        }
        List<BitSet> movedByArray = new ArrayList<>();
        for (int array = 0; array < arrays; array++) {
            BitSet changed = trial.move(inner.subList(array * length, (array + 1) * length));
            if (changed == null) {
                return inner;
            }
            movedByArray.add(changed);
        }
        BitSet open = new BitSet();
        for (int result = 0; result < found.length; result++) {
            if (movedBy[result] != 0) {
                judge(suspects(result, movedBy[result], movedByArray), movedBy[result], found[result], open);
            }
        }
        return open.stream().mapToObj(inner::get).toList();
    }

    /** The places in {@link #inner} that no group has cleared. */
    private List<Integer> suspects(int result, long movedBy, List<BitSet> movedByArray) {
        List<Integer> suspects = new ArrayList<>();
        for (int array = 0; array < arrays; array++) {
            for (int position = 0; position < length && movedByArray.get(array).get(result); ) {
                long clearing = groupsOf[position] & ~movedBy;
                if (clearing == 0) {
                    suspects.add(array * length + position);
                }
                int block = coarsestBlock(clearing);
                position += block - position % block;
            }
        }
        return suspects;
    }

    /** The length of the blocks of the coarsest of these groups, or 1. */
    private static int coarsestBlock(long someGroups) {
        int block = 1;
        for (long rest = someGroups >>> COLOURS; rest != 0; rest >>>= COLOURS) {
            block *= GROWTH;
        }
        return block;
    }

    /** The only suspect in a group that moved the result is read. Any other that is not known to be read stays open. */
    private void judge(List<Integer> suspects, long movedBy, BitSet read, BitSet open) {
        long withOne = 0;
        long withSeveral = 0;
        for (int suspect : suspects) {
            withSeveral |= withOne & groupsOf[suspect % length];
            withOne |= groupsOf[suspect % length];
        }
        for (int suspect : suspects) {
            int slot = inner.get(suspect).index();
            if ((groupsOf[suspect % length] & FINEST & ~withSeveral) != 0) {
                read.set(slot);
            } else if (!read.get(slot)) {
                open.set(suspect);
            }
        }
        // A group that moved it without a suspect shows that effects have cancelled in another.
        long unexplained = movedBy & FINEST & ~withOne;
        for (int k = 0; unexplained != 0 && k < inner.size(); k++) {
            if ((groupsOf[k % length] & unexplained) != 0) {
                open.set(k);
            }
        }
    }
}
