package org.heliofmu.components.control;

import org.heliofmu.model.Signal;

/**
 * A control law that must know when its loop is switched to manual, because it has a state that must follow or a lag
 * behind the switch. Any other {@link Signal} can serve a loop as it is.
 */
public interface Controller extends Signal {
    /** Takes the loop's switch. From then on the value is what goes to the actuator. */
    void obey(Handover handover);

    /** What the law asks for, ahead of the switch and its offset. */
    double command();

    /** Whether its command is always a step from where the actuator stands, so that a return to automatic needs no help. */
    default boolean commandsFromItsActuator() {
        return false;
    }
}
