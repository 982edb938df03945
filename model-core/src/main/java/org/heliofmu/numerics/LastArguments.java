package org.heliofmu.numerics;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.Internal;

/**
 * The two numbers from which each cell's results were last worked out. The evaluations for a Jacobian move few states, and
 * that after a jump none, so most cells can keep what they have. The results must follow from the two numbers alone.
 */
@Internal
@InBounds("Its users ask only for the cells that they have made it for")
public final class LastArguments {
    private final double[] arguments;

    /** For so many cells, none of which has results yet. */
    public LastArguments(int cells) {
        arguments = new double[2 * cells];
        forget();
    }

    /** For {@code prepare()}, which follows any change of parameters and any restored state. */
    public void forget() {
        Arrays.fill(arguments, Double.NaN);
    }

    /** Whether the cell's results are those of other numbers. */
    public boolean differ(int cell, double first, double second) {
        return arguments[2 * cell] != first || arguments[2 * cell + 1] != second;
    }

    /** Once the cell has its new results, which an exception may prevent. */
    public void note(int cell, double first, double second) {
        arguments[2 * cell] = first;
        arguments[2 * cell + 1] = second;
    }
}
