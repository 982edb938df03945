package org.heliofmu.components.vessel;

/**
 * An upright tank, and how a run begins.
 *
 * @param area of its cross-section, m2
 * @param height of its rim, m
 * @param level at the start, m
 * @param temperature at the start, K
 */
public record TankData(double area, double height, double level, double temperature) {
    /** Data to be named one by one. */
    public TankData() {
        this(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public TankData area(double value) {
        return new TankData(value, height, level, temperature);
    }

    public TankData height(double value) {
        return new TankData(area, value, level, temperature);
    }

    public TankData level(double value) {
        return new TankData(area, height, value, temperature);
    }

    public TankData temperature(double value) {
        return new TankData(area, height, level, value);
    }
}
