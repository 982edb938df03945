package org.heliofmu.harness.governor;

import java.util.Arrays;

/** A signal from a step at time 0 on, as it passes the blocks of a governor. It is straight between its points. */
final class Wave {
    private static final int POINTS_PER_SAMPLE = 5;
    private static final double INTERVAL = StepTrial.time(1) / POINTS_PER_SAMPLE;

    private final double[] points;

    private Wave(double[] points) {
        this.points = points;
    }

    static Wave step(double height, int samples) {
        double[] points = new double[(samples - 1) * POINTS_PER_SAMPLE + 1];
        Arrays.fill(points, height);
        return new Wave(points);
    }

    /** Through 1 / (1 + s lag). */
    Wave lag(double lag) {
        return leadLag(0, lag);
    }

    /** Through (1 + s lead) / (1 + s lag), which is solved exactly for each straight piece. */
    Wave leadLag(double lead, double lag) {
        double approach = -Math.expm1(-INTERVAL / lag);
        double ofSlope = 1 - approach * lag / INTERVAL;
        double[] out = new double[points.length];
        double lagged = 0;
        for (int k = 0; k < out.length; k++) {
            if (k > 0) {
                lagged += approach * (points[k - 1] - lagged) + ofSlope * (points[k] - points[k - 1]);
            }
            out[k] = lagged + lead / lag * (points[k] - lagged);
        }
        return new Wave(out);
    }

    double[] samples() {
        double[] samples = new double[(points.length - 1) / POINTS_PER_SAMPLE + 1];
        Arrays.setAll(samples, k -> points[k * POINTS_PER_SAMPLE]);
        return samples;
    }
}
