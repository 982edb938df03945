package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.OutOfRangeException;
import org.jspecify.annotations.Nullable;

/**
 * Moves each state, input and mode, and the time, in turn at many {@link ProbePoints}, and sees which results change. An
 * {@link ArrayScreen} spares it most of that for a long array.
 */
final class DependencyProbe {
    /** How many times are tried at a point. Over all points they fill the proposed run evenly. */
    private static final int TIMES = 16;

    private static final double NUDGE = 1e-4;

    /** Up to about this length, the groups of a screen would be as many as the states. */
    private static final int LONGEST_UNSCREENED = 24;

    private final Assembly assembly;
    private final List<Slot> causes = new ArrayList<>();
    private final List<Slot> outputs = new ArrayList<>();
    private final List<ArrayScreen> screens;
    private final ProbePoints points;
    private final int states;

    /** The place of the time among the causes: after the last slot. */
    private final int clock;

    /** For each result (inflows, then indicators, then outputs) the slots that moved it. */
    private final BitSet[] found;

    private final double[] inflows;
    private final double[] indicators;
    private final double[] base;
    private final double[] moved;
    private boolean clockWasRead;

    DependencyProbe(Assembly assembly) {
        this(assembly, LONGEST_UNSCREENED);
    }

    DependencyProbe(Assembly assembly, int longestUnscreened) {
        this.assembly = assembly;
        points = new ProbePoints(assembly);
        clock = assembly.slots().size();
        screens = ArrayScreen.of(assembly.states(), longestUnscreened);
        BitSet screened = new BitSet();
        screens.forEach(screen -> screen.states().forEach(state -> screened.set(state.index())));
        for (Slot slot : assembly.slots()) {
            boolean isCause = slot.role() == Role.STATE || slot.role() == Role.INPUT || slot.role() == Role.MODE;
            if (isCause && !screened.get(slot.index())) {
                causes.add(slot);
            }
            if (slot.isOutput()) {
                outputs.add(slot);
            }
        }
        states = assembly.states().size();
        inflows = new double[states];
        indicators = new double[assembly.eventCount()];
        found = new BitSet[states + indicators.length + outputs.size()];
        for (int r = 0; r < found.length; r++) {
            found[r] = new BitSet();
        }
        base = new double[found.length];
        moved = new double[found.length];
    }

    Dependencies run() {
        for (int point = 0; point < ProbePoints.COUNT; point++) {
            if (points.moveTo(point) && evaluate(0, base)) {
                for (Slot cause : causes) {
                    probe(cause, point);
                }
                for (ArrayScreen screen : screens) {
                    probe(screen, point);
                }
                probeTime(point);
            }
        }
        assembly.reset();
        return collect();
    }

    private void probe(Slot cause, int point) {
        if (cause.type() == ValueType.STRING) {
            String kept = cause.storedText();
            cause.storeText(kept + "?");
            compare(cause.index(), 0);
            cause.storeText(kept);
            return;
        }
        double kept = cause.stored();
        cause.store(nudged(cause, NUDGE));
        compare(cause.index(), 0);
        if (cause.role() == Role.INPUT) {
            // An input may act only beyond a threshold.
            cause.store(points.anyValue(cause));
            compare(cause.index(), 0);
        } else if (cause.role() == Role.STATE && point < ProbePoints.LEAPS.length) {
            cause.store(leapt(cause, kept, point));
            compare(cause.index(), 0);
        }
        cause.store(kept);
    }

    private void probe(ArrayScreen screen, int point) {
        // Up to 1 % unequal, and not along a line, or they would cancel in the differences between neighbours.
        probe(screen, state -> nudged(state, NUDGE * (1 + 1e-4 * ((long) state.index() * state.index() % 101))));
        if (point < ProbePoints.LEAPS.length) {
            probe(screen, state -> leapt(state, state.stored(), point));
        }
    }

    private void probe(ArrayScreen screen, ToDoubleFunction<Slot> move) {
        for (Slot state : screen.screen(group -> changedBy(group, move), found)) {
            note(changedBy(List.of(state), move), state.index());
        }
    }

