package org.heliofmu.media.liquid;

import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.Internal;
import org.heliofmu.media.FluidState;
import org.heliofmu.media.FluidTransport;
import org.heliofmu.media.Medium;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * An incompressible liquid, whose properties depend on its temperature alone. Temperatures are in K; enthalpy counts
 * from 0 degC.
 *
 * <p>Each liquid has a rated range, which its data cover. Plants overshoot and nights are cold, so the fits are carried
 * on to 50 K below that range and 100 K above it, with the viscosity held; the liquid neither freezes, boils nor
 * cracks there. Further out every method throws {@link OutOfRangeException}.
 *
 * <p>The polynomials take degC. That of viscosity gives mu^(-1/4), which is nearly straight and needs no exponential.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Polynomial never changes its private array.
public enum Liquid implements Medium {
    /**
     * Diphenyl and diphenyl oxide, 12 to 400 degC. Density and heat capacity are the maker's fits (Solutia, technical
     * bulletin 7239115); conductivity and viscosity are fitted to its table, within 0.1 % and 1.6 %.
     */
    THERMINOL_VP1(
            "Therminol VP-1",
            12,
            400,
            Polynomial.of(1083.25, -0.90797, 7.8116e-4, -2.367e-6),
            Polynomial.of(1498, 2.414, 5.9591e-3, -2.9879e-5, 4.4172e-8),
            Polynomial.of(0.138114, -8.71369e-5, -1.72839e-7),
            Polynomial.of(3.33783, 0.0303934, -9.10298e-5, 2.01744e-7, -1.86435e-10)),

    /** Silicone oil, -40 to 400 degC. Fitted to Dow's table: viscosity within 1.6 %, the rest within 0.1 %. */
    SYLTHERM_800(
            "Syltherm 800",
            -40,
            400,
            Polynomial.of(953.164, -0.916567, 4.21054e-4, -1.67043e-6),
            Polynomial.of(1574.28, 1.70725),
            Polynomial.of(0.138775, -1.88099e-4),
            Polynomial.of(2.83422, 0.0167646, -3.1921e-5, 1.04368e-7, -1.2354e-10)),

    /**
     * 60 % sodium and 40 % potassium nitrate, from the first crystals at 238 degC to 600 degC (Zavoico, SAND2001-2100).
     * The viscosity is within 1.2 % of his cubic.
     */
    SOLAR_SALT(
            "solar salt",
            238,
            600,
            Polynomial.of(2090, -0.636),
            Polynomial.of(1443, 0.172),
            Polynomial.of(0.443, 1.9e-4),
            Polynomial.of(8.25483, -0.0634007, 2.89066e-4, -5.02118e-7, 3.07115e-10)),

    /**
     * 47 % propylene glycol by mass in water, -28 to 100 degC. Fitted to Melinder, Properties of Secondary Working
     * Fluids for Indirect Systems, IIR 2010, as CoolProp evaluates it.
     */
    GLYCOL(
            "glycol coolant",
            -28,
            100,
            Polynomial.of(1048.12, -0.531753, -1.74518e-3),
            Polynomial.of(3511.77, 3.63531),
            Polynomial.of(0.361044, 5.50111e-4),
            Polynomial.of(2.78423, 0.0435051, -3.26273e-06, -2.35051e-06, 1.36517e-08));

    private static final double TOLERATED_BELOW = 50;
    private static final double TOLERATED_ABOVE = 100;

    /** From the chord's error of some 30 K, this many of Newton's steps reach the last digits. */
    private static final int INVERSION_STEPS = 4;

    private final String title;
    private final double ratedFrom;
    private final double ratedTo;
    private final double lowest;
    private final double highest;
    private final Polynomial density;
    private final Polynomial heatCapacity;
    private final Polynomial conductivity;
    private final Polynomial rootFluidity;
    private final Polynomial densitySlope;
    private final Polynomial enthalpy;
    private final Polynomial heatContent;
    private final double lowestEnthalpy;
    private final double highestEnthalpy;

    Liquid(
            String title,
            double ratedFrom,
            double ratedTo,
            Polynomial density,
            Polynomial heatCapacity,
            Polynomial conductivity,
            Polynomial rootFluidity) {
        this.title = title;
        this.ratedFrom = ratedFrom;
        this.ratedTo = ratedTo;
        lowest = ratedMinimum() - TOLERATED_BELOW;
        highest = ratedMaximum() + TOLERATED_ABOVE;
        this.density = density;
        this.heatCapacity = heatCapacity;
        this.conductivity = conductivity;
        this.rootFluidity = rootFluidity;
        densitySlope = density.slope();
        enthalpy = heatCapacity.integral();
        heatContent = density.times(heatCapacity).integral();
        lowestEnthalpy = enthalpy.at(celsius(lowestTemperature()));
        highestEnthalpy = enthalpy.at(celsius(highestTemperature()));
    }

    /** Its name in a sentence. */
    @Override
    public String title() {
        return title;
    }

