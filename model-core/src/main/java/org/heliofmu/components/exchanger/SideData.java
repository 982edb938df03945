package org.heliofmu.components.exchanger;

import org.heliofmu.media.water.Water;

/** The design point of one side of an exchanger, whose line gives it its flow or its pressures. */
public sealed interface SideData permits LiquidSideData, ThroughSideData, WaterSideData {
    /** For one new side. A liquid ignores the water. */
    Stream stream(Water water);
}
