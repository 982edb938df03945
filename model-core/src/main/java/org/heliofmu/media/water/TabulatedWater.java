package org.heliofmu.media.water;

import static org.heliofmu.media.water.TableLayout.BOILING;
import static org.heliofmu.media.water.TableLayout.BOILING_STEP;
import static org.heliofmu.media.water.TableLayout.CELLS;
import static org.heliofmu.media.water.TableLayout.CELLS_IN_ROW;
import static org.heliofmu.media.water.TableLayout.CELL_SIZE;
import static org.heliofmu.media.water.TableLayout.FIRST_STRIP;
import static org.heliofmu.media.water.TableLayout.HIGHEST_PRESSURE;
import static org.heliofmu.media.water.TableLayout.LIQUID_BITS;
import static org.heliofmu.media.water.TableLayout.LIQUID_COLUMNS;
import static org.heliofmu.media.water.TableLayout.LIQUID_ENTHALPY;
import static org.heliofmu.media.water.TableLayout.LIQUID_SPAN;
import static org.heliofmu.media.water.TableLayout.LOWEST_PRESSURE;
import static org.heliofmu.media.water.TableLayout.ROW;
import static org.heliofmu.media.water.TableLayout.ROW_START;
import static org.heliofmu.media.water.TableLayout.STEAM_BITS;
import static org.heliofmu.media.water.TableLayout.STEAM_SCALE;
import static org.heliofmu.media.water.TableLayout.STRIP_BITS;
import static org.heliofmu.media.water.TableLayout.STRIP_SIZE;
import static org.heliofmu.media.water.TableLayout.SURFACE_TENSION;
import static org.heliofmu.media.water.TableLayout.TEMPERATURE;
import static org.heliofmu.media.water.TableLayout.VAPOUR_DENSITY;
import static org.heliofmu.media.water.TableLayout.VAPOUR_ENTHALPY;
import static org.heliofmu.media.water.TableLayout.cubic;
import static org.heliofmu.media.water.TableLayout.interval;
import static org.heliofmu.media.water.TableLayout.slope;
import static org.heliofmu.media.water.TableLayout.start;

import org.heliofmu.InBounds;
import org.heliofmu.numerics.Precomputed;

/**
 * Water and steam from spline tables in pressure and enthalpy, in the manner of IAPWS G13-15: 1 kPa to 35 MPa, within
 * about 0.01 K and 0.01 % in density of {@link If97Water}, which takes over outside. This class holds the tables up to
 * 16 MPa, and {@link HighPressureWater} the rest.
 *
 * <p>Derivatives are those of the splines. Each phase is tabulated as its departure from saturation, so values are
 * continuous across the lines. Liquid density departs from that of boiling water <em>of the same enthalpy</em>: what is
 * left is compression alone, and the tiny derivative by pressure is not the difference of two large ones.
 *
 * <p>Instances share the tables. Each holds scratch space and serves one thread.
 */
@InBounds("Only states within the tables are looked up, and NaN is not within them")
public final class TabulatedWater implements Water {
    // J/kg. Every state of the tables lies between these, and all between lie on the splines.
    private static final double LOWEST_ENTHALPY = 1;
    private static final double HIGHEST_ENTHALPY = Isobar.BEYOND_REGION_2;

    // The tables stop short by their tolerance, so that IF97 alone decides what is out of range.
    private static final double MARGIN = 0.01;
    private static final double COLDEST = WaterRange.LOWEST_TEMPERATURE + MARGIN;
    private static final double HOTTEST = WaterRange.REGION_2_END - MARGIN;

    /** Each gains two digits or more on the last. */
    private static final int CORRECTIONS = 5;

    private final double[] table = Shared.TABLE;
    private final EntropyTable entropies = new EntropyTable(table);
    private final If97Water exact;
    private final Water above;
    private final Saturation line = new Saturation();
    private final WaterState trial = new WaterState();
    private final Transport trialTransport = new Transport();

    /** The first instance on a JVM fits the tables; an FMU carries them ready made. */
    public TabulatedWater() {
        this(WaterRange.IF97);
    }

    TabulatedWater(WaterRange range) {
        exact = new If97Water(range);
        above = new HighPressureWater(SharedAbove.TABLE, table, exact);
    }

