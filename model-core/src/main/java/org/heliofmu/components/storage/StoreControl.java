package org.heliofmu.components.storage;

import static org.heliofmu.model.Unit.KELVIN;

import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.liquid.LiquidVolume;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * Finds the oil that a store can serve, and the flow of salt that goes with it. Both are in kg/s, and count as positive in
 * a charge.
 */
final class StoreControl extends Component {
    /** Oil is served in full from twice this difference to the tank that it draws on, and not at all below it, K. */
    private static final double LEAST_DIFFERENCE = 10;
    /** More salt is pumped where oil below this temperature would return it too near its freezing point, K. */
    private static final double COLD_RETURN = 553.15;

    /** Colder oil is kept out, since what stays in the exchanger would freeze its salt solid when the pumps stop. */
    private static final Band ADMITTED = new Band(KELVIN).from(413.15).to(423.15);

    private final End hot;
    private final End cold;
    private final Signal level;
    private final double saltPerOil;
    private double oil;
    private double salt;

    /** The oil at one end of the exchanger, and the tank there. */
    record End(LiquidVolume oil, Tank tank) {}

    /** At this ratio of their flows, salt and oil change by the same temperature. */
    StoreControl(End hot, End cold, Signal level, double saltPerOil) {
        this.hot = hot;
        this.cold = cold;
        this.level = level;
        this.saltPerOil = saltPerOil;
    }

    @Override
    protected void flows() {
        double offered = hot.oil.massFlow();
        if (offered >= 0) {
            oil = offered * served(1 - level.value(), hot.oil.temperature() - cold.tank.temperature());
            salt = saltPerOil * oil;
        } else {
            oil = offered
                    * served(level.value(), hot.tank.temperature() - cold.oil.temperature())
                    * ADMITTED.share(cold.oil.temperature());
            double span = LEAST_DIFFERENCE
                    + Smooth.positivePart(hot.tank.temperature() - COLD_RETURN - LEAST_DIFFERENCE, LEAST_DIFFERENCE);
            salt = saltPerOil
                    * oil
                    * (1 + Smooth.positivePart(COLD_RETURN - cold.oil.temperature(), LEAST_DIFFERENCE) / span);
        }
    }

    private static double served(double left, double difference) {
        return Limiter.limit(left / SaltStorage.LAST_SHARE, 0, 1)
                * Limiter.limit(difference / LEAST_DIFFERENCE - 1, 0, 1);
    }

    double oilFlow() {
        Evaluation.needFlows(this);
        return oil;
    }

    double saltFlow() {
        Evaluation.needFlows(this);
        return salt;
    }
}
