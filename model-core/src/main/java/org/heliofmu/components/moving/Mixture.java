package org.heliofmu.components.moving;

import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.numerics.Elementary;

/** Water and steam in equilibrium at a tube's pressure, whose specific volume is linear in the enthalpy. */
final class Mixture {
    /** Within this distance of 1, the ratio of the specific volumes at the ends goes by a series. */
    private static final double NEARLY_UNIFORM = 1e-3;

    final Saturation line = new Saturation();

    private final Water water;
    private double pressure = Double.NaN;
    private double liquidVolume;
    private double volumeByEnthalpy;
    private double qualityByVolume;

    /** 1 over the heat of evaporation, kg/J. */
    double qualityByEnthalpy;

    Mixture(Water water) {
        this.water = water;
    }

    /** Costs nothing if the pressure, Pa, is the last one. */
    void moveTo(double p) {
        if (p == pressure) {
            return;
        }
        pressure = Double.NaN;
        water.saturation(p, line);
        pressure = p;
        liquidVolume = 1 / line.liquidDensity;
        double expansion = 1 / line.vapourDensity - liquidVolume;
        qualityByEnthalpy = 1 / (line.vapourEnthalpy - line.liquidEnthalpy);
        qualityByVolume = 1 / expansion;
        volumeByEnthalpy = expansion * qualityByEnthalpy;
    }

    /** The specific volume at an enthalpy, or that of the nearer saturated phase, m3/kg. */
    double volume(double h) {
        return liquidVolume + (within(h) - line.liquidEnthalpy) * volumeByEnthalpy;
    }

    /** At a specific volume. */
    double quality(double volume) {
        return (volume - liquidVolume) * qualityByVolume;
    }

    /**
     * The enthalpy at one end of a linear profile less that at the other, as its mean by mass implies it.
     *
     * <p>That mean lies near the wet end, where the mass is: the mean void fraction of a linear profile (Bonilla et al.
     * 2013, eq. 4.32) is that of the logarithmic mean of the specific volumes at the ends. The other end serves only to
     * give that shape, so that the result is exact at rest. It counts as the mean if it has strayed to this side of it:
     * the span would else be less than the distance to the mean, and cooling would raise the mean without bound.
     */
    double span(double end, double mean, double otherEnd) {
        double near = volume(end);
        double middle = volume(mean);
        double far = end < mean ? Math.max(middle, volume(otherEnd)) : Math.min(middle, volume(otherEnd));
        double rise = near - far;
        double shape = Math.abs(rise) < NEARLY_UNIFORM * far
                ? near * (2 - 4.0 / 3 * rise / far)
                : rise * rise / (near * Elementary.log(near / far) - rise);
        double inside = within(end) - within(mean);
        return shape * inside / middle + 2 * (end - mean - inside);
    }

    private double within(double h) {
        return h < line.liquidEnthalpy ? line.liquidEnthalpy : h > line.vapourEnthalpy ? line.vapourEnthalpy : h;
    }
}
