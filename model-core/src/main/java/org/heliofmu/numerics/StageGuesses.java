package org.heliofmu.numerics;

import static org.heliofmu.numerics.Tableau.A31;
import static org.heliofmu.numerics.Tableau.A32;
import static org.heliofmu.numerics.Tableau.B1;
import static org.heliofmu.numerics.Tableau.B2;
import static org.heliofmu.numerics.Tableau.B3;
import static org.heliofmu.numerics.Tableau.C2;
import static org.heliofmu.numerics.Tableau.C3;
import static org.heliofmu.numerics.Tableau.GAMMA;
import static org.heliofmu.numerics.Tableau.SECOND_TO_END;
import static org.heliofmu.numerics.Tableau.THIRD_TO_END;

import org.heliofmu.InBounds;

/**
 * Where the iteration of each stage starts. The states are carried on from earlier points. The amounts and inflows of
 * those points are carried on alike, which gives a first Newton correction without an evaluation.
 */
@InBounds("All its vectors have one element for each state")
final class StageGuesses {
    /** The weights of the first two inflows in the defect of the fourth stage. The third has B3. */
    private static final double FIRST_DEFECT =
            B1 - SECOND_TO_END * GAMMA - THIRD_TO_END * A31 + GAMMA * (1 - SECOND_TO_END - THIRD_TO_END);

    private static final double SECOND_DEFECT = B2 - THIRD_TO_END * A32;

    /** A step's trends serve for one that is at most so many times as long. Those of a sliver are mostly rounding. */
    private static final double FARTHEST = 100;

    private final ImplicitEquation equation;
    private final double[] defect;

    /** The rates of the amounts and of the inflows at the end of the last step, and its length; 0 if they are unknown. */
    private final double[] amountTrend;

    private final double[] inflowTrend;
    private double trendStep;

    StageGuesses(ImplicitEquation equation, int n) {
        this.equation = equation;
        defect = new double[n];
        amountTrend = new double[n];
        inflowTrend = new double[n];
    }

    /** Takes the amounts of the first, third and fourth stage of a step. */
    void noteAmounts(double h, double[] first, double[] third, double[] fourth) {
        trendStep = h;
        slopeAtEnd(h, first, third, fourth, amountTrend);
    }

    /** The same for the inflows. */
    void noteInflows(double h, double[] first, double[] third, double[] fourth) {
        slopeAtEnd(h, first, third, fourth, inflowTrend);
    }

    private static void slopeAtEnd(double h, double[] first, double[] third, double[] fourth, double[] slope) {
        double byFirst = (1 - 1 / C3) / h;
        double byThird = 1 / (C3 * (1 - C3)) / h;
        for (int i = 0, n = slope.length; i < n; i++) {
            slope[i] = byFirst * (fourth[i] - first[i]) + byThird * (fourth[i] - third[i]);
        }
    }

    void forgetTrends() {
        trendStep = 0;
    }

    /** Along the trend of the states. */
    void second(double h, double[] y1, double[] trend, double[] f1, double[] y2) {
        double far = C2 * h;
        for (int i = 0, n = y2.length; i < n; i++) {
            y2[i] = y1[i] + far * trend[i];
        }
        if (h > FARTHEST * trendStep || !equation.hasJacobian()) {
            return;
        }
        double[] change = defect;
        double[] qTrend = amountTrend;
        double[] fTrend = inflowTrend;
        for (int i = 0, n = change.length; i < n; i++) {
            change[i] = far * (f1[i] - qTrend[i] + GAMMA * h * fTrend[i]);
        }
        equation.matrix.fit(GAMMA * h);
        equation.matrix.solve(change);
        for (int i = 0, n = y2.length; i < n; i++) {
            y2[i] += change[i];
        }
    }

    /** On the line through the two points so far. */
    void third(double h, double[] y1, double[] y2, double[] f1, double[] f2, double[] y3) {
        double[] change = defect;
        for (int i = 0, n = change.length; i < n; i++) {
            change[i] = h * (A31 + GAMMA - C3) * f1[i] + h * A32 * f2[i];
        }
        equation.matrix.solve(change);
        for (int i = 0, n = y3.length; i < n; i++) {
            y3[i] = y1[i] + C3 / C2 * (y2[i] - y1[i]) + change[i];
        }
    }

    /** On the parabola through three points: first the correction, from their inflows. */
    void correctFourth(double h, double[] f1, double[] f2, double[] f3) {
        double[] change = defect;
        for (int i = 0, n = change.length; i < n; i++) {
            change[i] = h * (FIRST_DEFECT * f1[i] + SECOND_DEFECT * f2[i] + B3 * f3[i]);
        }
        equation.matrix.solve(change);
    }

    /** Then the states. */
    void fourth(double[] y1, double[] y2, double[] y3, double[] y4) {
        double[] change = defect;
        for (int i = 0, n = y4.length; i < n; i++) {
            y4[i] = y1[i] + SECOND_TO_END * (y2[i] - y1[i]) + THIRD_TO_END * (y3[i] - y1[i]) + change[i];
        }
    }

    void exchange(Tape tape) {
        tape.exchange(amountTrend);
        tape.exchange(inflowTrend);
        trendStep = tape.exchange(trendStep);
    }
}