    /** Where it freezes or can no longer be pumped, K. */
    public double ratedMinimum() {
        return ratedFrom + ZERO_CELSIUS;
    }

    /** The highest bulk temperature that its maker allows, K. */
    public double ratedMaximum() {
        return ratedTo + ZERO_CELSIUS;
    }

    /** The lowest temperature at which it has properties, K. */
    public double lowestTemperature() {
        return lowest;
    }

    /** The highest temperature at which it has properties, K. */
    public double highestTemperature() {
        return highest;
    }

    /** kg/m3. */
    public double density(double temperature) {
        return density.fitAt(celsius(temperature));
    }

    /** The volume's growth with temperature, 1/K. */
    public double expansion(double temperature) {
        double t = celsius(temperature);
        return -densitySlope.fitAt(t) / density.fitAt(t);
    }

    /** J/(kg K). */
    public double heatCapacity(double temperature) {
        return heatCapacity.fitAt(celsius(temperature));
    }

    /** W/(m K). */
    public double conductivity(double temperature) {
        return conductivity.fitAt(celsius(temperature));
    }

    /** The dynamic viscosity, Pa s. */
    public double viscosity(double temperature) {
        return 1 / fluidity(celsius(temperature));
    }

    private double fluidity(double t) {
        double root = rootFluidity.fitAt(t < ratedFrom ? ratedFrom : t > ratedTo ? ratedTo : t);
        double square = root * root;
        return square * square;
    }

    /** All that convection depends on, in one call. */
    @Internal
    public void convection(double temperature, Convective result) {
        double t = celsius(temperature);
        result.density = density.fitAt(t);
        result.densitySlope = densitySlope.fitAt(t);
        result.heatCapacity = heatCapacity.fitAt(t);
        result.conductivity = conductivity.fitAt(t);
        result.fluidity = fluidity(t);
    }

    /**
     * For a row of cells of one volume in m3: the {@link #enthalpy}, what they hold by {@link #heatContent}, and the
     * slope of that by temperature.
     */
    @Internal
    public void fill(double[] temperatures, double volume, double[] enthalpies, double[] heats, double[] slopes) {
        for (int i = 0; i < temperatures.length; i++) {
            double t = celsius(temperatures[i]);
            enthalpies[i] = enthalpy.at(t);
            heats[i] = volume * heatContent.at(t);
            slopes[i] = volume * density.fitAt(t) * heatCapacity.fitAt(t);
        }
    }

    /** J/kg. */
    public double enthalpy(double temperature) {
        return enthalpy.at(celsius(temperature));
    }

    /**
     * The heat that a fixed, full volume holds, J/m3: the integral of density times heat capacity. It is the stored
     * amount of a volume through which the same flow enters and leaves.
     */
    public double heatContent(double temperature) {
        return heatContent.at(celsius(temperature));
    }

    /** The temperature at an enthalpy in J/kg. */
    public double temperature(double specificEnthalpy) {
        if (!(specificEnthalpy >= lowestEnthalpy && specificEnthalpy <= highestEnthalpy)) {
            throw new OutOfRangeException(
                    "The enthalpy of " + title, specificEnthalpy, "J/kg", lowestEnthalpy, highestEnthalpy);
        }
        double fraction = (specificEnthalpy - lowestEnthalpy) / (highestEnthalpy - lowestEnthalpy);
        double t = lowestTemperature() - ZERO_CELSIUS + fraction * (highestTemperature() - lowestTemperature());
        for (int k = 0; k < INVERSION_STEPS; k++) {
            t += (specificEnthalpy - enthalpy.at(t)) / heatCapacity.fitAt(t);
        }
        return t + ZERO_CELSIUS;
    }

    @Override
    public double enthalpy(double pressure, double temperature) {
        return enthalpy(temperature);
    }

    @Override
    public void state(double pressure, double specificEnthalpy, FluidState result) {
        double t = temperature(specificEnthalpy);
        result.temperature = t;
        result.density = density.fitAt(t - ZERO_CELSIUS);
        result.densityByPressure = 0;
        result.densityByEnthalpy = densitySlope.fitAt(t - ZERO_CELSIUS) / heatCapacity.fitAt(t - ZERO_CELSIUS);
        result.quality = Double.NEGATIVE_INFINITY;
    }

    @Override
    public void transport(double pressure, double specificEnthalpy, FluidTransport result) {
        double t = temperature(specificEnthalpy);
        result.viscosity = viscosity(t);
        result.conductivity = conductivity(t);
        result.heatCapacity = heatCapacity(t);
    }

    private double celsius(double temperature) {
        if (!(temperature >= lowest && temperature <= highest)) {
            throw beyondRange(temperature);
        }
        return temperature - ZERO_CELSIUS;
    }

    private OutOfRangeException beyondRange(double temperature) {
        return new OutOfRangeException("At " + Decimal.of(temperature, "K") + ", " + title
                + (temperature < ratedMinimum() ? " is far too cold" : " is far too hot") + ": it is rated for "
                + Decimal.range(ratedMinimum(), ratedMaximum(), "K"));
    }
}
