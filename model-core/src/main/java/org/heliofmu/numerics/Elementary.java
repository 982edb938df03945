package org.heliofmu.numerics;

import org.heliofmu.InBounds;

/**
 * Elementary functions built from arithmetic alone, so that they give the same bits on the JVM and on every platform.
 *
 * <p>The versions in {@link Math} may differ in the last digit between machines, and an adaptive solver magnifies that
 * into another sequence of steps. These are good to a few units in the last place; {@link #pow} loses about
 * |y ln x| more. {@link Math#sqrt} is exact everywhere and needs no twin.
 */
@InBounds("A mask keeps each index within its part of the table")
public final class Elementary {
    // Each constant is split so that its high part times a small integer is exact (Cody and Waite, 1980).
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double HALF_PI_HIGH = 0x1.921fb544p0;
    private static final double HALF_PI_MIDDLE = 0x1.0b4611a6p-34;
    private static final double HALF_PI_LOW = 0x1.3198a2e037073p-69;

    private static final double PER_LN10 = 0.4342944819032518;

    /** The table has three parts of so many steps: 2^(step / STEPS), then 1 / c and ln c - (c - 1) for c near 1. */
    private static final int STEP_BITS = 7;

    private static final int STEPS = 1 << STEP_BITS;
    private static final int RECIPROCALS = STEPS;
    private static final int LOGARITHMS = 2 * STEPS;
    private static final double[] TABLE = tabulate();

    /** Adding it rounds to a whole number, which is then in the lowest bits. */
    private static final double ROUNDING = 0x1.8p52;

    /** The bits of the least c. */
    private static final long THREE_QUARTERS = 0x3fe8L << 48;

    private Elementary() {}

    /** e to the power x. */
    public static double exp(double x) {
        if (Math.abs(x) < 700) {
            return expOver(x, 0);
        }
        if (!(x > -746 && x < 710)) {
            return x < 0 ? 0 : x * Double.POSITIVE_INFINITY;
        }
        return x < 0 ? expOver(x, -512) * 0x1p-512 : expOver(x, 512) * 0x1p512;
    }

