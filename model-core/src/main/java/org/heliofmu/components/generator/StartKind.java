package org.heliofmu.components.generator;

/** How far a turbine had cooled when its last start began. */
public enum StartKind {
    /** It had rested for less than 8 h. */
    HOT,
    /** It had rested for less than 48 h. */
    WARM,
    /** It had rested for longer. */
    COLD
}
