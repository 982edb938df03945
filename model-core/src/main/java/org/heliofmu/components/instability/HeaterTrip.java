package org.heliofmu.components.instability;

import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Signal;

/** Switches a pipe's heater off when its wall glows, and on again when the flow has cooled it. */
final class HeaterTrip extends Component {
    /** Of the hottest wall, K. The second is above the boiling point at any outlet pressure. */
    private static final double TRIPS_AT = 1073.15;

    private static final double RESETS_AT = 600;

    private final Flag off = mode("heaterOff", false, "Whether the heater has tripped and not yet been reset")
            .output();
    private final Flag tripped =
            warning("heaterTripped", "The pipe's wall has reached 1073.15 K, and its heater is off until 600 K");
    private final Event switches = event("The heater trips or is reset");
    private final Signal hottestWall;

    HeaterTrip(Signal hottestWall) {
        this.hottestWall = hottestWall;
    }

    boolean isOff() {
        return off.value();
    }

    @Override
    protected void equations() {
        switches.indicator(hottestWall.value() - (off.value() ? RESETS_AT : TRIPS_AT));
    }

    @Override
    protected void update() {
        off.set(switches.isPositive());
        tripped.set(tripped.value() || off.value());
    }
}
