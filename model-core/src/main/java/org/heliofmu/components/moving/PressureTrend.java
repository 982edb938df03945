package org.heliofmu.components.moving;

import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;

/**
 * The rate of a tube's pressure, from its rise above a value that lags behind it. The true rate is the small difference
 * of large flows, and Newton's method would need a new Jacobian in most steps for equations that used it.
 */
final class PressureTrend extends Component {
    /** s. Short beside the time in which water passes a zone. */
    private static final double LAG = 5;

    private final Zones zones;
    private final Balance lagging;

    PressureTrend(Zones zones) {
        this.zones = zones;
        lagging = balance(zones.balanced()).onlyOf(zones.pressure, zones.recentRise);
        lagging.slope(zones.pressure, 1);
        lagging.slope(zones.recentRise, -1);
    }

    /** Pa/s. */
    double rate() {
        return zones.recentRise.value() * (1 / LAG);
    }

    @Override
    protected void equations() {
        lagging.set(zones.pressure.value() - zones.recentRise.value(), rate());
    }
}
