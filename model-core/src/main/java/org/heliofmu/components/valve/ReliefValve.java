package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;

/**
 * A spring-loaded safety valve. It lifts in proportion to the inlet's pressure above its setting, and passes nothing
 * back. The plug has no mass: it moves in milliseconds, far faster than any vessel's pressure. When shut it leaks less
 * than a ten-millionth of its capacity.
 */
public final class ReliefValve extends ControlValve {
    private final Parameter setPressure;
    private final Parameter accumulation;

    /** Starts to lift at the first pressure, and is fully open at the second, Pa. */
    public ReliefValve(Trim trim, double opensAt, double fullyOpenAt) {
        super(() -> 1, trim);
        setPressure = parameter("setPressure", PASCAL, opensAt, "Inlet pressure at which the valve starts to lift")
                .range(1e3, 1e8);
        accumulation = parameter(
                        "accumulation",
                        PASCAL,
                        fullyOpenAt - opensAt,
                        "Further rise of the inlet pressure to full lift")
                .range(1, 1e8);
        blockReverseFlow();
    }

    /** The same between two ports of water. */
    public ReliefValve(Water water, FluidPort from, FluidPort to, Trim trim, double opensAt, double fullyOpenAt) {
        this(trim, opensAt, fullyOpenAt);
        connect(water, from, to);
    }

    /** One that a line connects. */
    public ReliefValve(ReliefData data) {
        this(data.size().trim(), data.opensAt(), data.fullyOpenAt());
    }

    @Override
    protected double permitted() {
        return Limiter.limit((from.pressure() - setPressure.value()) / accumulation.value(), 0, 1);
    }
}
