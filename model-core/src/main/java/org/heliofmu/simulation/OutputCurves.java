package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Span;

/**
 * The real outputs as cubics in time over the solver's present span, so that reading them after each of many short
 * steps needs no evaluation. They are used only if a fifth point shows all of them as good as exact.
 */
final class OutputCurves {
    /** As a share of an output's size. An importer that differences the outputs must not notice it. */
    private static final double ACCURACY = 1e-9;

    /** The shares of the span at which the outputs are taken: Chebyshev's four, then the test. */
    private static final double[] NODES = {0, 0.25, 0.75, 1, 0.47};

    private static final int TERMS = NODES.length;

    private final Assembly assembly;
    private final ModelEquations equations;
    private final Span span;
    private final Slot[] outputs;

    /** By slot, where its divided differences begin; negative if it has none. */
    private final int[] place;

    private final double[] differences;
    private final double[] y;
    private long fittedSpan = -1;
    private boolean accurate;

    OutputCurves(Assembly assembly, ModelEquations equations, Span span) {
        this.assembly = assembly;
        this.equations = equations;
        this.span = span;
        place = new int[assembly.slots().size()];
        Arrays.fill(place, -1);
        List<Slot> found = new ArrayList<>();
        for (Slot slot : assembly.slots()) {
            if (slot.isOutput() && slot.type() == ValueType.REAL) {
                place[slot.index()] = TERMS * found.size();
                found.add(slot);
            }
        }
        outputs = found.toArray(new Slot[0]);
        differences = new double[TERMS * outputs.length];
        y = new double[assembly.states().size()];
    }

    /** Whether {@link #value} is worth trying: the slot is a real output, and the solver in a span. */
    boolean mayHold(Slot slot) {
        return span.isOpen() && place[slot.index()] >= 0;
    }

    /** Fits the curves if the span is new, and says whether it did, which overwrites the components' results. */
    boolean renew() {
        if (fittedSpan == span.number()) {
            return false;
        }
        fittedSpan = span.number();
        try {
            assembly.takeClockReading();
            // A function of time can have a pulse between any two points.
            accurate = fit() && !assembly.takeClockReading();
        } catch (OutOfRangeException ahead) {
            accurate = false;
        }
        return true;
    }

    private boolean fit() {
        double[] d = differences;
        for (int node = 0; node < TERMS; node++) {
            equations.evaluate(span.solution(NODES[node], y), y);
            assembly.outputs();
            for (int k = 0; k < outputs.length; k++) {
                double difference = outputs[k].stored();
                for (int lower = 0; lower < node; lower++) {
                    difference = (difference - d[TERMS * k + lower]) / (NODES[node] - NODES[lower]);
                }
                d[TERMS * k + node] = difference;
            }
        }
        for (int k = 0; k < outputs.length; k++) {
            // The product of the distances to the four nodes is at most 1/64.
            double error = Math.abs(d[TERMS * k + TERMS - 1]) / 64;
            if (!(error <= ACCURACY * Math.max(Math.abs(d[TERMS * k]), outputs[k].nominal()))) {
                return false;
            }
        }
        return true;
    }

    /** At the solver's present time; NaN if the curves do not serve. */
    double value(Slot output) {
        if (!accurate) {
            return Double.NaN;
        }
        double[] d = differences;
        int at = place[output.index()];
        double s = span.share();
        return d[at] + s * (d[at + 1] + (s - NODES[1]) * (d[at + 2] + (s - NODES[2]) * d[at + 3]));
    }
}
