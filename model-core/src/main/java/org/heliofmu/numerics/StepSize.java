package org.heliofmu.numerics;

/** Chooses the length of the next step from the errors of the last ones, and remembers what suits a jump. */
final class StepSize {
    /** Lower than is usual: a shorter step starts its iteration nearer, so it costs no more and errs less. */
    private static final double SAFETY = 0.65;

    private static final double MOST_GROWTH = 8;
    private static final double MOST_GROWTH_AFTER_JUMP = 50;
    private static final double MOST_SHRINKING = 0.1;
    private static final double AFTER_FAILED_ITERATION = 0.3;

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

    void reject(double h, double error) {
        next = h * (error == Double.POSITIVE_INFINITY ? AFTER_FAILED_ITERATION : change(error));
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

    /** An indicator that rebounds from zero must be seen on its other side before it can return unnoticed. */
    void meetEvent(double h) {
        next = Math.min(next, Math.max(1e-3 * h, 1e-9));
    }

    private static double change(double error) {
        double ideal = SAFETY * Elementary.pow(Math.max(error, 1e-9), -1.0 / EsdirkStep.ERROR_ORDER);
        return Math.max(MOST_SHRINKING, ideal);
    }

    void exchange(Tape tape) {
        next = tape.exchange(next);
        afterJump = tape.exchange(afterJump);
        jumpWasEvent = tape.exchange(jumpWasEvent);
    }
}
