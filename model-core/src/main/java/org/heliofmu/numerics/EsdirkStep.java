package org.heliofmu.numerics;

import static org.heliofmu.numerics.Tableau.A31;
import static org.heliofmu.numerics.Tableau.A32;
import static org.heliofmu.numerics.Tableau.B1;
import static org.heliofmu.numerics.Tableau.B2;
import static org.heliofmu.numerics.Tableau.B3;
import static org.heliofmu.numerics.Tableau.C2;
import static org.heliofmu.numerics.Tableau.C3;
import static org.heliofmu.numerics.Tableau.E1;
import static org.heliofmu.numerics.Tableau.E2;
import static org.heliofmu.numerics.Tableau.E3;
import static org.heliofmu.numerics.Tableau.E4;
import static org.heliofmu.numerics.Tableau.GAMMA;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.numerics.ImplicitEquation.Guess;

/** One step by the {@link Tableau}. The method is applied to the stored amounts; the states follow from them in each stage. */
@InBounds("All its vectors have one element for each state, and the solver has checked those of its caller")
final class EsdirkStep {
    /** The share of a step at which its parabola is put to the test. */
    private static final double PROBED = 0.3;

    private final BalanceSystem system;
    private final ImplicitEquation equation;
    private final Work work;
    private final LinearStages linear;
    private final StageGuesses guesses;

    /** The last accepted step as a parabola: y = end + s (trend + s bend), s being the time from its end. */
    final double[] end;

    private final double[] trend;
    private final double[] bend;
    private double length;

    /** The stored amounts and their inflows at that end. */
    private final double[] stored;

    private final double[] inflow;

    /** What those amounts exceed the states' own by, if the equations were evaluated there; else 0. */
    private final double[] surplus;

    /** The amounts that the states gave just before an event; else infinity. */
    private final double[] beforeEvent;

    // The step being tried.
    private final double[] y2;
    private final double[] y3;
    private final double[] y4;
    private final double[] f2;
    private final double[] f3;
    private final double[] f4;
    private final double[] known;
    private final double[] amounts;
    private final double[] thirdAmounts;
    private final double[] error;

    EsdirkStep(BalanceSystem system, ImplicitEquation equation, Work work) {
        this.system = system;
        this.equation = equation;
        this.work = work;
        // An enum's constants are allocated at its first use, which must not fall into a step.
        Reading.values();
        int n = system.slopePattern().size();
        linear = new LinearStages(equation.matrix, n);
        guesses = new StageGuesses(equation, n);
        surplus = new double[n];
        end = new double[n];
        trend = new double[n];
        bend = new double[n];
        stored = new double[n];
        inflow = new double[n];
        beforeEvent = new double[n];
        y2 = new double[n];
        y3 = new double[n];
        y4 = new double[n];
        f2 = new double[n];
        f3 = new double[n];
        f4 = new double[n];
        known = new double[n];
        amounts = new double[n];
        thirdAmounts = new double[n];
        error = new double[n];
    }

    /** Makes y the point from which the next step starts. The trend stays, as a first guess. */
    void moveTo(double[] y) {
        requireStates(y);
        System.arraycopy(y, 0, end, 0, end.length);
    }

    /** For a vector from outside the solver. */
    void requireStates(double[] y) {
        if (y == null || y.length != end.length) {
            throw new IllegalArgumentException("The vector must have " + end.length + " states");
        }
    }

    /** Forgets how the solution was moving. */
    void rest() {
        guesses.forgetTrends();
        Arrays.fill(trend, 0);
        Arrays.fill(bend, 0);
        length = 0;
        Arrays.fill(f2, 0);
        Arrays.fill(thirdAmounts, 0);
        Arrays.fill(amounts, 0);
        Arrays.fill(surplus, 0);
        Arrays.fill(beforeEvent, Double.POSITIVE_INFINITY);
    }

    /** Evaluates the equations where the next step starts. */
    void evaluateStart(double time) {
        work.evaluations++;
        system.evaluate(time, end);
    }

    /** Takes the inflows, from that evaluation, and the amounts unless they are kept or an event has left them alone. */
    void takeStart(boolean keepAmounts) {
        double[] own = error;
        double[] q = stored;
        system.stored(own);
        if (!keepAmounts) {
            for (int i = 0, n = q.length; i < n; i++) {
                q[i] = own[i] == beforeEvent[i] ? q[i] : own[i];
            }
            Arrays.fill(beforeEvent, Double.POSITIVE_INFINITY);
        }
        double[] excess = surplus;
        for (int i = 0, n = q.length; i < n; i++) {
            excess[i] = q[i] - own[i];
        }
        system.inflows(inflow);
    }

