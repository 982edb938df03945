package org.heliofmu.components.generator;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * The motion of a turbine's rotor. Speeds and energies are shares of those at the nominal frequency, and loads are shares
 * of the rating. Its variables are declared by the {@link Generator}, because saved states of format 1 have them among
 * those of the sequence.
 */
final class Rotor {
    /** The friction at full speed, and the most that speeds the rotor up beyond that. */
    private static final double FRICTION = 0.01;

    private static final double RUN_UP = 0.01;
    /** Load for each share of the energy that is missing. */
    private static final double SPEED_GAIN = 0.1;

    /** Of the energy at the grid's speed: where synchronising begins, and the aim, which is a little fast. */
    private static final double NEARLY_SYNCHRONOUS = 0.9;

    private static final double AIM = 1.01;
    private static final double PULL_IN_SECONDS = 1;

    private final State energy;
    private final Parameter inertiaConstant;
    private final Signal frequency;
    private final Parameter nominalFrequency;

    Rotor(State energy, Parameter inertiaConstant, Signal frequency, Parameter nominalFrequency) {
        this.energy = energy;
        this.inertiaConstant = inertiaConstant;
        this.frequency = frequency;
        this.nominalFrequency = nominalFrequency;
    }

    void setAtRest() {
        energy.set(0);
    }

    void setSynchronous() {
        energy.set(synchronousEnergy());
    }

    /** Gives the rate of a rotor that turns with the grid. */
    void followGrid() {
        energy.rate((synchronousEnergy() - energy.value()) / PULL_IN_SECONDS);
    }

    /** Gives the rate of one that turns freely. */
    void driveWith(double load) {
        energy.rate((load - FRICTION * energy.value()) / inertiaConstant.value());
    }

    /** The load that brings a free rotor a little above the grid's speed. */
    double holdingLoad() {
        double aim = AIM * synchronousEnergy();
        return FRICTION * aim + Limiter.limit(SPEED_GAIN * (aim - energy.value()), -RUN_UP, RUN_UP);
    }

    double freeSpeed() {
        return Math.sqrt(Math.max(0, energy.value()));
    }

    double gridSpeed() {
        return frequency.value() / nominalFrequency.value();
    }

    /** Positive above this speed. An external rotor has the grid's. */
    double above(double speed, boolean external) {
        return (external ? synchronousEnergy() : energy.value()) - speed * speed;
    }

    /** Positive once the run-up is done. */
    double nearlySynchronous() {
        return energy.value() - NEARLY_SYNCHRONOUS * synchronousEnergy();
    }

    /** Positive once it has caught up with the grid. */
    double synchronous() {
        return energy.value() - synchronousEnergy();
    }

    /** Positive once it has come down from an overspeed. */
    double caught() {
        return AIM * AIM * synchronousEnergy() - energy.value();
    }

    private double synchronousEnergy() {
        return gridSpeed() * gridSpeed();
    }
}
