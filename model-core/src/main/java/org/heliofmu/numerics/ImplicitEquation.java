package org.heliofmu.numerics;

import org.heliofmu.InBounds;
import org.jspecify.annotations.Nullable;

/**
 * Solves q(y) = known + c f(t, y), the equation of one implicit stage, by a simplified Newton iteration.
 *
 * <p>Oscillating corrections are damped. Flow goes as the root of a pressure difference, so near zero the iteration
 * would alternate in sign for ever. It would also alternate where water flashes.
 */
@InBounds("All its vectors have one element for each state")
final class ImplicitEquation {
    /** The iteration ends when its remaining error is this share of the tolerance. */
    private static final double ACCURACY = 0.2;

    /** The same for a stage whose states nobody reads. */
    private static final double ROUGH_ACCURACY = 0.5;

    /** A ratio of successive corrections above which a new Jacobian pays. */
    private static final double SLOW = 0.5;

    /** A ratio nearer to 1 is mostly that of noise, or of a swing across a kink. */
    private static final double SLOWEST_BELIEVED = 0.75;

    /** A smaller error, as a share of the tolerance, is iterated away sooner than a Jacobian is formed. */
    private static final double WORTH_A_JACOBIAN = 1;

    /**
     * From this iteration on, counted from 0, that ratio is believed. Before it a correction of the slow states throws
     * the fast ones off, which the next mends even with an old Jacobian.
     */
    private static final int SETTLED = 2;

    /** However fast the last stage converged, a first correction is taken to leave this share of itself. */
    private static final double LEAST_RATE = 0.05;

    /**
     * Seconds. A running total that the Jacobian leaves out misses the last correction of its inflow, for the length of
     * the stage. Beyond this length that would show in the books, so that correction must be very small.
     */
    private static final double LONG_STAGE = 300;

    /** Seconds. A rough correction is larger, and would show there beyond this length. */
    private static final double LONG_ROUGH_STAGE = 50;

    private static final int MAX_ITERATIONS = 12;
    private static final int MAX_JACOBIANS = 4;

    /** A ratio of successive corrections at which the iteration is given up. */
    private static final double DIVERGING = 2;

    /**
     * A correction of so many times the tolerance, and of this share of the last, shows a guess so far off that a shorter
     * step costs less than Jacobians there. In a stage shorter than so many seconds states leap, and none would help.
     */
    private static final double FAR_OFF = 50;

    private static final double STAGNANT = 0.8;
    private static final double SHORTEST_GIVEN_UP = 0.01;

    /** The share of the last change that a correction may undo before it is damped. */
    private static final double SWINGING = 0.2;

    /**
     * After a swing the corrections stop short, at this share. Where water starts to flash, the solution lies a hair's
     * breadth from a kink, and a whole correction would cross that and be thrown back again.
     */
    private static final double AFTER_SWING = 0.8;

    /**
     * A Jacobian that is far too stiff, as one taken across a jump in f, makes every correction and error look small.
     * That shows only in steps that keep growing, so it is renewed when they have grown by this factor.
     */
    private static final double MOST_GROWTH = 100;

    /** Shares of the tolerance: a correction that no output would show, and one that needs no second iteration. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double SLIGHT = 0.02;

    /** So many guesses that were not exact have cost more than a new Jacobian. New factors are tried sooner. */
    private static final int PATIENCE = 64;

    final NewtonMatrix matrix;
    final ErrorNorm norm;

    /** Set during the search for a steady state, in which the running totals stand still. */
    boolean seeksRest;

    private final BalanceSystem system;
    private final Work work;
    private final double longestRough;
    private final double[] stored;
    private final double[] inflow;
    private final double[] slopes;
    private final double[] correction;
    private final double[] lastChange;
    private final double[] stiffness;
    private final double[] jacobianStiffness;

    private boolean wantsJacobian = true;
    private double jacobianStep;
    private double lastRate = 1;
    private int inexactGuesses;
    private @Nullable OutOfRangeException obstacle;

    ImplicitEquation(BalanceSystem system, Work work) {
        this.system = system;
        this.work = work;
        int n = system.slopePattern().size();
        matrix = new NewtonMatrix(system, work);
        longestRough = matrix.leavesOutTotals() ? LONG_ROUGH_STAGE : LONG_STAGE;
        norm = new ErrorNorm(system, n);
        stored = new double[n];
        inflow = new double[n];
        slopes = new double[system.slopePattern().entries()];
        correction = new double[n];
        lastChange = new double[n];
        stiffness = new double[system.stiffnessCount()];
        jacobianStiffness = new double[stiffness.length];
    }

