package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;

/**
 * A centrifugal pump by parabolas and the affinity laws (El Hefni and Bouskela 2019, section 12.2). With q the flow in
 * m3/s and r the speed over the nominal one:
 *
 * <pre>head = a0 r^2 + a1 q r + a2 q |q|,   efficiency = b0 + b1 q / r + b2 (q / r)^2, within 0.2 to 1</pre>
 *
 * <p>The head must fall as the flow rises. At rest, or against more than its head, the pump is a resistance that fluid
 * passes either way. The head is one of the fluid at the suction, so steam there makes next to no pressure. Nothing is
 * drawn at zero flow, and the shaft has no inertia: put a lag on the speed for that.
 */
public final class CentrifugalPump extends Pump {
    private static final double LOWEST_EFFICIENCY = 0.2;

    /** Keeps q / r finite at rest. */
    private static final double LEAST_SPEED = 1e-9;

    private final Parameter a0;
    private final Parameter a1;
    private final Parameter a2;
    private final Parameter b0;
    private final Parameter b1;
    private final Parameter b2;

    /** The start values of the coefficients of head, m, and of efficiency, at the nominal speed. */
    public record Curves(double a0, double a1, double a2, double b0, double b1, double b2) {
        /** Usual curves through a best point in m3/s and m, with a quarter more head at no flow. */
        public static Curves through(double flow, double head, double efficiency) {
            return new Curves(
                    1.25 * head,
                    0,
                    -0.25 * head / (flow * flow),
                    0,
                    2 * efficiency / flow,
                    -efficiency / (flow * flow));
        }
    }

    /** The speed is a share of the nominal one. */
    public CentrifugalPump(
            Water water, FluidPort from, FluidPort to, Signal speed, Curves curves, double driveEfficiency) {
        this(curves, driveEfficiency);
        command.follow(speed);
        connect(water, from, to);
    }

    /** One that a line connects, and whose {@link #speed()} is connected later. */
    public CentrifugalPump(Curves curves, double driveEfficiency) {
        super("speed", driveEfficiency);
        a0 = parameter("a0", METRE, curves.a0, "Head at no flow").range(0, 1e5);
        a1 = parameter("a1", Unit.of("s/m2", 0, -2, 1, 0), curves.a1, "Coefficient of the flow in the head")
                .range(-1e12, 0);
        a2 = parameter("a2", Unit.of("s2/m5", 0, -5, 2, 0), curves.a2, "Coefficient of the squared flow in the head")
                .range(-1e18, -1e-9);
        b0 = parameter("b0", ONE, curves.b0, "Efficiency at no flow");
        b1 = parameter("b1", Unit.of("s/m3", 0, -3, 1, 0), curves.b1, "Coefficient of the flow in the efficiency");
        b2 = parameter(
                "b2", Unit.of("s2/m6", 0, -6, 2, 0), curves.b2, "Coefficient of the squared flow in the efficiency");
    }

    /** A share of the nominal speed. */
    public Actuator speed() {
        return command;
    }

    /** Builds in a non-return flap. */
    public CentrifugalPump nonReturn() {
        blockReverseFlow();
        return this;
    }

    @Override
    protected void flows() {
        double r = commanded();
        double suction = density(from);
        double drive = suction * GRAVITY * a0.value() * r * r + drop();
        double flow = flowAt(drive, 1 / Math.sqrt(-GRAVITY * a2.value()), -GRAVITY * a1.value() * r);
        pass(flow, 1);
        double reduced = flow / suction / (r + LEAST_SPEED);
        lift(
                flow / suction,
                Limiter.limit(b0.value() + reduced * (b1.value() + reduced * b2.value()), LOWEST_EFFICIENCY, 1));
    }
}
