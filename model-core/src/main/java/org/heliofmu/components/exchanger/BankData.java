package org.heliofmu.components.exchanger;

/**
 * The start values of a surface that flue gas heats.
 *
 * @param conductance area times the overall coefficient at the design point, W/K
 * @param gasFlow at the design point, kg/s
 * @param exponent the power of the gas's flow to which the conductance is in proportion
 * @param metalHeatCapacity J/K; that of a {@link GasEvaporator} belongs to its drum
 */
public record BankData(double conductance, double gasFlow, double exponent, double metalHeatCapacity) {
    /** Data to be named one by one. The exponent is that of a bank of finned tubes, unless it is given. */
    public BankData() {
        this(Double.NaN, Double.NaN, 0.61, Double.NaN);
    }

    public BankData conductance(double value) {
        return new BankData(value, gasFlow, exponent, metalHeatCapacity);
    }

    public BankData gasFlow(double value) {
        return new BankData(conductance, value, exponent, metalHeatCapacity);
    }

    public BankData exponent(double value) {
        return new BankData(conductance, gasFlow, value, metalHeatCapacity);
    }

    public BankData metalHeatCapacity(double value) {
        return new BankData(conductance, gasFlow, exponent, value);
    }

    /** Takes the conductance that passes a heat in W in counter-flow, with these kelvins between the fluids at its ends. */
    public BankData passing(double heat, double hotEndDifference, double coldEndDifference) {
        return conductance(heat / Effectiveness.logMean(hotEndDifference, coldEndDifference));
    }
}
