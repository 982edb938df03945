package org.heliofmu.media.water;

/** A region given by its Gibbs energy over RT, gamma, in reduced pressure pi and inverse reduced temperature tau. */
abstract class GibbsRegion extends Region {
    /** Moves to a pressure and a temperature. */
    abstract void evaluate(double p, double t);

    /** The backward equation T(p, h), which gives a first guess. */
    abstract double backwardTemperature(double p, double h);

    /** Tables 3 and 12. Each derivative of gamma comes times its variables: gpt is pi tau d2gamma/(dpi dtau). */
    final void setProperties(double p, double t, double gp, double gt, double gpp, double gpt, double gtt) {
        double rt = GAS_CONSTANT * t;
        double perGp = 1 / gp;
        double expansion = (gp - gpt) * perGp;
        pressure = p;
        temperature = t;
        density = p * perGp / rt;
        enthalpy = rt * gt;
        isobaricHeatCapacity = -GAS_CONSTANT * gtt;
        isochoricHeatCapacity = isobaricHeatCapacity + GAS_CONSTANT * (gp - gpt) * (gp - gpt) / gpp;
        isothermalDensitySlope = -gpp * perGp * perGp / rt;
        isobaricDensitySlope = -density * expansion / t;
        densityByEnthalpy = isobaricDensitySlope / isobaricHeatCapacity;
        densityByPressure = isothermalDensitySlope - densityByEnthalpy * (1 - expansion) / density;
    }
}
