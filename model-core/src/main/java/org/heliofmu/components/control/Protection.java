package org.heliofmu.components.control;

import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * A device that acts only at a limit, such as a safety valve or a cut-out, and warns once in a run that it has. It acts
 * gradually, within a band, and lets go again by itself. Until it first acts it has no effect at all.
 */
public final class Protection extends Component {
    /**
     * What is left of its action outside the band, once it has warned. A model's sparsity is found by probing it near its
     * start with every mode, and this shows the probe what the action depends on.
     */
    private static final double TRACE = 1e-9;

    private final Signal depth;
    private final Flag acted;
    private final Event acts;

    /** Takes the warning's name and message, and how far the band is entered: 0 where it begins and 1 where it ends. */
    public Protection(String name, String message, Signal depth) {
        this.depth = depth;
        acted = warning(name, message);
        acts = event(message);
    }

    /** Of a cut-out: rises from 0 to 1 across the band. */
    public double share() {
        double x = depth.value();
        return Smooth.step(x - 0.5, 1) + trace(x);
    }

    /** Of a relief: the same, but it goes on rising beyond the band. */
    public double opening() {
        double x = depth.value();
        return 2 * Smooth.positivePart(x - 0.5, 0.5) + trace(x);
    }

    private double trace(double x) {
        return acted.value() && x < 0 ? TRACE * x / (x - 1) : 0;
    }

    @Override
    protected void equations() {
        acts.indicator(acted.value() ? 1 : depth.value());
    }

    @Override
    protected void update() {
        acted.set(acts.isPositive());
    }
}
