package org.heliofmu.media.water;

import org.heliofmu.media.FluidState;
import org.heliofmu.media.FluidTransport;
import org.heliofmu.media.Medium;

/**
 * Properties of water and steam in SI units: pressure in Pa, specific enthalpy in J/kg, temperature in K.
 *
 * <p>Results go into a holder that the caller owns, so no call allocates. An instance may keep scratch space and belongs
 * to one model. Every method throws {@link org.heliofmu.numerics.OutOfRangeException} outside IAPWS-IF97,
 * unless the instance is {@link WaterProperties#continued()}.
 */
public interface Water extends Medium {
    /** Pa. */
    double CRITICAL_PRESSURE = 22.064e6;

    /** K. */
    double CRITICAL_TEMPERATURE = 647.096;

    /** kg/m3. */
    double CRITICAL_DENSITY = 322;

    /** The equilibrium state at a pressure and an enthalpy. */
    void state(double pressure, double enthalpy, WaterState result);

    /** Both saturated phases at a pressure below the critical one. */
    void saturation(double pressure, Saturation result);

    /** Enthalpy of liquid at or below the saturation temperature, and of steam above it. Not for hot paths. */
    @Override
    double enthalpy(double pressure, double temperature);

    /** Specific entropy, J/(kg K). */
    double entropy(double pressure, double enthalpy);

    /** The inverse of {@link #entropy}: where an isentropic expansion or compression to this pressure ends. */
    double enthalpyAtEntropy(double pressure, double entropy);

    /**
     * Viscosity, conductivity and heat capacity of a single phase. Between the saturation lines they are those of the
     * nearer saturated phase, and so jump at a quality of one half.
     */
    void transport(double pressure, double enthalpy, Transport result);

    /** The same for both saturated phases, with the surface tension, at a pressure below the critical one. */
    void saturatedTransport(double pressure, SaturatedTransport result);

    /** The heat capacity of {@link #transport} alone, J/(kg K), which may be faster. The scratch may be overwritten. */
    default double heatCapacity(double pressure, double enthalpy, Transport scratch) {
        transport(pressure, enthalpy, scratch);
        return scratch.heatCapacity;
    }

    @Override
    default String title() {
        return "water";
    }

    /** Allocates, unless the holder is a {@link WaterState}, which any medium can fill. */
    @Override
    default void state(double pressure, double enthalpy, FluidState result) {
        WaterState own = result instanceof WaterState fitting ? fitting : new WaterState();
        state(pressure, enthalpy, own);
        result.temperature = own.temperature;
        result.density = own.density;
        result.densityByPressure = own.densityByPressure;
        result.densityByEnthalpy = own.densityByEnthalpy;
        result.quality = own.quality;
    }

    /** Allocates, unless the holder is a {@link Transport}, which any medium can fill. */
    @Override
    default void transport(double pressure, double enthalpy, FluidTransport result) {
        Transport own = result instanceof Transport fitting ? fitting : new Transport();
        transport(pressure, enthalpy, own);
        result.viscosity = own.viscosity;
        result.conductivity = own.conductivity;
        result.heatCapacity = own.heatCapacity;
    }
}
