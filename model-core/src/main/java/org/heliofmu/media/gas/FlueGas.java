package org.heliofmu.media.gas;

import java.util.Arrays;
import org.heliofmu.media.FluidState;
import org.heliofmu.media.FluidTransport;
import org.heliofmu.media.HumidAir;
import org.heliofmu.media.Medium;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * Air or flue gas: an ideal mixture of five {@link Species}, whose fractions by mass may change from call to call. Nothing
 * dissociates or condenses, and argon counts as nitrogen.
 *
 * <p>Enthalpy is counted from 273.16 K with the water as vapour, so that a fuel's lower heating value can be added to it.
 * An instance holds its composition, and belongs to one part.
 */
public final class FlueGas implements Medium {
    /** K. */
    public static final double DATUM = 273.16;

    /** What water's enthalpy by IAPWS-IF97 loses when it joins the gas, J/kg. */
    public static final double VAPOUR_AT_DATUM = 2_501_569;

    /** The oxygen's share of dry air. */
    public static final double OXYGEN_IN_AIR = 0.2314;

    /** K. The fits begin at 200 K, and are sound a little below. */
    private static final double COLDEST = 150;

    private static final double HOTTEST = 6000;

    /** Pa, at which entropy is counted. */
    private static final double STANDARD_PRESSURE = 1e5;

    /** Newton's method squares its error, so a relative step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-6;

    private static final int MOST_ITERATIONS = 20;

    /** By which rounding may take a fraction below nil. */
    private static final double ROUNDING = 1e-9;

    private static final Species[] SPECIES = Species.values();

    private final double[] fractions = new double[SPECIES.length];
    private final double[] fit = new double[NineTerms.SIZE];
    private final GasTransport transport = new GasTransport();
    private double gasConstant;

    /** Dry air, until it is composed otherwise. */
    public FlueGas() {
        compose(OXYGEN_IN_AIR, 0, 0, 0);
    }

    /** Takes four shares of the mass; nitrogen is the rest. */
    public FlueGas compose(double oxygen, double water, double carbonDioxide, double sulphurDioxide) {
        fractions[0] = 1 - oxygen - water - carbonDioxide - sulphurDioxide;
        fractions[1] = oxygen;
        fractions[2] = water;
        fractions[3] = carbonDioxide;
        fractions[4] = sulphurDioxide;
        gasConstant = 0;
        Arrays.fill(fit, 0);
        for (int i = 0; i < SPECIES.length; i++) {
            double share = fractions[i];
            if (!(share >= -ROUNDING)) {
                throw new OutOfRangeException("the gas's share of " + SPECIES[i].name(), share, "", 0, 1);
            }
            gasConstant += share * SPECIES[i].gasConstant;
            double[] own = SPECIES[i].fit;
            for (int k = 0; k < own.length; k++) {
                fit[k] += share * own[k];
            }
        }
        return this;
    }

    /** Becomes humid air at a pressure in Pa and a temperature in K. Oxygen is a share of the dry air, and humidity relative. */
    public FlueGas composeHumidAir(double dryOxygen, double pressure, double temperature, double humidity) {
        double vapour = humidity * HumidAir.saturationPressure(temperature);
        if (!(vapour <= pressure)) {
            throw new OutOfRangeException("the pressure of the air's vapour", vapour, "Pa", 0, pressure);
        }
        double dryConstant = dryOxygen * Species.OXYGEN.gasConstant + (1 - dryOxygen) * Species.NITROGEN.gasConstant;
        double wet = vapour / Species.WATER.gasConstant;
        double water = wet / (wet + (pressure - vapour) / dryConstant);
        return compose(dryOxygen * (1 - water), water, 0, 0);
    }

    /** A species' share of the mass. */
    public double fraction(Species species) {
        return fractions[species.ordinal()];
    }

    /** J/(kg K). */
    public double gasConstant() {
        return gasConstant;
    }

    /** At constant pressure and a temperature in K, J/(kg K). */
    public double heatCapacity(double temperature) {
        return NineTerms.heatCapacity(fit, checked(temperature));
    }

    /** At a temperature in K, J/kg. */
    public double enthalpy(double temperature) {
        return NineTerms.enthalpy(fit, checked(temperature));
    }

    @Override
    public double enthalpy(double pressure, double temperature) {
        return enthalpy(temperature);
    }

    /** At Pa and K, counted from 1 bar and the datum, J/(kg K). It leaves out the entropy of mixing. */
    public double entropy(double pressure, double temperature) {
        return NineTerms.entropy(fit, checked(temperature))
                - gasConstant * Elementary.log(pressure / STANDARD_PRESSURE);
    }

    /** At Pa and K, kg/m3. */
    public double density(double pressure, double temperature) {
        return pressure / (gasConstant * temperature);
    }

    /** The inverse of {@link #enthalpy(double)}, K. */
    public double temperature(double enthalpy) {
        double t = DATUM + enthalpy / NineTerms.heatCapacity(fit, 2 * DATUM);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            t = Math.max(COLDEST, Math.min(HOTTEST, t));
            double step = (enthalpy - NineTerms.enthalpy(fit, t)) / NineTerms.heatCapacity(fit, t);
            t += step;
            if (Math.abs(step) < LAST_STEP * t) {
                break;
            }
        }
        return checked(t);
    }

    /** Where gas of a temperature in K ends, if its pressure is multiplied by a ratio at constant entropy. */
    public double isentropicTemperature(double temperature, double pressureRatio) {
        double rise = gasConstant * Elementary.log(pressureRatio);
        double goal = NineTerms.entropy(fit, checked(temperature)) + rise;
        double t = temperature * Elementary.exp(rise / NineTerms.heatCapacity(fit, temperature));
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            t = Math.max(COLDEST, Math.min(HOTTEST, t));
            double step = (goal - NineTerms.entropy(fit, t)) / NineTerms.heatCapacity(fit, t);
            t *= 1 + step;
            if (Math.abs(step) < LAST_STEP) {
                break;
            }
        }
        return checked(t);
    }

    /** Where its water would begin to condense at a pressure in Pa, K. The acid of its sulphur condenses sooner. */
    public double dewPoint(double pressure) {
        return HumidAir.dewPoint(pressure * fraction(Species.WATER) * Species.WATER.gasConstant / gasConstant);
    }

    @Override
    public String title() {
        return "gas";
    }

    @Override
    public void state(double pressure, double enthalpy, FluidState result) {
        if (!(pressure > 0)) {
            throw new OutOfRangeException("the gas's pressure", pressure, "Pa", 0, Double.POSITIVE_INFINITY);
        }
        double t = temperature(enthalpy);
        result.temperature = t;
        result.density = density(pressure, t);
        result.densityByPressure = result.density / pressure;
        result.densityByEnthalpy = -result.density / (t * heatCapacity(t));
        result.quality = Double.POSITIVE_INFINITY;
    }

    @Override
    public void transport(double pressure, double enthalpy, FluidTransport result) {
        double t = temperature(enthalpy);
        transport.mix(fractions, t, result);
        result.heatCapacity = heatCapacity(t);
    }

    private static double checked(double temperature) {
        if (!(temperature >= COLDEST && temperature <= HOTTEST)) {
            throw new OutOfRangeException("the gas's temperature", temperature, "K", COLDEST, HOTTEST);
        }
        return temperature;
    }
}