    private @Nullable BitSet changedBy(List<Slot> group, ToDoubleFunction<Slot> move) {
        double[] kept = new double[group.size()];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = group.get(k).stored();
            group.get(k).store(move.applyAsDouble(group.get(k)));
        }
        BitSet changed = changedAt(0);
        for (int k = 0; k < kept.length; k++) {
            group.get(k).store(kept[k]);
        }
        return changed;
    }

    private static double nudged(Slot cause, double share) {
        double value = cause.stored();
        double step = cause.type() == ValueType.REAL ? share * Math.max(Math.abs(value), cause.nominal()) : 1;
        return value + step <= cause.max() ? value + step : ProbePoints.withinRange(cause, value - step);
    }

    private static double leapt(Slot state, double value, int point) {
        return ProbePoints.withinRange(state, value * ProbePoints.LEAPS[point]);
    }

    private void probeTime(int point) {
        if (!assembly.takeClockReading()) {
            return;
        }
        clockWasRead = true;
        double stop = assembly.model().experiment().stopTime();
        for (int k = 0; k < TIMES; k++) {
            compareAt(stop * (k + (point + 1.0) / ProbePoints.COUNT) / TIMES);
        }
        compareAt(stop * (1L << point) / (1L << ProbePoints.COUNT / 2));
    }

    private void compareAt(double time) {
        try {
            compare(clock, time);
        } catch (RuntimeException | LinkageError unsuitable) {
            // No run need ever come to that time, so a fault there must not stop an export.
            return;
        }
    }

    private void compare(int cause, double time) {
        note(changedAt(time), cause);
    }

    private void note(@Nullable BitSet changed, int cause) {
        if (changed != null) {
            changed.stream().forEach(result -> found[result].set(cause));
        }
    }

    /** The results that differ from those of the point; null where the equations do not hold. */
    private @Nullable BitSet changedAt(double time) {
        if (!evaluate(time, moved)) {
            return null;
        }
        BitSet changed = new BitSet(found.length);
        for (int r = 0; r < found.length; r++) {
            if (moved[r] != base[r] && !Double.isNaN(base[r])) {
                changed.set(r);
            }
        }
        return changed;
    }

    private boolean evaluate(double time, double[] results) {
        try {
            assembly.evaluate(time);
            assembly.outputs();
        } catch (OutOfRangeException unsuitable) {
            return false;
        }
        assembly.states().inflows(inflows);
        assembly.indicators(indicators);
        System.arraycopy(inflows, 0, results, 0, states);
        System.arraycopy(indicators, 0, results, states, indicators.length);
        for (int k = 0; k < outputs.size(); k++) {
            Slot output = outputs.get(k);
            results[states + indicators.length + k] =
                    output.type() == ValueType.STRING ? output.storedText().hashCode() : output.stored();
        }
        return true;
    }

    private Dependencies collect() {
        BitSet modes = new BitSet();
        BitSet behindModes = new BitSet();
        for (Slot cause : causes) {
            modes.set(cause.index(), cause.role() == Role.MODE);
            behindModes.set(cause.index(), cause.role() == Role.INPUT && cause.type() != ValueType.REAL);
        }
        for (int k = 0; k < indicators.length; k++) {
            behindModes.or(found[states + k]);
        }
        // A mode follows the indicators and the discrete inputs. States cannot jump an output, but inputs can.
        for (int i = 0; i < states; i++) {
            behindModes.clear(assembly.states().slot(i).index());
        }
        int[][] read = new int[assembly.slots().size()][];
        Arrays.fill(read, new int[0]);
        // A model that reads the time to no visible effect may have a short pulse anywhere.
        boolean timeMayAct = clockWasRead && Arrays.stream(found).noneMatch(result -> result.get(clock));
        BitSet timed = new BitSet();
        for (int r = 0; r < found.length; r++) {
            if (found[r].intersects(modes)) {
                found[r].or(behindModes);
                found[r].andNot(modes);
            }
            if (r < states || r >= states + indicators.length) {
                int slot = r < states
                        ? read.length - states + r
                        : outputs.get(r - states - indicators.length).index();
                timed.set(slot, timeMayAct || found[r].get(clock));
                found[r].clear(clock);
                read[slot] = Dependencies.indices(found[r]);
            }
        }
        return new Dependencies(read, timed);
    }
}
