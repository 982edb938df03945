package org.heliofmu.media.water;

/** How far the properties of water reach, and the words for a state beyond that. */
enum WaterRange {
    /** Regions 1 to 5. */
    IF97(WaterRange.LOWEST_TEMPERATURE, "water would freeze (IAPWS-IF97 begins at 273.15 K)"),

    /** With {@link Frost} below them and an ideal gas above, far beyond anything that the inputs of a model lead to. */
    CONTINUED(100, "ice would be below 100 K");

    static final double LOWEST_TEMPERATURE = 273.15;
    static final double REGION_2_END = 1073.15;
    static final double REGION_5_END = 2273.15;
    static final double HIGHEST_PRESSURE = 100e6;

    /** IF97 goes down to zero; far below any vacuum of a plant, this keeps the specific volume finite. */
    static final double LOWEST_PRESSURE = 1e-3;

    /** Where water boils at the lowest temperature. */
    static final double LOWEST_SATURATION_PRESSURE = 611.212678;

    static final String NOT_A_NUMBER = "the state is not a number";

    private static final double REGION_5_PRESSURE = 50e6;
    private static final double HOTTEST_GAS = 20_000;

    /** K. */
    final double coldest;

    final String tooCold;

    WaterRange(double coldest, String tooCold) {
        this.coldest = coldest;
        this.tooCold = tooCold;
    }

    /** K. */
    double hottest(double p) {
        return this == CONTINUED ? HOTTEST_GAS : p <= REGION_5_PRESSURE ? REGION_5_END : REGION_2_END;
    }

    String tooHot(double p) {
        if (this == CONTINUED) {
            return "steam would be above 20000 K";
        }
        return p <= REGION_5_PRESSURE
                ? "steam would be above 2273.15 K, where IAPWS-IF97 ends"
                : "steam would be above 1073.15 K, where IAPWS-IF97 ends beyond 50 MPa";
    }

    static void check(double p, Caloric given, double value, Refusal refusal) {
        if (!holdsPressure(p) || Double.isNaN(value)) {
            throw refusal.of(p, given, value, holdsPressure(p) ? NOT_A_NUMBER : pressureReason(p));
        }
    }

    void checkTemperature(double p, double t, Refusal refusal) {
        if (!(holdsPressure(p) && t >= coldest && t <= hottest(p))) {
            String reason = Double.isNaN(t) ? NOT_A_NUMBER : t < coldest ? tooCold : tooHot(p);
            throw refusal.of(p, "temperature", t, "K", holdsPressure(p) ? reason : pressureReason(p));
        }
    }

    static boolean boils(double p) {
        return p >= LOWEST_SATURATION_PRESSURE && p < Water.CRITICAL_PRESSURE;
    }

    /** Whether water boils, or ice sublimes within this range. */
    boolean hasTwoPhases(double p) {
        return boils(p) || (this == CONTINUED && p >= LOWEST_PRESSURE && p < LOWEST_SATURATION_PRESSURE);
    }

    void checkSaturation(double p, Refusal refusal) {
        if (!hasTwoPhases(p)) {
            String reason = this == CONTINUED
                    ? "two phases coexist only from 0.001 Pa to below 22.064 MPa"
                    : "liquid and steam coexist only from 611.213 Pa to below 22.064 MPa";
            throw refusal.of(p, "saturation", 0, "", reason);
        }
    }

    private static boolean holdsPressure(double p) {
        return p >= LOWEST_PRESSURE && p <= HIGHEST_PRESSURE;
    }

    private static String pressureReason(double p) {
        return Double.isNaN(p) ? NOT_A_NUMBER : "the pressure must be from 0.001 Pa to 100 MPa";
    }
}
