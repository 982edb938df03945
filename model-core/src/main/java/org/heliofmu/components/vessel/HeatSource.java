package org.heliofmu.components.vessel;

import org.heliofmu.model.Accounts;
import org.heliofmu.model.Signal;

/** A given flow of heat into a vessel, from outside the model. */
public final class HeatSource extends VesselHeat {
    private final Signal power;

    /** The heat is in W. */
    public HeatSource(Signal power) {
        this.power = power;
    }

    @Override
    double heatFlow() {
        return power.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(power.value());
    }
}
