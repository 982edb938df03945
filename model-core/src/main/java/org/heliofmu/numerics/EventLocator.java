package org.heliofmu.numerics;

/** Finds the first change of sign of an indicator within a step, by regula falsi with Illinois weights. */
final class EventLocator {
    private static final int MAX_ITERATIONS = 100;

    private final BalanceSystem system;
    private final EsdirkStep step;
    private final Work work;
    private final double[] before;
    private final double[] atLeft;
    private final double[] after;
    private final double[] between;
    private final double[] y;

    /** The times, counted from the end of the step, between which the event lies. */
    private double left;

    private double right;

    EventLocator(BalanceSystem system, EsdirkStep step, Work work) {
        this.system = system;
        this.step = step;
        this.work = work;
        before = new double[system.eventCount()];
        atLeft = new double[before.length];
        after = new double[before.length];
        between = new double[before.length];
        y = new double[before.length == 0 ? 0 : step.end.length];
    }

    boolean exist() {
        return before.length > 0;
    }

    /** Takes the signs from which to count, from the evaluation just made. */
    void takeSigns() {
        system.indicators(before);
    }

    /** Whether the evaluation just made has other signs than those. */
    boolean haveCrossed() {
        system.indicators(after);
        return differs(after);
    }

    /**
     * Whether the last evaluation, which is that of the step's end but for one Newton correction, has every indicator
     * farther from zero than the whole step has moved it. That spares an evaluation. Should the correction have crossed
     * zero even so, the next step finds the event at its start, within the tolerance of the states.
     */
    boolean areFarOff() {
        system.indicators(after);
        for (int k = 0; k < after.length; k++) {
            if (!(Math.abs(after[k]) > Math.abs(after[k] - before[k]))) {
                return false;
            }
        }
        return true;
    }

    /**
     * The time, counted from the end of the accepted step, just after its first event; positive if it has none.
     *
     * @param farOff what {@link #areFarOff} has said of the step
     */
    double locate(boolean farOff, double endTime, double h, double precision) {
        if (!farOff) {
            evaluate(endTime, 0, after);
        }
        if (!differs(after)) {
            System.arraycopy(after, 0, before, 0, before.length);
            return 1;
        }
        System.arraycopy(before, 0, atLeft, 0, before.length);
        left = -h;
        right = 0;
        return refine(endTime, precision);
    }

    /** Locates the event just found more precisely. */
    double refine(double endTime, double precision) {
        double weight = 1;
        int lastSide = 0;
        for (int i = 0; i < MAX_ITERATIONS && right - left > precision; i++) {
            double margin = 0.5 * precision;
            double trial = Math.max(left + margin, Math.min(right - margin, left + (right - left) * share(weight)));
            evaluate(endTime, trial, between);
            int side = differs(between) ? 1 : -1;
            if (side > 0) {
                right = trial;
            } else {
                left = trial;
            }
            System.arraycopy(between, 0, side > 0 ? after : atLeft, 0, after.length);
            weight = side != lastSide ? 1 : side > 0 ? weight / 2 : weight * 2;
            lastSide = side;
        }
        return right;
    }

    /** The earliest crossing of the secants, as a share of the bracket. The weight draws it to the side that is stuck. */
    private double share(double weight) {
        double share = 1;
        for (int k = 0; k < before.length; k++) {
            if (before[k] > 0 != after[k] > 0) {
                double crossing = weight * atLeft[k] / (weight * atLeft[k] - after[k]);
                share = Math.min(share, crossing > 0 ? crossing : 0.5);
            }
        }
        return share;
    }

    private boolean differs(double[] indicators) {
        for (int k = 0; k < before.length; k++) {
            if (before[k] > 0 != indicators[k] > 0) {
                return true;
            }
        }
        return false;
    }

    private void evaluate(double endTime, double s, double[] indicators) {
        step.interpolate(s, y);
        work.evaluations++;
        system.evaluate(endTime + s, y);
        system.indicators(indicators);
    }

    void exchange(Tape tape) {
        tape.exchange(before);
    }
}
