package org.heliofmu.numerics;

import java.util.Arrays;

/**
 * One step of ESDIRK3(2)4L[2]SA: order 3 with an embedded order 2, L-stable, stiffly accurate, stage order 2, three
 * implicit stages that share one matrix. It is the implicit half of ARK3(2)4L[2]SA in C. A. Kennedy and M. H. Carpenter,
 * Additive Runge-Kutta schemes for convection-diffusion-reaction equations, Appl. Numer. Math. 44 (2003) 139-181.
 *
 * <p>The method is applied to the stored amounts; the states follow from them in each stage.
 */
final class EsdirkStep {
    /** The error estimate is of this order in the step. */
    static final int ERROR_ORDER = 3;

    private static final double GAMMA = 1767732205903.0 / 4055673282236.0;
    private static final double C2 = 2 * GAMMA;
    private static final double C3 = 3.0 / 5;
    private static final double A31 = 2746238789719.0 / 10658868560708.0;
    private static final double A32 = -640167445237.0 / 6845629431997.0;
    private static final double B1 = 1471266399579.0 / 7840856788654.0;
    private static final double B2 = -4482444167858.0 / 7529755066697.0;
    private static final double B3 = 11266239266428.0 / 11593286722821.0;

    // The weights less those of the embedded method.
    private static final double E1 = B1 - 2756255671327.0 / 12835298489170.0;
    private static final double E2 = B2 + 10771552573575.0 / 22201958757719.0;
    private static final double E3 = B3 - 9247589265047.0 / 10645013368117.0;
    private static final double E4 = GAMMA - 2193209047091.0 / 5459859503100.0;

    /** The share of a step at which its parabola is put to the test. */
    private static final double PROBED = 0.3;

    private final BalanceSystem system;
    private final ImplicitEquation equation;
    private final Work work;

    /** The last accepted step as a parabola: y = end + s (trend + s bend), s being the time from its end. */
    final double[] end;

    private final double[] trend;
    private final double[] bend;

    /** The stored amounts and their inflows at that end. */
    private final double[] stored;

