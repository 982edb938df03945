package org.example;

import org.heliofmu.model.Event;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;

/** A lag behind the time, with an event indicator that is far from order one. */
public final class Ramp extends Model {
    private final State lagging =
            state("lagging", Unit.SECOND, 0, "Follows the time").output();
    private final Output clock = output("clock", Unit.SECOND, "The time");
    private final Output doubled = output("doubled", Unit.SECOND, "Twice the state");
    private final Event late = event("passes 8500 s");

    @Override
    protected void equations() {
        lagging.rate(time() - lagging.value());
        clock.set(time());
        doubled.set(2 * lagging.value());
        late.indicator(lagging.value() - 8500);
    }
}
