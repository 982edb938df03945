package org.heliofmu.components.combustion;

/**
 * The start values of a {@link FiredBoiler}'s parameters.
 *
 * @param stackTemperature K
 * @param gasLoss in dp = loss m^2 / density, 1/m4
 * @param waterLoss the same for the tubes
 * @param heatLoss through the casing, as a share of the fuel's heating value
 */
public record BoilerData(double stackTemperature, double gasLoss, double waterLoss, double heatLoss) {
    /** Data to be named one by one. All but gasLoss and heatLoss must be given. */
    public BoilerData() {
        this(Double.NaN, 0, Double.NaN, 0);
    }

    public BoilerData stackTemperature(double value) {
        return new BoilerData(value, gasLoss, waterLoss, heatLoss);
    }

    public BoilerData gasLoss(double value) {
        return new BoilerData(stackTemperature, value, waterLoss, heatLoss);
    }

    public BoilerData waterLoss(double value) {
        return new BoilerData(stackTemperature, gasLoss, value, heatLoss);
    }

    public BoilerData heatLoss(double value) {
        return new BoilerData(stackTemperature, gasLoss, waterLoss, value);
    }
}
