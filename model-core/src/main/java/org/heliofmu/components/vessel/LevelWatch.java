package org.heliofmu.components.vessel;

import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Signal;

/** Warns, once in a run, when a vessel runs dry or over. A real plant would have tripped by then. */
public final class LevelWatch extends Component {
    /** The watch begins where an outlet begins to pass the wrong phase. */
    private static final double MARGIN = Nozzles.BAND;

    private final Signal level;
    private final Flag dry;
    private final Flag flooded;
    private final Event dries = event("The vessel runs dry");
    private final Event floods = event("The vessel runs over");

    /** Takes the vessel's name in the warnings, and its level as a share of its volume. */
    public LevelWatch(String vessel, Signal level) {
        this.level = level;
        dry = warning("dry", "The " + vessel + " has run dry, and its pump draws steam");
        flooded = warning("flooded", "The " + vessel + " has run over, and its pressure rises if more is pumped in");
    }

    @Override
    protected void equations() {
        dries.indicator(dry.value() ? 1 : MARGIN - level.value());
        floods.indicator(flooded.value() ? 1 : level.value() - 1 + MARGIN);
    }

    @Override
    protected void update() {
        dry.set(dries.isPositive());
        flooded.set(floods.isPositive());
    }
}
