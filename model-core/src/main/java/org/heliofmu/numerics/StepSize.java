package org.heliofmu.numerics;

/** Chooses the length of the next step from the errors of the last ones, and remembers what suits a jump. */
final class StepSize {
    /** Lower than is usual: a shorter step starts its iteration nearer, so it costs no more and errs less. */
    private static final double SAFETY = 0.65;

    private static final double MOST_GROWTH = 8;
    private static final double MOST_GROWTH_AFTER_JUMP = 50;
    private static final double MOST_SHRINKING = 0.1;
    private static final double AFTER_FAILED_ITERATION = 0.3;

    /** The error at which {@link #SAFETY} aims. The call also makes Elementary's table before the first step needs it. */
    private static final double AIM = Elementary.pow(SAFETY, Tableau.ERROR_ORDER);

    /** Between these foretold errors a step is left as it is. */
    private static final double FORETOLD_TOO_SMALL = 0.08;

    private static final double FORETOLD_TOO_LARGE = 0.8;
    private static final double MOST_GROWTH_FORETOLD = 30;

    /** Seconds. Where even such steps err, states are leaping, of which a linear forecast knows nothing. */
    private static final double SHORTEST_FORETOLD = 1e-4;

    /** Seconds. */
    private static final double FIRST = 1;

    private double next = FIRST;

    /** The step that suited the solution just after the last jump, which is the best guess for the next jump. */
    private double afterJump = FIRST;

    /** Whether the last jump was an event's, which tells nothing of the jumps of the inputs. */
    private boolean jumpWasEvent;

    double next() {
        return next;
    }

    void reset() {
        next = FIRST;
        afterJump = FIRST;
    }

    void jump(boolean atEvent) {
        jumpWasEvent = atEvent;
        next = Math.min(next, afterJump);
    }

    boolean followsEvent() {
        return jumpWasEvent;
    }

    void reject(double h, double error) {
        next = h * (error == Double.POSITIVE_INFINITY ? AFTER_FAILED_ITERATION : change(error));
    }

    /**
     * Takes the error that is foretold for a step after a jump, and says whether another length would be better. There the
     * error grows more slowly with the step than the method's order has it.
     */
    boolean heed(double h, double error, boolean mayGrow) {
        if (error > FORETOLD_TOO_LARGE && error < Double.POSITIVE_INFINITY && h > SHORTEST_FORETOLD) {
            next = h * Math.max(MOST_SHRINKING, Elementary.pow(AIM / error, 0.6));
            return true;
        }
        if (error < FORETOLD_TOO_SMALL && mayGrow) {
            next = h * Math.min(MOST_GROWTH_FORETOLD, Elementary.pow(AIM / Math.max(error, 1e-9), 0.4));
            return true;
        }
        return false;
    }

    /** Gives the factor by which this step could have been longer. */
    double accept(double h, double error, boolean afterRejection, boolean firstAfterJump) {
        double change = change(error);
        double growth = Math.min(change, afterRejection ? 1 : MOST_GROWTH);
        double proposal = h * growth;
        // A step that was cut short says nothing against the longer one.
        next = h < next && proposal >= h ? Math.max(next, proposal) : proposal;
        if (firstAfterJump && !jumpWasEvent) {
            afterJump = Math.max(next, afterRejection ? 0 : h * Math.min(change, MOST_GROWTH_AFTER_JUMP));
        }
        return growth;
    }

    /** A step across a kink may show an event early, where shorter ones never meet it. Halving closes in on the kink. */
    void retract(double h) {
        next = Math.min(next, h / 2);
    }

    /** An indicator that rebounds from zero must be seen on its other side before it can return unnoticed. */
    void meetEvent(double h) {
        next = Math.min(next, Math.max(1e-3 * h, 1e-9));
    }

    private static double change(double error) {
        double ideal = SAFETY * Elementary.pow(Math.max(error, 1e-9), -1.0 / Tableau.ERROR_ORDER);
        return Math.max(MOST_SHRINKING, ideal);
    }

    void exchange(Tape tape) {
        next = tape.exchange(next);
        afterJump = tape.exchange(afterJump);
        jumpWasEvent = tape.exchange(jumpWasEvent);
    }
}
