package org.heliofmu.components.combustion;

/**
 * The start values of a {@link CombustionChamber}'s parameters.
 *
 * @param section the mean cross-section, m2
 * @param lossCoefficient the pressure drop in velocity heads
 * @param heatLoss through the casing, W
 */
public record ChamberData(double section, double lossCoefficient, double heatLoss) {
    /** A chamber of 1 m2 without losses, unless other data are named. */
    public ChamberData() {
        this(1, 0, 0);
    }

    public ChamberData section(double value) {
        return new ChamberData(value, lossCoefficient, heatLoss);
    }

    public ChamberData lossCoefficient(double value) {
        return new ChamberData(section, value, heatLoss);
    }

    public ChamberData heatLoss(double value) {
        return new ChamberData(section, lossCoefficient, value);
    }
}
