package org.heliofmu.media.gas;

/**
 * A fuel by its analysis as it is fired: each element, the moisture and the ash are shares of the whole mass.
 *
 * @param heatingValue the lower one, J/kg
 * @param heatCapacity J/(kg K)
 * @param temperature at the burner, K
 */
public record Fuel(
        double carbon,
        double hydrogen,
        double oxygen,
        double nitrogen,
        double sulphur,
        double moisture,
        double ash,
        double heatingValue,
        double heatCapacity,
        double temperature) {
    /** Data to be named one by one. The heating value must be given, and the shares that are not nil. */
    public Fuel() {
        this(0, 0, 0, 0, 0, 0, 0, Double.NaN, 2000, 288.15);
    }

    public Fuel carbon(double value) {
        return new Fuel(
                value, hydrogen, oxygen, nitrogen, sulphur, moisture, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel hydrogen(double value) {
        return new Fuel(
                carbon, value, oxygen, nitrogen, sulphur, moisture, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel oxygen(double value) {
        return new Fuel(
                carbon, hydrogen, value, nitrogen, sulphur, moisture, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel nitrogen(double value) {
        return new Fuel(
                carbon, hydrogen, oxygen, value, sulphur, moisture, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel sulphur(double value) {
        return new Fuel(
                carbon, hydrogen, oxygen, nitrogen, value, moisture, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel moisture(double value) {
        return new Fuel(
                carbon, hydrogen, oxygen, nitrogen, sulphur, value, ash, heatingValue, heatCapacity, temperature);
    }

    public Fuel ash(double value) {
        return new Fuel(
                carbon, hydrogen, oxygen, nitrogen, sulphur, moisture, value, heatingValue, heatCapacity, temperature);
    }

    public Fuel heatingValue(double value) {
        return new Fuel(carbon, hydrogen, oxygen, nitrogen, sulphur, moisture, ash, value, heatCapacity, temperature);
    }

    public Fuel heatCapacity(double value) {
        return new Fuel(carbon, hydrogen, oxygen, nitrogen, sulphur, moisture, ash, heatingValue, value, temperature);
    }

    public Fuel temperature(double value) {
        return new Fuel(carbon, hydrogen, oxygen, nitrogen, sulphur, moisture, ash, heatingValue, heatCapacity, value);
    }

    /** Takes the lower heating value of the dry matter, J/kg, once the moisture is given (El Hefni and Bouskela 2019, 8.2.2). */
    public Fuel dryHeatingValue(double value) {
        return heatingValue(value * (1 - moisture) - 2.51e6 * moisture);
    }
}
