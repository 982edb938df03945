package org.heliofmu.numerics;

import org.heliofmu.InBounds;

/**
 * The factors of dq/dy - c df/dy, renewed only when they have drifted.
 *
 * <p>The slopes dq/dy come with every evaluation and can change a hundredfold as a cell starts to boil, while the costly
 * df/dy changes slowly. So the two are kept apart, and new slopes cost only a factorisation.
 */
@InBounds("Its arrays have the sizes of the patterns, and the solver has checked the held states")
final class NewtonMatrix {
    /** Drifts, as shares, up to which the old factors still make the iteration converge fast. */
    private static final double STEP_DRIFT = 0.1;

    private static final double SLOPE_DRIFT = 0.3;

    final Elimination plan;

    private final ColouredJacobian jacobian;
    private final SparseLu lu;
    private final Work work;
    private final double[] slopes;
    private int[] heldRows = new int[0];

    /** The c of the present factors; NaN if there are none. */
    private double factoredStep = Double.NaN;

    /** The signs of the determinants of dq/dy, NaN until it is known, and of the whole matrix. */
    private double orientation = Double.NaN;

    private int sign;

    NewtonMatrix(BalanceSystem system, Work work) {
        this.work = work;
        jacobian = new ColouredJacobian(system, work);
        plan = new Elimination(system.slopePattern(), jacobian.pattern);
        lu = new SparseLu(plan);
        slopes = new double[plan.slopes().entries()];
    }

    /** From now on these states get no correction. */
    void hold(int[] rows) {
        heldRows = rows;
        loosen();
    }

    void differentiate(double time, double[] y, double[] inflow) {
        loosen();
        jacobian.update(time, y, inflow);
    }

    /** Makes the next {@code fit} exact. */
    private void loosen() {
        factoredStep = Double.NaN;
    }

    /** Makes the factors fit this c and these slopes. */
    void fit(double c, double[] presentSlopes) {
        if (!fits(c) || hasDrifted(presentSlopes)) {
            takeSlopes(presentSlopes);
            factorFor(c);
        }
    }

    /** For the next factors. */
    void takeSlopes(double[] presentSlopes) {
        System.arraycopy(presentSlopes, 0, slopes, 0, slopes.length);
        loosen();
    }

    /** Makes them fit this c, with the slopes that they have. */
    void fit(double c) {
        if (!fits(c)) {
            factorFor(c);
        }
    }

    private boolean fits(double c) {
        return Math.abs(c - factoredStep) <= STEP_DRIFT * c;
    }

    private void factorFor(double c) {
        if (Double.isNaN(orientation)) {
            factoredStep = 0;
            factor();
            orientation = sign;
        }
        factoredStep = c;
        factor();
    }

    /** For equations that may be others than before. */
    void forgetOrientation() {
        orientation = Double.NaN;
    }

    /**
     * Whether a mode grows too fast for the step: the determinant changes sign where c passes the reciprocal of a real,
     * positive eigenvalue. An L-stable method damps such a mode, and its error estimate sees nothing.
     */
    boolean hidesInstability() {
        return sign * orientation < 0;
    }

    private boolean hasDrifted(double[] present) {
        double[] factored = slopes;
        // Without a way out, so that the compiler vectorises the loop.
        double drifted = 0;
        for (int e = 0, n = factored.length; e < n; e++) {
            drifted = Math.abs(present[e] - factored[e]) > SLOPE_DRIFT * Math.abs(factored[e]) ? 1 : drifted;
        }
        return drifted > 0;
    }

    private void factor() {
        work.factorisations++;
        lu.factor(factoredStep, jacobian.values, slopes, heldRows);
        sign = lu.sign();
    }

    /** Turns a defect in the stored amounts into the change of the states that removes it, in place. */
    void solve(double[] defect) {
        for (int row : heldRows) {
            defect[row] = 0;
        }
        lu.solve(defect);
    }

    /** Whether the system has any {@link LongTotals}. */
    boolean leavesOutTotals() {
        return jacobian.totals.exist();
    }

    /** See {@link LongTotals#complete}. */
    void completeTotals(double c, double[] correction) {
        jacobian.totals.complete(c, slopes, correction);
    }

    /** The change of the stored amounts for a change of the states, by the slopes in the factors. */
    void toStored(double[] change, double[] result) {
        lu.multiply(slopes, change, result);
    }

    void exchange(Tape tape) {
        tape.exchange(jacobian.values);
        jacobian.totals.exchange(tape);
        tape.exchange(slopes);
        orientation = tape.exchange(orientation);
        factoredStep = tape.exchange(factoredStep);
        if (tape.isRestoring() && !Double.isNaN(factoredStep)) {
            factor();
        }
    }
}
