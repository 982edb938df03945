package org.heliofmu.media.water;

import org.heliofmu.numerics.Elementary;

/** A phase continued along its isobar from the present point of a region, at a constant heat capacity. */
final class Extension extends Region {
    private final Region edge;
    private final boolean gas;

    /** A gas expands as an ideal one, and anything else keeps the density of the edge. The capacity is in J/(kg K). */
    Extension(Region edge, double heatCapacity, boolean gas) {
        this.edge = edge;
        this.gas = gas;
        isobaricHeatCapacity = heatCapacity;
    }

    Extension at(Caloric given, double value) {
        double excess = (value - given.of(edge)) / isobaricHeatCapacity;
        return at(given == Caloric.ENTHALPY ? edge.temperature + excess : edge.temperature * Elementary.exp(excess));
    }

    Extension at(double t) {
        double ratio = gas ? edge.temperature / t : 1;
        pressure = edge.pressure;
        temperature = t;
        enthalpy = edge.enthalpy + isobaricHeatCapacity * (t - edge.temperature);
        density = ratio * edge.density;
        isothermalDensitySlope = ratio * edge.isothermalDensitySlope;
        isobaricDensitySlope = gas ? -density / t : 0;
        densityByEnthalpy = isobaricDensitySlope / isobaricHeatCapacity;
        densityByPressure = isothermalDensitySlope - densityByEnthalpy * isothermalEnthalpySlope();
        return this;
    }

    @Override
    double entropy() {
        return edge.entropy() + isobaricHeatCapacity * Elementary.log(temperature / edge.temperature);
    }

    @Override
    double isothermalEnthalpySlope() {
        return edge.isothermalEnthalpySlope();
    }

    @Override
    Region inRange() {
        return edge.inRange();
    }
}
