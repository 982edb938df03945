package org.heliofmu.plants.tube;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.Internal;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Choices;

/**
 * A model through which water flows, with the variables by which such models chain: flow and enthalpy go downstream,
 * and pressure goes upstream.
 */
@Internal
public abstract class FedModel extends Model {
    protected final Water water = Choices.water(this::structure).continued();

    protected final Input inletFlow;
    protected final Input inletEnthalpy;

    protected final Output outletFlow =
            output("outletFlow", KILOGRAM_PER_SECOND, "Flow out of the outlet; negative if it flows back");
    protected final Output outletEnthalpy = output(
                    "outletEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the fluid that crosses the outlet, either way")
            .nominal(1e6);
    protected final Output outletTemperature =
            output("outletTemperature", KELVIN, "Temperature at the outlet").nominal(500);
    protected final Output inletPressure =
            output("inletPressure", PASCAL, "Pressure at the inlet").nominal(1e6);
    protected final Output storedMass =
            output("storedMass", KILOGRAM, "Mass of water and steam inside").nominal(100);
    protected final Output storedEnergy = output(
                    "storedEnergy", JOULE, "Internal energy of fluid and metal, from 0 degC")
            .nominal(1e9);

    /** Takes the start values in kg/s and J/kg, and the largest flow in either direction. */
    protected FedModel(Settings settings, double flow, double enthalpy, double largestFlow) {
        super(settings);
        inletFlow = input("inletFlow", KILOGRAM_PER_SECOND, flow, "Flow into the inlet; negative to draw fluid out")
                .range(-largestFlow, largestFlow);
        inletEnthalpy = input("inletEnthalpy", JOULE_PER_KILOGRAM, enthalpy, "Enthalpy of the fluid fed to the inlet")
                .range(2.5e4, 4e6);
    }
}
