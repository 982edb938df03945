package org.heliofmu.plants.commercial;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.Lag;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** Opens a field's delivery when its oil is hot enough. Each mode is left only some way beyond where it was entered. */
final class FieldSequence extends Component {
    /** K. */
    private static final double HYSTERESIS = 5;
    /** The shares in focus at which the field counts as defocused, and as no longer so. */
    private static final double DEFOCUSED = 0.98;

    private static final double REFOCUSED = 0.995;
    /** Heat tracing begins this far above its thermostat, K. */
    private static final double TRACING_BAND = 5;

    private static final double VALVE_SECONDS = 30;

    private final Signal outletTemperature;
    private final Signal aboveFreezeLimit;
    private final Signal sun;
    private final Signal inFocus;
    private final Parameter deliveryTemperature = parameter(
                    "deliveryTemperature",
                    KELVIN,
                    598.15,
                    "Temperature of the field's outlet from which its oil is delivered")
            .range(578.15, 648.15)
            .tunable();
    private final Choice<FieldMode> mode = mode("fieldMode", FieldMode.DELIVERING, "What the solar field is doing")
            .output();
    private final Event hot = event("The field's outlet passes the temperature for delivery");
    private final Event cold = event("The field's oil passes the temperature of freeze protection");
    private final Event lit = event("The sunlight on the receivers passes zero");
    private final Event turnedAway = event("The share in focus passes that of a defocused field");
    private final Lag valve = add("deliveryValve", new Lag(() -> isDelivering() ? 1 : 0, ONE, VALVE_SECONDS, 1));

    /** Takes temperatures in K, the sunlight as a share of that at the design point, and the share in focus. */
    FieldSequence(Signal outletTemperature, Signal aboveFreezeLimit, Signal sun, Signal inFocus) {
        this.outletTemperature = outletTemperature;
        this.aboveFreezeLimit = aboveFreezeLimit;
        this.sun = sun;
        this.inFocus = inFocus;
    }

    boolean isDelivering() {
        return mode.value() == FieldMode.DELIVERING || mode.value() == FieldMode.DEFOCUSED;
    }

    /** From 0 to 1. */
    double opening() {
        return valve.value();
    }

    void startFrom(boolean delivering) {
        mode.set(delivering ? FieldMode.DELIVERING : FieldMode.STOWED);
        valve.startFrom(delivering ? 1 : 0);
    }

    @Override
    protected void equations() {
        FieldMode now = mode.value();
        hot.indicator(
                (outletTemperature.value() - deliveryTemperature.value()) / HYSTERESIS + (isDelivering() ? 1 : 0));
        cold.indicator(
                (TRACING_BAND - aboveFreezeLimit.value()) / HYSTERESIS + (now == FieldMode.FREEZE_PROTECTION ? 1 : 0));
        lit.indicator(sun.value() - 1e-9);
        turnedAway.indicator((now == FieldMode.DEFOCUSED ? REFOCUSED : DEFOCUSED) - inFocus.value());
    }

    @Override
    protected void update() {
        if (hot.isPositive()) {
            mode.set(turnedAway.isPositive() ? FieldMode.DEFOCUSED : FieldMode.DELIVERING);
        } else if (lit.isPositive()) {
            mode.set(FieldMode.WARMING);
        } else {
            mode.set(cold.isPositive() ? FieldMode.FREEZE_PROTECTION : FieldMode.STOWED);
        }
    }
}
