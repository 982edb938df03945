package org.heliofmu.components.control;

import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Decimal;

/** A proportional controller, as a float or a spring makes one. Its value goes from 0 to 1 across a band. */
public final class Proportional extends Component implements Signal {
    private final Signal measurement;
    private final Parameter shutAt;
    private final Parameter openAt;

    /** The value is 0 where the band begins, and 1 where it ends. */
    public Proportional(Signal measurement, Band band) {
        this(measurement, band.unit(), band.from(), band.to());
    }

    /** Takes the measurements at which the value is 0 and 1. Either may be the higher. */
    public Proportional(Signal measurement, Unit unit, double shut, double open) {
        this.measurement = measurement;
        shutAt = parameter("shutAt", unit, shut, "Measurement at which the output is 0")
                .tunable();
        openAt = parameter("openAt", unit, open, "Measurement at which the output is 1")
                .tunable();
    }

    @Override
    protected void prepare() {
        if (shutAt.value() == openAt.value()) {
            throw new ModelException("A proportional controller's shutAt and openAt must differ, but both are "
                    + Decimal.of(shutAt.value(), ""));
        }
    }

    @Override
    public double value() {
        return Limiter.limit((measurement.value() - shutAt.value()) / (openAt.value() - shutAt.value()), 0, 1);
    }
}
