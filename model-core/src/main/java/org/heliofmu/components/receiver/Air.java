package org.heliofmu.components.receiver;

import static org.heliofmu.numerics.Constants.GRAVITY;

/** Dry air as an ideal gas, with Sutherland's laws (White, Viscous Fluid Flow, tables 1-2 and 1-3). In K, Pa and SI. */
final class Air {
    static final double PRANDTL = 0.71;

    private static final double GAS_CONSTANT = 287.05;

    // Each law is factor T^1.5 / (T + offset), and is given by its value at 273 K.
    private static final double ROOT_OF_273 = 16.522711641858304;
    private static final double CONDUCTIVITY_OFFSET = 194;
    private static final double CONDUCTIVITY = 0.0241 * (273 + CONDUCTIVITY_OFFSET) / (273 * ROOT_OF_273);
    private static final double VISCOSITY_OFFSET = 111;
    private static final double VISCOSITY = 1.716e-5 * (273 + VISCOSITY_OFFSET) / (273 * ROOT_OF_273);

    private Air() {}

    static double conductivity(double temperature) {
        return CONDUCTIVITY * temperature * Math.sqrt(temperature) / (temperature + CONDUCTIVITY_OFFSET);
    }

    static double kinematicViscosity(double temperature, double pressure) {
        return VISCOSITY
                * GAS_CONSTANT
                * temperature
                * temperature
                * Math.sqrt(temperature)
                / ((temperature + VISCOSITY_OFFSET) * pressure);
    }

    /** The Rayleigh number for each kelvin of difference across a length in m: g L^3 Pr / (T nu^2), without a root. */
    static double rayleighPerKelvin(double temperature, double pressure, double length) {
        double over = (temperature + VISCOSITY_OFFSET) * pressure;
        double under = VISCOSITY * GAS_CONSTANT * temperature * (temperature * temperature);
        return GRAVITY * PRANDTL * length * length * length * (over * over) / (under * under);
    }
}
