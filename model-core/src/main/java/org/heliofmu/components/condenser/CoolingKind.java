package org.heliofmu.components.condenser;

/** Where a condenser's heat goes. */
public enum CoolingKind {
    /** Fans blow air through the condenser, which follows the air's temperature. */
    DRY,
    /** Water carries the heat to a tower and evaporates there, so the condenser follows the wet bulb. */
    WET
}
