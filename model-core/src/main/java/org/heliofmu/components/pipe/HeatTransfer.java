package org.heliofmu.components.pipe;

import org.heliofmu.model.Component;

/** How heat passes between a tube's wall and the water in it. Coefficients are in W/(m2 K). */
public abstract class HeatTransfer extends Component {
    /** For subclasses. */
    protected HeatTransfer() {}

    /**
     * At a quality that is below 0 in subcooled water and above 1 in superheated steam. If it {@link #followsFlow()},
     * and near the critical pressure, this is only a typical value, for guesses.
     */
    public abstract double at(double quality);

    /** At a place of the tube. */
    public abstract double at(Station place);

    /** Whether the fluid's state alone does not tell the coefficient. */
    public abstract boolean followsFlow();
}
