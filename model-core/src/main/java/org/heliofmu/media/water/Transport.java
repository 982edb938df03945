package org.heliofmu.media.water;

import org.heliofmu.media.FluidTransport;

/** The transport properties of one phase of water. */
public final class Transport extends FluidTransport {}
