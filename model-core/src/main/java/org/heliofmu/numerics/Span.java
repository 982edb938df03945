package org.heliofmu.numerics;

/**
 * A stretch of the solution that the solver knows already, and that holds many of its caller's steps. What the caller
 * derives from the states may be interpolated over it.
 */
public final class Span {
    /** Its length, in the caller's steps. */
    private static final double SHORTEST = 16;

    private static final double LONGEST = 200;

    private final EsdirkStep step;

    // Counted from the solver's origin.
    private double from;
    private double to;
    private double now;
    private double stepEnd;

    private double origin;
    private long number;

    Span(EsdirkStep step) {
        this.step = step;
    }

    /** When the solution on which it lies is replaced. */
    void close() {
        to = from;
    }

    /** The caller has come here by a step of this length, and the solution is known up to the horizon. */
    void moveTo(double time, double interval, double horizon) {
        now = time;
        if (time >= to || !isOpen()) {
            double end = Math.min(horizon, time + LONGEST * interval);
            from = time;
            to = end - time >= SHORTEST * interval ? end : time;
            number++;
        }
    }

    /** Tells it where the solver's times count from, and where its last step ends. */
    void anchor(double solverOrigin, double endOfStep) {
        origin = solverOrigin;
        stepEnd = endOfStep;
    }

    /** Whether the caller is in one. */
    public boolean isOpen() {
        return to > from;
    }

    /** A number that no earlier span had. */
    public long number() {
        return number;
    }

    /** How far the caller has come, from 0 to 1. */
    public double share() {
        return (now - from) / (to - from);
    }

    /** Gives the solution at this share, and its time. */
    public double solution(double share, double[] y) {
        double at = from + share * (to - from);
        step.interpolate(at - stepEnd, y);
        return origin + at;
    }

    void exchange(Tape tape) {
        from = tape.exchange(from);
        to = tape.exchange(to);
        now = tape.exchange(now);
        stepEnd = tape.exchange(stepEnd);
        origin = tape.exchange(origin);
        number += tape.isRestoring() ? 1 : 0;
    }
}
