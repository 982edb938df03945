package org.heliofmu.media.liquid;

import org.heliofmu.Internal;

/** A liquid's properties at one temperature, in SI units. Plain fields: it is filled once per cell. */
@Internal
public final class Convective {
    public double density;

    /** By temperature. */
    public double densitySlope;

    public double heatCapacity;
    public double conductivity;

    /** The reciprocal of the dynamic viscosity. */
    public double fluidity;
}