    /** Drops the Jacobian and all else learnt of the equations. */
    void forget() {
        wantsJacobian = true;
        lastRate = 1;
    }

    /**
     * Improves the guess y into the solution and gives its stored amounts, or says that it failed.
     *
     * <p>The amounts are those of the last linearisation rather than q(y). They satisfy the equation with inflows that
     * cancel between neighbours, so they are conserved exactly however early the iteration ends.
     *
     * @param rough whether only those are wanted, so that the next stage may mend what is left in y
     */
    boolean solve(double time, double c, double[] known, double[] y, double[] amounts, boolean rough) {
        try {
            if (iterate(time, c, known, y, rough && c <= longestRough)) {
                giveAmounts(amounts);
                return true;
            }
        } catch (OutOfRangeException e) {
            obstacle = e;
        }
        forget();
        return false;
    }

    private void giveAmounts(double[] amounts) {
        matrix.toStored(correction, amounts);
        double[] q = stored;
        for (int i = 0, n = q.length; i < n; i++) {
            amounts[i] += q[i];
        }
    }

    /** How a guess has fared. */
    enum Guess {
        /** It stands as it was evaluated, and the amounts carry what it lacks into the next step. */
        EXACT,
        CORRECTED,
        POOR
    }

    /** {@link #solve} by one iteration, for a guess that should leave next to nothing to correct. */
    Guess confirm(double time, double c, double[] known, double[] y, double[] amounts) {
        try {
            evaluate(time, y);
        } catch (OutOfRangeException e) {
            return Guess.POOR;
        }
        // The factors are those that made the guess. If the slopes have drifted from theirs, it is not exact.
        correctAsFactored(c, known);
        double size = norm.ofCorrection(correction);
        giveAmounts(amounts);
        if (size <= NEGLIGIBLE) {
            return Guess.EXACT;
        }
        inexactGuesses++;
        if (inexactGuesses == PATIENCE / 8) {
            system.slopes(slopes);
            matrix.takeSlopes(slopes);
        } else if (inexactGuesses == PATIENCE) {
            forget();
        }
        if (!(size <= SLIGHT)) {
            return Guess.POOR;
        }
        double[] change = correction;
        for (int i = 0, n = change.length; i < n; i++) {
            y[i] += change[i];
        }
        return Guess.CORRECTED;
    }

    /** Whether the matrix can foretell a stage. */
    boolean hasJacobian() {
        return !wantsJacobian;
    }

    /** Forms the Jacobian ahead of a step, so that it can foretell that. The step's first stage then counts as its own. */
    void differentiateAt(double time, double[] y) {
        evaluateWithSlopes(time, y);
        differentiate(time, Double.POSITIVE_INFINITY, y);
        matrix.takeSlopes(slopes);
    }

    private void evaluate(double time, double[] y) {
        work.evaluations++;
        system.evaluate(time, y);
        system.stored(stored);
        system.inflows(inflow);
    }

    private void evaluateWithSlopes(double time, double[] y) {
        evaluate(time, y);
        system.slopes(slopes);
    }

