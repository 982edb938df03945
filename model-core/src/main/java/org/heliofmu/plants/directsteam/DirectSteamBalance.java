package org.heliofmu.plants.directsteam;

import java.util.function.DoubleUnaryOperator;
import org.heliofmu.Internal;
import org.heliofmu.components.boiler.OnceThroughControl;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.plants.diss.DissField;

/**
 * A rough heat balance of {@code DirectSteamPlant}, from which the search for its steady state sets out. It need only be
 * good enough to give the tubes their right phases.
 */
@Internal
public final class DirectSteamBalance {
    /** Where the drain holds the flooded separator, Pa. */
    private static final double FLOODED = 1.1e6;

    /** Where the heater holds the cold feed tank, and its relief valve the hot one, Pa. */
    private static final double COLDEST_TANK = 4.8e4;

    private static final double HOTTEST_TANK = 7e5;

    /** The enthalpy of the condensate, J/kg. */
    private static final double CONDENSATE = 1.5e5;

    /** Of hot water, J/(kg K). */
    private static final double HEAT_CAPACITY = 4500;

    private static final int BISECTIONS = 20;

    /** Of the live steam and the feed tank, Pa. */
    public final double pressure;

    public final double tankPressure;

    /** Shares of the rated power, and of the mirrors that the pressure leaves in focus. */
    public final double load;

    public final double inFocus;

    private final Water water;
    private final DissField field;
    private final OnceThroughControl control;
    private final Demand demand;
    private final Saturation line = new Saturation();

    /**
     * What the turbine takes.
     *
     * @param load the share of the rated power at a pressure of the live steam in Pa
     * @param steam kg/s at the rated power
     * @param bleed Pa in the feed tank at the rated power
     */
    public record Demand(DoubleUnaryOperator load, double steam, double bleed) {}

    /** Solves it for a usable irradiance in W/m2. */
    public DirectSteamBalance(
            Water water, DissField field, OnceThroughControl control, Demand demand, double irradiance) {
        this.water = water;
        this.field = field;
        this.control = control;
        this.demand = demand;
        boolean boils = shortfall(FLOODED, irradiance) < 0;
        pressure = boils
                ? Bisection.root(
                        p -> shortfall(p, irradiance),
                        FLOODED,
                        Math.max(FLOODED, control.highestPressure()),
                        BISECTIONS)
                : FLOODED;
        load = demand.load.applyAsDouble(pressure);
        inFocus = control.inFocusAt(pressure);
        tankPressure = boils
                ? Bisection.root(
                        p -> at(p).liquidEnthalpy - feedEnthalpy(pressure), COLDEST_TANK, HOTTEST_TANK, BISECTIONS)
                : Bisection.root(
                        p -> -field.netHeat(irradiance, at(p).temperature), COLDEST_TANK, HOTTEST_TANK, BISECTIONS);
    }

    /** J/kg. */
    public double feedEnthalpy() {
        return at(tankPressure).liquidEnthalpy;
    }

    /** The heat that the water would have to gain at a pressure, less what it does, W. */
    private double shortfall(double p, double irradiance) {
        double steam = demand.steam * demand.load.applyAsDouble(p);
        double drained = control.leastFeed() - steam;
        double feed = feedEnthalpy(p);
        Saturation boiling = at(p);
        double needed = drained > 0
                ? steam * (boiling.vapourEnthalpy - feed) + drained * (boiling.liquidEnthalpy - feed)
                : steam * (control.steamEnthalpy(p) - feed);
        double subcooling = boiling.liquidEnthalpy - feed;
        double subcooledShare = Math.max(steam, control.leastFeed()) * subcooling / needed;
        double meanWall = boiling.temperature - subcooledShare * subcooling / (2 * HEAT_CAPACITY);
        return needed - field.netHeat(irradiance * control.inFocusAt(p), meanWall);
    }

    /** The bleed heats the feed tank, unless the separator's drain makes it hotter. */
    private double feedEnthalpy(double p) {
        double share = demand.load.applyAsDouble(p);
        double drained = Math.max(0, 1 - demand.steam * share / control.leastFeed());
        double mixed = CONDENSATE + drained * (at(p).liquidEnthalpy - CONDENSATE);
        double bled = at(Math.max(COLDEST_TANK, share * demand.bleed)).liquidEnthalpy;
        return Math.min(at(HOTTEST_TANK).liquidEnthalpy, Math.max(mixed, bled));
    }

    private Saturation at(double p) {
        water.saturation(p, line);
        return line;
    }
}
