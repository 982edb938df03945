package org.heliofmu.components.flow;

import org.heliofmu.media.Medium;
import org.jspecify.annotations.Nullable;

/** A part that carries fluid from one volume to another and stores none: a valve, a loss, a pump or a turbine. */
public interface Element extends LinePart {
    /** Joins it, once, to the ports before and behind it. A line does this when its model is assembled. */
    void connect(Medium medium, FluidPort from, FluidPort to);

    /** From the first port to the second, kg/s. */
    double massFlow();

    /** Tells the ports what it was designed for, if it knows, as a first guess for their volumes. */
    default void expectAt(FluidPort from, FluidPort to) {}

    /** Null, unless it sets no flow itself but carries that of its circuit. */
    default @Nullable Conduit conduit() {
        return null;
    }
}
