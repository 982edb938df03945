package org.heliofmu.components.flow;

/**
 * A part that takes its whole stream, with its flow and its composition, from the part before it in a line. Such a stream
 * runs one way, and nothing stores it: the gas of a fired plant.
 */
public interface StreamPart extends Volume {
    /** Joins it to the outlet before it. A line does this when its model is assembled. */
    void follow(FluidPort upstream);
}
