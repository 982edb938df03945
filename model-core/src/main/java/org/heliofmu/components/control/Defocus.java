package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;

/**
 * Turns mirrors away as a temperature or a pressure passes a limit. The value is the share left in focus. It lags as the
 * drives do, and is a state.
 */
public final class Defocus extends Component implements Signal {
    private static final double DRIVE_SECONDS = 4;

    private final Parameter limit;
    private final Parameter band;
    private final Lag share;

    /** Defocus begins at one end of the band, and is complete at the other, which is the higher. */
    public Defocus(Signal measurement, Band band) {
        this(measurement, band.unit(), band.from(), band.to());
    }

    /** Takes start values in the measurement's unit: where defocus begins, and where it is complete. */
    public Defocus(Signal measurement, Unit unit, double begins, double complete) {
        limit = parameter("limit", unit, complete, "Measurement at which all mirrors are out of focus")
                .positive()
                .tunable();
        band = parameter("band", ONE, 1 - begins / complete, "Defocus begins this share below the limit")
                .range(1e-4, 1)
                .tunable();
        share = include(new Lag(() -> shareAt(measurement.value()), ONE, DRIVE_SECONDS, 1));
    }

    /** Lets the owner's {@code guess()} start from a share in focus. */
    public void startFrom(double inFocus) {
        share.startFrom(inFocus);
    }

    /** Where the share comes to rest at a measurement. */
    public double shareAt(double measured) {
        return Limiter.limit((1 - measured / limit.value()) / band.value(), 0, 1);
    }

    /** The measurement at which all mirrors are out of focus. */
    public double limit() {
        return limit.value();
    }

    @Override
    public double value() {
        return share.value();
    }
}
