package org.heliofmu.simulation;

import org.heliofmu.model.StateVector;

/**
 * An event indicator that makes an outside solver renew its Jacobian when a volume has become much softer or stiffer.
 *
 * <p>Where water starts to boil, its compressibility rises a thousandfold. CVODE and its like keep the Jacobian of the
 * liquid, with which their corrections of the pressure are that much too small. The iteration then seems to converge at
 * once, the pressure follows its own extrapolation, and mass is lost at any tolerance. An event restarts the solver.
 */
final class StiffnessWatch {
    /** The change since the last event that asks for the next. Being measured from there, it cannot chatter. */
    private static final double FACTOR = 4;

    /** The least time between two such events, s, for a density whose slope jumps. */
    private static final double PAUSE = 0.01;

    private final StateVector states;
    private final double[] atLastEvent;
    private final double[] now;
    private double lastEvent = Double.NaN;

    StiffnessWatch(StateVector states) {
        this.states = states;
        atLastEvent = new double[states.volumeCount()];
        now = new double[atLastEvent.length];
    }

    /** The next indicator takes the model as it then is. */
    void forget() {
        lastEvent = Double.NaN;
    }

    /** Takes the last evaluation as that of an event. */
    void renew(double time) {
        states.compliances(atLastEvent);
        lastEvent = time;
    }

    /** Of the last evaluation: 1 at an event, and below 0 when the next is due. */
    double indicator(double time) {
        if (Double.isNaN(lastEvent)) {
            renew(time);
        }
        states.compliances(now);
        double least = 1;
        for (int i = 0; i < now.length; i++) {
            double ratio = Math.abs(now[i] / atLastEvent[i]);
            // A comparison passes over the NaN of a volume that is empty.
            double share = Math.min(ratio, 1 / ratio);
            least = share < least ? share : least;
        }
        return Math.max((FACTOR * least - 1) / (FACTOR - 1), Math.min(1, 1 - (time - lastEvent) / PAUSE));
    }
}
