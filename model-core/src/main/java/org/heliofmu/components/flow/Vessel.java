package org.heliofmu.components.flow;

/** A volume with one pressure and one temperature, which controls can read and heat can enter. */
public interface Vessel {
    /** Pa. */
    double pressure();

    /** K. */
    double temperature();

    /** The port that takes heat, as energy without mass. */
    FluidPort heatPort();
}
