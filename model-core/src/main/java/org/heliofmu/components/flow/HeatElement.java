package org.heliofmu.components.flow;

/** A part that passes heat into a vessel or out of it. */
public interface HeatElement {
    /** Joins it, once, to its vessel. */
    void connect(Vessel vessel);
}
