package org.heliofmu.components.flow;

import java.util.Arrays;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.ModelException;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;

/**
 * The pressures over which the pump behind a {@link Feed} ceases to deliver. It warns, once in a run, when a volume that
 * it serves comes to them. Several feeds may share one.
 */
public final class FeedLimit extends Component {
    private final double full;
    private final double none;
    private final Flag reached;
    private final Event reaches = event("A feed comes to its limit of pressure");
    private FluidPort[] ports = {};

    private FeedLimit(double full, double none, String name, String message) {
        this.full = full;
        this.none = none;
        reached = warning(name, message);
    }

    /** A negative flow is drawn in full down to the first pressure, Pa, and not at all below the second. */
    public static FeedLimit suction(double full, double none) {
        requireRising(none, full);
        return new FeedLimit(
                full,
                none,
                "suctionLost",
                "The pressure has been below " + Decimal.of(full, "Pa")
                        + ", where a pump loses suction: less is drawn out than asked");
    }

    /** A positive flow is fed in full up to the first pressure, Pa, and not at all above the second. */
    public static FeedLimit shutOff(double full, double none) {
        requireRising(full, none);
        return new FeedLimit(
                full,
                none,
                "feedStalled",
                "The pressure has been above " + Decimal.of(full, "Pa")
                        + ", where the feed pump nears its shut-off head: less is fed than asked");
    }

    private static void requireRising(double low, double high) {
        if (!(low < high)) {
            throw new ModelException(
                    "A feed's limit needs " + Decimal.of(low, "Pa") + " to lie below " + Decimal.of(high, "Pa"));
        }
    }

    void watch(FluidPort port) {
        ports = Arrays.copyOf(ports, ports.length + 1);
        ports[ports.length - 1] = port;
    }

    /** What passes of a flow in kg/s into a volume at this pressure. */
    double apply(double flow, double pressure) {
        boolean limited = none > full ? flow > 0 : flow < 0;
        return limited ? flow * Smooth.step(0.5 - depth(pressure), 1) : flow;
    }

    /** 0 where the flow begins to fade, and 1 where it has ceased. */
    private double depth(double pressure) {
        return (pressure - full) / (none - full);
    }

    @Override
    protected void equations() {
        double deepest = -Double.MAX_VALUE;
        for (FluidPort port : ports) {
            double depth = depth(port.pressure());
            deepest = depth > deepest ? depth : deepest;
        }
        reaches.indicator(reached.value() ? 1 : deepest);
    }

    @Override
    protected void update() {
        reached.set(reaches.isPositive());
    }
}