    /** With IF97 above 16 MPa: what the tables for higher pressures are joined to. */
    private TabulatedWater(If97Water exact) {
        this.exact = exact;
        above = exact;
    }

    static double[] coefficients() {
        return TableCells.expand(fitted());
    }

    @Precomputed
    private static double[] fitted() {
        return TableFit.fit();
    }

    @Precomputed
    static double[] highPressureCoefficients() {
        return HighPressureFit.fit(new TabulatedWater(new If97Water()), Shared.TABLE);
    }

    @Override
    public void state(double p, double h, WaterState result) {
        if (!(p >= LOWEST_PRESSURE && p <= HIGHEST_PRESSURE && h >= LOWEST_ENTHALPY && h <= HIGHEST_ENTHALPY)) {
            stateOutside(p, h, result);
            return;
        }
        double[] t = table;
        int interval = interval(p, STRIP_BITS);
        int strip = (interval - FIRST_STRIP) * STRIP_SIZE;
        double dp = p - start(interval, STRIP_BITS);
        double liquidEnthalpy = cubic(t, strip + LIQUID_ENTHALPY, dp);
        double vapourEnthalpy = cubic(t, strip + VAPOUR_ENTHALPY, dp);
        double quality = (h - liquidEnthalpy) / (vapourEnthalpy - liquidEnthalpy);
        result.quality = quality;
        if (h <= liquidEnthalpy) {
            double perBoiling = 1 / liquidEnthalpy;
            double zByH = -LIQUID_SPAN * perBoiling;
            departures(t, strip, p, 0, LIQUID_BITS, 1 + (h - liquidEnthalpy) * zByH, result);
            int step = (int) (h * (1 / BOILING_STEP));
            double dh = h - step * BOILING_STEP;
            double byH = result.densityByEnthalpy * zByH;
            result.density += cubic(t, BOILING + 4 * step, dh);
            result.densityByPressure -= byH * (h * perBoiling * slope(t, strip + LIQUID_ENTHALPY, dp));
            result.densityByEnthalpy = byH + slope(t, BOILING + 4 * step, dh);
        } else if (h >= vapourEnthalpy) {
            departures(t, strip, p, LIQUID_COLUMNS, STEAM_BITS, 1 + (h - vapourEnthalpy) * (1 / STEAM_SCALE), result);
            double vapourDensity = cubic(t, strip + VAPOUR_DENSITY, dp);
            double ratio = 1 + result.density;
            double byH = result.densityByEnthalpy * (vapourDensity * (1 / STEAM_SCALE));
            result.density = ratio * vapourDensity;
            result.densityByPressure = result.densityByPressure * vapourDensity
                    + ratio * slope(t, strip + VAPOUR_DENSITY, dp)
                    - byH * slope(t, strip + VAPOUR_ENTHALPY, dp);
            result.densityByEnthalpy = byH;
        } else {
            lines(t, strip, dp, liquidEnthalpy, vapourEnthalpy, line);
            line.mix(quality, result);
            return;
        }
        double temperature = result.temperature + cubic(t, strip + TEMPERATURE, dp);
        result.temperature = temperature;
        if (temperature < COLDEST || temperature > HOTTEST) {
            exact.state(p, h, result);
        }
    }

    /** A dry tube in the sun holds such steam for hours, and the tables give its quality far sooner than IF97. */
    private void stateOutside(double p, double h, WaterState result) {
        if (holds(p) && h > HIGHEST_ENTHALPY) {
            exact.hotState(p, h, result);
            saturation(p, line);
            result.quality = (h - line.liquidEnthalpy) / (line.vapourEnthalpy - line.liquidEnthalpy);
        } else {
            outside(p).state(p, h, result);
        }
    }

    @Override
    public void saturation(double p, Saturation result) {
        if (!holds(p)) {
            outside(p).saturation(p, result);
            return;
        }
        double[] t = table;
        int strip = strip(p);
        double dp = intoStrip(p);
        lines(t, strip, dp, cubic(t, strip + LIQUID_ENTHALPY, dp), cubic(t, strip + VAPOUR_ENTHALPY, dp), result);
    }

