package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A series without its noise: the cubic smoothing spline through values at any times. It is computed as the Kalman
 * smoother of a twice integrated white noise, which stays exact where rows nearly coincide, and which gives the
 * likelihood by which the width is chosen (Wecker and Ansley's method).
 *
 * @param width in seconds: a wave of angular frequency w keeps the share 1 / (1 + (w width)^4). 0 if nothing was done
 * @param noise the standard deviation of what was taken out
 */
record Smoothed(double[] times, double[] values, double width, double noise) {
    /** Fewer values cannot show what is noise. */
    private static final int FEWEST = 10;

    /** The widths that are tried, in mean intervals. Up to the second, the spline all but meets every value. */
    private static final double NARROWEST = 0.125;

    private static final double NEGLIGIBLE = 0.3;
    private static final double GROWTH = 1.1;

    /** The variance of the first value and slope, which stands for no knowledge. */
    private static final double DIFFUSE = 1e6;

    /** With no width, it takes the likeliest. */
    static Smoothed of(double[] times, double[] values, @Nullable Double width) {
        int count = times.length;
        double spacing = count < 3 ? 0 : (times[count - 1] - times[0]) / (count - 1);
        if (spacing > 0) {
            var filter = new Filter(times, values, spacing);
            double chosen = width != null ? width / spacing : count < FEWEST ? 0 : filter.likeliestWidth();
            if (chosen > (width == null ? NEGLIGIBLE : NARROWEST)) {
                double[] smooth = filter.smooth(chosen);
                double squares = 0;
                for (int i = 0; i < count; i++) {
                    squares += (values[i] - smooth[i]) * (values[i] - smooth[i]);
                }
                return new Smoothed(times, smooth, chosen * spacing, Math.sqrt(squares / count));
            }
        }
        return new Smoothed(times, values, 0, 0);
    }

    double at(double time) {
        return between(times, values, time);
    }

    /** On the straight line between two values, and level beyond the ends. */
    static double between(double[] times, double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == times.length) {
            return values[Math.min(next, times.length - 1)];
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** Its state is the value and the slope. Time is counted in mean intervals, and the noise has variance 1. */
    private static final class Filter {
        private final double[] times;
        private final double[] values;
        private final double spacing;

        /** For each row: the value less its prediction, the prediction's variance, and its covariance with the slope. */
        private final double[] surprise;

        private final double[] variance;
        private final double[] covariance;

        Filter(double[] times, double[] values, double spacing) {
            this.times = times;
            this.values = values;
            this.spacing = spacing;
            surprise = new double[times.length];
            variance = new double[times.length];
            covariance = new double[times.length];
        }

        double likeliestWidth() {
            double best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (double width = NARROWEST; width < times.length; width *= GROWTH) {
                double misfit = forwards(width);
                if (misfit < least) {
                    least = misfit;
                    best = width;
                }
            }
            return best;
        }

        double[] smooth(double width) {
            forwards(width);
            double[] smooth = new double[times.length];
            double onValue = 0;
            double onSlope = 0;
            for (int i = times.length - 1; i >= 0; i--) {
                onSlope += interval(i) * onValue;
                double noise = (surprise[i] - variance[i] * onValue - covariance[i] * onSlope) / (variance[i] + 1);
                smooth[i] = values[i] - noise;
                onValue += noise;
            }
            return smooth;
        }

        /** Gives minus twice the log-likelihood, less a constant, at the likeliest size of the noise. */
        private double forwards(double width) {
            double drive = Math.pow(width, -4);
            double value = values[0];
            double slope = 0;
            double ofValue = DIFFUSE * (1 + drive);
            double ofSlope = ofValue;
            double ofBoth = 0;
            double squares = 0;
            double logs = 0;
            for (int i = 0; i < times.length; i++) {
                surprise[i] = values[i] - value;
                variance[i] = ofValue;
                covariance[i] = ofBoth;
                double total = ofValue + 1;
                squares += surprise[i] * surprise[i] / total;
                logs += Math.log(total);
                value += ofValue / total * surprise[i];
                slope += ofBoth / total * surprise[i];
                ofSlope -= ofBoth * ofBoth / total;
                ofBoth /= total;
                ofValue /= total;
                double h = interval(i);
                value += h * slope;
                ofValue += h * (2 * ofBoth + h * ofSlope) + drive * h * h * h / 3;
                ofBoth += h * ofSlope + drive * h * h / 2;
                ofSlope += drive * h;
            }
            // Two values only fix the line, and the variance of their prior must not count.
            return (times.length - 2) * Math.log(squares) + logs - 2 * Math.log(1 + drive);
        }

        private double interval(int row) {
            return row + 1 < times.length ? (times[row + 1] - times[row]) / spacing : 0;
        }
    }
}
