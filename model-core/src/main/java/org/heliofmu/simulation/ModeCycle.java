package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;

/** The modes through which a search for the steady state goes, and the first point at which it came to rest. */
final class ModeCycle {
    private final List<Slot> modes = new ArrayList<>();
    private final List<double[]> visited = new ArrayList<>();
    private final double[] restingStates;
    private int resting = -1;

    ModeCycle(Assembly assembly, double[] y) {
        for (Slot slot : assembly.slots()) {
            if (slot.role() == Role.MODE && slot.type() != ValueType.STRING) {
                modes.add(slot);
            }
        }
        restingStates = new double[y.length];
    }

    /** Notes the end of a round, before the modes are updated. */
    void pass(double[] y, boolean atRest) {
        if (atRest && resting < 0) {
            resting = visited.size();
            System.arraycopy(y, 0, restingStates, 0, y.length);
        }
        double[] values = new double[modes.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = modes.get(k).stored();
        }
        visited.add(values);
    }

    /** False if no round came to rest. */
    boolean returnToRest(double[] y) {
        for (int k = 0; k < modes.size() && resting >= 0; k++) {
            modes.get(k).store(visited.get(resting)[k]);
        }
        if (resting >= 0) {
            System.arraycopy(restingStates, 0, y, 0, y.length);
        }
        return resting >= 0;
    }

    /** Names the mode that changed most often, and its values from the point of rest on. */
    String describe() {
        int busiest = 0;
        for (int k = 1; k < modes.size(); k++) {
            // An output may repeat a part's mode, whose name tells more.
            boolean ofPart =
                    changes(k) == changes(busiest) && modes.get(k).name().contains(".");
            busiest = ofPart || changes(k) > changes(busiest) ? k : busiest;
        }
        if (modes.isEmpty() || changes(busiest) == 0) {
            return "events keep moving the states";
        }
        List<String> words = new ArrayList<>();
        for (double[] values : visited.subList(Math.max(0, resting), visited.size())) {
            String word = Unrest.word(modes.get(busiest), values[busiest]);
            if (!words.contains(word) && words.size() < Unrest.MOST_NAMED) {
                words.add(word);
            }
        }
        return modes.get(busiest).name() + " keeps switching among " + String.join(", ", words);
    }

    private int changes(int mode) {
        int count = 0;
        for (int round = 1; round < visited.size(); round++) {
            count += visited.get(round)[mode] == visited.get(round - 1)[mode] ? 0 : 1;
        }
        return count;
    }
}