    /** Works out the {@link LinearStages} of a step, and gives the size of its whole change. */
    double foretell(double h) {
        linear.foretell(h, inflow, surplus);
        return equation.norm.ofError(linear.fourth);
    }

    /** The error of the step just foretold. */
    double foretoldError(double h, boolean isLast) {
        return equation.norm.ofError(linear.error(h, inflow, surplus, isLast));
    }

    /** Tries the step just foretold, with the second and third stage as they were foretold. */
    Guess attemptForetold(double time, double h) {
        add(end, linear.third, y3);
        add(end, linear.fourth, y4);
        add(stored, linear.thirdGain, thirdAmounts);
        add(stored, linear.knownGain, known);
        Guess guess = equation.confirm(time + h, GAMMA * h, known, y4, amounts);
        return guess != Guess.POOR && recoverInflows(GAMMA * h, f4) && withinRanges(0) == 0 ? guess : Guess.POOR;
    }

    private static void add(double[] first, double[] second, double[] sum) {
        for (int i = 0, n = sum.length; i < n; i++) {
            sum[i] = first[i] + second[i];
        }
    }

    /** Where a step's states may be read. Elsewhere only its amounts count, for which a rougher iteration does. */
    enum Reading {
        NOWHERE,
        AT_END,
        ANYWHERE
    }

    /**
     * Tries a step and gives its error, which is infinite if a stage failed.
     *
     * @param foretold whether the first guess is that of {@link #foretell}, rather than the solution's trend
     */
    double attempt(double time, double h, boolean foretold, Reading reading) {
        double[] q1 = stored;
        double[] f1 = inflow;
        double[] fb = f2;
        double[] fc = f3;
        double[] sum = known;
        for (int i = 0, n = sum.length; i < n; i++) {
            sum[i] = q1[i] + h * GAMMA * f1[i];
        }
        if (foretold) {
            add(end, linear.second, y2);
        } else {
            guesses.second(h, end, trend, f1, y2);
        }
        if (!stage(time + C2 * h, GAMMA * h, y2, fb, reading != Reading.ANYWHERE)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0, n = sum.length; i < n; i++) {
            sum[i] = q1[i] + h * (A31 * f1[i] + A32 * fb[i]);
        }
        guesses.third(h, end, y2, f1, fb, y3);
        if (!stage(time + C3 * h, GAMMA * h, y3, fc, reading != Reading.ANYWHERE)) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(amounts, 0, thirdAmounts, 0, amounts.length);
        for (int i = 0, n = sum.length; i < n; i++) {
            sum[i] = q1[i] + h * (B1 * f1[i] + B2 * fb[i] + B3 * fc[i]);
        }
        guesses.correctFourth(h, f1, fb, fc);
        guesses.fourth(end, y2, y3, y4);
        if (!stage(time + h, GAMMA * h, y4, f4, reading == Reading.NOWHERE)) {
            return Double.POSITIVE_INFINITY;
        }
        return estimateError(h);
    }

    private boolean stage(double time, double c, double[] y, double[] f, boolean unread) {
        return equation.solve(time, c, known, y, amounts, unread) && recoverInflows(c, f);
    }

    /** Gives the inflows of the stage just solved, or false if its matrix is not to be trusted. */
    private boolean recoverInflows(double c, double[] f) {
        double[] sum = known;
        double[] q = amounts;
        if (equation.matrix.hidesInstability()) {
            equation.forget();
            return false;
        }
        // Evaluating f(y) would magnify what the iteration left by the stiffness.
        double perStep = 1 / c;
        for (int i = 0, n = q.length; i < n; i++) {
            f[i] = (q[i] - sum[i]) * perStep;
        }
        return true;
    }

    /** Filtered through the Newton matrix, as in Hairer and Wanner, Solving ODEs II, section IV.8. */
    private double estimateError(double h) {
        double[] e = error;
        double[] f1 = inflow;
        double[] fb = f2;
        double[] fc = f3;
        double[] fd = f4;
        for (int i = 0, n = e.length; i < n; i++) {
            e[i] = h * (E1 * f1[i] + E2 * fb[i] + E3 * fc[i] + E4 * fd[i]);
        }
        equation.matrix.solve(e);
        return withinRanges(equation.norm.ofError(e));
    }

    private double withinRanges(double size) {
        if (size <= 1) {
            try {
                system.checkRanges(y4);
            } catch (OutOfRangeException obstacle) {
                // A Jacobian from beyond the range can be so stiff that the next stages only seem to converge.
                equation.forget();
                equation.noteObstacle(obstacle);
                return Double.POSITIVE_INFINITY;
            }
        }
        return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
    }

