package org.heliofmu.harness.reference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How near a result must be to its reference. A sample is inside the tube if the reference, joined by straight lines,
 * comes within the value tolerance of it at some instant within the time tolerance.
 *
 * @param value as a fraction of the span of the variable's reference
 * @param time in seconds; null for a twentieth of the mean time between the reference's rows
 */
public record Tube(double value, @Nullable Double time) {
    /** Narrow enough to show a change of 2 % in the optical efficiency of one collector of the DISS loop. */
    public static final Tube DEFAULT = new Tube(1e-3, null);

    /** A signal that hardly moves is judged as if it spanned this much of its size. */
    private static final double LEAST_SPAN = 0.01;
    /** One that is always zero is judged as if it spanned this much of its nominal value. */
    private static final double LEAST_NOMINAL_SPAN = 1e-6;

    public Tube {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInputException("the value tolerance is " + Numbers.exact(value) + ", but must be positive");
        }
        if (time != null && !(time >= 0 && Double.isFinite(time))) {
            throw new BadInputException("the time tolerance is " + Numbers.exact(time) + " s, but must be 0 or more");
        }
    }

    Around around(Trajectory reference, int column) {
        double[] values = reference.values().get(column);
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        double nominal = reference.variables().get(column).nominal();
        double least = Math.max(LEAST_SPAN * size, LEAST_NOMINAL_SPAN * (nominal > 0 ? nominal : 1));
        double span = Math.max(all.getMax() - all.getMin(), least);
        return new Around(reference.times(), values, value * span, time != null ? time : reference.meanSpacing() / 20);
    }

    /** The least and the greatest value that a reference takes within the time tolerance of an instant. */
    record Reach(double low, double high) {}

    /** The tube around one signal, with its half-height and half-width. */
    record Around(double[] times, double[] values, double height, double width) {
        /** How far a sample is from the nearest value that the reference takes about its time. */
        double distance(double time, double sample) {
            Reach reach = reach(time);
            return Math.max(0, Math.max(reach.low - sample, sample - reach.high));
        }

        Reach reach(double time) {
            double before = at(time - width);
            double after = at(time + width);
            double low = Math.min(before, after);
            double high = Math.max(before, after);
            for (int i = firstFrom(time - width); i < times.length && times[i] <= time + width; i++) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
            }
            return new Reach(low, high);
        }

        double at(double time) {
            int i = firstFrom(time);
            if (i == 0 || i == times.length) {
                return values[Math.max(0, i - 1)];
            }
            double share = (times[i] - time) / (times[i] - times[i - 1]);
            return values[i] + share * (values[i - 1] - values[i]);
        }

        /** Arrays.binarySearch would give any of several equal times, where the first is needed. */
        int firstFrom(double time) {
            int low = 0;
            int high = times.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (times[middle] < time) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
