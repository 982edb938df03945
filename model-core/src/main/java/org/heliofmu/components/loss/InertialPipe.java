package org.heliofmu.components.loss;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * A straight pipe whose fluid has inertia but stores neither mass nor heat (El Hefni and Bouskela 2019, section 13.5):
 * (length / section) dm/dt = dp - static head - friction. The flow is its state, and may stop or reverse. Where inertia
 * does not matter, {@link PressureLoss} is cheaper: it brings no oscillations for the solver to follow.
 */
public final class InertialPipe extends Fitting {
    /** Friction turns linear below the flow that loses this much, Pa, so that a swing dies out. */
    private static final double LAMINAR_DROP = 0.1;

    private final Parameter length;
    private final Parameter frictionFactor;
    private final Parameter rise =
            parameter("rise", METRE, 0, "Height of the outlet above the inlet").range(-1e3, 1e3);
    private final State flow = state("flow", KILOGRAM_PER_SECOND, 0, "Flow; negative if it runs back");

    /** Bore and length in m, and Darcy's factor. */
    public InertialPipe(double bore, double pipeLength, double darcyFactor) {
        super(bore);
        length = parameter("length", METRE, pipeLength, "Length of the pipe").range(1e-2, 1e5);
        frictionFactor =
                parameter("frictionFactor", ONE, darcyFactor, "Darcy factor").range(1e-6, 10);
    }

    /** The same between two ports of water. */
    public InertialPipe(Water water, FluidPort from, FluidPort to, double bore, double pipeLength, double darcyFactor) {
        this(bore, pipeLength, darcyFactor);
        connect(water, from, to);
    }

    @Override
    protected void flows() {
        pass(flow.value(), 1);
    }

    @Override
    protected void equations() {
        double m = flow.value();
        double area = section();
        double timesDensity = frictionFactor.value() * length.value() / (2 * diameter.value() * area * area);
        double resistance = timesDensity / density(m >= 0 ? from : to) + portResistance(m);
        double friction = resistance * m * Math.sqrt(m * m + LAMINAR_DROP / resistance);
        flow.rate(area / length.value() * (drop() - staticHead(rise.value()) - friction));
    }
}
