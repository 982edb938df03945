package org.heliofmu.components.gas;

import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Species;

/** The gas that leaves a {@link GasPart}. That part fills it anew in each evaluation. */
public final class GasStream {
    private FlueGas gas = new FlueGas();
    private double massFlow;
    private double temperature = FlueGas.DATUM;
    private double enthalpy;

    GasStream() {}

    /** Takes a flow in kg/s, and a temperature in K. */
    public void setAt(FlueGas mixture, double flow, double kelvins) {
        gas = mixture;
        massFlow = flow;
        temperature = kelvins;
        enthalpy = mixture.enthalpy(kelvins);
    }

    /** Takes a flow in kg/s, and an enthalpy in J/kg. */
    public void setWith(FlueGas mixture, double flow, double specificEnthalpy) {
        gas = mixture;
        massFlow = flow;
        temperature = mixture.temperature(specificEnthalpy);
        enthalpy = specificEnthalpy;
    }

    /** Becomes a share of another stream. */
    public void setShareOf(GasStream whole, double share) {
        gas = whole.gas;
        massFlow = share * whole.massFlow;
        temperature = whole.temperature;
        enthalpy = whole.enthalpy;
    }

    /** Its composition and properties, to be read and not changed. */
    public FlueGas gas() {
        return gas;
    }

    /** kg/s; always above 0. */
    public double massFlow() {
        return massFlow;
    }

    /** Of one species, kg/s. */
    public double massFlow(Species species) {
        return massFlow * gas.fraction(species);
    }

    /** K. */
    public double temperature() {
        return temperature;
    }

    /** J/kg. */
    public double enthalpy() {
        return enthalpy;
    }

    /** W. */
    public double energyFlow() {
        return massFlow * enthalpy;
    }

    /** Pressure times specific volume, J/kg. */
    public double flowWork() {
        return gas.gasConstant() * temperature;
    }
}
