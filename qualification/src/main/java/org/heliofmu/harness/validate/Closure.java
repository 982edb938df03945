package org.heliofmu.harness.validate;

import java.util.function.Supplier;
import org.heliofmu.simulation.Simulation;

/** Follows a fired plant through a transient, and keeps the largest gaps in its balances. */
final class Closure {
    private final Simulation run;
    private final double firstMass;
    private final double firstEnergy;
    private double water;
    private double energy;
    private double gas;
    private double carbon;

    /** Starts the run. */
    Closure(Simulation run) {
        this.run = run;
        run.start();
        firstMass = run.get("storedMass");
        firstEnergy = run.get("storedEnergy");
    }

    /** Runs on to a time in s, and enters the outputs there. */
    void advanceTo(double time) {
        run.advanceTo(time);
        double stored = run.get("storedEnergy") - firstEnergy;
        double gained = run.get("absorbedEnergy") + run.get("auxiliaryEnergy");
        double given = run.get("electricalEnergy") + run.get("lostEnergy");
        water = Math.max(water, Math.abs(run.get("storedMass") / firstMass - 1));
        energy = Math.max(energy, Math.abs(gained - given - stored) / Math.max(gained, given));
        gas = Math.max(gas, Math.abs(run.get("deliveredGasMass") / run.get("suppliedGasMass") - 1));
        carbon = Math.max(carbon, Math.abs(run.get("deliveredCarbon") / run.get("suppliedCarbon") - 1));
    }

    /** Adds a case for each balance of a transient. */
    static void list(Cases cases, String transientName, Supplier<Closure> closure) {
        Cases.From own = cases.invariants();
        Expected closed = Expected.atMost(0.1);
        own.add(
                transientName + ": largest gap in the water's mass",
                "% of that stored",
                closed,
                () -> 100 * closure.get().water);
        own.add(
                transientName + ": largest gap in the energy",
                "% of that turned over",
                closed,
                () -> 100 * closure.get().energy);
        own.add(
                        transientName + ": largest gap in the carbon",
                        "% of that fired",
                        closed,
                        () -> 100 * closure.get().carbon)
                .requires("That in the mass of air, fuel, gas and ash", closed, () -> 100 * closure.get().gas);
    }
}
