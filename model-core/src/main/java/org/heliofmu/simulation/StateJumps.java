package org.heliofmu.simulation;

import java.util.BitSet;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;

/** Which states an event may move. Found by trial, as the {@link Dependencies} are, unless they are declared to jump. */
public final class StateJumps {
    /** Times its nominal value, these take a state past a threshold that no factor on its value reaches, such as zero. */
    private static final double[] FAR_PLACES = {-1, -1e-3, 0, 10, 1000};

    private final Assembly assembly;
    private final StateVector states;
    private final List<Slot> modes;
    private final BitSet jumping = new BitSet();

    private StateJumps(Assembly assembly) {
        this.assembly = assembly;
        states = assembly.states();
        modes = assembly.slots().stream()
                .filter(slot -> slot.role() == Role.MODE)
                .toList();
    }

    /** Probes a model, and leaves every variable at its start value. */
    public static StateJumps probe(Assembly assembly) {
        StateJumps jumps = new StateJumps(assembly);
        if (ModeIteration.isNeeded(assembly)) {
            jumps.tryAllPoints();
            assembly.reset();
        }
        return jumps;
    }

    /** Whether an event may move this state. */
    public boolean include(Slot state) {
        return jumping.get(state.stateIndex()) || states.isDeclaredToJump(state.stateIndex());
    }

    private void tryAllPoints() {
        ProbePoints points = new ProbePoints(assembly);
        double[] y = new double[states.size()];
        for (int point = 0; point < ProbePoints.COUNT; point++) {
            if (points.moveTo(point)) {
                states.values(y);
                tryEvent(point % 3 * assembly.model().experiment().stopTime(), y);
                for (int i = 0; i < y.length && point < ProbePoints.LEAPS.length; i++) {
                    double far = FAR_PLACES[point % FAR_PLACES.length];
                    tryEventWith(y, i, y[i] * ProbePoints.LEAPS[point]);
                    tryEventWith(y, i, far * states.slot(i).nominal());
                }
            }
        }
    }

    private void tryEventWith(double[] y, int state, double value) {
        double[] moved = y.clone();
        moved[state] = ProbePoints.withinRange(states.slot(state), value);
        tryEvent(0, moved);
    }

    private void tryEvent(double time, double[] y) {
        double[] heldModes = modes.stream().mapToDouble(Slot::stored).toArray();
        states.load(y);
        try {
            assembly.evaluate(time);
            assembly.update();
        } catch (RuntimeException unsuitable) {
            // No run need ever come to such a point, so a fault here is none of the model's.
            states.load(y);
        }
        for (int i = 0; i < y.length; i++) {
            if (Double.compare(states.slot(i).stored(), y[i]) != 0) {
                jumping.set(i);
            }
        }
        for (int k = 0; k < heldModes.length; k++) {
            modes.get(k).store(heldModes[k]);
        }
    }
}