    /**
     * For a step that is to be read inside: by what share of itself an amount, as the interpolated states give it, departs
     * from the one that was integrated. A cell that starts to boil can lose much mass within the tolerance of its states.
     */
    double departureInside(double time, double h) {
        along(PROBED, end, y3, y4, known);
        work.evaluations++;
        try {
            system.evaluate(time + PROBED * h, known);
        } catch (OutOfRangeException obstacle) {
            return Double.POSITIVE_INFINITY;
        }
        double[] q = error;
        double[] integrated = known;
        system.stored(q);
        along(PROBED, stored, thirdAmounts, amounts, integrated);
        double largest = 0;
        for (int i = 0, n = q.length; i < n; i++) {
            double departure = Math.abs(q[i] - integrated[i]);
            double size = Math.abs(stored[i]) + Math.abs(amounts[i]);
            largest = 2 * departure > largest * size ? 2 * departure / size : largest;
        }
        return largest;
    }

    /** The parabola through the first, third and fourth stage, at a share of the step. */
    private static void along(double share, double[] first, double[] third, double[] fourth, double[] result) {
        double fromThird = share * (share - 1) / (C3 * (C3 - 1));
        double fromFourth = share * (share - C3) / (1 - C3);
        for (int i = 0, n = result.length; i < n; i++) {
            result[i] = first[i] + fromThird * (third[i] - first[i]) + fromFourth * (fourth[i] - first[i]);
        }
    }

    /** Keeps the step just tried. */
    void accept(double h) {
        guesses.noteAmounts(h, stored, thirdAmounts, amounts);
        guesses.noteInflows(h, inflow, f3, f4);
        moveOn(h);
    }

    /** The same for one that was foretold. Such steps come in long rows, and need no guesses. */
    void acceptForetold(double h) {
        guesses.forgetTrends();
        moveOn(h);
    }

    private void moveOn(double h) {
        length = h;
        // The second and third stage have served, and their space keeps the step's start.
        System.arraycopy(end, 0, y2, 0, end.length);
        System.arraycopy(stored, 0, f2, 0, end.length);
        System.arraycopy(inflow, 0, f3, 0, end.length);
        double[] y = end;
        double[] third = y3;
        double[] fourth = y4;
        double[] slope = trend;
        double[] curvature = bend;
        double perStep = 1 / h;
        for (int i = 0, n = y.length; i < n; i++) {
            slope[i] = (fourth[i] - y[i]) * perStep;
        }
        for (int i = 0, n = y.length; i < n; i++) {
            double whole = slope[i];
            double bent = ((fourth[i] - third[i]) * (perStep / (1 - C3)) - whole) * (perStep / C3);
            curvature[i] = bent;
            slope[i] = whole + bent * h;
        }
        System.arraycopy(fourth, 0, y, 0, y.length);
        System.arraycopy(amounts, 0, stored, 0, stored.length);
        System.arraycopy(f4, 0, inflow, 0, inflow.length);
        Arrays.fill(surplus, 0);
    }

    /** Takes back the step just accepted. Its trends stay, for a first guess. */
    void retract() {
        System.arraycopy(y2, 0, end, 0, end.length);
        System.arraycopy(f2, 0, stored, 0, end.length);
        System.arraycopy(f3, 0, inflow, 0, end.length);
    }

    /**
     * Takes the amounts back to an event in the step just accepted, at a time counted from its end. Those that the event
     * leaves alone then go on as integrated. Taken anew, they would lose what the interpolated states are off by.
     */
    void keepAmountsAt(double endTime, double s) {
        interpolate(s, known);
        work.evaluations++;
        system.evaluate(endTime + s, known);
        keepAmounts();
        interpolateAmounts(s);
    }

    /** Takes the amounts back to such a time. Their own parabola conserves them, which that of the states does not. */
    void interpolateAmounts(double s) {
        along(1 + s / length, f2, thirdAmounts, amounts, stored);
    }

    /** The same for an event where the next step would start, and where the equations have just been evaluated. */
    void keepAmounts() {
        system.stored(beforeEvent);
    }

    /** The solution within the last accepted step, at a time that is zero at its end and negative before. */
    void interpolate(double s, double[] y) {
        requireStates(y);
        if (s == 0) {
            System.arraycopy(end, 0, y, 0, y.length);
            return;
        }
        double[] last = end;
        double[] slope = trend;
        double[] curvature = bend;
        for (int i = 0, n = y.length; i < n; i++) {
            y[i] = last[i] + s * (slope[i] + s * curvature[i]);
        }
    }

    void exchange(Tape tape) {
        tape.exchange(end);
        tape.exchange(trend);
        tape.exchange(bend);
        length = tape.exchange(length);
        tape.exchange(f2);
        tape.exchange(thirdAmounts);
        tape.exchange(amounts);
        tape.exchange(stored);
        tape.exchange(inflow);
        tape.exchange(surplus);
        tape.exchange(beforeEvent);
        guesses.exchange(tape);
    }
}