    /** e^x / 2^shift, as a tabulated power of two times the series of the rest (Tang, ACM TOMS 15 (1989) 144). */
    private static double expOver(double x, long shift) {
        double rounded = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDING;
        long steps = Double.doubleToRawLongBits(rounded);
        double k = rounded - ROUNDING;
        double r = (x - k * (LN2_HIGH / STEPS)) - k * (LN2_LOW / STEPS);
        double power = Double.longBitsToDouble(
                Double.doubleToRawLongBits(TABLE[(int) steps & STEPS - 1]) + ((steps >> STEP_BITS) - shift << 52));
        double r2 = r * r;
        return power + power * (r + r2 * ((1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120))));
    }

    /** The natural logarithm. */
    public static double log(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? normalLog(x) : oddLog(x);
    }

    /** With x = 2^k c (1 + r), where c is the nearest tabulated number. */
    private static double normalLog(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long nearest = bits + (1L << 51 - STEP_BITS) & -(1L << 52 - STEP_BITS);
        long k = nearest - THREE_QUARTERS >> 52;
        int step = (int) (nearest >> 52 - STEP_BITS) & STEPS - 1;
        double c = Double.longBitsToDouble(nearest - (k << 52));
        double r = (Double.longBitsToDouble(bits - (k << 52)) - c) * TABLE[RECIPROCALS + step];
        double r2 = r * r;
        double series =
                (-1.0 / 2 + r * (1.0 / 3)) + r2 * ((-1.0 / 4 + r * (1.0 / 5)) + r2 * (-1.0 / 6 + r * (1.0 / 7)));
        return (k * LN2_HIGH + (c - 1)) + ((r + (TABLE[LOGARITHMS + step] + k * LN2_LOW)) + r2 * series);
    }

    private static double oddLog(double x) {
        if (x > 0) {
            return x > 1 ? x : normalLog(x * 0x1p54) - 54 * (LN2_HIGH + LN2_LOW);
        }
        return x == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }

    private static double[] tabulate() {
        double[] table = new double[3 * STEPS];
        for (int step = 0; step < STEPS; step++) {
            double x = step * (LN2_HIGH / STEPS);
            double low = step * (LN2_LOW / STEPS);
            double c = (1 + (double) step / STEPS) * (step < STEPS / 2 ? 1 : 0.5);
            // ln c = 2 atanh s.
            double s = (c - 1) / (c + 1);
            double taylor = 0;
            double atanh = 0;
            for (int term = 20; term > 0; term--) {
                taylor = x / (term + 1) * (1 + taylor);
                atanh = s * s * (2.0 / (2 * term + 1) + atanh);
            }
            table[step] = 1 + (x + (x * taylor + low * (1 + x + x * taylor)));
            table[RECIPROCALS + step] = 1 / c;
            table[LOGARITHMS + step] = -s * (c - 1 - atanh);
        }
        return table;
    }

    /** The logarithm to base 10. */
    public static double log10(double x) {
        return log(x) * PER_LN10;
    }

    /** x to the power y; a negative x needs a whole y. */
    public static double pow(double x, double y) {
        int whole = (int) y;
        if (whole == y && whole >= -64 && whole <= 64) {
            return whole < 0 ? 1 / wholePower(x, -whole) : wholePower(x, whole);
        }
        if (x < 0 && Math.floor(y) == y) {
            double size = exp(y * log(-x));
            return Math.floor(y / 2) == y / 2 ? size : -size;
        }
        return exp(y * log(x));
    }

    /** The sine, for angles up to a million radians; NaN beyond. */
    public static double sin(double angle) {
        return shiftedSine(angle, 0);
    }

    /** The cosine, for angles up to a million radians; NaN beyond. */
    public static double cos(double angle) {
        return shiftedSine(angle, 1);
    }

    /** The arc tangent, in radians. */
    public static double atan(double x) {
        if (x > 1 || x < -1) {
            return (x > 0 ? Math.PI / 2 : -Math.PI / 2) - atan(1 / x);
        }
        if (x > 0.2 || x < -0.2) {
            // Half the angle; twice is always enough.
            return 2 * atan(x / (1 + Math.sqrt(1 + x * x)));
        }
        double z = x * x;
        double series = 0;
        for (int power = 23; power > 1; power -= 2) {
            series = z * (1.0 / power - series);
        }
        return x - x * series;
    }

    private static double shiftedSine(double angle, int quarterTurns) {
        if (!(Math.abs(angle) <= 1e6)) {
            return Double.NaN;
        }
        int k = (int) (angle * (2 / Math.PI) + (angle < 0 ? -0.5 : 0.5));
        double r = ((angle - k * HALF_PI_HIGH) - k * HALF_PI_MIDDLE) - k * HALF_PI_LOW;
        double z = r * r;
        int quadrant = (k + quarterTurns) & 3;
        double value = (quadrant & 1) == 0 ? r + r * z * sineSeries(z) : 1 + z * cosineSeries(z);
        return quadrant < 2 ? value : -value;
    }

    private static double sineSeries(double z) {
        double high = -1.0 / 39916800 + z * (1.0 / 6227020800L + z * (-1.0 / 1307674368000L));
        return -1.0 / 6 + z * (1.0 / 120 + z * (-1.0 / 5040 + z * (1.0 / 362880 + z * high)));
    }

    private static double cosineSeries(double z) {
        double high = 1.0 / 479001600 + z * (-1.0 / 87178291200L + z * (1.0 / 20922789888000L));
        return -0.5 + z * (1.0 / 24 + z * (-1.0 / 720 + z * (1.0 / 40320 + z * (-1.0 / 3628800 + z * high))));
    }

    private static double wholePower(double x, int exponent) {
        double result = 1;
        double square = x;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) != 0) {
                result *= square;
            }
            square *= square;
        }
        return result;
    }
}
