package org.heliofmu.media.water;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.heliofmu.numerics.OutOfRangeException;
import org.junit.jupiter.api.Test;

/** An FMU does not check the tables' indices. Here the JVM does, at the edges of the tables and for what is no number. */
class TableBoundsTest {
    private static final double[] ODD = {
        Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, Double.MAX_VALUE, -1, 0
    };

    private final Random random = new Random(1);

    @Test
    void noArgumentLeadsOutOfTheTables() {
        Water water = new TabulatedWater();
        int answered = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            double p = any(100, 1e8, 1e3, 16e6, Water.CRITICAL_PRESSURE, 35e6);
            double h = any(0.1, 8e6, 1, Isobar.BEYOND_REGION_2, 1.03e-3 * p, 4160e3 - 4.6e-3 * p);
            double s = any(0.01, 2e4, 0);
            for (Runnable call : List.<Runnable>of(
                    () -> water.state(p, h, new WaterState()),
                    () -> water.transport(p, h, new Transport()),
                    () -> water.entropy(p, h),
                    () -> water.enthalpyAtEntropy(p, s),
                    () -> water.saturation(p, new Saturation()),
                    () -> water.saturatedTransport(p, new SaturatedTransport()))) {
                answered += answers(call) ? 1 : 0;
            }
        }
        assertThat(answered).isGreaterThan(50_000);
    }

    private static boolean answers(Runnable call) {
        try {
            call.run();
            return true;
        } catch (OutOfRangeException refused) {
            return false;
        }
    }

    private double any(double least, double most, double... edges) {
        double edge = edges[random.nextInt(edges.length)];
        return switch (random.nextInt(10)) {
            case 0 -> ODD[random.nextInt(ODD.length)];
            case 1 -> edge;
            case 2 -> Math.nextDown(edge);
            case 3 -> Math.nextUp(edge);
            case 4, 5, 6 -> random.nextDouble(least, most / 2);
            default -> least * Math.pow(most / least, random.nextDouble());
        };
    }
}
