package org.heliofmu.harness.bench;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.heliofmu.harness.bench.WarmModel.Extent;

/**
 * The seconds in which the DissLoop FMU evaluates its equations, at the states of a cloudy run. FMI cannot ask for the
 * equations without the outputs, so the outputs' share is found on the JVM and taken off.
 */
final class NativeEvaluation implements DoubleSupplier {
    private final DoubleSupplier withOutputs;
    private final double bareShare;

    /** The replay is one of our DissLoop, and must stay open while this is used. */
    NativeEvaluation(Replay replay, Setup setup) {
        InspectedModel jvm = setup.warmLoop();
        List<double[]> points = setup.weather().states(jvm);
        withOutputs = replay.evaluation(points);
        List<Rounds> times = Turns.BRISK_JVM.take(
                Turns.timing(jvm.evaluating(points, Extent.BARE)),
                Turns.timing(jvm.evaluating(points, Extent.OUTPUTS)));
        bareShare = Math.min(1, times.get(0).over(times.get(1)).mean());
    }

    @Override
    public double getAsDouble() {
        return bareShare * withOutputs.getAsDouble();
    }
}