    private final double[] inflow;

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
        int n = system.slopePattern().size();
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
        System.arraycopy(y, 0, end, 0, end.length);
    }

    /** Forgets how the solution was moving. */
    void rest() {
        Arrays.fill(trend, 0);
        Arrays.fill(bend, 0);
        Arrays.fill(beforeEvent, Double.POSITIVE_INFINITY);
    }

    /** Evaluates the equations where the next step starts. */
    void evaluateStart(double time) {
        work.evaluations++;
        system.evaluate(time, end);
    }

    /** Takes the inflows, from that evaluation, and the amounts unless they are kept or an event has left them alone. */
    void takeStart(boolean keepAmounts) {
        if (!keepAmounts) {
            system.stored(error);
            for (int i = 0; i < stored.length; i++) {
                stored[i] = error[i] == beforeEvent[i] ? stored[i] : error[i];
            }
            Arrays.fill(beforeEvent, Double.POSITIVE_INFINITY);
        }
        system.inflows(inflow);
    }

    /** Tries a step and gives its error, which is infinite if a stage failed. */
    double attempt(double time, double h) {
        double[] y1 = end;
        double[] q1 = stored;
        double[] f1 = inflow;
        double[] sum = known;
        double[] second = y2;
        double[] third = y3;
        double[] fourth = y4;
        double[] slope = trend;
        for (int i = 0; i < y1.length; i++) {
            sum[i] = q1[i] + h * GAMMA * f1[i];
            second[i] = y1[i] + C2 * h * slope[i];
        }
        if (!stage(time + C2 * h, GAMMA * h, second, f2)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] fb = f2;
        for (int i = 0; i < y1.length; i++) {
            sum[i] = q1[i] + h * (A31 * f1[i] + A32 * fb[i]);
            third[i] = y1[i] + C3 * h * slope[i] + C3 * C3 / (C2 * C2) * (second[i] - y1[i] - C2 * h * slope[i]);
        }
        if (!stage(time + C3 * h, GAMMA * h, third, f3)) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(amounts, 0, thirdAmounts, 0, amounts.length);
        double[] fc = f3;
        for (int i = 0; i < y1.length; i++) {
            sum[i] = q1[i] + h * (B1 * f1[i] + B2 * fb[i] + B3 * fc[i]);
            // The parabola through the three points so far.
            fourth[i] = y1[i]
                    + (1 - C3) / (C2 * (C2 - C3)) * (second[i] - y1[i])
                    + (1 - C2) / (C3 * (C3 - C2)) * (third[i] - y1[i]);
        }
        if (!stage(time + h, GAMMA * h, fourth, f4)) {
            return Double.POSITIVE_INFINITY;
        }
        return estimateError(h);
    }

    /**
     * Tries one implicit Euler step in place of the stages, and gives the size of the whole change. That bounds its error,
     * which is a lag of half a step. It needs the amounts at the start, but not the inflows.
     */
    double attemptSingleStage(double time, double h) {
        double[] y1 = end;
        double[] third = y3;
        double[] fourth = y4;
        double[] change = error;
        System.arraycopy(stored, 0, known, 0, y1.length);
        System.arraycopy(y1, 0, fourth, 0, y1.length);
        if (!stage(time + h, h, fourth, f4)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < y1.length; i++) {
            change[i] = fourth[i] - y1[i];
            third[i] = y1[i] + C3 * change[i];
        }
        return withinRanges(equation.norm.ofError(change));
    }

    /** The size of the change that so long a step would bring at the last step's rate. */
    double expectedChange(double h) {
        return h * equation.norm.ofError(trend);
    }

    private boolean stage(double time, double c, double[] y, double[] f) {
        double[] sum = known;
        double[] q = amounts;
        if (!equation.solve(time, c, sum, y, q)) {
            return false;
        }
        if (equation.matrix.hidesInstability()) {
            equation.forget();
            return false;
        }
        // Evaluating f(y) would magnify what the iteration left by the stiffness.
        double perStep = 1 / c;
        for (int i = 0; i < f.length; i++) {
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
        for (int i = 0; i < e.length; i++) {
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
        for (int i = 0; i < q.length; i++) {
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
        for (int i = 0; i < result.length; i++) {
            result[i] = first[i] + fromThird * (third[i] - first[i]) + fromFourth * (fourth[i] - first[i]);
        }
    }

    /** Keeps the step just tried. */
    void accept(double h) {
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
        for (int i = 0; i < y.length; i++) {
            double whole = (fourth[i] - y[i]) * perStep;
            double last = (fourth[i] - third[i]) * perStep * (1 / (1 - C3));
            curvature[i] = (last - whole) * perStep * (1 / C3);
            slope[i] = whole + curvature[i] * h;
            y[i] = fourth[i];
        }
        System.arraycopy(amounts, 0, stored, 0, stored.length);
        System.arraycopy(f4, 0, inflow, 0, inflow.length);
    }

    /** Takes back the step just accepted. Its parabola stays, as a first guess. */
    void retract(double h) {
        System.arraycopy(y2, 0, end, 0, end.length);
        System.arraycopy(f2, 0, stored, 0, end.length);
        System.arraycopy(f3, 0, inflow, 0, end.length);
        for (int i = 0; i < end.length; i++) {
            trend[i] -= 2 * h * bend[i];
        }
    }

    /**
     * Takes the amounts back to an event in the step just accepted, at a time counted from its end. Those that the event
     * leaves alone then go on as integrated. Taken anew, they would lose what the interpolated states are off by.
     */
    void keepAmountsAt(double endTime, double s, double h) {
        interpolate(s, known);
        work.evaluations++;
        system.evaluate(endTime + s, known);
        system.stored(beforeEvent);
        along(1 + s / h, f2, thirdAmounts, amounts, stored);
    }

    /** The solution within the last accepted step, at a time that is zero at its end and negative before. */
    void interpolate(double s, double[] y) {
        double[] last = end;
        double[] slope = trend;
        double[] curvature = bend;
        for (int i = 0; i < y.length; i++) {
            y[i] = last[i] + s * (slope[i] + s * curvature[i]);
        }
    }

    void exchange(Tape tape) {
        tape.exchange(end);
        tape.exchange(trend);
        tape.exchange(bend);
        tape.exchange(stored);
        tape.exchange(inflow);
        tape.exchange(beforeEvent);
    }
}
