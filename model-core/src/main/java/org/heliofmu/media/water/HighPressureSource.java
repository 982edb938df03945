package org.heliofmu.media.water;

/**
 * The functions that the nodes of {@link HighPressureLayout} are fitted to: IF97's single phase, continued beneath the
 * saturation lines. Each node and its neighbourhood come from one region, so that no slope is taken across a step.
 */
final class HighPressureSource {
    private final Region1 liquid = new Region1();
    private final Region2 steam = new Region2();
    private final Region3 dense = new Region3();
    private final Transport transport = new Transport();

    /** The functions around a node, in their order. The density is the whole one. */
    TableFit.Sampled around(double p, double h) {
        liquid.evaluate(p, Isobar.HOTTEST_LIQUID);
        steam.evaluate(p, Region2.boundaryTemperature(p));
        if (h <= liquid.enthalpy || h >= steam.enthalpy) {
            GibbsRegion region = h <= liquid.enthalpy ? liquid : steam;
            double guess = TableSource.solve(region, p, h, region.temperature).temperature;
            return (x, y) -> functions(x, TableSource.solve(region, x, y, guess));
        }
        double share = (h - liquid.enthalpy) / (steam.enthalpy - liquid.enthalpy);
        double volume = (1 - share) / liquid.density + share / steam.density;
        dense.evaluate(1 / volume, Math.max(steam.temperature, liquid.temperature));
        return (x, y) -> {
            dense.solve(x, Caloric.ENTHALPY, y, dense.density, dense.temperature);
            return functions(x, dense);
        };
    }

    private double[] functions(double p, Region point) {
        // Heat capacity and compressibility pass through infinity together, at the critical point and beneath the
        // lines.
        double perHeatCapacity = 1 / point.isobaricHeatCapacity;
        double heatCapacity = HighPressureLayout.heatCapacity(Math.abs(perHeatCapacity));
        point.isothermalDensitySlope *= perHeatCapacity * heatCapacity;
        point.isobaricHeatCapacity = heatCapacity;
        TransportEquations.evaluate(point, transport);
        return new double[] {
            point.temperature,
            point.density,
            1 / transport.viscosity,
            transport.conductivity - HighPressureLayout.criticalConductivity(p, heatCapacity),
            perHeatCapacity,
            point.entropy()
        };
    }
}
