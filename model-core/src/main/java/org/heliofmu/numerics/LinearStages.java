package org.heliofmu.numerics;

import static org.heliofmu.numerics.Tableau.A31;
import static org.heliofmu.numerics.Tableau.A32;
import static org.heliofmu.numerics.Tableau.B1;
import static org.heliofmu.numerics.Tableau.B2;
import static org.heliofmu.numerics.Tableau.B3;
import static org.heliofmu.numerics.Tableau.E1;
import static org.heliofmu.numerics.Tableau.E2;
import static org.heliofmu.numerics.Tableau.E3;
import static org.heliofmu.numerics.Tableau.E4;
import static org.heliofmu.numerics.Tableau.GAMMA;

import org.heliofmu.InBounds;

/**
 * The stages of a step as the Newton matrix foretells them, which costs no evaluation. After a jump the solution's trend
 * says little, whereas these give good first guesses, the step's error, and for a short step as good as its result.
 */
@InBounds("All its vectors have one element for each state")
final class LinearStages {
    /** A step leaves up to 13 % of a fast mode that a jump has excited, and its estimate sees about a tenth of that. */
    private static final double UNDERRATED = 10;

    /** How far each stage moves the states. */
    final double[] second;

    final double[] third;
    final double[] fourth;

    /** How far the third moves the amounts, and how far the earlier stages move those of the fourth. */
    final double[] thirdGain;

    final double[] knownGain;

    private final NewtonMatrix matrix;
    private final double[] f2;
    private final double[] f3;
    private final double[] scratch;
    private final double[] fast;
    private final double[] slow;

    LinearStages(NewtonMatrix matrix, int n) {
        this.matrix = matrix;
        second = new double[n];
        third = new double[n];
        fourth = new double[n];
        thirdGain = new double[n];
        knownGain = new double[n];
        f2 = new double[n];
        f3 = new double[n];
        scratch = new double[n];
        fast = new double[n];
        slow = new double[n];
    }

    /** From the inflows at the start, and from what the amounts there exceed those that the states give. */
    void foretell(double h, double[] f1, double[] surplus) {
        double c = GAMMA * h;
        double perStage = 1 / c;
        double[] change = second;
        double[] gain = thirdGain;
        double[] known = knownGain;
        double[] fb = f2;
        double[] fc = f3;
        matrix.fit(c);
        for (int i = 0, n = change.length; i < n; i++) {
            change[i] = surplus[i] + 2 * c * f1[i];
        }
        matrix.solve(change);
        matrix.toStored(change, fb);
        change = third;
        for (int i = 0, n = change.length; i < n; i++) {
            fb[i] = (fb[i] - surplus[i]) * perStage - f1[i];
        }
        for (int i = 0, n = change.length; i < n; i++) {
            known[i] = h * A31 * f1[i] + h * A32 * fb[i];
        }
        sumDefect(c, f1, surplus, change);
        matrix.solve(change);
        matrix.toStored(change, gain);
        change = fourth;
        for (int i = 0, n = change.length; i < n; i++) {
            gain[i] -= surplus[i];
        }
        for (int i = 0, n = change.length; i < n; i++) {
            fc[i] = (gain[i] - known[i]) * perStage;
        }
        for (int i = 0, n = change.length; i < n; i++) {
            known[i] = h * B1 * f1[i] + h * B2 * fb[i] + h * B3 * fc[i];
        }
        sumDefect(c, f1, surplus, change);
        matrix.solve(change);
    }

    /** Each loop has few arrays, or the compiler would not vectorise it. */
    private void sumDefect(double c, double[] f1, double[] surplus, double[] defect) {
        double[] known = knownGain;
        for (int i = 0, n = defect.length; i < n; i++) {
            defect[i] = surplus[i] + known[i] + c * f1[i];
        }
    }

    /**
     * The error of the states in the step just foretold, in an array that the next call overwrites.
     *
     * @param isLast whether the caller reads the step's result, with no further step to damp what a jump has left
     */
    double[] error(double h, double[] f1, double[] surplus, boolean isLast) {
        double[] e = scratch;
        matrix.toStored(fourth, e);
        for (int i = 0, n = e.length; i < n; i++) {
            e[i] = h * (E1 * f1[i] + E2 * f2[i] + E3 * f3[i]) + E4 / GAMMA * (e[i] - surplus[i] - knownGain[i]);
        }
        matrix.solve(e);
        if (isLast) {
            System.arraycopy(e, 0, fast, 0, e.length);
            keepFastModes(fast);
            keepFastModes(fast);
            for (int i = 0; i < e.length; i++) {
                e[i] += UNDERRATED * fast[i];
            }
        }
        return e;
    }

    /** The Newton matrix passes the modes that are slow against the step, so what it does not pass are the fast ones. */
    private void keepFastModes(double[] change) {
        matrix.toStored(change, slow);
        matrix.solve(slow);
        for (int i = 0; i < change.length; i++) {
            change[i] -= slow[i];
        }
    }
}
