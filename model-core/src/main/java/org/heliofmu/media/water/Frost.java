package org.heliofmu.media.water;

import org.heliofmu.numerics.Elementary;

/**
 * Water below 273.15 K, continued as simply as keeps its balances right.
 *
 * <p>Liquid gives up its heat of fusion over {@link #FREEZING_RANGE} and then cools as ice, but keeps its density and its
 * viscosity. Below 611 Pa the saturation line goes on as that of sublimation, by Clausius and Clapeyron's equation, and
 * vapour is an ideal gas. Each result holds until the next call.
 */
final class Frost {
    /** K. Freezing at one temperature would make the density jump with pressure at the triple point. */
    private static final double FREEZING_RANGE = 1;

    // Rounded values at the triple point, J/kg and J/(kg K).
    private static final double HEAT_OF_FUSION = 333.4e3;
    private static final double HEAT_OF_SUBLIMATION = 2834e3;
    private static final double ICE_CAPACITY = 2100;
    private static final double VAPOUR_CAPACITY = 1880;

    private static final double MELTED = WaterRange.LOWEST_TEMPERATURE;
    private static final double FROZEN = MELTED - FREEZING_RANGE;

    private final Region1 coldestLiquid = new Region1();
    private final Region2 coldestSteam = new Region2();
    private final Extension slush = new Extension(coldestLiquid, HEAT_OF_FUSION / FREEZING_RANGE, false);
    private final Extension ice = new Extension(slush, ICE_CAPACITY, false);
    private final Extension vapour = new Extension(coldestSteam, VAPOUR_CAPACITY, true);

    /** Sets the temperature of sublimation and its slope. */
    static void sublimation(double p, Saturation result) {
        double perHeat = Region.GAS_CONSTANT / HEAT_OF_SUBLIMATION;
        double t = 1 / (1 / MELTED - perHeat * Elementary.log(p / WaterRange.LOWEST_SATURATION_PRESSURE));
        result.temperature = t;
        result.temperatureSlope = perHeat * t * t / p;
    }

    Region condensed(double p, double t) {
        freezeAt(p);
        return t >= FROZEN ? slush.at(t) : ice.at(t);
    }

    Region condensed(double p, Caloric given, double value) {
        freezeAt(p);
        return value >= given.of(slush) ? slush.at(given, value) : ice.at(given, value);
    }

    Extension vapour(double p) {
        coldestSteam.evaluate(p, MELTED);
        return vapour;
    }

    private void freezeAt(double p) {
        coldestLiquid.evaluate(p, MELTED);
        slush.at(FROZEN);
    }
}
