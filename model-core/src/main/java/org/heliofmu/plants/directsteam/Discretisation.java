package org.heliofmu.plants.directsteam;

import org.heliofmu.Internal;

/** How the tubes of a direct-steam field are modelled. */
@Internal
public enum Discretisation {
    /** Cells of fixed length. */
    FINITE_VOLUMES,

    /** One zone for each phase. */
    MOVING_BOUNDARIES
}
