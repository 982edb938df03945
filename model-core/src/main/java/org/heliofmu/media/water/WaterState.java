package org.heliofmu.media.water;

import org.heliofmu.media.FluidState;

/** The state of water or steam. */
public final class WaterState extends FluidState {}
