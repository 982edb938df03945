package org.heliofmu.plants.common;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KILOGRAM;

import org.heliofmu.Internal;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;

/**
 * What has crossed a model's boundary since the start. With what it stores, these close its balances exactly, which
 * samples of its flows cannot do at long communication steps.
 */
@Internal
public final class Totals extends Component {
    private final State suppliedMass = runningTotal("suppliedMass", KILOGRAM, 1e3, "Mass fed in");
    private final State deliveredMass = runningTotal("deliveredMass", KILOGRAM, 1e3, "Mass that has left");
    private final State suppliedEnergy = runningTotal("suppliedEnergy", JOULE, 1e9, "Enthalpy fed in");
    private final State deliveredEnergy = runningTotal("deliveredEnergy", JOULE, 1e9, "Enthalpy that has left");
    private final State absorbedEnergy = runningTotal("absorbedEnergy", JOULE, 1e9, "Heat taken in");
    private final State lostEnergy = runningTotal("lostEnergy", JOULE, 1e9, "Heat given to the surroundings");

    /** kg/s and W. */
    public void supply(double massFlow, double energyFlow) {
        suppliedMass.rate(massFlow);
        suppliedEnergy.rate(energyFlow);
    }

    /** kg/s and W. */
    public void deliver(double massFlow, double energyFlow) {
        deliveredMass.rate(massFlow);
        deliveredEnergy.rate(energyFlow);
    }

    /** W. */
    public void heat(double absorbed, double lost) {
        absorbedEnergy.rate(absorbed);
        lostEnergy.rate(lost);
    }
}
