package org.heliofmu.plants.tube;

import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.Internal;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;

/** A model that is fed with water or steam and discharges against a given pressure. */
@Internal
public abstract class WaterModel extends FedModel {
    protected final Input outletPressure;

    /** Takes the start values in kg/s, J/kg and Pa, and the largest flow in either direction. */
    protected WaterModel(Settings settings, double flow, double enthalpy, double pressure, double largestFlow) {
        super(settings, flow, enthalpy, largestFlow);
        outletPressure = input("outletPressure", PASCAL, pressure, "Pressure beyond the outlet")
                .range(1e5, 15e6);
    }
}
