package org.heliofmu.network;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.Medium;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/** One arrow of a line: from a port to the next, through an element or directly. */
record Link(Medium medium, FluidPort from, @Nullable Element element, FluidPort to) {
    /** Whether its flow follows from what lies in it, and not from its neighbours. */
    boolean setsFlow() {
        return element != null && element.conduit() == null;
    }

    /** The name of an element, or of the volume that a part of a line stands for. */
    static String nameOf(Object part) {
        if (part instanceof Component component) {
            return Parts.nameOf(component);
        }
        return part instanceof Volume volume
                ? volume.inlet().toString()
                : part.getClass().getSimpleName();
    }
}
