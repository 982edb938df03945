package org.heliofmu.numerics;

/** Bounds the time that any call of the solver can take: so many attempts must cover a hundredth of the caller's step. */
final class Patience {
    private static final int ATTEMPTS = 50_000;

    /** With fewer states attempts are cheaper, and there may be more in proportion. */
    private static final int FEW_STATES = 8;

    private final int attempts;
    private int attemptsLeft;
    private double from;

    Patience(int states) {
        attempts = Math.max(ATTEMPTS, ATTEMPTS * FEW_STATES / Math.max(1, states));
    }

    void renew(double time) {
        attemptsLeft = attempts;
        from = time;
    }

    /** Counts an attempt at this time, within a step of the caller's of this length. False if it is one too many. */
    boolean allows(double time, double interval) {
        if (--attemptsLeft > 0) {
            return true;
        }
        if (time - from < interval / 100) {
            return false;
        }
        renew(time);
        return true;
    }

    /** Why it has run out. */
    String complaint(double time) {
        return attempts + " steps covered only " + Decimal.of(time - from, "s");
    }
}
