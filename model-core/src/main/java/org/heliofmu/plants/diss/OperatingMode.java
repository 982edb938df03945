package org.heliofmu.plants.diss;

import org.heliofmu.Internal;

/** The three ways to run a direct-steam loop (Bonilla et al. 2013, section 3.5.1). */
@Internal
public enum OperatingMode {
    /** All the feed enters at the inlet. */
    ONCE_THROUGH,

    /** Shares of the feed enter along the evaporator. */
    INJECTION,

    /** A separator follows the evaporator, and a pump returns its water to the inlet. */
    RECIRCULATION
}
