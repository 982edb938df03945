package org.heliofmu.plants.rankine;

import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.Internal;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * The whole sun would bring a cold boiler to 60 bar in minutes, so it is let in as the turbine is loaded. The value is the
 * share of the mirrors that is left in focus.
 */
@Internal
public final class WarmUpLimit extends Component implements Signal {
    private final Signal sunlight;
    private final Signal loading;
    private final Parameter power = parameter(
                    "warmUpPower",
                    WATT,
                    RankineData.WARM_UP_POWER,
                    "Most sunlight in focus until the turbine takes load")
            .range(1e6, 1e9)
            .tunable();
    private double share = 1;

    /** Takes the sunlight in W, and the loading's progress from 0 to 1. Add it before the field. */
    public WarmUpLimit(Signal sunlight, Signal loading) {
        this.sunlight = sunlight;
        this.loading = loading;
    }

    @Override
    protected void guess() {
        share = 1;
    }

    @Override
    protected void properties() {
        double sun = sunlight.value();
        double unloaded = sun > power.value() ? power.value() / sun : 1;
        double progress = loading.value();
        share = unloaded + (1 - unloaded) * progress * progress;
    }

    @Override
    public double value() {
        return share;
    }
}
