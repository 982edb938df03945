package org.heliofmu.components.control;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import java.util.function.DoubleUnaryOperator;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * Holds a field's outlet temperature by its flow. The feed-forward is the flow that the expected heat would bring to the
 * set point, and a PI controller trims it. The value is the flow in kg/s, which lags as a pump does and is a state.
 */
public final class FieldControl extends Component implements Controller {
    /** J/kg. An inlet that is nearly as hot as the set point asks for the largest flow, not an infinite one. */
    private static final double LEAST_RISE = 2e4;

    private static final double PUMP_SECONDS = 4;
    /** The most by which an outlet counts as too cold while the field warms up, and afterwards. K. */
    private static final double HEEDED_LACK = 4;

    private static final double ANY_LACK = 600;

    private final Parameter setpoint;
    private final Parameter largestFlow;
    private final Signal heat;
    private final Signal rise;
    private final PiController trim;
    private final Lag flow;
    private Signal demand = this::command;
    private @Nullable Signal warmedUp;

    /**
     * Start values of the parameters.
     *
     * @param setpoint K
     * @param largestFlow kg/s
     * @param tuning with the output as a share of the largest flow, and so with a negative gain
     */
    public record Design(double setpoint, double largestFlow, PiController.Tuning tuning) {
        /** Data to be named one by one. All but tuning must be given. */
        public Design() {
            this(Double.NaN, Double.NaN, new PiController.Tuning());
        }

        public Design setpoint(double value) {
            return new Design(value, largestFlow, tuning);
        }

        public Design largestFlow(double value) {
            return new Design(setpoint, value, tuning);
        }

        public Design tuning(PiController.Tuning value) {
            return new Design(setpoint, largestFlow, value);
        }
    }

    /**
     * Takes signals that follow from states and inputs.
     *
     * @param heat that the fluid is expected to gain, W
     * @param rise of enthalpy from the inlet to the {@link #setpoint()}, J/kg
     * @param handover gives a flow in kg/s, to which the controller's limits do not apply
     */
    public FieldControl(Design design, Signal outletTemperature, Signal heat, Signal rise, Handover handover) {
        this(design, outletTemperature, heat, wanted -> rise.value());
        obey(handover);
    }

    /** One for a loop that moves a liquid, from temperatures in K and the heat in W that it is expected to gain. */
    public FieldControl(Design design, Liquid liquid, Signal inletTemperature, Signal outletTemperature, Signal heat) {
        this(
                design,
                outletTemperature,
                heat,
                wanted -> liquid.enthalpy(wanted) - liquid.enthalpy(inletTemperature.value()));
    }

    /** One for a loop that moves any fluid, whose rise of enthalpy in J/kg is a function of the set point in K. */
    public FieldControl(Design design, Signal outletTemperature, Signal heat, DoubleUnaryOperator riseTo) {
        this.heat = heat;
        setpoint = parameter("setpoint", KELVIN, design.setpoint, "Temperature wanted at the field's outlet")
                .range(300, 900)
                .tunable();
        rise = () -> riseTo.applyAsDouble(setpoint.value());
        largestFlow = parameter("largestFlow", KILOGRAM_PER_SECOND, design.largestFlow, "Flow at an output of 1")
                .positive();
        trim = include(new PiController(setpoint, () -> heeded(outletTemperature.value()), design.tuning, 0)
                .feedForward(this::feedForward));
        flow = add("flow", new Lag(this::demand, KILOGRAM_PER_SECOND, PUMP_SECONDS, design.largestFlow / 2));
    }

    /**
     * An outlet that is cold because the field is still warming up winds the integral down, so that the flow is far too
     * small when the heat arrives. This caps the lack that counts, until a signal has risen from 0 to nearly 1.
     */
    public void warmsUpWith(Signal progress) {
        warmedUp = progress;
    }

    private double heeded(double outlet) {
        if (warmedUp == null) {
            return outlet;
        }
        double floor = setpoint.value() - HEEDED_LACK - ANY_LACK * Elementary.pow(warmedUp.value(), 16);
        return outlet + Smooth.positivePart(floor - outlet, HEEDED_LACK / 2);
    }

    private double feedForward() {
        return heat.value()
                / (LEAST_RISE + Smooth.positivePart(rise.value() - LEAST_RISE, LEAST_RISE))
                / largestFlow.value();
    }

    private double demand() {
        return demand.value();
    }

    /** A flow that is given by hand is not held to the controller's limits. */
    @Override
    public void obey(Handover handover) {
        trim.manual(handover.manual(), () -> handover.given().value() / largestFlow.value());
        demand = handover.or(this::command);
    }

    /** kg/s, ahead of the pump's lag. */
    @Override
    public double command() {
        return trim.command() * largestFlow.value();
    }

    /** K. */
    public double setpoint() {
        return setpoint.value();
    }

    /** Lets the owner's {@code guess()} start from the flow that the signals now ask for, and gives it in kg/s. */
    public double guessFlow() {
        flow.startFrom(demand());
        return flow.value();
    }

    /** Lets the owner's {@code guess()} start from a flow in kg/s. */
    public void startFrom(double massFlow) {
        flow.startFrom(massFlow);
    }

    @Override
    public double value() {
        return flow.value();
    }
}
