package org.heliofmu.harness.step;

import org.heliofmu.harness.Listener;

/** A source of fresh steppers of one model. */
@FunctionalInterface
public interface Steppers {
    /** The caller closes the stepper before it opens the next. The model's warnings go to the listener. */
    Stepper open(Listener listener);
}
