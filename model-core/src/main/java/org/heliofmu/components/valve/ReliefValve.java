package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * A spring-loaded safety valve. It lifts in proportion to the inlet's pressure above its setting, and passes nothing
 * back. The plug has no mass unless it is given {@link #withPlug one}: it moves in milliseconds, far faster than any
 * vessel's pressure. When shut it leaks less than a ten-millionth of its capacity.
 */
public final class ReliefValve extends ControlValve {
    /** The share of its travel over which a moving plug still seals, so that the flow has no kink at the seat. */
    private static final double SEATED = 1e-3;

    /** Shows the probe for a model's sparsity that the lift of a seated plug matters. */
    private static final double TRACE = 1e-9;

    private final Parameter setPressure;
    private final Parameter accumulation;
    private @Nullable Plug plug;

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

    /** Gives the plug a mass, so that it lags, overshoots and may chatter. */
    public ReliefValve withPlug(PlugData data) {
        plug = add("plug", new Plug(data, this::excess, accumulation, () -> to.pressure()));
        return this;
    }

    /** The inlet's pressure above the setting, as a share of the accumulation. */
    public double excess() {
        return (from.pressure() - setPressure.value()) / accumulation.value();
    }

    @Override
    protected double permitted() {
        if (plug == null) {
            return Limiter.limit(excess(), 0, 1);
        }
        return Smooth.positivePart(plug.lift() - SEATED, SEATED / 2) / (1 - SEATED) + TRACE * (1 + plug.lift());
    }
}
