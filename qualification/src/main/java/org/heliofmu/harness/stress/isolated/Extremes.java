package org.heliofmu.harness.stress.isolated;

import java.util.SplittableRandom;

/** Numbers at which code tends to break. */
public final class Extremes {
    private static final double[] SIZES = {
        0,
        Double.MIN_VALUE,
        1e-300,
        1e-20,
        0.5,
        1,
        2,
        0x1p31,
        1e17,
        1e300,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private Extremes() {}

    public static double number(SplittableRandom random) {
        return SIZES[random.nextInt(SIZES.length)] * (random.nextInt(3) == 0 ? -1 : 1);
    }

    /** One of those numbers, or the value with another sign or size. */
    public static double inPlaceOf(double value, SplittableRandom random) {
        return switch (random.nextInt(6)) {
            case 0 -> -value;
            case 1 -> value * random.nextDouble(0.5, 2);
            case 2 -> value * Math.pow(10, random.nextInt(-9, 10));
            default -> number(random);
        };
    }
}
