package org.heliofmu.harness.validate;

import org.heliofmu.simulation.Simulation;

/** What the cases of the whole plants reckon alike. */
final class PlantChecks {
    private PlantChecks() {}

    /** One of the plant's running totals of energy, in % of what it has absorbed. */
    static double share(Simulation plant, String total) {
        return 100 * plant.get(total) / plant.get("absorbedEnergy");
    }

    /** The energy that has come in and is neither gone nor stored, in % of what has been absorbed. */
    static double imbalance(Simulation plant, double storedAtStart) {
        double absorbed = plant.get("absorbedEnergy");
        double gone = plant.get("electricalEnergy") + plant.get("lostEnergy");
        double gained = plant.get("storedEnergy") - storedAtStart;
        return 100 * (absorbed + plant.get("auxiliaryEnergy") - gone - gained) / absorbed;
    }

    /** Starts the plant anew, lets the grid fall to 49.8 Hz, and gives the rise of its power after this time, kW. */
    static double riseInDip(Simulation plant, double dni, double setpoint, double seconds) {
        plant.reset();
        plant.set("dni", dni);
        plant.set("powerSetpoint", setpoint);
        plant.start();
        double before = plant.get("electricalPower");
        plant.set("gridFrequency", 49.8);
        plant.advanceTo(seconds);
        return (plant.get("electricalPower") - before) / 1e3;
    }
}
