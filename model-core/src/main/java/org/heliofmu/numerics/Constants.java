package org.heliofmu.numerics;

/** Physical constants, in SI units. */
public final class Constants {
    /** Standard gravity, m/s2. */
    public static final double GRAVITY = 9.80665;

    /** K. */
    public static final double ZERO_CELSIUS = 273.15;

    private Constants() {}
}
