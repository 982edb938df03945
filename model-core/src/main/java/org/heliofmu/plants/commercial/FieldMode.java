package org.heliofmu.plants.commercial;

import org.heliofmu.Internal;

/** What a solar field is doing, in the order of a day. */
@Internal
public enum FieldMode {
    /** No sunlight reaches the receivers, and the oil circulates. */
    STOWED,
    /** The same, while heat tracing keeps the oil warm. */
    FREEZE_PROTECTION,
    /** The sun heats the circulating oil, which is too cold to be delivered. */
    WARMING,
    /** Block and store take the oil as far as they can. */
    DELIVERING,
    /** The same, while mirrors are turned away because the flow is at its largest or the store is full. */
    DEFOCUSED
}
