package org.heliofmu.harness.validate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.BoilingPipe;
import org.heliofmu.simulation.Simulation;

/**
 * The oscillation of a {@link BoilingPipe}, once the start has died away.
 *
 * @param period s; NaN if there is not one whole cycle
 * @param flow kg/s
 * @param pressure in the tank, Pa
 * @param largestJump of the flow from one sample to the next, kg/s
 */
record PipeCycle(double period, DoubleSummaryStatistics flow, DoubleSummaryStatistics pressure, double largestJump) {
    /** A pipe that has not started. */
    static Simulation pipe(String variant, Map<String, Double> values) {
        Settings settings = Settings.NONE.with("variant", variant);
        var pipe = new Simulation(new Assembly(new BoilingPipe(settings), settings));
        values.forEach(pipe::set);
        return pipe;
    }

    /** Runs it, and samples the last two thirds of the run. */
    static PipeCycle of(Simulation pipe, double duration, double interval) {
        pipe.start();
        double[] flow = new double[(int) (2 * duration / 3 / interval)];
        double[] pressure = new double[flow.length];
        double jump = 0;
        for (int k = 0; k < flow.length; k++) {
            pipe.advanceTo(duration / 3 + k * interval);
            flow[k] = pipe.get("flow");
            pressure[k] = pipe.get("tankPressure");
            jump = Math.max(jump, Math.abs(flow[k] - flow[Math.max(k - 1, 0)]));
        }
        DoubleSummaryStatistics pressures = Arrays.stream(pressure).summaryStatistics();
        double period = interval * samplesPerCycle(pressure, pressures.getAverage());
        return new PipeCycle(period, Arrays.stream(flow).summaryStatistics(), pressures, jump);
    }

    private static double samplesPerCycle(double[] signal, double mean) {
        double[] rises = IntStream.range(1, signal.length)
                .filter(k -> signal[k - 1] < mean && signal[k] >= mean)
                .mapToDouble(k -> k - (signal[k] - mean) / (signal[k] - signal[k - 1]))
                .toArray();
        return rises.length < 2 ? Double.NaN : (rises[rises.length - 1] - rises[0]) / (rises.length - 1);
    }

    /** From the least flow to the greatest, kg/s. */
    double swing() {
        return flow.getMax() - flow.getMin();
    }
}