    /** Inverts the tables, so that {@link #state} gives the same temperature back. */
    @Override
    public double enthalpy(double p, double temperature) {
        double h = outside(p).enthalpy(p, temperature);
        if (!holds(p) || temperature < COLDEST + MARGIN || temperature > HOTTEST - MARGIN) {
            return h;
        }
        saturation(p, line);
        boolean liquid = temperature <= line.temperature;
        double edge = liquid ? line.liquidEnthalpy : line.vapourEnthalpy;
        for (int i = 0; i <= CORRECTIONS; i++) {
            if (i > 0) {
                state(p, h, trial);
                transport(p, h, trialTransport);
                h += (temperature - trial.temperature) * trialTransport.heatCapacity;
            }
            h = liquid ? Math.min(h, edge) : Math.max(h, edge);
        }
        return h;
    }

    @Override
    public double entropy(double p, double h) {
        if (!holds(p, h)) {
            return outside(p).entropy(p, h);
        }
        double[] t = table;
        int strip = strip(p);
        double dp = intoStrip(p);
        double liquidH = cubic(t, strip + LIQUID_ENTHALPY, dp);
        double vapourH = cubic(t, strip + VAPOUR_ENTHALPY, dp);
        double liquidS = cubic(t, strip + TableLayout.LIQUID_ENTROPY, dp);
        double vapourS = cubic(t, strip + TableLayout.VAPOUR_ENTROPY, dp);
        if (h < liquidH) {
            return liquidS + entropies.departure(strip, p, true, 1 + LIQUID_SPAN * (1 - h / liquidH));
        }
        if (h > vapourH) {
            return vapourS + entropies.departure(strip, p, false, 1 + (h - vapourH) * (1 / STEAM_SCALE));
        }
        return liquidS + (vapourS - liquidS) * (h - liquidH) / (vapourH - liquidH);
    }

    @Override
    public double enthalpyAtEntropy(double p, double entropy) {
        double h = holds(p) ? tabulatedEnthalpy(p, entropy) : Double.NaN;
        return Double.isNaN(h) ? outside(p).enthalpyAtEntropy(p, entropy) : h;
    }

    /** Inverts the splines themselves, so that an expansion by nothing gives no work. NaN beyond them. */
    private double tabulatedEnthalpy(double p, double s) {
        double[] t = table;
        int strip = strip(p);
        double dp = intoStrip(p);
        double liquidH = cubic(t, strip + LIQUID_ENTHALPY, dp);
        double vapourH = cubic(t, strip + VAPOUR_ENTHALPY, dp);
        double liquidS = cubic(t, strip + TableLayout.LIQUID_ENTROPY, dp);
        double vapourS = cubic(t, strip + TableLayout.VAPOUR_ENTROPY, dp);
        if (!(s < liquidS || s > vapourS)) {
            return liquidH + (vapourH - liquidH) * (s - liquidS) / (vapourS - liquidS);
        }
        boolean liquid = s < liquidS;
        double edge = liquid ? liquidH : vapourH;
        double perZ = liquid ? -liquidH / LIQUID_SPAN : STEAM_SCALE;
        double goal = s - (liquid ? liquidS : vapourS);
        double guess = 1 + cubic(t, strip + TEMPERATURE, dp) * goal / perZ;
        double last = 1 + ((liquid ? coldestEnthalpy(p) : hottestEnthalpy(p)) - edge) / perZ;
        return edge + perZ * (entropies.invert(strip, p, liquid, goal, guess, last) - 1);
    }

    @Override
    public void transport(double p, double h, Transport result) {
        if (holds(p, h)) {
            lookUpTransport(p, h, true, result);
        } else {
            outside(p).transport(p, h, result);
        }
    }

    @Override
    public double heatCapacity(double p, double h, Transport scratch) {
        if (!holds(p, h)) {
            return outside(p).heatCapacity(p, h, scratch);
        }
        lookUpTransport(p, h, false, scratch);
        return scratch.heatCapacity;
    }

    private void lookUpTransport(double p, double h, boolean all, Transport result) {
        double[] t = table;
        int strip = strip(p);
        double dp = intoStrip(p);
        double liquidEnthalpy = cubic(t, strip + LIQUID_ENTHALPY, dp);
        double vapourEnthalpy = cubic(t, strip + VAPOUR_ENTHALPY, dp);
        boolean liquid = h - liquidEnthalpy < vapourEnthalpy - h;
        // The reciprocal does not wait for the enthalpy, which an iteration may just have found.
        double depth = liquid
                ? (liquidEnthalpy - h) * (LIQUID_SPAN / liquidEnthalpy)
                : (h - vapourEnthalpy) * (1 / STEAM_SCALE);
        TransportTable.interpolate(t, strip, p, liquid, depth > 0 ? 1 + depth : 1, all, result);
    }

