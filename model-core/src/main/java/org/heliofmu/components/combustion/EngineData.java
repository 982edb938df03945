package org.heliofmu.components.combustion;

/**
 * The start values of an {@link Engine}'s parameters.
 *
 * @param efficiency from the fuel's heating value to the shaft, as the fuel's power goes to nil
 * @param efficiencyRise with that power, 1/W
 * @param efficiencyCurvature the coefficient of its square, 1/W2
 * @param jacketShare of the fuel's heating value, which goes to the cooling water
 * @param lostShare the same for the surroundings
 * @param volumeRatio of the cylinders
 */
public record EngineData(
        double efficiency,
        double efficiencyRise,
        double efficiencyCurvature,
        double jacketShare,
        double lostShare,
        double volumeRatio) {
    /** Data to be named one by one. The efficiency must be given. */
    public EngineData() {
        this(Double.NaN, 0, 0, 0.2, 0.05, 6.45);
    }

    public EngineData efficiency(double value) {
        return new EngineData(value, efficiencyRise, efficiencyCurvature, jacketShare, lostShare, volumeRatio);
    }

    public EngineData efficiencyRise(double value) {
        return new EngineData(efficiency, value, efficiencyCurvature, jacketShare, lostShare, volumeRatio);
    }

    public EngineData efficiencyCurvature(double value) {
        return new EngineData(efficiency, efficiencyRise, value, jacketShare, lostShare, volumeRatio);
    }

    public EngineData jacketShare(double value) {
        return new EngineData(efficiency, efficiencyRise, efficiencyCurvature, value, lostShare, volumeRatio);
    }

    public EngineData lostShare(double value) {
        return new EngineData(efficiency, efficiencyRise, efficiencyCurvature, jacketShare, value, volumeRatio);
    }

    public EngineData volumeRatio(double value) {
        return new EngineData(efficiency, efficiencyRise, efficiencyCurvature, jacketShare, lostShare, value);
    }
}
