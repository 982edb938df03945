package org.heliofmu.plants.tube;

import org.heliofmu.Internal;

/** A flow in kg/s with its enthalpy in J/kg, as the guess of a steady state follows it along a loop. */
@Internal
public final class Stream {
    public double flow;
    public double enthalpy;

    public Stream(double enthalpy) {
        this.enthalpy = enthalpy;
    }

    /** Mixes another in, unless that does not flow. */
    public void join(double otherFlow, double otherEnthalpy) {
        if (otherFlow > 0) {
            flow += otherFlow;
            enthalpy += otherFlow / flow * (otherEnthalpy - enthalpy);
        }
    }
}
