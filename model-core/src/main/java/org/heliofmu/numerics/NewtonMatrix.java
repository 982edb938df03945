package org.heliofmu.numerics;

import java.util.Arrays;

/**
 * The factors of dq/dy - c df/dy, renewed only when they have drifted.
 *
 * <p>The slopes dq/dy come with every evaluation and can change a hundredfold as a cell starts to boil, while the costly
 * df/dy changes slowly. So the two are kept apart, and new slopes cost only a factorisation.
 */
final class NewtonMatrix {
    /** Drifts, as shares, up to which the old factors still make the iteration converge fast. */
    private static final double STEP_DRIFT = 0.02;

    private static final double SLOPE_DRIFT = 0.3;

    private final ColouredJacobian jacobian;
    private final Sparsity slopePattern;
    private final SparseLu lu;
    private final Work work;
    private final int[] jacobianPlaces;
    private final int[] slopePlaces;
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
        slopePattern = system.slopePattern();
        lu = new SparseLu(slopePattern.union(jacobian.pattern));
        jacobianPlaces = lu.places(jacobian.pattern);
        slopePlaces = lu.places(slopePattern);
        slopes = new double[slopePattern.entries()];
    }

    /** From now on these states get no correction. */
    void hold(int[] rows) {
        heldRows = rows;
        factoredStep = Double.NaN;
    }

    void differentiate(double time, double[] y, double[] inflow) {
        factoredStep = Double.NaN;
        jacobian.update(time, y, inflow);
    }

    /** Makes the factors fit this c and these slopes. */
    void fit(double c, double[] presentSlopes) {
        if (!(Math.abs(c - factoredStep) <= STEP_DRIFT * c) || hasDrifted(presentSlopes)) {
            System.arraycopy(presentSlopes, 0, slopes, 0, slopes.length);
            if (Double.isNaN(orientation)) {
                factoredStep = 0;
                factor();
                orientation = sign;
            }
            factoredStep = c;
            factor();
        }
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
        for (int e = 0; e < factored.length; e++) {
            if (Math.abs(present[e] - factored[e]) > SLOPE_DRIFT * Math.abs(factored[e])) {
                return true;
            }
        }
        return false;
    }

    private void factor() {
        work.factorisations++;
        double[] matrix = lu.values();
        Arrays.fill(matrix, 0);
        double[] derivative = jacobian.values;
        int[] places = jacobianPlaces;
        double c = factoredStep;
        for (int e = 0; e < places.length; e++) {
            matrix[places[e]] = -c * derivative[e];
        }
        double[] slope = slopes;
        places = slopePlaces;
        for (int e = 0; e < places.length; e++) {
            matrix[places[e]] += slope[e];
        }
        for (int row : heldRows) {
            lu.makeUnitRow(row);
        }
        lu.factor();
        sign = lu.sign();
    }

    /** Turns a defect in the stored amounts into the change of the states that removes it, in place. */
    void solve(double[] defect) {
        for (int row : heldRows) {
            defect[row] = 0;
        }
        lu.solve(defect);
    }

    /** The change of the stored amounts for a change of the states, by the slopes in the factors. */
    void toStored(double[] change, double[] result) {
        slopePattern.multiply(slopes, change, result);
    }

    void exchange(Tape tape) {
        tape.exchange(jacobian.values);
        tape.exchange(slopes);
        orientation = tape.exchange(orientation);
        factoredStep = tape.exchange(factoredStep);
        if (tape.isRestoring() && !Double.isNaN(factoredStep)) {
            factor();
        }
    }
}
