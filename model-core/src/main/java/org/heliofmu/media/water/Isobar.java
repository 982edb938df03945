package org.heliofmu.media.water;

/** The IF97 regions along one pressure, and perhaps their continuations: which of them holds a state, and where in it. */
final class Isobar {
    /** J/kg. At any pressure, steam with more is beyond region 2. */
    static final double BEYOND_REGION_2 = 4161e3;

    /** Region 1 ends here. */
    static final double HOTTEST_LIQUID = 623.15;

    /** The saturation pressure at that temperature; region 3 lies above it. */
    static final double DENSE_PRESSURE = 16.5291642526e6;

    /** K. Callers take a step this small along the tangent, which leaves only rounding. */
    private static final double LAST_STEP = 1e-8;

    /** K. A state made at a limit of temperature may come back this far beyond it. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_ITERATIONS = 50;

    /** J/(kg K): that of steam at the end of region 5. */
    private static final double HOTTEST_CAPACITY = 2930;

    /** Valid where two phases coexist. */
    final Saturation saturation = new Saturation();

    final Refusal refusal = new Refusal();

    private final WaterRange range;

    // The ends of regions 1 and 2, which are the saturated phases unless region 3 lies between or the water sublimes.
    private final Region1 liquidEnd = new Region1();
    private final Region2 steamEnd = new Region2();
    private final Region3 denseLiquid = new Region3();
    private final Region3 denseVapour = new Region3();
    private final Frost subliming = new Frost();
    private Region saturatedLiquid = liquidEnd;
    private Region saturatedVapour = steamEnd;

    private final Region1 liquid = new Region1();
    private final Region2 steam = new Region2();
    private final Region3 dense = new Region3();
    private final Region5 hot = new Region5();
    private final Extension hotter = new Extension(hot, HOTTEST_CAPACITY, true);
    private final Frost frost = new Frost();

    private double pressure = Double.NaN;

    Isobar(WaterRange range) {
        this.range = range;
    }

    /** Costs nothing if the pressure is the last one, as when a cell asks for its state and then its saturation. */
    void moveTo(double p) {
        if (p == pressure) {
            return;
        }
        pressure = p;
        if (p < WaterRange.LOWEST_SATURATION_PRESSURE) {
            steamEnd.evaluate(p, WaterRange.LOWEST_TEMPERATURE);
            if (hasTwoPhases()) {
                Frost.sublimation(p, saturation);
                double t = saturation.temperature;
                saturate(subliming.condensed(p, t), subliming.vapour(p).at(t));
            }
            return;
        }
        if (hasTwoPhases()) {
            Region4.temperature(p, saturation);
        }
        boolean crossesRegion3 = p > DENSE_PRESSURE;
        liquidEnd.evaluate(p, crossesRegion3 ? HOTTEST_LIQUID : saturation.temperature);
        steamEnd.evaluate(p, crossesRegion3 ? Region2.boundaryTemperature(p) : saturation.temperature);
        if (!crossesRegion3) {
            saturate(liquidEnd, steamEnd);
        } else if (hasTwoPhases()) {
            denseLiquid.evaluateAtPressure(p, saturation.temperature, true);
            denseVapour.evaluateAtPressure(p, saturation.temperature, false);
            saturate(denseLiquid, denseVapour);
        }
    }

    private void saturate(Region condensed, Region vapour) {
        saturatedLiquid = condensed;
        saturatedVapour = vapour;
        saturation.setPhases(condensed, vapour);
    }

    private boolean hasTwoPhases() {
        return range.hasTwoPhases(pressure);
    }

    Region saturatedLiquid() {
        return saturatedLiquid;
    }

    Region saturatedVapour() {
        return saturatedVapour;
    }

