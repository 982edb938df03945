package org.heliofmu.components.storage;

import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Signal;

/** Names what a store is doing. Each mode is left only some way beyond where it was entered. */
final class StorageWatch extends Component {
    /** The share of the capacity from either end at which the store counts as full or empty, and that at which no more. */
    private static final double AT_END = 0.01;

    private static final double OFF_END = 0.02;
    /** The shares of the nominal flow at which it counts as working, and as idle again. */
    private static final double WORKS = 0.02;

    private static final double RESTS = 0.01;

    private final Signal level;
    private final Signal flow;
    private final Choice<StorageMode> mode =
            mode("storageMode", StorageMode.IDLE, "What the store is doing").output();
    private final Event full = event("The store's level passes that of a full one");
    private final Event empty = event("The store's level passes that of an empty one");
    private final Event charges = event("The store's flow passes that of charging");
    private final Event discharges = event("The store's flow passes that of discharging");

    /** The level runs from 0 to 1. The flow is a share of the nominal one, and positive if it charges. */
    StorageWatch(Signal level, Signal flow) {
        this.level = level;
        this.flow = flow;
    }

    @Override
    protected void equations() {
        StorageMode now = mode.value();
        boolean atEnd = now == StorageMode.FULL || now == StorageMode.EMPTY;
        double filled = level.value();
        double charging = flow.value();
        full.indicator(filled - 1 + (now == StorageMode.FULL ? OFF_END : AT_END));
        empty.indicator((now == StorageMode.EMPTY ? OFF_END : AT_END) - filled);
        charges.indicator(atEnd ? -1 : charging - (now == StorageMode.CHARGING ? RESTS : WORKS));
        discharges.indicator(atEnd ? -1 : -charging - (now == StorageMode.DISCHARGING ? RESTS : WORKS));
    }

    @Override
    protected void update() {
        if (full.isPositive() || empty.isPositive()) {
            mode.set(full.isPositive() ? StorageMode.FULL : StorageMode.EMPTY);
        } else if (charges.isPositive() || discharges.isPositive()) {
            mode.set(charges.isPositive() ? StorageMode.CHARGING : StorageMode.DISCHARGING);
        } else {
            mode.set(StorageMode.IDLE);
        }
    }
}
