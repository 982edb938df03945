package org.heliofmu.media.water;

/** One basic equation of IAPWS-IF97 (release R7-97, revised 2012), with its properties at the last point asked. */
abstract class Region {
    /** J/(kg K); equation 1. */
    static final double GAS_CONSTANT = 461.526;

    double pressure;
    double temperature;
    double density;
    double enthalpy;
    double isobaricHeatCapacity;
    double isochoricHeatCapacity;

    /** Derivative of density by pressure at constant temperature. */
    double isothermalDensitySlope;

    /** Derivative of density by temperature at constant pressure. */
    double isobaricDensitySlope;

    /** At constant enthalpy. */
    double densityByPressure;

    /** At constant pressure. */
    double densityByEnthalpy;

    /** Apart from the other properties, because it alone needs a logarithm. */
    abstract double entropy();

    /** Derivative of enthalpy by pressure at constant temperature. */
    double isothermalEnthalpySlope() {
        return (1 + temperature * isobaricDensitySlope / density) / density;
    }

    /** The point whose transport properties hold here: this one, or where IF97 ends on the way to it. */
    Region inRange() {
        return this;
    }
}
