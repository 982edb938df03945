package org.heliofmu.rig;

import java.util.List;
import org.heliofmu.simulation.Simulation;

/**
 * How well a started model closes its balances, by its outputs {@code storedMass} and {@code storedEnergy} and the running
 * totals that it has. An error is a share of what was stored at first plus what has left.
 */
public final class Balances {
    private static final List<String> MASS_IN = List.of("suppliedMass");
    private static final List<String> MASS_OUT = List.of("deliveredMass");
    private static final List<String> ENERGY_IN = List.of("suppliedEnergy", "absorbedEnergy", "auxiliaryEnergy");
    private static final List<String> USEFUL_OUT = List.of("deliveredEnergy", "electricalEnergy", "shaftEnergy");
    private static final List<String> LOST = List.of("lostEnergy");

    private final Simulation run;
    private final double firstMass;
    private final double firstEnergy;

    /** At the start of a run. */
    public Balances(Simulation run) {
        this.run = run;
        firstMass = run.get("storedMass");
        firstEnergy = run.get("storedEnergy");
    }

    /** The share of the mass that has been made or lost. */
    public double massError() {
        double gained = sum(MASS_IN) - sum(MASS_OUT);
        return Math.abs(run.get("storedMass") - firstMass - gained) / (firstMass + Math.abs(sum(MASS_OUT)));
    }

    /** The share of the energy that has been made or lost. */
    public double energyError() {
        double gained = sum(ENERGY_IN) - sum(LOST) - sum(USEFUL_OUT);
        return Math.abs(run.get("storedEnergy") - firstEnergy - gained) / (firstEnergy + Math.abs(sum(USEFUL_OUT)));
    }

    private double sum(List<String> totals) {
        double sum = 0;
        for (String name : totals) {
            sum += run.assembly().find(name).map(run::get).orElse(0.0);
        }
        return sum;
    }
}
