package org.heliofmu.media;

/** What heat-transfer and friction correlations need to know of one phase. */
public class FluidTransport {
    /** Dynamic viscosity, Pa s. */
    public double viscosity;

    /** Thermal conductivity, W/(m K). */
    public double conductivity;

    /** At constant pressure, J/(kg K). */
    public double heatCapacity;
}
