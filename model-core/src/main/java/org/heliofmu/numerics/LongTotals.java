package org.heliofmu.numerics;

import java.util.Arrays;
import org.heliofmu.InBounds;

/**
 * The running totals that sum many terms, such as the heat loss of all cells. They are not stiff, and in the Jacobian each
 * term would cost a colour. But without any derivative a total misses each stage's last correction, which shows in the
 * books. So where a colour moves only like terms of a total, each is taken to have its equal part in the change.
 */
@InBounds("Its indices come from the pattern, which also gives the arrays their sizes")
final class LongTotals {
    /** The most terms of a total that the Jacobian holds. */
    private static final int LONGEST = 10;

    /** The pattern without their rows. */
    final Sparsity others;

    private final Sparsity full;
    private final int[] rows;
    private final int[] ownSlopes;

    /** By total, the derivative by each of its terms, and the colour that moves that. */
    private final double[][] derivatives;

    private final int[][] colours;

    LongTotals(Sparsity full, Sparsity slopePattern) {
        this.full = full;
        Sparsity readers = full.transposed();
        int[][] kept = new int[full.size()][];
        int[] found = new int[full.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            kept[i] = full.row(i);
            if (readers.row(i).length == 0 && kept[i].length > LONGEST) {
                kept[i] = new int[0];
                found[count++] = i;
            }
        }
        others = new Sparsity(kept);
        rows = Arrays.copyOf(found, count);
        ownSlopes = new int[count];
        derivatives = new double[count][];
        colours = new int[count][];
        for (int k = 0; k < count; k++) {
            ownSlopes[k] = slopePattern.find(rows[k], rows[k]);
            derivatives[k] = new double[full.row(rows[k]).length];
            colours[k] = new int[derivatives[k].length];
        }
    }

    /** Takes each state's colour, or a negative number. States of one nominal size count as like. */
    void colour(int[] colourOf, double[] nominal) {
        for (int k = 0; k < rows.length; k++) {
            int[] terms = full.row(rows[k]);
            double[] common = new double[colourOf.length + 1];
            for (int j : terms) {
                int colour = colourOf[j] + 1;
                common[colour] = common[colour] == 0 || common[colour] == nominal[j] ? nominal[j] : Double.NaN;
            }
            for (int t = 0; t < terms.length; t++) {
                colours[k][t] = Double.isNaN(common[colourOf[terms[t]] + 1]) ? -1 : colourOf[terms[t]];
            }
        }
    }

    boolean exist() {
        return rows.length > 0;
    }

    void clear() {
        for (double[] ofTotal : derivatives) {
            Arrays.fill(ofTotal, 0);
        }
    }

    /** From the states and inflows before and after a colour was moved. */
    void differentiate(int colour, double[] y, double[] moved, double[] inflow, double[] movedInflow) {
        for (int k = 0; k < rows.length; k++) {
            int first = full.rowStart[rows[k]];
            int[] colourOf = colours[k];
            double distance = 0;
            for (int t = 0; t < colourOf.length; t++) {
                distance += colourOf[t] == colour ? moved[full.columns[first + t]] - y[full.columns[first + t]] : 0;
            }
            for (int t = 0; t < colourOf.length && distance != 0; t++) {
                if (colourOf[t] == colour) {
                    derivatives[k][t] = (movedInflow[rows[k]] - inflow[rows[k]]) / distance;
                }
            }
        }
    }

    /** Adds to the totals' correction what that of their terms brings in within a stage. */
    void complete(double c, double[] slopes, double[] correction) {
        for (int k = 0; k < rows.length; k++) {
            double[] derivative = derivatives[k];
            int[] terms = full.columns;
            double sum = 0;
            for (int t = 0, e = full.rowStart[rows[k]], n = derivative.length; t < n; t++, e++) {
                sum += derivative[t] * correction[terms[e]];
            }
            correction[rows[k]] += c * sum / slopes[ownSlopes[k]];
        }
    }

    void exchange(Tape tape) {
        for (double[] ofTotal : derivatives) {
            tape.exchange(ofTotal);
        }
    }
}
