package org.heliofmu.components.pipe;

/** How a wall stores heat. Temperatures are in K. */
public interface Metal {
    /** J/(kg K). */
    double heatCapacity(double temperature);

    /** The integral of the heat capacity from 273.15 K, J/kg. */
    double energy(double temperature);

    /** For a row of cells of one mass in kg: what each stores, J, and its heat capacity, J/K. */
    default void store(double[] temperatures, double mass, double[] energies, double[] capacities) {
        for (int i = 0; i < temperatures.length; i++) {
            energies[i] = mass * energy(temperatures[i]);
            capacities[i] = mass * heatCapacity(temperatures[i]);
        }
    }
}
