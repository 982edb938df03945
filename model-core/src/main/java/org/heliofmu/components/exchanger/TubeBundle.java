package org.heliofmu.components.exchanger;

/**
 * Equal steel tubes side by side. The steel is that of El Hefni and Bouskela's plants: 7800 kg/m3 and 1000 J/(kg K), which
 * is well above the real one's heat capacity and so leaves room for fins and headers.
 *
 * @param length of each, m
 * @param bore m
 * @param outside diameter, m
 */
public record TubeBundle(int count, double length, double bore, double outside) {
    /** J/(m3 K). */
    private static final double STEEL = 7800 * 1000.0;

    /** Open to the flow, m2. */
    public double flowArea() {
        return count * Math.PI / 4 * bore * bore;
    }

    /** Within the tubes, m3. */
    public double volume() {
        return flowArea() * length;
    }

    /** Of the steel, J/K. */
    public double heatCapacity() {
        return STEEL * count * length * Math.PI / 4 * (outside * outside - bore * bore);
    }
}
