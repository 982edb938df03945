package org.heliofmu.components.storage;

/** What a store of heat is doing. */
public enum StorageMode {
    /** Next to no oil passes it. */
    IDLE,
    /** Hot oil sends salt from the cold tank to the hot one. */
    CHARGING,
    /** Hot salt heats the oil. */
    DISCHARGING,
    /** The cold tank is down to its heel. */
    FULL,
    /** The hot tank is down to its heel. */
    EMPTY
}
