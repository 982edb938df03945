package org.heliofmu.components.condenser;

import org.heliofmu.model.Signal;

/**
 * Water that passes once through a condenser's tubes, which store none of its heat. The direction makes no difference.
 *
 * @param flow kg/s
 * @param enthalpy of the supply, J/kg
 * @param pressure in the tubes, Pa
 */
public record CoolingWater(Signal flow, Signal enthalpy, Signal pressure) {
    /** A tower's fans stop before its water gets colder than this, degC. */
    private static final double COLDEST_CELSIUS = 10;

    /** J/(kg K): the means from 0 degC to a tower's water, and to a river's. */
    private static final double HEAT_CAPACITY = 4186;

    private static final double COLD_HEAT_CAPACITY = 4190;
    private static final double PRESSURE = 2e5;

    /** A flow in kg/s at a temperature in K and at 1 bar, from a river or the sea. */
    public static CoolingWater at(Signal flow, Signal temperature) {
        return new CoolingWater(flow, () -> COLD_HEAT_CAPACITY * (temperature.value() - 273.15), () -> 1e5);
    }

    /** A flow in kg/s from a wet tower, which cools it to the air's temperature in K but not below 10 degC. */
    public static CoolingWater fromTower(Signal flow, Signal air) {
        return new CoolingWater(
                flow, () -> HEAT_CAPACITY * Math.max(COLDEST_CELSIUS, air.value() - 273.15), () -> PRESSURE);
    }
}