    @Override
    public void saturatedTransport(double p, SaturatedTransport result) {
        if (!holds(p)) {
            outside(p).saturatedTransport(p, result);
            return;
        }
        int strip = strip(p);
        TransportTable.saturated(table, strip, p, result);
        result.surfaceTension = cubic(table, strip + SURFACE_TENSION, intoStrip(p));
    }

    private static void lines(double[] t, int strip, double dp, double liquidH, double vapourH, Saturation result) {
        int step = (int) (liquidH * (1 / BOILING_STEP));
        double dh = liquidH - step * BOILING_STEP;
        double liquidEnthalpySlope = slope(t, strip + LIQUID_ENTHALPY, dp);
        result.temperature = cubic(t, strip + TEMPERATURE, dp);
        result.temperatureSlope = slope(t, strip + TEMPERATURE, dp);
        result.liquidEnthalpy = liquidH;
        result.liquidEnthalpySlope = liquidEnthalpySlope;
        result.liquidDensity = cubic(t, BOILING + 4 * step, dh);
        result.liquidDensitySlope = slope(t, BOILING + 4 * step, dh) * liquidEnthalpySlope;
        result.vapourEnthalpy = vapourH;
        result.vapourEnthalpySlope = slope(t, strip + VAPOUR_ENTHALPY, dp);
        result.vapourDensity = cubic(t, strip + VAPOUR_DENSITY, dp);
        result.vapourDensitySlope = slope(t, strip + VAPOUR_DENSITY, dp);
    }

    /** Leaves a phase's two surfaces in the result, with z in the place of enthalpy. */
    private static void departures(
            double[] t, int strip, double p, int firstColumn, int bits, double z, WaterState result) {
        int column = interval(z, bits);
        int at = CELLS + ((int) t[strip + ROW] * CELLS_IN_ROW + firstColumn + column) * CELL_SIZE;
        double dp = p - t[strip + ROW_START];
        double dz = z - start(column, bits);
        double dz2 = dz * dz;
        result.temperature = (cubic(t, at, dp) + dz * cubic(t, at + 4, dp))
                + dz2 * (cubic(t, at + 8, dp) + dz * cubic(t, at + 12, dp));
        double linear = cubic(t, at + 20, dp);
        double third = dz * cubic(t, at + 28, dp);
        double upper = cubic(t, at + 24, dp) + third;
        result.density = (cubic(t, at + 16, dp) + dz * linear) + dz2 * upper;
        result.densityByEnthalpy = linear + dz * (upper + upper + third);
        result.densityByPressure = (slope(t, at + 16, dp) + dz * slope(t, at + 20, dp))
                + dz2 * (slope(t, at + 24, dp) + dz * slope(t, at + 28, dp));
    }

    private Water outside(double p) {
        return p > HIGHEST_PRESSURE && p <= HighPressureLayout.HIGHEST_PRESSURE ? above : exact;
    }

    private static boolean holds(double p) {
        return p >= LOWEST_PRESSURE && p <= HIGHEST_PRESSURE;
    }

    /** Straight lines just inside the isotherms of 273.15 K and 1073.15 K spare finding the temperature. */
    private static boolean holds(double p, double h) {
        return holds(p) && h >= coldestEnthalpy(p) && h <= hottestEnthalpy(p);
    }

    static double coldestEnthalpy(double p) {
        return 1.03e-3 * p;
    }

    static double hottestEnthalpy(double p) {
        return 4160e3 - 4.6e-3 * p;
    }

    private static int strip(double p) {
        return (interval(p, STRIP_BITS) - FIRST_STRIP) * STRIP_SIZE;
    }

    private static double intoStrip(double p) {
        return p - start(interval(p, STRIP_BITS), STRIP_BITS);
    }

    private static final class Shared {
        static final double[] TABLE = coefficients();

        private Shared() {}
    }

    /** Made with the first instance and not on first use, which in an FMU would allocate during a step. */
    private static final class SharedAbove {
        static final double[] TABLE = highPressureCoefficients();

        private SharedAbove() {}
    }
}
