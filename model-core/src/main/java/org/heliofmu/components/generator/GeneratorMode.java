package org.heliofmu.components.generator;

/** What a turbine and its generator are doing, in the order of a day and then of a disturbance. */
public enum GeneratorMode {
    /** The valve is shut and the rotor runs down or rests, for lack of steam or of a power set point. */
    NIGHT,
    /** A little steam runs the rotor up. */
    STARTING,
    /** The rotor creeps up on the grid's speed. */
    SYNCHRONISING,
    /** The breaker is closed, and the governor follows its set point. */
    ON_LINE,
    /** The load is run down, until the breaker opens. */
    STOPPING,
    /** The breaker has opened under load, and the valves shut as fast as they can. */
    REJECTING,
    /** The breaker is held open, and the governor holds the rotor's speed. */
    NO_LOAD,
    /** The valves are shut and the breaker is open, until the cause has gone and a delay has passed. */
    TRIPPED
}
