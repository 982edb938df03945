package org.heliofmu.components.combustion;

import org.heliofmu.components.gas.GasPart;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;

/** A part of a line of gas in which a {@link Burner} adds a fuel. What the fuel brings counts as absorbed. */
public abstract class FiredPart extends GasPart {
    final Burner burner;

    private final Actuator fuelFlow = Actuator.required(this, "fuel flow");

    FiredPart(Fuel fuel) {
        burner = add("fuel", new Burner(fuel, fuelFlow));
    }

    /** kg/s. */
    public final Actuator fuelFlow() {
        return fuelFlow;
    }

    /** With the air ratio and the heating value. */
    public final Burner burner() {
        return burner;
    }

    /** Of water that is injected, kg/s. */
    double injectedFlow() {
        return 0;
    }

    /** The inlet's pressure, Pa, for a loss of so many velocity heads in a cross-section of so many m2. */
    final double pressureBeforeHeads(double heads, double section) {
        double mean = (entering().massFlow() + leaving().massFlow()) / 2;
        return pressureBeforeLoss(heads / (2 * section * section), mean);
    }

    /** What it gives to the surroundings other than with its gas, W. */
    abstract double heatLoss();

    @Override
    public void account(Accounts accounts) {
        burner.account(accounts);
        accounts.lose(heatLoss());
    }
}
