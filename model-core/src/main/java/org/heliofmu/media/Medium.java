package org.heliofmu.media;

/**
 * A fluid, by its pressure in Pa and its specific enthalpy in J/kg. Results go into a holder that the caller owns, so no
 * call allocates. Outside its range a medium throws {@link org.heliofmu.numerics.OutOfRangeException}.
 */
public interface Medium {
    /** Its name in a sentence. Two media of one title may be joined. */
    String title();

    /** The equilibrium state. */
    void state(double pressure, double enthalpy, FluidState result);

    /** Viscosity, conductivity and heat capacity. */
    void transport(double pressure, double enthalpy, FluidTransport result);

    /** The enthalpy at a temperature in K. */
    double enthalpy(double pressure, double temperature);
}
