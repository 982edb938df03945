package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** One positive figure for each round of {@link Turns}: the time of a side, or a ratio of such times. */
final class Rounds {
    static final int COUNT = 5;

    private final double[] values = new double[COUNT];

    Rounds(IntToDoubleFunction inRound) {
        Arrays.setAll(values, inRound);
    }

    Rounds over(Rounds under) {
        return new Rounds(round -> values[round] / under.values[round]);
    }

    /** Makes one figure of those that several have in the same round, as {@code StatUtils::min} does. */
    static Rounds merge(List<Rounds> all, ToDoubleFunction<double[]> how) {
        return new Rounds(round -> how.applyAsDouble(
                all.stream().mapToDouble(one -> one.values[round]).toArray()));
    }

    /** The geometric mean, so that the mean of a ratio is the ratio of the means. */
    double mean() {
        return StatUtils.geometricMean(values);
    }

    double least() {
        return StatUtils.min(values);
    }

    double most() {
        return StatUtils.max(values);
    }
}
