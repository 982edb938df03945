package org.heliofmu.fmi.slave;

import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Simulation;

/**
 * When an instance finds its steady start. That is on leaving initialisation mode, but for OpenModelica's importFMU. It
 * sends the parameters only afterwards, so the start waits until it is needed. It may send the inputs later still, and it
 * reads no derivative before the first event, which it makes by itself only in a run from time 0. So an indicator makes an
 * event an instant after the start, and there the start is found again.
 */
final class Start {
    /** Seconds, or a share of a start time that is larger than 1 s. */
    private static final double INSTANT = 1e-9;

    /** A first event later than so many instants is no longer part of the start. */
    private static final double LATEST = 1000;

    private final Simulation simulation;
    private final UnwiredInputs unwired;
    private final boolean late;
    private boolean waiting;
    private boolean repeating;
    private double time;

    Start(Simulation simulation, UnwiredInputs unwired, boolean late) {
        this.simulation = simulation;
        this.unwired = unwired;
        this.late = late;
    }

    void endInitialization() {
        time = simulation.time();
        waiting = late;
        repeating = late;
        if (!late) {
            find();
        }
    }

    boolean isWaiting() {
        return waiting;
    }

    void endWaiting() {
        waiting = false;
        find();
    }

    /** The number of event indicators that it adds to the model's. */
    int indicatorCount() {
        return late ? 1 : 0;
    }

    /** Passes zero an instant after the start. */
    double indicator() {
        return (simulation.time() - time) / (INSTANT * Math.max(1, Math.abs(time))) - 1;
    }

    /** At an event. Says whether the start was found again. */
    boolean repeatIfDue() {
        boolean due = repeating && indicator() < LATEST;
        repeating = false;
        if (due) {
            simulation.reopen();
            find();
        }
        return due;
    }

    /** For an instance that has been reset or restored. */
    void forget() {
        waiting = false;
        repeating = false;
    }

    private void find() {
        try {
            simulation.start();
        } catch (SolverException e) {
            throw unwired.explain(e);
        }
    }
}
