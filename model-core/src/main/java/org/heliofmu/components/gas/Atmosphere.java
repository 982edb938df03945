package org.heliofmu.components.gas;

import org.heliofmu.model.Signal;

/**
 * The air around a plant.
 *
 * @param temperature K
 * @param pressure Pa
 * @param relativeHumidity from 0 to 1
 */
public record Atmosphere(Signal temperature, Signal pressure, Signal relativeHumidity) {}
