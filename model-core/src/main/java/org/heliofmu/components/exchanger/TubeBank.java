package org.heliofmu.components.exchanger;

/**
 * Level tubes in the shell of a {@link DynamicHeater}, by their geometry. Lengths are in m.
 *
 * @param length of the way through one tube
 * @param bore the inner diameter
 * @param thickness of the wall
 * @param conductivity of the wall, W/(m K)
 * @param heatCapacity of a cubic metre of the wall, J/(m3 K)
 * @param column the number of tubes above each other, whose condensate drips from one to the next
 * @param bottom the height of the lowest tubes above the shell's bottom
 * @param top that of the highest
 */
public record TubeBank(
        int tubes,
        double length,
        double bore,
        double thickness,
        double conductivity,
        double heatCapacity,
        int column,
        double bottom,
        double top) {
    /** Inside the tubes, m3. */
    public double volume() {
        return tubes * length * Math.PI / 4 * bore * bore;
    }

    double outerDiameter() {
        return bore + 2 * thickness;
    }

    double outerArea() {
        return tubes * length * Math.PI * outerDiameter();
    }

    double metalHeatCapacity() {
        return heatCapacity * tubes * length * Math.PI * (bore + thickness) * thickness;
    }
}