    /** The vapour's share of the mass, continued beyond 0 and 1; infinite where there is only one phase. */
    double quality(Caloric given, double value) {
        if (!hasTwoPhases()) {
            boolean liquidLike = pressure >= Water.CRITICAL_PRESSURE && value < given.critical;
            return liquidLike ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double boiling = given.of(saturatedLiquid);
        return (value - boiling) / (given.of(saturatedVapour) - boiling);
    }

    /** The single phase at a temperature within the range. */
    Region atTemperature(double t) {
        boolean hasLiquid = pressure >= WaterRange.LOWEST_SATURATION_PRESSURE;
        if (t < WaterRange.LOWEST_TEMPERATURE) {
            return hasLiquid || t <= saturation.temperature
                    ? frost.condensed(pressure, t)
                    : frost.vapour(pressure).at(t);
        }
        if (hasLiquid && t <= liquidEnd.temperature) {
            liquid.evaluate(pressure, t);
            return liquid;
        }
        if (t > WaterRange.REGION_2_END) {
            hot.evaluate(pressure, Math.min(t, WaterRange.REGION_5_END));
            return t > WaterRange.REGION_5_END ? hotter.at(t) : hot;
        }
        if (t >= steamEnd.temperature) {
            steam.evaluate(pressure, t);
            return steam;
        }
        dense.evaluateAtPressure(pressure, t, !hasTwoPhases() || t <= saturation.temperature);
        return dense;
    }

    /** The single phase within {@link #LAST_STEP} of a value whose quality is not between 0 and 1. */
    Region near(Caloric given, double value, double quality) {
        if (quality <= 0 && pressure < WaterRange.LOWEST_SATURATION_PRESSURE) {
            return checked(frost.condensed(pressure, given, value), given, value);
        }
        if (quality <= 0 && value <= given.of(liquidEnd)) {
            return search(liquid, pressure, given, value, WaterRange.LOWEST_TEMPERATURE, liquidEnd.temperature) == 0
                    ? liquid
                    : checked(frost.condensed(pressure, given, value), given, value);
        }
        if (quality >= 1 && (pressure <= DENSE_PRESSURE || value >= given.of(steamEnd))) {
            int side = given == Caloric.ENTHALPY && value > BEYOND_REGION_2
                    ? 1
                    : search(steam, pressure, given, value, steamEnd.temperature, WaterRange.REGION_2_END);
            if (side < 0) {
                return checked(frost.vapour(pressure).at(given, value), given, value);
            }
            return side == 0 ? steam : beyondRegion2(pressure, given, value);
        }
        Region from = hasTwoPhases() && quality >= 1 ? denseVapour : liquidEnd;
        Region to = hasTwoPhases() && quality <= 0 ? denseLiquid : steamEnd;
        double span = given.of(to) - given.of(from);
        double share = span > 0 ? (value - given.of(from)) / span : 0;
        double density = from.density + share * (to.density - from.density);
        dense.solve(pressure, given, value, density, from.temperature + share * (to.temperature - from.temperature));
        return dense;
    }

    /** The same for steam that is known to be so hot. It needs no move to the pressure, which would cost more. */
    Region beyondRegion2(double p, Caloric given, double value) {
        if (range.hottest(p) <= WaterRange.REGION_2_END) {
            throw refusal.of(p, given, value, range.tooHot(p));
        }
        return search(hot, p, given, value, WaterRange.REGION_2_END, WaterRange.REGION_5_END) == 0
                ? hot
                : checked(hotter.at(given, value), given, value);
    }

    private Region checked(Region point, Caloric given, double value) {
        double p = point.pressure;
        // A state just beyond a limit of IF97 may have a temperature that is rounded onto it.
        if (point.temperature <= range.coldest || point.temperature >= range.hottest(p)) {
            throw refusal.of(p, given, value, point.temperature <= range.coldest ? range.tooCold : range.tooHot(p));
        }
        return point;
    }

    /** Gives 0 with the region at the value, or else -1 or 1 with the region at the limit of IF97 that was passed. */
    private int search(GibbsRegion region, double p, Caloric given, double value, double coldest, double hottest) {
        double t = given == Caloric.ENTHALPY ? region.backwardTemperature(p, value) : (coldest + hottest) / 2;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            t = t > hottest ? hottest : t > coldest ? t : coldest;
            region.evaluate(p, t);
            double step = given.enthalpyGap(region, value) / region.isobaricHeatCapacity;
            if (t <= WaterRange.LOWEST_TEMPERATURE && step < -ROUNDING) {
                return -1;
            }
            if (t >= hottest && t >= WaterRange.REGION_2_END && step > ROUNDING) {
                return 1;
            }
            t += step;
            if (Math.abs(step) < LAST_STEP && t > coldest - 2 * ROUNDING && t < hottest + 2 * ROUNDING) {
                return 0;
            }
        }
        throw refusal.of(p, given, value, "the equations of IAPWS-IF97 did not converge");
    }
}
