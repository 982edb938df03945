package org.heliofmu.media.water;

/**
 * Water and steam straight from IAPWS-IF97, regions 1 to 5: 273.15 K to 1073.15 K up to 100 MPa, and on to 2273.15 K up
 * to 50 MPa.
 *
 * <p>States are exact inversions of the basic equations; the backward equations give only the first guess. The small
 * steps that IF97 has at the borders of region 3 are kept. An instance holds scratch space and serves one thread.
 */
public final class If97Water implements Water {
    private final WaterRange range;
    private final Isobar isobar;

    /** Cheap: there are no tables to build. */
    public If97Water() {
        this(WaterRange.IF97);
    }

    If97Water(WaterRange range) {
        this.range = range;
        isobar = new Isobar(range);
    }

    @Override
    public void state(double pressure, double enthalpy, WaterState result) {
        double quality = quality(pressure, Caloric.ENTHALPY, enthalpy);
        result.quality = quality;
        if (quality > 0 && quality < 1) {
            isobar.saturation.mix(quality, result);
            return;
        }
        copy(isobar.near(Caloric.ENTHALPY, enthalpy, quality), enthalpy, result);
    }

    /** The state less its quality, for a valid pressure and an enthalpy above {@link Isobar#BEYOND_REGION_2}. */
    void hotState(double pressure, double enthalpy, WaterState result) {
        copy(isobar.beyondRegion2(pressure, Caloric.ENTHALPY, enthalpy), enthalpy, result);
    }

    private static void copy(Region point, double enthalpy, WaterState result) {
        double gap = enthalpy - point.enthalpy;
        result.temperature = point.temperature + gap / point.isobaricHeatCapacity;
        result.density = point.density + gap * point.densityByEnthalpy;
        result.densityByPressure = point.densityByPressure;
        result.densityByEnthalpy = point.densityByEnthalpy;
    }

    @Override
    public void saturation(double pressure, Saturation result) {
        range.checkSaturation(pressure, isobar.refusal);
        isobar.moveTo(pressure);
        result.copy(isobar.saturation);
    }

    @Override
    public double enthalpy(double pressure, double temperature) {
        range.checkTemperature(pressure, temperature, isobar.refusal);
        isobar.moveTo(pressure);
        return isobar.atTemperature(temperature).enthalpy;
    }

    @Override
    public double entropy(double pressure, double enthalpy) {
        double quality = quality(pressure, Caloric.ENTHALPY, enthalpy);
        if (quality > 0 && quality < 1) {
            return mixed(Caloric.ENTROPY, quality);
        }
        Region point = isobar.near(Caloric.ENTHALPY, enthalpy, quality);
        return point.entropy() + (enthalpy - point.enthalpy) / point.temperature;
    }

    @Override
    public double enthalpyAtEntropy(double pressure, double entropy) {
        double quality = quality(pressure, Caloric.ENTROPY, entropy);
        if (quality > 0 && quality < 1) {
            return mixed(Caloric.ENTHALPY, quality);
        }
        Region point = isobar.near(Caloric.ENTROPY, entropy, quality);
        return point.enthalpy + Caloric.ENTROPY.enthalpyGap(point, entropy);
    }

    @Override
    public void transport(double pressure, double enthalpy, Transport result) {
        double quality = quality(pressure, Caloric.ENTHALPY, enthalpy);
        if (quality > 0 && quality < 1) {
            TransportEquations.evaluate(quality < 0.5 ? isobar.saturatedLiquid() : isobar.saturatedVapour(), result);
        } else {
            TransportEquations.evaluate(isobar.near(Caloric.ENTHALPY, enthalpy, quality), result);
        }
    }

    @Override
    public void saturatedTransport(double pressure, SaturatedTransport result) {
        range.checkSaturation(pressure, isobar.refusal);
        isobar.moveTo(pressure);
        TransportEquations.evaluate(isobar.saturatedLiquid(), result.liquid);
        TransportEquations.evaluate(isobar.saturatedVapour(), result.vapour);
        result.surfaceTension = TransportEquations.surfaceTension(isobar.saturation.temperature);
    }

    private double quality(double pressure, Caloric given, double value) {
        WaterRange.check(pressure, given, value, isobar.refusal);
        isobar.moveTo(pressure);
        return isobar.quality(given, value);
    }

    private double mixed(Caloric property, double quality) {
        double liquid = property.of(isobar.saturatedLiquid());
        return liquid + quality * (property.of(isobar.saturatedVapour()) - liquid);
    }
}
