package org.heliofmu.harness.linear;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;

/** A pair of plots, of amplitude and phase over frequency. */
final class Bode {
    /** An amplitude below this share of the curve's largest is rounding, and is not drawn. */
    private static final double RESOLVED = 1e-10;

    private final Plot amplitude;
    private final Plot phase;

    Bode(String title, String unit) {
        Axis frequency = Axis.logarithmic("frequency", "rad/s");
        amplitude = new Plot(title + ": amplitude", frequency, Axis.logarithmic("amplitude", unit));
        phase = new Plot(title + ": phase", frequency, Axis.linear("phase", "deg"));
    }

    Bode line(String label, double[] frequencies, Complex[] gains) {
        Complex[] resolved = resolved(gains);
        amplitude.line(label, frequencies, amplitudes(resolved));
        phase.line(label, frequencies, phases(resolved));
        return this;
    }

    Bode dashed(String label, double[] frequencies, Complex[] gains) {
        Complex[] resolved = resolved(gains);
        amplitude.dashed(label, frequencies, amplitudes(resolved));
        phase.dashed(label, frequencies, phases(resolved));
        return this;
    }

    /** A frequency that a logarithmic axis cannot show is passed over. */
    Bode mark(String label, double frequency) {
        if (frequency > 0 && Double.isFinite(frequency)) {
            amplitude.mark(label, frequency);
            phase.mark(label, frequency);
        }
        return this;
    }

    void addTo(Page page) {
        page.plot(amplitude).plot(phase);
    }

    private static Complex[] resolved(Complex[] gains) {
        double floor = RESOLVED * Arrays.stream(amplitudes(gains)).max().orElse(0);
        return Arrays.stream(gains)
                .map(gain -> gain.abs() > floor ? gain : Complex.NaN)
                .toArray(Complex[]::new);
    }

    private static double[] amplitudes(Complex[] gains) {
        return Arrays.stream(gains).mapToDouble(Complex::abs).toArray();
    }

    /** In degrees, without jumps of a whole turn. It begins between -225 and 135, so that a negative gain has -180. */
    private static double[] phases(Complex[] gains) {
        double[] phases = new double[gains.length];
        double last = -Math.PI / 4;
        for (int k = 0; k < gains.length; k++) {
            double phase = MathUtils.normalizeAngle(gains[k].getArgument(), last);
            phases[k] = Math.toDegrees(phase);
            last = Double.isNaN(phase) ? last : phase;
        }
        return phases;
    }
}
