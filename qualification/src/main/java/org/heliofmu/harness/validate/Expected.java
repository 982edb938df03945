package org.heliofmu.harness.validate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The values with which a case passes.
 *
 * @param value the figure or the bound, as shown
 * @param tolerance as shown; empty for a bound
 * @param low the least value that passes
 * @param high the greatest
 */
public record Expected(String value, String tolerance, double low, double high) {
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e7;

    /** A printed figure, to half a unit of its last digit. */
    static Expected digits(String printed) {
        var figure = new BigDecimal(printed);
        double half = figure.ulp().doubleValue() / 2;
        return new Expected(printed, text(half), figure.doubleValue() - half, figure.doubleValue() + half);
    }

    /** To a tolerance in the figure's own unit. */
    /** A printed figure, held to a share in percent or to its last digit, whichever is wider. */
    static Expected printed(String printed, double percent) {
        var figure = new BigDecimal(printed);
        double value = figure.doubleValue();
        double tolerance = Math.max(figure.ulp().doubleValue(), Math.abs(value) * percent / 100);
        String words = tolerance > figure.ulp().doubleValue() ? text(percent) + " %" : text(tolerance);
        return new Expected(printed, words, value - tolerance, value + tolerance);
    }

    static Expected within(double value, double tolerance) {
        return new Expected(text(value), text(tolerance), value - tolerance, value + tolerance);
    }

    /** To a share of the figure. */
    static Expected percent(double value, double percent) {
        double tolerance = Math.abs(value) * percent / 100;
        return new Expected(text(value), text(percent) + " %", value - tolerance, value + tolerance);
    }

    static Expected atMost(double bound) {
        return new Expected("at most " + text(bound), "", Double.NEGATIVE_INFINITY, bound);
    }

    static Expected atLeast(double bound) {
        return new Expected("at least " + text(bound), "", bound, Double.POSITIVE_INFINITY);
    }

    static Expected between(double low, double high) {
        return new Expected(text(low) + " to " + text(high), "", low, high);
    }

    /** The figure with its tolerance, or the bound, for a sentence. */
    String words() {
        return tolerance.isEmpty() ? value : value + " within " + tolerance;
    }

    /** Never true of NaN. */
    boolean admits(double obtained) {
        return obtained >= low && obtained <= high;
    }

    /** By how much a value lies off the figure, or outside the bounds. */
    double difference(double obtained) {
        return obtained - (tolerance.isEmpty() ? Math.max(low, Math.min(high, obtained)) : (low + high) / 2);
    }

    /** The least change of an obtained value that is worth showing: finer digits may differ between machines. */
    double resolution(double obtained) {
        double step = (high - low) / (tolerance.isEmpty() ? 100 : 10);
        if (Double.isInfinite(step) || step == 0) {
            step = Math.max(Math.abs(Double.isInfinite(low) ? high : low), Math.abs(obtained)) / 50;
        }
        return step > 0 ? step : 1;
    }

    /** An obtained value, rounded to the resolution. */
    String show(double obtained) {
        if (!Double.isFinite(obtained)) {
            return Double.toString(obtained);
        }
        // The allowance keeps a resolution that is a power of ten from falling on either side by rounding.
        int decimals = -(int) Math.floor(Math.log10(resolution(obtained)) + 1e-3);
        return text(BigDecimal.valueOf(obtained).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    private static String text(double value) {
        return text(new BigDecimal(value, new MathContext(12)).stripTrailingZeros());
    }

    private static String text(BigDecimal value) {
        double size = value.abs().doubleValue();
        if (size == 0) {
            return "0";
        }
        if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) {
            return value.toPlainString();
        }
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
