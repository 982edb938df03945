package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * How far a loop is from the edge of stability. A margin that no crossover bounds is infinite, or 0 for the lower gain
 * margin, and its frequency is not a number.
 *
 * @param gain the least factor above 1 on the loop's gain that puts a pole on the imaginary axis
 * @param lowerGain the greatest such factor below 1
 * @param phase in degrees: that of least magnitude among all gain crossovers
 * @param delay in seconds: the least dead time that puts a pole on the imaginary axis
 */
record Margins(Margin gain, Margin lowerGain, Margin phase, Margin delay) {
    private static final int BISECTIONS = 45;
    /** Beyond this amplitude, or below its inverse, the phase is lost in the error of the derivatives. */
    private static final double RESOLVED = 1e7;

    /** With the frequency of its crossover, in rad/s. */
    record Margin(double value, double frequency) {}

    /** Of L, for negative feedback. The frequencies span all its poles and those of the closed loop. */
    static Margins of(StateSpace open, double[] frequencies) {
        var response = new FrequencyResponse(open);
        DoubleFunction<Complex> at = frequency -> response.at(frequency)[0][0];
        List<Margin> gains = new ArrayList<>();
        for (double frequency : crossings(frequencies, w -> at.apply(w).getImaginary())) {
            Complex loop = at.apply(frequency);
            // The imaginary part also changes its sign at an undamped pole.
            if (loop.getReal() < 0 && Math.abs(loop.getImaginary()) < 1e-3 * loop.abs()) {
                gains.add(new Margin(1 / loop.abs(), frequency));
            }
        }
        SteadyGain steady = SteadyGain.of(open, open.poles())[0][0];
        if (steady.integrators() == 0 && steady.coefficient() < 0) {
            gains.add(new Margin(-1 / steady.coefficient(), 0));
        }
        double direct = open.d().get(0);
        if (direct < 0) {
            gains.add(new Margin(-1 / direct, Double.POSITIVE_INFINITY));
        }
        gains.removeIf(margin -> margin.value > RESOLVED || margin.value < 1 / RESOLVED);

        List<Margin> phases = new ArrayList<>();
        List<Margin> delays = new ArrayList<>();
        for (double frequency : crossings(frequencies, w -> at.apply(w).abs() - 1)) {
            double angle = at.apply(frequency).negate().getArgument();
            phases.add(new Margin(Math.toDegrees(angle), frequency));
            delays.add(new Margin((angle < 0 ? angle + 2 * Math.PI : angle) / frequency, frequency));
        }
        if (Math.abs(direct) >= 1) {
            delays.add(new Margin(0, Double.POSITIVE_INFINITY));
        }
        Comparator<Margin> byMagnitude = Comparator.comparingDouble(margin -> Math.abs(margin.value));
        var none = new Margin(Double.POSITIVE_INFINITY, Double.NaN);
        return new Margins(
                gains.stream()
                        .filter(margin -> margin.value >= 1)
                        .min(byMagnitude)
                        .orElse(none),
                gains.stream()
                        .filter(margin -> margin.value < 1)
                        .max(byMagnitude)
                        .orElse(new Margin(0, Double.NaN)),
                phases.stream().min(byMagnitude).orElse(none),
                delays.stream().min(byMagnitude).orElse(none));
    }

    private static double[] crossings(double[] frequencies, DoubleUnaryOperator function) {
        double[] values = Arrays.stream(frequencies).map(function).toArray();
        return IntStream.range(1, values.length)
                .filter(k -> values[k - 1] < 0 != values[k] < 0)
                .mapToDouble(k -> {
                    double low = frequencies[k - 1];
                    double high = frequencies[k];
                    for (int i = 0; i < BISECTIONS; i++) {
                        double middle = (low + high) / 2;
                        if (function.applyAsDouble(middle) < 0 == values[k] < 0) {
                            high = middle;
                        } else {
                            low = middle;
                        }
                    }
                    return high;
                })
                .toArray();
    }
}
