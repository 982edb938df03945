package org.heliofmu.numerics;

import java.util.Arrays;

/**
 * Finds a state in which all inflows vanish, by implicit Euler steps that grow without regard to accuracy
 * (pseudo-transient continuation). Unlike Newton's method alone it needs no good guess, because it follows the physics.
 *
 * <p>Newton's method is tried first, because it finds even an unstable operating point from a good guess. Growing
 * implicit steps follow, which need no good guess. If both fail, Newton's method is tried with a fresh Jacobian in each
 * iteration, and then the model is simulated until it rests.
 */
final class SteadyState {
    private static final double FIRST_STEP = 1e-2;
    private static final double SHORTEST_STEP = 1e-12;

    /** Longer than any time constant of a plant, s. */
    private static final double LONGEST_STEP = 1e8;

    /** Steps on the way need little accuracy; the last ones are held to the run's own tolerance. */
    private static final double TOLERANCE_ON_THE_WAY = 1e-4;

    /** The share of the tolerance by which the longest step may still move the states. */
    private static final double AT_REST = 1e-2;

    /**
     * The first attempt, and every so many, leaps straight for the goal. That saves the way from a good guess, and finds
     * a steady state that is unstable, around which short steps would only circle.
     */
    private static final int LEAP_INTERVAL = 23;

    /** Bounds the time of a search. An attempt takes from one to some hundreds. */
    private static final int MAX_EVALUATIONS = 100_000;

    private static final int MAX_NEWTON_STEPS = 40;
    private static final int MAX_LONGEST_STEPS = 20;

    /** A state that then still moves by less than this share of its guess in a longest step merely leaks. */
    private static final double LEAK = 0.1;

    private final BalanceSystem system;
    private final ImplicitEquation equation;
    private final Work work;

    SteadyState(BalanceSystem system, ImplicitEquation equation, Work work) {
        this.system = system;
        this.equation = equation;
        this.work = work;
    }

    /**
     * Improves the guess y in place, leaving the states in {@code held} as they are. Gives false if the search
     * has broken off because it is hindered beyond an event, where other equations may hold.
     */
    boolean find(double time, double[] y, int[] held, double tolerance) {
        equation.matrix.hold(held);
        equation.seeksRest = true;
        double[] guess = y.clone();
        try {
            return search(time, y, guess, tolerance);
        } catch (SolverException e) {
            if (!findUnstable(time, guess, tolerance)) {
                throw e;
            }
            System.arraycopy(guess, 0, y, 0, y.length);
            return true;
        } catch (OutOfRangeException e) {
            throw failure(String.valueOf(e.getMessage()));
        } finally {
            equation.matrix.hold(new int[0]);
            equation.seeksRest = false;
            equation.forget();
        }
    }

    private boolean search(double time, double[] y, double[] guess, double tolerance) {
        double[] stored = new double[y.length];
        double[] trial = new double[y.length];
        double[] change = new double[y.length];
        system.evaluate(time, y);
        system.stored(stored);
        double[] firstSigns = new double[system.eventCount()];
        double[] signs = new double[firstSigns.length];
        readSigns(firstSigns);
        readSigns(signs);
        double h = FIRST_STEP;
        double growth = 4;
        int longestSteps = 0;
        long limit = work.evaluations + MAX_EVALUATIONS;
        for (int attempt = 0; work.evaluations < limit && h >= SHORTEST_STEP; attempt++) {
            boolean leaping = attempt % LEAP_INTERVAL == 0 && h < LONGEST_STEP;
            double beforeLeap = h;
            h = leaping ? LONGEST_STEP : h;
            equation.norm.scaleBy(y, h < LONGEST_STEP ? Math.max(tolerance, TOLERANCE_ON_THE_WAY) : tolerance);
            equation.forget();
            System.arraycopy(y, 0, trial, 0, y.length);
            if (!equation.solve(time, h, stored, trial, change, false) || !admit(time, trial, stored)) {
                if (!leaping && !Arrays.equals(signs, firstSigns)) {
                    return false;
                }
                h = leaping ? beforeLeap : h / 4;
                growth = leaping ? growth : 1.5;
                continue;
            }
            readSigns(signs);
            for (int i = 0; i < y.length; i++) {
                change[i] = trial[i] - y[i];
                y[i] = trial[i];
            }
            if (h == LONGEST_STEP && equation.norm.ofError(change) <= AT_REST) {
                return true;
            }
            if (h == LONGEST_STEP && ++longestSteps == MAX_LONGEST_STEPS) {
                requireMereLeaks(change, guess);
                return true;
            }
            h = Math.min(LONGEST_STEP, h * growth);
            growth = Math.min(4, growth * 1.3);
        }
        throw failure(equation.trouble());
    }

    private void requireMereLeaks(double[] change, double[] guess) {
        for (int i = 0; i < change.length; i++) {
            if (Math.abs(change[i]) > LEAK * Math.max(Math.abs(guess[i]), system.nominal(i))) {
                throw failure(system.name(i) + " never comes to rest");
            }
        }
    }

    /** Where the physics leads away, Newton's method alone may yet reach an unstable state from a rough guess. */
    private boolean findUnstable(double time, double[] y, double tolerance) {
        try {
            double size = Double.MAX_VALUE;
            for (int step = 0; step < MAX_NEWTON_STEPS && size < Double.POSITIVE_INFINITY; step++) {
                equation.norm.scaleBy(y, tolerance);
                size = equation.stepTowardsRest(time, LONGEST_STEP, y);
                if (size <= AT_REST) {
                    system.checkRanges(y);
                    return true;
                }
            }
            return false;
        } catch (OutOfRangeException e) {
            return false;
        }
    }

    private void readSigns(double[] signs) {
        system.indicators(signs);
        for (int i = 0; i < signs.length; i++) {
            signs[i] = signs[i] > 0 ? 1 : 0;
        }
    }

    /** Whether the equations hold at the new point; if so, gives its stored amounts. */
    private boolean admit(double time, double[] y, double[] stored) {
        try {
            system.checkRanges(y);
            system.evaluate(time, y);
        } catch (OutOfRangeException e) {
            equation.noteObstacle(e);
            return false;
        }
        system.stored(stored);
        return true;
    }

    private static SolverException failure(String reason) {
        return new SolverException("The first inputs and the parameters have no steady state to start from: " + reason);
    }
}
