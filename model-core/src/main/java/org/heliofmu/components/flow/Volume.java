package org.heliofmu.components.flow;

/** A place that holds fluid, with a port for each way. In a well-mixed volume the two are the same. */
public interface Volume extends LinePart {
    /** Where forward flow enters. */
    FluidPort inlet();

    /** Where forward flow leaves. */
    FluidPort outlet();

    /** A way through several parts, which a subsystem shows to its owner as one. */
    static Volume between(FluidPort inlet, FluidPort outlet) {
        return new Volume() {
            @Override
            public FluidPort inlet() {
                return inlet;
            }

            @Override
            public FluidPort outlet() {
                return outlet;
            }
        };
    }
}
