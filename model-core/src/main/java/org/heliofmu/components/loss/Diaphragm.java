package org.heliofmu.components.loss;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;

/**
 * A thin, sharp-edged orifice in turbulent flow, either way. It loses ((1.707 - aperture) / aperture)^2 velocity heads:
 * Idelchik's law as El Hefni and Bouskela (2019, section 13.7) give it.
 */
public final class Diaphragm extends Fitting {
    private final Parameter aperture;

    /** A bore in m, and the share of its section that is open. */
    public Diaphragm(double bore, double openShare) {
        super(bore);
        aperture = parameter("aperture", ONE, openShare, "Open share of the pipe's section")
                .range(1e-4, 1);
    }

    /** The same between two ports of water. */
    public Diaphragm(Water water, FluidPort from, FluidPort to, double bore, double openShare) {
        this(bore, openShare);
        connect(water, from, to);
    }

    @Override
    protected void flows() {
        double root = (1.707 - aperture.value()) / aperture.value();
        pass(flowLosing(root * root), 1);
    }
}
