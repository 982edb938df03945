package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * A turbine's throttle. Whatever the command, it closes as the pressure before it falls to a minimum, so that the
 * turbine cannot draw the boiler down to the condenser's vacuum.
 */
public final class GoverningValve extends ControlValve {
    /** It is free again this share above the minimum. */
    private static final double BAND = 0.5;

    private final Parameter minimumPressure;

    /** One whose {@link #opening()} is connected later. The pressure at which it is shut is in Pa. */
    public GoverningValve(ValveData data, double shutAt) {
        this(data.trim(), shutAt);
    }

    /** The opening runs from 0 to 1, and the pressure at which it is shut is in Pa. */
    public GoverningValve(Water water, FluidPort from, FluidPort to, Signal opening, Trim trim, double shutAt) {
        this(trim, shutAt);
        opening().follow(opening);
        connect(water, from, to);
    }

    private GoverningValve(Trim trim, double shutAt) {
        super(trim);
        minimumPressure = parameter(
                        "minimumPressure",
                        PASCAL,
                        shutAt,
                        "Inlet pressure at which the valve is shut. It is free from 1.5 times that")
                .range(1, 1e8);
    }

    @Override
    protected double permitted() {
        return Smooth.step(from.pressure() / minimumPressure.value() - 1 - BAND / 2, BAND);
    }
}
