package org.heliofmu.components.flow;

import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Signal;

/** Warns, once in a run, when water freezes, or when steam or the steel around it grows too hot. */
public final class WaterWatch extends Component {
    /** K: 1 % of the water is ice. */
    private static final double FREEZING = 273.14;

    /** K. Steel has next to no strength left, and region 2 of IAPWS-IF97 ends. */
    private static final double OVERHEATING = 1073.15;

    private final Signal coldest;
    private final Signal hottest;
    private final Flag overheated = warning(
            "overheated",
            "Steam or its tube has been above 1073.15 K, which no real tube survives; the model keeps it whole");
    private final Flag frozen =
            warning("frozen", "Water has frozen, which would block or burst a real tube; the model lets the ice flow");
    private final Event overheats = event("Steam or its tube overheats");
    private final Event freezes = event("Water freezes");

    /** Watches the lowest temperature of the water, and the highest of water and steel; K. */
    public WaterWatch(Signal coldest, Signal hottest) {
        this.coldest = coldest;
        this.hottest = hottest;
    }

    @Override
    protected void equations() {
        overheats.indicator(overheated.value() ? 1 : hottest.value() - OVERHEATING);
        freezes.indicator(frozen.value() ? 1 : FREEZING - coldest.value());
    }

    @Override
    protected void update() {
        overheated.set(overheats.isPositive());
        frozen.set(freezes.isPositive());
    }
}