    private boolean iterate(double time, double c, double[] known, double[] y, boolean rough) {
        double previous = 0;
        double reach = 1;
        int jacobians = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            evaluateWithSlopes(time, y);
            jacobianStep = jacobianStep == Double.POSITIVE_INFINITY ? c : jacobianStep;
            if (wantsJacobian || c > MOST_GROWTH * jacobianStep || hasComeFree(c)) {
                differentiate(time, c, y);
                jacobians++;
            }
            if (iteration == SETTLED) {
                // Factors that have drifted cost less to renew than further iterations do.
                matrix.takeSlopes(slopes);
            }
            double size = correct(c, known, rough);
            double rate = iteration == 0 ? lastRate : size / previous;
            if (iteration > 0 && isHopeless(c, size, rate)) {
                return false;
            }
            if (iteration >= SETTLED
                    && rate > SLOW
                    && errorLeft(size, rate) > WORTH_A_JACOBIAN
                    && jacobians < MAX_JACOBIANS) {
                differentiate(time, c, y);
                jacobians++;
                size = correct(c, known, rough);
                rate = size / previous;
            }
            if (!(size < Double.POSITIVE_INFINITY) || (iteration > SETTLED && rate > DIVERGING && size > ACCURACY)) {
                return false;
            }
            boolean converged = c > LONG_STAGE && (iteration == 0 || !seeksRest)
                    ? size <= LEAST_RATE * ACCURACY
                    : errorLeft(size, iteration == 0 ? Math.min(rate, SLOW) : rate)
                            <= (rough ? ROUGH_ACCURACY : ACCURACY);
            if (converged && !seeksRest) {
                matrix.completeTotals(c, correction);
            }
            double share = converged || iteration < SETTLED ? 1 : Math.min(reach, damping());
            reach = share < 1 ? AFTER_SWING : reach;
            double[] change = correction;
            double[] last = lastChange;
            for (int i = 0, n = change.length; i < n; i++) {
                double moved = share * change[i];
                last[i] = moved;
                y[i] += moved;
            }
            if (converged) {
                // A rate that was not measured is trusted a little less each time.
                lastRate = Math.max(LEAST_RATE, Math.min(1, iteration == 0 ? 1.2 * rate : rate));
                return true;
            }
            previous = size;
        }
        return false;
    }

    /** The sum of the corrections that are still to come after one of this size. */
    private static double errorLeft(double size, double rate) {
        double ratio = rate < SLOWEST_BELIEVED ? rate : SLOWEST_BELIEVED;
        return size * ratio / (1 - ratio);
    }

    private boolean isHopeless(double c, double size, double rate) {
        return size > FAR_OFF && rate > STAGNANT && c > SHORTEST_GIVEN_UP && !seeksRest;
    }

    /** One undamped step of Newton's method towards f = 0, with a fresh Jacobian. Gives the size of its correction. */
    double stepTowardsRest(double time, double c, double[] y) {
        evaluateWithSlopes(time, y);
        differentiate(time, c, y);
        double size = correct(c, stored, false);
        for (int i = 0, n = y.length; i < n; i++) {
            y[i] += correction[i];
        }
        return size;
    }

    /** On a square root, as of flow near zero, Newton swings from x to -x for ever; the secant lands between them. */
    private double damping() {
        double back = -norm.projection(correction, lastChange);
        return back > SWINGING ? 1 / (1 + back) : 1;
    }

    /** Whether a state is so much softer than the Jacobian has it that corrections would fall short by half, unnoticed. */
    private boolean hasComeFree(double c) {
        system.stiffnesses(stiffness);
        for (int k = 0; k < stiffness.length; k++) {
            if (1 + c * jacobianStiffness[k] > 2 * (1 + c * stiffness[k])) {
                return true;
            }
        }
        return false;
    }

    private void differentiate(double time, double c, double[] y) {
        system.stiffnesses(jacobianStiffness);
        matrix.differentiate(time, y, inflow);
        wantsJacobian = false;
        jacobianStep = c;
        inexactGuesses = 0;
    }

    private double correct(double c, double[] known, boolean rough) {
        matrix.fit(c, slopes);
        correctAsFactored(c, known);
        return rough ? norm.ofRoughCorrection(correction) : norm.ofCorrection(correction);
    }

    private void correctAsFactored(double c, double[] known) {
        double[] defect = correction;
        double[] q = stored;
        double[] f = inflow;
        for (int i = 0, n = defect.length; i < n; i++) {
            defect[i] = (known[i] - q[i]) + c * f[i];
        }
        matrix.solve(defect);
    }

    /** Notes a limit that a trial ran into, or with null that trials go well again. */
    void noteObstacle(@Nullable OutOfRangeException met) {
        obstacle = met;
    }

    /** Why trials fail, as far as is known. */
    String trouble() {
        if (obstacle != null) {
            return String.valueOf(obstacle.getMessage());
        }
        for (int i = 0; i < inflow.length; i++) {
            if (!Double.isFinite(inflow[i]) || !Double.isFinite(stored[i])) {
                return "the equation of " + system.name(i) + " gives no finite number";
            }
        }
        return system.name(norm.worst(correction)) + " changes faster than the solver can follow";
    }

    void exchange(Tape tape) {
        matrix.exchange(tape);
        tape.exchange(jacobianStiffness);
        wantsJacobian = tape.exchange(wantsJacobian);
        jacobianStep = tape.exchange(jacobianStep);
        lastRate = tape.exchange(lastRate);
        inexactGuesses = (int) tape.exchange(inexactGuesses);
    }
}
