package org.heliofmu.components.combustion;

import java.util.List;

/**
 * The start values of a {@link Furnace}'s parameters.
 *
 * @param areas of the wall's cells as the flame sees them, m2, in the order of the water's flow
 * @param convection from the gas to the wall, W/(m2 K)
 * @param section the mean cross-section, m2
 * @param lossCoefficient the pressure drop in velocity heads
 * @param fallingAsh the share of the ash that falls into the hopper
 * @param carbonInFlyAsh its share of that ash's mass
 * @param carbonInFallingAsh likewise
 */
public record FurnaceData(
        List<Double> areas,
        double emissivity,
        double convection,
        double section,
        double lossCoefficient,
        double fallingAsh,
        double carbonInFlyAsh,
        double carbonInFallingAsh) {
    /** Data to be named one by one. The areas, the emissivity and the section must be given. */
    public FurnaceData() {
        this(List.of(), Double.NaN, 0, Double.NaN, 0, 0, 0, 0);
    }

    public FurnaceData areas(List<Double> value) {
        return new FurnaceData(
                value,
                emissivity,
                convection,
                section,
                lossCoefficient,
                fallingAsh,
                carbonInFlyAsh,
                carbonInFallingAsh);
    }

    public FurnaceData emissivity(double value) {
        return new FurnaceData(
                areas, value, convection, section, lossCoefficient, fallingAsh, carbonInFlyAsh, carbonInFallingAsh);
    }

    public FurnaceData convection(double value) {
        return new FurnaceData(
                areas, emissivity, value, section, lossCoefficient, fallingAsh, carbonInFlyAsh, carbonInFallingAsh);
    }

    public FurnaceData section(double value) {
        return new FurnaceData(
                areas, emissivity, convection, value, lossCoefficient, fallingAsh, carbonInFlyAsh, carbonInFallingAsh);
    }

    public FurnaceData lossCoefficient(double value) {
        return new FurnaceData(
                areas, emissivity, convection, section, value, fallingAsh, carbonInFlyAsh, carbonInFallingAsh);
    }

    public FurnaceData fallingAsh(double value) {
        return new FurnaceData(
                areas, emissivity, convection, section, lossCoefficient, value, carbonInFlyAsh, carbonInFallingAsh);
    }

    public FurnaceData carbonInFlyAsh(double value) {
        return new FurnaceData(
                areas, emissivity, convection, section, lossCoefficient, fallingAsh, value, carbonInFallingAsh);
    }

    public FurnaceData carbonInFallingAsh(double value) {
        return new FurnaceData(
                areas, emissivity, convection, section, lossCoefficient, fallingAsh, carbonInFlyAsh, value);
    }
}
