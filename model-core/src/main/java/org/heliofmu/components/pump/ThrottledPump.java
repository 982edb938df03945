package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;

/**
 * A centrifugal pump at constant speed with its feed valve and a non-return flap, which spares the volume between them. Its
 * head is a parabola in the flow, and the valve throttles what the line does not need. It needs no least flow.
 */
public final class ThrottledPump extends Pump {
    /** The valve passes the nominal flow at this opening. */
    public static final double NOMINAL_OPENING = 0.4;

    private final Parameter shutOffHead;
    private final Parameter curvature;
    private final Parameter valveArea;
    private final Parameter efficiency =
            parameter("efficiency", ONE, 0.8, "Isentropic efficiency").range(0.01, 1);

    /**
     * Its nominal point.
     *
     * @param flow kg/s
     * @param density kg/m3
     * @param shutOffHead without flow, m
     * @param head of the pump at the nominal flow, m
     * @param lift of the pressure that is left behind the valve, Pa
     */
    public record Data(double flow, double density, double shutOffHead, double head, double lift) {}

    /** One that a line connects, and whose {@link #opening()} is connected later. */
    public ThrottledPump(Data data) {
        super("opening", 0.95);
        double volumeFlow = data.flow / data.density;
        double throttled = data.density * GRAVITY * data.head - data.lift;
        shutOffHead = parameter("shutOffHead", METRE, data.shutOffHead, "Head without flow")
                .range(1, 1e4);
        curvature = parameter(
                        "curvature",
                        Unit.of("s2/m5", 0, -5, 2, 0),
                        (data.shutOffHead - data.head) / (volumeFlow * volumeFlow),
                        "Fall of the head over the square of the volume flow")
                .range(0, 1e12);
        valveArea = parameter(
                        "valveArea",
                        SQUARE_METRE,
                        data.flow / (NOMINAL_OPENING * Math.sqrt(data.density * throttled)),
                        "Flow of the open valve over the root of density times drop")
                .range(0, 10);
        blockReverseFlow();
    }

    /** Of the valve, from 0 to 1. */
    public Actuator opening() {
        return command;
    }

    @Override
    protected void flows() {
        double density = density(from);
        double valve = valveArea.value() * Math.min(1, commanded());
        double area = valve / Math.sqrt(1 + GRAVITY * curvature.value() * valve * valve);
        double flow = flowAt(drop() + density * GRAVITY * shutOffHead.value(), area, 0);
        double volumeFlow = flow / density;
        pass(flow, 0);
        give(Math.max(0, flow * GRAVITY * (shutOffHead.value() - curvature.value() * volumeFlow * volumeFlow))
                / efficiency.value());
    }
}
